import { CatalogServiceService } from '@canvass/contracts/authoring/v1/catalog';
import { Problem } from '@canvass/platform';
import type { ReportDocument } from '@canvass/reports';
import { service } from '../context';

const MOST_PICTURES = 50;
const UPLOADED = /<img [^>]*?\bsrc="((?:https?:\/\/[^"]*)?\/files\/([0-9a-z]{20}))"/g;

export interface Picture {
  base64: string;
  /** In pixels. */
  width: number;
  height: number;
}

const catalog = service.client('authoring', CatalogServiceService);

/** The uploaded images in a report's texts, by address. No other site is asked for one, and a deleted one is left out. */
export async function picturesIn({ sections }: ReportDocument): Promise<Record<string, Picture>> {
  const texts = sections.flatMap(({ blocks }) => blocks).flatMap((block) => (block.type === 'html' ? block.html : []));
  const ids = new Map([...texts.join('').matchAll(UPLOADED)].map(([, address, id]) => [address!, id!]));
  const pictures: Record<string, Picture> = {};
  for (const [address, fileId] of [...ids].slice(0, MOST_PICTURES)) {
    try {
      const { content, width, height } = await catalog.getImage({ fileId });
      pictures[address] = { base64: Buffer.from(content).toString('base64'), width, height };
    } catch (error) {
      if (!(error instanceof Problem && error.kind === 'not-found')) throw error;
    }
  }
  return pictures;
}
