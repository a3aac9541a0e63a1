import { expect, test } from 'vitest';
import { Admission } from './admission';

function refusal(work) {
  try {
    work();
  } catch (problem) {
    const response = problem.toResponse();
    return [response.status, response.headers.get('retry-after')];
  }
}

test('past the requests in flight it sheds, until one leaves', () => {
  const admission = new Admission(2, 100);
  admission.enter('203.0.113.1');
  admission.enter('203.0.113.2');
  expect(refusal(() => admission.enter('203.0.113.3'))).toEqual([503, '2']);
  admission.leave();
  expect(refusal(() => admission.enter('203.0.113.3'))).toBeUndefined();
});

test('one address is limited for the rest of the minute, and others are not', () => {
  const admission = new Admission(100, 2);
  admission.enter('203.0.113.1', 60_000);
  admission.enter('203.0.113.1', 61_000);
  expect(refusal(() => admission.enter('203.0.113.1', 100_000))).toEqual([429, '20']);
  expect(refusal(() => admission.enter('203.0.113.2', 100_000))).toBeUndefined();
  expect(refusal(() => admission.enter('203.0.113.1', 120_000))).toBeUndefined();
});
