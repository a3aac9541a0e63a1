import { whileWorking } from '../feedback/feedback';
import { send, type Method, type RequestOptions } from './client';

/** Saves a route's answer as a file. Unlike a plain link, a refusal is thrown and can be shown. */
export async function download(route: string, options: RequestOptions = {}, method: Method = 'get') {
  const reply = send(method, route, options);
  const content = await whileWorking(
    (t) => t('ui.preparingFile'),
    reply.then((response) => response.blob()),
  );
  const disposition = (await reply).headers.get('Content-Disposition') ?? '';
  const encodedName = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  const name = encodedName ? decodeURIComponent(encodedName) : /filename="?([^";]+)/.exec(disposition)?.[1];
  saveFile(content, name ?? 'download');
}

export function saveFile(content: Blob, name: string) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
