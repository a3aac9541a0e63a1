type Content = string | Uint8Array | AsyncIterable<string | Uint8Array>;

function contentDisposition(name: string, inline: boolean): string {
  const plain = name.replace(/[^\w. -]/g, '_');
  const encoded = [...Buffer.from(name)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  return `${inline ? 'inline' : 'attachment'}; filename="${plain}"; filename*=UTF-8''${encoded}`;
}

/**
 * A file as a response. The first chunk is awaited, so an early failure is still a problem document;
 * a later one breaks the connection, so that a short file never looks whole.
 */
export async function download(content: Content, name: string, type: string, { inline = false } = {}) {
  const headers = { 'content-type': type, 'content-disposition': contentDisposition(name, inline) };
  if (typeof content === 'string' || content instanceof Uint8Array)
    return new Response(content as BodyInit, { headers });
  const chunks = content[Symbol.asyncIterator]();
  let waiting: IteratorResult<string | Uint8Array> | undefined = await chunks.next();
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = waiting ?? (await chunks.next());
      waiting = undefined;
      if (done) controller.close();
      else controller.enqueue(typeof value === 'string' ? Buffer.from(value) : value);
    },
    cancel: async () => void (await chunks.return?.()),
  });
  return new Response(body, { headers: { ...headers, 'transfer-encoding': 'chunked' } });
}
