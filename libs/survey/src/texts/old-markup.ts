type Attributes = Record<string, string>;

function font(_name: string, { color, face }: Attributes) {
  const style = [color && `color:${color}`, face && `font-family:${face}`].filter(Boolean).join(';');
  return { tagName: 'span', attribs: { style } };
}

/** For sanitize-html: the outdated tags that texts from other survey tools hold, as styles that the allow-list then checks. */
export const OLD_MARKUP = { font, center: () => ({ tagName: 'div', attribs: { style: 'text-align:center' } }) };
