import { hasSharedData, sharedFile, sharedJson } from '@canvass/platform/testing';
import { expect, test } from 'vitest';
import { admin, analyse, fromData, surveyWith } from '../testing/fixtures';

const near = (expected, digits = 9) =>
  Array.isArray(expected)
    ? expected.map((one) => near(one, digits))
    : expect.toSatisfy(
        (actual) => Math.abs(actual - expected) <= Math.abs(expected) * 10 ** -digits,
        `near ${expected}`,
      );

/** Imports the file as a new survey, and gives the variable of each column number. */
async function imported(path: string, retype = (column) => column.type) {
  const file = sharedFile(`responses/${path}`);
  const { columns } = await admin.upload('/surveys/from-data/preview', 'data.txt', file);
  const chosen = columns.map((column) => ({ code: column.code, text: column.text, type: retype(column) }));
  const { body } = await fromData('data.txt', file, { columns: JSON.stringify(chosen) });
  const expected = sharedJson(`responses/${path.split('/')[0]}/expected.json`);
  expect(body).toMatchObject({ imported: expected.rows, rejected: [] });
  return { id: body.id, expected, codeOf: (column: number) => columns[column - 1].code };
}

test.skipIf(!hasSharedData).each(['anes96/anes96.tsv', 'steak-survey/steak-risk-survey.csv'])(
  "%s gives R's figures",
  async (path) => {
    const { id, expected, codeOf } = await imported(path, ({ code, type }) => (code === 'income' ? 'choice' : type));
    const pairs = expected.crosstabs.map(({ columns }) => ({ row: codeOf(columns[0]), column: codeOf(columns[1]) }));
    const { variables, crosstabs } = await analyse(id, { crosstabs: pairs });

    for (const { column, answered, not_answered, counts } of expected.categorical) {
      const { frequencies, ...totals } = variables[codeOf(column)];
      expect(totals).toMatchObject({ answered, missing: not_answered });
      expect(Object.fromEntries(frequencies.map(({ code, count }) => [code, count]))).toEqual(
        Object.fromEntries(counts.map(({ value, count }) => [value, count])),
      );
    }
    for (const r of expected.numeric) {
      const [q1, median, q3] = r.quartiles;
      expect(variables[codeOf(r.column)].statistics).toMatchObject({
        n: r.n,
        modes: r.modes,
        min: r.min,
        max: r.max,
        sum: r.sum,
        q1,
        median,
        q3,
      });
      const { mean, variance, standardDeviation, standardError, meanCi95, skewness, kurtosis } =
        variables[codeOf(r.column)].statistics;
      expect([mean, variance, standardDeviation, standardError, meanCi95, skewness, kurtosis]).toEqual(
        near([r.mean, r.variance, r.sd, r.se, r.ci95, r.skewness, r.excess_kurtosis]),
      );
    }
    expected.crosstabs.forEach((r, index) => {
      const { rows, columns, counts, chiSquare, df, p, cramersV, smallExpectedCells } = crosstabs[index];
      const at = (items, value) => items.findIndex(({ code }) => code === value);
      expect(
        r.row_values.map((row) => r.column_values.map((column) => counts[at(rows, row)][at(columns, column)])),
      ).toEqual(r.counts);
      expect([chiSquare, df, p, cramersV, smallExpectedCells]).toEqual(
        near([r.chi_square, r.df, r.p, r.cramers_v, r.cells_expected_below_5]),
      );
    });
  },
);

test.skipIf(!hasSharedData)("raking gives the figures of R's survey package", async () => {
  const { id, expected, codeOf } = await imported('anes96/anes96.tsv');
  const { columns, targets, weighted_frequency: frequency, weighted_mean: mean, kish_effective_n } = expected.raking;
  const result = await analyse(id, {
    weighting: { targets: Object.fromEntries(columns.map((column, index) => [codeOf(column), targets[index]])) },
  });
  expect(result.effectiveN).toEqual(near(kish_effective_n, 6));
  expect(result.variables[codeOf(mean.column)].statistics.mean).toEqual(near(mean.mean, 6));
  expect(result.variables[codeOf(frequency.column)].frequencies.map(({ count }) => count)).toEqual(
    near(
      frequency.counts.map(({ weighted_count }) => weighted_count),
      6,
    ),
  );
});

test.skipIf(!hasSharedData)("NIST's values hold through the import and the columnar copy", async () => {
  for (const [name, { values, mean, sd }] of Object.entries(sharedJson('nist-strd/expected.json'))) {
    const { id } = await surveyWith([{ code: 'y', type: 'numeric', text: name }], ['y', ...values]);
    const { statistics } = (await analyse(id)).variables.y;
    expect(statistics).toMatchObject({ mean: near(mean, 14), standardDeviation: near(sd, name === 'NumAcc4' ? 8 : 9) });
  }
});
