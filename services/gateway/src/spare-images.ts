import { isOutage } from '@canvass/platform';
import { LRUCache } from 'lru-cache';

const MOST_BYTES = 64 * 2 ** 20;

/** The public images last served, so that open surveys keep their pictures while the authoring service is away. */
export class SpareImages {
  private readonly kept = new LRUCache<string, { bytes: ArrayBuffer; headers: Headers }>({
    maxSize: MOST_BYTES,
    sizeCalculation: ({ bytes }) => bytes.byteLength + 1000,
  });

  /** Always asks first, so an image that was replaced or deleted is never served while its owner can say so. */
  async serve(path: string, ask: () => Promise<Response>): Promise<Response> {
    try {
      const response = await ask();
      if (response.status === 404) this.kept.delete(path);
      if (response.status !== 200) return (response.status === 503 && this.spare(path)) || response;
      const image = { bytes: await response.arrayBuffer(), headers: new Headers(response.headers) };
      this.kept.set(path, image);
      return new Response(image.bytes, { headers: new Headers(image.headers) });
    } catch (error) {
      const spare = isOutage(error) && this.spare(path);
      if (!spare) throw error;
      return spare;
    }
  }

  private spare(path: string): Response | undefined {
    const image = this.kept.get(path);
    return image && new Response(image.bytes, { headers: new Headers(image.headers) });
  }
}
