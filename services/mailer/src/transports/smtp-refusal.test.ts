import { expect, test } from 'vitest';
import { refusalOf } from './smtp-refusal';

const outcomeOf = (reply: string) =>
  refusalOf(
    Object.assign(new Error(`Can't send mail - all recipients were rejected: ${reply}`), {
      command: 'RCPT TO',
      responseCode: parseInt(reply),
    }),
  )?.outcome;

test.each([
  '504 5.5.2 <canvass@localhost>: Sender address rejected: need fully-qualified address',
  '550 5.1.8 <surveys@example.invalid>: Domain not found',
  '550 Sender verify failed',
  '504 5.5.2 <laptop>: Helo command rejected: need fully-qualified hostname',
  '550 5.4.5 Daily user sending limit exceeded',
  '554 5.7.1 <ann@example.org>: Relay access denied',
])('"%s" says nothing against the recipient', (reply) => {
  expect(outcomeOf(reply)).toBeUndefined();
});

test.each([
  ['550 5.1.1 <ann@example.org>: Recipient address rejected: User unknown', 'bounced'],
  ['550 5.1.1 <sender@relay.example.org>: No such user', 'bounced'],
  ['550 5.1.1 <ann@example.org>: Recipient address rejected: User unknown in relay recipient table', 'bounced'],
  ['552 5.2.2 <ann@example.org>: Mailbox is full', 'failed'],
  ['451 4.3.0 Try later', 'retry'],
])('"%s" is %s', (reply, outcome) => {
  expect(outcomeOf(reply)).toBe(outcome);
});
