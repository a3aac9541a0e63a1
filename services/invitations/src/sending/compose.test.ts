import { expect, test } from 'vitest';
import { wordingSchema } from '../invitations/schemas';
import { composer } from './compose';

const to = {
  id: 'i1',
  key: 'k1',
  email: 'jo@example.org',
  name: '<b>Jo</b> [KEY] $&',
  attributes: { 'Job title': 'Cook' },
  link: 'https://x.example/s?s=1&i=i1&k=k1',
  optOutUrl: 'https://x.example/m/t',
};
const compose = (fields, kind = 'invitation') =>
  composer(wordingSchema.parse({ subject: 'S', optOutText: 'Stop:', ...fields }), kind, ['Job title', 'Unit'])(to);

test('tags are filled once, a missing attribute is empty, and other brackets stay', () => {
  expect(compose({ message: '[NAME], [job title], [UNIT], [sic] [ID]/[KEY]/[REOPEN]' }).text).toBe(
    '<b>Jo</b> [KEY] $&, Cook, , [sic] i1/k1/\n\nStop: https://x.example/m/t',
  );
});

test('a message without a link gets one', () => {
  expect(compose({ message: 'Hello' }).text).toBe(`Hello\n\n${to.link}\n\nStop: ${to.optOutUrl}`);
});

test('in HTML a name stays text, and there is a text part with the links', () => {
  const { html, text } = compose({ format: 'html', message: '<body><p>[NAME]</p><a href="[LINK]">Start</a></body>' });
  expect(html).toContain(
    '<p>&lt;b&gt;Jo&lt;/b&gt; [KEY] $&amp;</p><a href="https://x.example/s?s=1&amp;i=i1&amp;k=k1">',
  );
  expect(html).toMatch(/m\/t<\/a><\/p><\/body>$/);
  expect(text).toBe(`${to.name}\n\nStart ${to.link}\n\nStop: ${to.optOutUrl}`);
});

test('in HTML a bare link becomes clickable, and one that the author placed stays as it is', () => {
  const link = to.link.replaceAll('&', '&amp;');
  const placed = '<A href="[LINK]"><b>[LINK]</b></A> <img alt="[LINK]"> [LINK]&amp;lang=de';
  expect(compose({ format: 'html', message: `${placed} Go: [link]. [OPTOUT]` }).html).toBe(
    `${placed.replaceAll('[LINK]', link)} Go: <a href="${link}">${link}</a>. <a href="${to.optOutUrl}">${to.optOutUrl}</a>`,
  );
});

test('the last reminder falls back to the reminder', () => {
  const fields = { message: 'M', reminderSubject: 'R', reminderMessage: 'RM', lastReminderMessage: 'LM' };
  expect(compose(fields, 'lastReminder')).toMatchObject({ subject: 'R', text: expect.stringMatching(/^LM/) });
});
