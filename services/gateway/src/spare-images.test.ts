import { Problem } from '@canvass/platform';
import { expect, test } from 'vitest';
import { SpareImages } from './spare-images';

const away = () => Promise.reject(new Problem('unavailable', 'Away'));
const reply =
  (body, status = 200) =>
  async () =>
    new Response(body, { status, headers: { 'content-type': 'image/png' } });

test('the latest content of an image is served while its service is away, unless it was deleted', async () => {
  const images = new SpareImages();
  await expect(images.serve('/files/a', away)).rejects.toThrow('Away');
  for (const content of ['old', 'new'])
    expect(await (await images.serve('/files/a', reply(content))).text()).toBe(content);
  for (const ask of [away, reply('', 503)]) {
    const spare = await images.serve('/files/a', ask);
    expect([await spare.text(), spare.headers.get('content-type')]).toEqual(['new', 'image/png']);
  }
  await images.serve('/files/a', reply('', 404));
  await expect(images.serve('/files/a', away)).rejects.toThrow('Away');
});
