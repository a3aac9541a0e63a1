import { OLD_MARKUP } from '@canvass/survey';
import sanitizeHtml from 'sanitize-html';

const ALLOW_LIST: sanitizeHtml.IOptions = {
  allowedTags:
    'p div span br hr h1 h2 h3 h4 b strong i em u s sub sup ul ol li blockquote a img table thead tbody tr th td'.split(
      ' ',
    ),
  allowedAttributes: {
    a: ['href', 'title', 'rel'],
    img: ['src', 'alt', 'width', 'height'],
    '*': ['style', 'dir', 'lang'],
  },
  allowedStyles: { '*': { 'text-align': [/^(left|right|center)$/], color: [/^(#[\da-f]{3,6}|[a-z]+)$/i] } },
  allowedSchemes: ['http', 'https', 'mailto'],
  allowProtocolRelative: false,
  transformTags: { ...OLD_MARKUP, a: sanitizeHtml.simpleTransform('a', { rel: 'noreferrer' }), h1: 'h3', h2: 'h3' },
};

/** An author's HTML without anything that could run. Text with no markup keeps its paragraphs. */
export function safeHtml(written: string | undefined): string | undefined {
  if (!written?.trim()) return undefined;
  const paragraphs = () => written.split(/\n\s*\n/).map((paragraph) => `<p>${paragraph.replaceAll('\n', '<br>')}</p>`);
  const html = sanitizeHtml(/<[a-z]/i.test(written) ? written : paragraphs().join(''), ALLOW_LIST);
  return html === '<p></p>' ? undefined : html;
}
