import { maxHeaderSize, STATUS_CODES, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';

const MALFORMED = [400, 'invalid-input', 'The request is not valid HTTP.'] as const;
const CAUSES = new Map<unknown, readonly [status: number, code: string, detail: string]>([
  ['HPE_HEADER_OVERFLOW', [431, 'too-large', `The address and headers are over ${maxHeaderSize / 1024} KiB.`]],
  ['ERR_HTTP_REQUEST_TIMEOUT', [408, 'too-slow', 'The request took too long to arrive.']],
]);

/** Answers a request that never reaches a route as Node would, but with a problem document that names the cause. */
export function refuseUnreadable(error: NodeJS.ErrnoException, socket: Duplex): void {
  const [status, code, detail] = CAUSES.get(error.code) ?? MALFORMED;
  const title = STATUS_CODES[status];
  const body = JSON.stringify({ status, code, title, detail });
  const head = `Connection: close\r\nContent-Type: application/problem+json\r\nContent-Length: ${body.length}`;
  const isReplying = (socket as { _httpMessage?: ServerResponse })._httpMessage?.headersSent;
  if (socket.writable && !isReplying) socket.write(`HTTP/1.1 ${status} ${title}\r\n${head}\r\n\r\n${body}`);
  socket.destroy();
}
