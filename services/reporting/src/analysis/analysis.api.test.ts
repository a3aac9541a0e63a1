import { eventually, startInstance } from '@canvass/platform/testing';
import { interview } from '@canvass/runtime/testing/respondent';
import { expect, onTestFinished, test } from 'vitest';
import {
  admin,
  analyse,
  calculate,
  canvass,
  changeSurvey,
  choice,
  importRows,
  surveyOf,
  surveyWith,
  times,
} from '../testing/fixtures';

const counts = ({ frequencies }) => Object.fromEntries(frequencies.map(({ label, count }) => [label, count]));

test('an answer is in the analysis as soon as it is stored, and leaves it when it is deleted', async () => {
  const { id, url } = await surveyWith([choice('pet', ['cat', 'dog'])]);
  expect((await analyse(id)).responses).toBe(0);
  await interview(url, { pet: 'dog' });
  expect(counts((await analyse(id)).variables.pet)).toEqual({ CAT: 0, DOG: 1 });
  const [response] = await admin.all(`/surveys/${id}/responses`);
  await admin.delete(`/surveys/${id}/responses/${response.id}`);
  expect((await analyse(id)).responses).toBe(0);
});

test('a corrected label is one row, across versions and languages', async () => {
  const colour = choice('colour', [], {
    choices: [
      { code: 'g', label: 'Gren' },
      { code: 'r', label: 'Red' },
    ],
  });
  const translations = { de: { texts: { 'question.colour.choices.g.label': { text: 'Grün' } } } };
  const { id, url } = await surveyWith([colour], ['colour', ...times({ g: 3 })], { translations });
  await changeSurvey(id, (survey) => (survey.sections[0].questions[0].choices[0].label = 'Green'));
  await interview(url, { colour: 'g' });
  await interview(`${url}&lang=de`, { colour: 'g' });
  expect(counts((await analyse(id)).variables.colour)).toEqual({ Green: 5, Red: 0 });
  expect((await calculate(id, { settings: { language: 'de' } })).tables[0][1].slice(0, 2)).toEqual(['Grün', '5']);
});

test('ratings 2, 4 and a skip have mean 3; "not applicable" stays out of it', async () => {
  const { id, url } = await surveyWith([{ code: 'r', type: 'rating', text: 'R', naLabel: 'N/A' }], ['r', '2', '4']);
  await interview(url, {});
  expect((await analyse(id)).variables.r).toMatchObject({ answered: 2, missing: 1, statistics: { mean: 3, n: 2 } });
  await importRows(id, ['r', 'na']);
  expect((await analyse(id)).variables.r).toMatchObject({ answered: 3, statistics: { mean: 3, n: 2 } });
});

test('a question added later has no data, and never NaN', async () => {
  const { id } = await surveyWith([choice('pet', ['cat'])], ['pet', ...times({ cat: 10 })]);
  await changeSurvey(id, (survey) => survey.sections[0].questions.push({ code: 'age', type: 'numeric', text: 'Age' }));
  const { variables, crosstabs } = await analyse(id, { crosstabs: [{ row: 'pet', column: 'age' }] });
  expect(variables.age).toMatchObject({
    answered: 0,
    missing: 10,
    statistics: { mean: null, modes: [], meanCi95: null },
  });
  expect(crosstabs[0]).toMatchObject({ chiSquare: null, p: null });
  const report = await calculate(id, { elements: [{ contents: ['details', 'crosstab', 'banner'], by: ['pet'] }] });
  expect(report.notes).toContain('No data to report');
  expect(JSON.stringify(report)).not.toMatch(/NaN|undefined|Infinity/);
});

test('filters, crosstabs and weights combine, and those who lack a weighting variable are left out', async () => {
  const questions = [
    choice('role', ['staff', 'student']),
    choice('plan', ['a', 'b']),
    { code: 'age', type: 'numeric', text: 'Age' },
  ];
  const rows = times({ 'staff,a,40': 1, 'staff,b,50': 1, 'student,a,20': 6, ',a,30': 2, 'student,b,10': 5 });
  const { id } = await surveyWith(questions, ['role,plan,age', ...rows]);
  const result = await analyse(id, {
    filter: { variable: 'age', op: 'ge', value: 18 },
    crosstabs: [{ row: 'role', column: 'plan' }],
    weighting: { targets: { role: { staff: 0.5, student: 0.5 } } },
  });
  expect(result).toMatchObject({ responses: 8, effectiveN: expect.closeTo(6, 9), weighting: { leftOut: 2 } });
  expect(result.crosstabs[0].counts.flat()).toEqual([2, 2, 4, 0].map((count) => expect.closeTo(count, 9)));
  expect(result.variables.age.statistics.mean).toBeCloseTo(32.5, 9);
});

test('a bad request names its cause', async () => {
  const { id } = await surveyWith([choice('a', ['x', 'y', 'z']), choice('b', ['x', 'y'])], ['a,b', 'x,x', 'y,y']);
  for (const [request, status, detail] of [
    [{ variables: ['c'] }, 400, 'variables.0: The survey has no variable "c"'],
    [{ variables: ['invitee.email'] }, 400, 'no variable "invitee.email"'],
    [{ filter: { variable: 'a', op: 'anyOf', values: ['q'] } }, 400, '"a" has no choice "q"'],
    [{ weighting: { targets: { a: { x: 0.5, y: 0.2 } } } }, 400, 'add up to 1'],
    [{ weighting: { targets: { a: { x: 1 } } } }, 422, 'Responses have "y" for a'],
    [{ weighting: { targets: { a: { x: 0.4, y: 0.4, z: 0.2 } } } }, 422, 'No response can stand for "Z" of a'],
    [{ weighting: { targets: { a: { x: 0.5, y: 0.5 }, b: { x: 0.1, y: 0.9 } } } }, 422, 'does not converge'],
  ]) {
    const { body } = await admin.send('POST', `/surveys/${id}/analysis`, request);
    expect(body).toMatchObject({ status, detail: expect.stringContaining(detail) });
  }
});

test('analysis needs a reporting permission, and raw data the one to view responses', async () => {
  const { id } = await surveyWith([choice('pet', ['cat'])]);
  const holder = (permission) => canvass.newUser([{ type: 'survey', id, permissions: [permission] }]);
  const [editor, analyst] = [await holder('M'), await holder('Sr')];
  const [report] = await analyst.all(`/surveys/${id}/reports`);
  const statuses = await Promise.all([
    editor.send('POST', `/surveys/${id}/analysis`, {}),
    analyst.send('POST', `/surveys/${id}/analysis`, {}),
    analyst.send('GET', `/surveys/${id}/responses/export`),
    analyst.send('GET', `/reports/${report.id}/files/csv`),
  ]);
  expect(statuses.map(({ status }) => status)).toEqual([403, 200, 403, 403]);
});

test('the stored copy serves a new process, and dropped or damaged it is rebuilt to the same report', async () => {
  const own = await startInstance({}, ['gateway', 'identity', 'authoring', 'runtime']);
  onTestFinished(() => own.stop());
  let reporting = await own.addProcess(['reporting']);
  const { id } = await own.publish(
    surveyOf([choice('pet', ['cat', 'dog']), { code: 'why', type: 'text', text: 'Why?' }]),
  );
  const rows = Array.from({ length: 9000 }, (_, row) => `${row % 3 ? 'cat' : 'dog'},reason ${row}`);
  await own.admin.upload(`/surveys/${id}/responses/import?wait=true`, 'rows.csv', ['pet,why', ...rows].join('\n'));
  const definition = { name: 'All', elements: [{ contents: ['details', 'comments'] }], settings: { showInfo: false } };
  const report = () => eventually(() => own.admin.post(`/surveys/${id}/reports/preview`, { definition }));
  const before = await report();
  expect(before.responses).toBe(9000);

  expect(await own.admin.post(`/surveys/${id}/analysis/rebuild?wait=true`)).toEqual({ responses: 9000 });
  for (const harm of [async () => {}, (db) => db.collection('segments.chunks').deleteMany({})]) {
    await reporting.stop();
    await own.inDatabase('reporting', harm);
    reporting = await own.addProcess(['reporting'], { CANVASS_REPORTING_MEMORY_MB: '1' });
    expect(await report()).toEqual(before);
  }
});
