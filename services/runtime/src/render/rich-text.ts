import { IN_TEXT_TAG, OLD_MARKUP, PIPE_TAG, SURVEY_TAG } from '@canvass/survey';
import sanitize from 'sanitize-html';
import { escapeHtml, raw, type Html } from './html';

const { defaults } = sanitize;
const PLAIN_VALUE = [/^(?!.*url\()[\w\s#%.,()'"-]+$/i];
const TEXT_STYLES = 'color background-color text-align text-decoration font-weight font-style font-size font-family';
const BOX_STYLES = 'width max-width height margin padding border float vertical-align';

const TEXT_RULES: sanitize.IOptions = {
  allowedTags: [...defaults.allowedTags.filter((name) => name !== 'main'), 'img', 'del', 'ins', 'details', 'summary'],
  allowedAttributes: {
    '*': ['class', 'style', 'dir', 'lang', 'title'],
    a: ['href', 'target', 'rel'],
    img: ['src', 'alt', 'width', 'height'],
    ol: ['start', 'type'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan', 'scope'],
  },
  allowedStyles: {
    '*': Object.fromEntries(`${TEXT_STYLES} ${BOX_STYLES}`.split(' ').map((name) => [name, PLAIN_VALUE])),
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  allowedSchemesByTag: { img: ['http', 'https', 'data'] },
  transformTags: {
    ...OLD_MARKUP,
    // A link opens beside the survey, so that following it loses no answer.
    a: sanitize.simpleTransform('a', { target: '_blank', rel: 'noopener noreferrer' }),
    img: (tagName, attribs) => ({ tagName, attribs: { alt: '', ...attribs } }),
  },
};

/** An author's HTML with only what the allow-list lets through. In-text and piping tags survive as text. */
export const cleanRichText = (html: string) => sanitize(html.replace(IN_TEXT_TAG, '&lt;&lt;#$1#&gt;&gt;'), TEXT_RULES);

const ADDRESS = /\b(?:href|src)="(?:https?:\/\/[^/"$]+[/?]|\/\w|mailto:)[^"]*"/g;

/** Encodes a piped value for an address. A lone surrogate, which cannot be encoded, becomes a replacement mark. */
export const encodeForAddress = (value: string) => encodeURIComponent(Buffer.from(value).toString());

/**
 * Fills the tags of cleaned HTML. Between elements a piped value is text and an in-text element is its input.
 * Inside an element only the tail of an address is piped, so a respondent's words never pick a scheme or a host.
 */
export function fillRichText(
  clean: string,
  valueOf: (name: string) => string,
  inText?: (name: string) => Html | undefined,
) {
  if (!clean.includes('${') && !inText) return raw(clean);
  const tags = new RegExp(`${PIPE_TAG.source}|${IN_TEXT_TAG.source.replace('[\\w-]', '[\\w\\-]')}`, 'gu');
  const fillText = (text: string) =>
    text.replace(tags, (found, pipe?: string, element?: string) =>
      pipe ? escapeHtml(valueOf(pipe)) : (inText?.(element!)?.markup ?? found),
    );
  const fillAddress = (address: string) =>
    address.replace(PIPE_TAG, (_found, name: string) => escapeHtml(encodeForAddress(valueOf(name))));
  const parts = clean.split(/(<[^>]*>)/);
  return raw(parts.map((part, index) => (index % 2 ? part.replace(ADDRESS, fillAddress) : fillText(part))).join(''));
}

const TEMPLATE_RULES: sanitize.IOptions = {
  ...TEXT_RULES,
  allowedTags: [...(TEXT_RULES.allowedTags as string[]), 'style', 'link', 'survey'],
  allowedAttributes: {
    ...TEXT_RULES.allowedAttributes,
    '*': ['id', 'class', 'style', 'dir', 'lang', 'title', 'role', 'aria-label'],
    link: ['rel', 'href'],
  },
  allowedStyles: undefined,
  nonTextTags: ['script', 'textarea', 'option', 'title', 'noscript'],
  exclusiveFilter: ({ tag, attribs }) => tag === 'link' && attribs.rel !== 'stylesheet',
  // Style sheets are the point of a template. Script is kept out by this list and by the page's policy.
  allowVulnerableTags: true,
};

/** What an HTML template puts before and after the survey. */
export function splitTemplate(template = ''): [string, string] {
  const mark = '<survey></survey>';
  const [before = '', ...after] = sanitize(template.replace(SURVEY_TAG, mark), TEMPLATE_RULES).split(mark);
  return [before, after.join('')];
}
