import { buffer } from 'node:stream/consumers';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { escapeXml, openZip, parseXml, writeZip } from '..';

test('XML is read in its declared encoding, with text and CDATA', () => {
  const xml = `<?xml version="1.0" encoding="ISO-8859-7"?><a b="${escapeXml('"&')}"><c>αβ<![CDATA[<γ>]]></c></a>`;
  expect(parseXml(iconv.encode(xml, 'iso-8859-7'))).toMatchObject({
    name: 'a',
    attributes: { b: '"&' },
    children: [{ name: 'c', text: 'αβ<γ>' }],
  });
});

test.each([
  ['<!DOCTYPE a [<!ENTITY x SYSTEM "other.xml">]><a>&x;</a>', 'declares entities'],
  ['<a>'.repeat(101), 'deeper than 100'],
  ['<a>\n<b></a>', 'at line 2'],
  ['', 'not well formed'],
])('XML %# is refused', (xml, message) => {
  expect(() => parseXml(xml)).toThrow(message);
});

test('an archive is read back, and refused past its limits', async () => {
  const bytes = await buffer(
    writeZip([
      { name: 'a.txt', content: 'x'.repeat(2 ** 21) },
      { name: 'dir/b.bin', content: Uint8Array.of(1, 2) },
    ]),
  );
  expect([...(await (await openZip(bytes)).read('dir/b.bin'))]).toEqual([1, 2]);
  await expect(openZip(bytes, { entries: 1 })).rejects.toThrow('more than 1 entries');
  await expect(openZip(bytes, { unpackedBytes: 2 ** 20 })).rejects.toThrow('more than 1 MB');
  const climbing = Buffer.from(bytes.toString('latin1').replaceAll('dir/b.bin', '../xb.bin'), 'latin1');
  await expect(openZip(climbing)).rejects.toThrow('invalid relative path');
});
