import { SaxesParser } from 'saxes';
import type { Picture } from './pictures';

const POINTS_PER_PIXEL = 0.75;
const TALLEST_PIXELS = 840;

export interface Markup {
  tag: string;
  href?: string;
  /** `width` is in points. */
  picture?: { path: string; width: number; description: string };
  children: (Markup | string)[];
}

/** The pictures that the typesetter has been given, by their address in the text. */
export type PlacedPictures = Map<string, Picture & { path: string }>;

/** A picture that the PDF cannot hold leaves its description. */
function imageOf({ src = '', alt = '', ...size }: Record<string, string>, pictures: PlacedPictures): Markup {
  const picture = pictures.get(src);
  if (!picture) return { tag: 'em', children: alt ? [`[${alt}]`] : [] };
  const ratio = picture.width / picture.height;
  const wanted = [Number(size.width), Number(size.height) * ratio].find((pixels) => pixels >= 1) ?? picture.width;
  const width = Math.min(wanted, TALLEST_PIXELS * ratio) * POINTS_PER_PIXEL;
  return { tag: 'img', picture: { path: picture.path, width, description: alt }, children: [] };
}

/** An author's text as the tree that report.typ lays out. HTML that has passed the allow-list is well-formed XML. */
export function markupOf(html: string, pictures: PlacedPictures): Markup {
  const path: Markup[] = [{ tag: 'root', children: [] }];
  const parser = new SaxesParser({ fragment: true, xmlns: false as const });
  parser.on('error', () => {});
  parser.on('opentag', ({ name, attributes }) => {
    const href = /^(https?|mailto):/.test(attributes.href ?? '') ? attributes.href : undefined;
    const node = name === 'img' ? imageOf(attributes, pictures) : { tag: name, href, children: [] };
    path.at(-1)!.children.push(node);
    // Typst limits the depth of calls, so deeper elements merge into their parent.
    path.push(path.length < 12 ? node : path.at(-1)!);
  });
  parser.on('closetag', () => void (path.length > 1 && path.pop()));
  parser.on('text', (text) => path.at(-1)!.children.push(text.replace(/\s+/g, ' ')));
  parser.write(html).close();
  return path[0]!;
}
