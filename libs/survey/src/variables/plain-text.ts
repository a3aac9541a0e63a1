/** `<<#name#>>`, as typed or as a rich text editor escapes it. */
export const IN_TEXT_TAG = /(?:<<|&lt;&lt;)#([\w-]+)#(?:>>|&gt;&gt;)/g;

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' }));

function decodeEntity(entity: string, name: string): string {
  if (!name.startsWith('#')) return ENTITIES.get(name) ?? entity;
  const point = Number(name.replace(/^#x/i, '0x').replace('#', ''));
  return point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : entity;
}

/** The words of a rich text, for labels in reports and lists. The result is text and must be escaped like any other. */
export function plainText(html: string): string {
  return html
    .replace(IN_TEXT_TAG, '____')
    .replace(/<\/?(?:p|div|br|li|h[1-6]|td|tr)\b[^<>]*>/gi, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(#?\w{1,8});/g, decodeEntity)
    .replace(/\s+/g, ' ')
    .trim();
}

export const inTextTagsIn = (text: string) => [...text.matchAll(IN_TEXT_TAG)].map((match) => match[1]!);
