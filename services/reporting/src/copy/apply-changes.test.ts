import { ResponseRecord, ResponseState } from '@canvass/contracts/runtime/v1/responses';
import { holds, toSurvey } from '@canvass/survey';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { everything, meeting, narrow, sizeOf } from '../analysis/selection';
import { designOf } from '../study/design';
import { Study } from '../study/study';
import { applyChanges } from './apply-changes';
import { META, readerOf } from './segment';

const { RESPONSE_STATE_COMPLETE: COMPLETE, RESPONSE_STATE_DELETED: DELETED } = ResponseState;
const VARIABLES = ['one', 'many', 'size', 'note'];

const answers = fc.record(
  {
    one: fc.constantFrom('a', 'b'),
    many: fc.subarray(['a', 'b', 'c'], { minLength: 1 }),
    size: fc.integer({ min: -2, max: 2 }),
    note: fc.constantFrom('1', 'a', 'Ab', '\na'),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const record = (id, revision, given, state = COMPLETE) =>
  ResponseRecord.fromPartial({ id, revision, state, answersJson: JSON.stringify(given) });

function contentOf(segments) {
  const rows = segments.flatMap((segment) =>
    Array.from({ length: segment.size }, (_, row) => [
      readerOf(segment, META.id)(row),
      Object.fromEntries(VARIABLES.map((name) => [name, readerOf(segment, name)(row)])),
    ]),
  );
  expect(new Set(rows.map(([id]) => id)).size).toBe(rows.length);
  return new Map(rows);
}

test('any run of additions, changes and deletions leaves what the runtime has', async () => {
  const batches = fc.array(fc.array(fc.tuple(fc.nat(15), fc.option(answers, { freq: 4 }))));
  const property = fc.asyncProperty(batches, async (given) => {
    const expected = new Map();
    let [segments, revision] = [[], 0];
    for (const batch of given) {
      const records = batch.map(([id, value]) => record(`r${id}`, ++revision, value, value ? COMPLETE : DELETED));
      for (const [id, value] of batch) expected[value ? 'set' : 'delete'](`r${id}`, value);
      segments = await applyChanges(segments, records.toReversed(), 4);
      expect(await applyChanges(segments, records, 4)).toEqual(segments);
    }
    expect(contentOf(segments)).toEqual(expected);
    expect(segments.every(({ size }) => size <= 4)).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a deleted text and the order of arrival leave no trace', async () => {
  const arriving = [
    record('c', 1, { note: 'third' }),
    record('b', 1, { note: 'secret' }),
    record('a', 1, { note: 'first' }),
  ];
  let segments = [];
  for (const one of [...arriving, record('b', 2, {}, DELETED)]) segments = await applyChanges(segments, [one]);
  expect(String(Buffer.from(segments[0].columns.get('note').json))).toBe('[null,"first","third"]');
});

test('a filter over columns agrees with the survey engine on every response', async () => {
  const items = ['a', 'b', 'c'].map((code) => ({ code, label: code }));
  const questions = [
    { code: 'one', type: 'choice', choices: items },
    { code: 'many', type: 'choice', multiple: true, choices: items },
    { code: 'size', type: 'numeric' },
    { code: 'note', type: 'text' },
  ].map((question) => ({ ...question, text: '?' }));
  const design = designOf(new Map([[1, toSurvey({ name: 'S', sections: [{ questions }] })]]));
  const [variable, value] = [fc.constantFrom(...VARIABLES), fc.constantFrom('a', 'b', 0, 1)];
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 3 },
      fc.record({
        variable,
        op: fc.constantFrom('anyOf', 'allOf', 'noneOf'),
        values: fc.array(value, { maxLength: 2 }),
      }),
      fc.record({ variable, op: fc.constantFrom('eq', 'ne', 'lt', 'ge', 'contains', 'answered'), value }),
      fc.record({ not: tie('condition') }),
      fc.record({ all: fc.array(tie('condition'), { maxLength: 3 }) }),
      fc.record({ any: fc.array(tie('condition'), { maxLength: 3 }) }),
    ),
  }));
  const people = fc.sample(answers, { seed: 2, numRuns: 60 });
  const study = new Study(
    's',
    design,
    await applyChanges(
      [],
      people.map((given, index) => record(`r${index}`, 1, given)),
      7,
    ),
  );
  const property = fc.asyncProperty(condition, async (filter) => {
    const matching = people.filter((given) => holds(filter, (code) => given[code]));
    expect(sizeOf(await narrow(everything(study), meeting(study, filter)))).toBe(matching.length);
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});
