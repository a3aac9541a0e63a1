import { parseXml } from '@canvass/tables';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueOfXml, writeXml, XML_ENCODINGS } from './xml';

test.each(XML_ENCODINGS)('any JSON document comes back whole from %s', (encoding) => {
  const value = fc.jsonValue({ stringUnit: 'binary', maxDepth: 3 });
  const awkward = [
    ' padded ',
    'a\r\nb\tc',
    '<b>&amp;</b> ]]>',
    'Grüße € ¥ \\ ~ Ж 漢字 😀',
    '\0\ud800',
    '\ufeff\u0085\u2028',
    '',
  ];
  fc.assert(
    fc.property(value, (anything) => {
      const document = JSON.parse(
        JSON.stringify({ anything, awkward, keys: Object.fromEntries(awkward.map((key) => [key, 1])) }),
      );
      expect(valueOfXml(parseXml(writeXml('canvass', document, encoding)))).toEqual(document);
    }),
    { seed: 7, numRuns: 40 },
  );
});

test('a value that does not fit its type is named', () => {
  expect(() => valueOfXml(parseXml('<a><levels type="number">five</levels></a>'))).toThrow('<levels> holds "five"');
});
