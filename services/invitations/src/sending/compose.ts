import { headingKey } from '@canvass/tables';
import { html } from 'hono/html';
import { compile } from 'html-to-text';
import type { Wording } from '../invitations/model';
import type { Person } from '../invitees/model';

export type MailKind = 'invitation' | 'reminder' | 'lastReminder';

export interface Addressee extends Person {
  id: string;
  key: string;
  link: string;
  optOutUrl: string;
  reopened?: boolean;
}

const TAG = /\[([^[\]\n<>]{1,100})\]/g;
const escapeHtml = (text: string) => String(html`${text}`);
const toText = compile({
  wordwrap: false,
  selectors: [
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
    { selector: 'img', format: 'skip' },
  ],
});

/** An HTML tag, or a link's tag to which the author has added no parameter. */
const MARKUP_OR_LINK = /<(\/?)(\w+)\b[^<>]*>|\[(?:LINK|OPT-?OUT)\](?!&(?!nbsp;))/gi;

/** Not every mail program makes a bare address in HTML clickable. */
function withAnchors(message: string): string {
  let isInAnchor = false;
  return message.replace(MARKUP_OR_LINK, (whole, closing?: string, element?: string) => {
    if (element?.toLowerCase() === 'a') isInAnchor = !closing;
    return element !== undefined || isInAnchor ? whole : `<a href="${whole}">${whole}</a>`;
  });
}

/** A reminder without a text of its own falls back to the one before it. */
function textsFor(wording: Wording, kind: MailKind) {
  const last = kind === 'lastReminder';
  const reminds = kind !== 'invitation';
  return {
    subject: (last && wording.lastReminderSubject) || (reminds && wording.reminderSubject) || wording.subject,
    message: (last && wording.lastReminderMessage) || (reminds && wording.reminderMessage) || wording.message,
  };
}

/**
 * Prepares one wording for many people. `attributes` are the names that any of them has, so that one who lacks a value
 * gets nothing in its place, while other text in square brackets stays as it is.
 */
export function composer(wording: Wording, kind: MailKind, attributes: string[]) {
  const { subject, message } = textsFor(wording, kind);
  const isHtml = wording.format === 'html';
  const line = (before: string, tag: string) => (isHtml ? `<p>${escapeHtml(before)}${tag}</p>` : `\n\n${before}${tag}`);
  const ending =
    (/\[(LINK|KEY)\]/i.test(message) ? '' : line('', '[LINK]')) +
    (/\[OPT-?OUT\]/i.test(message) ? '' : line(`${wording.optOutText} `.trimStart(), '[OPTOUT]'));
  const end = isHtml ? message.search(/<\/body\s*>/i) : -1;
  const body = end < 0 ? message + ending : message.slice(0, end) + ending + message.slice(end);
  const plainBody = isHtml ? toText(body).replace(/ \[(\[\w+\])\]/g, ' $1') : body;
  const htmlBody = isHtml ? withAnchors(body) : '';
  const attributeByTag = new Map(attributes.map((name) => [headingKey(name), name]));

  return (to: Addressee) => {
    const fixed = new Map(
      Object.entries({
        name: to.name,
        email: to.email,
        id: to.id,
        key: to.key,
        link: to.link,
        optout: to.optOutUrl,
        reopen: to.reopened ? '1' : '',
      }),
    );
    const valueOf = (tag: string) => {
      const name = attributeByTag.get(tag);
      return fixed.get(tag) ?? (name && (Object.hasOwn(to.attributes, name) ? to.attributes[name] : ''));
    };
    const fill = (template: string, write = (text: string) => text) =>
      template.replace(TAG, (whole, tag: string) => {
        const value = valueOf(headingKey(tag));
        return value === undefined ? whole : write(value);
      });
    return { subject: fill(subject), text: fill(plainBody), html: fill(htmlBody, escapeHtml) };
  };
}
