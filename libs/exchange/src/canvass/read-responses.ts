import { FileError } from '@canvass/tables';
import { archivedResponseSchema, RESPONSES_ENTRY, type ArchivedResponse } from './archive';

const BATCH = 500;
const MOST_LINE_LENGTH = 8 * 2 ** 20;

async function* linesOf(chunks: AsyncIterable<Uint8Array>) {
  const decoder = new TextDecoder();
  let rest = '';
  for await (const chunk of chunks) {
    const [first, ...others] = decoder.decode(chunk, { stream: true }).split('\n');
    const lines = [rest + first, ...others];
    rest = lines.pop()!;
    if (rest.length > MOST_LINE_LENGTH)
      throw new FileError('file-too-large', `A line of ${RESPONSES_ENTRY} is longer than 8 MB.`);
    yield* lines;
  }
  yield rest;
}

function parseLine(line: string, number: number): ArchivedResponse {
  const fault = (cause: string) => new FileError('file-unreadable', `Line ${number} of ${RESPONSES_ENTRY} ${cause}`);
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    throw fault('is not JSON.');
  }
  const { data, error } = archivedResponseSchema.safeParse(value);
  if (!data) throw fault(`is not a response: ${error.issues[0]?.path.join('.')}: ${error.issues[0]?.message}`);
  return data;
}

/** Reads one response a line, a batch at a time, so that any number fits in memory. */
export async function* readResponses(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<ArchivedResponse[]> {
  let batch: ArchivedResponse[] = [];
  let number = 0;
  for await (const line of linesOf(chunks)) {
    number++;
    if (line.trim()) batch.push(parseLine(line, number));
    if (batch.length < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length) yield batch;
}
