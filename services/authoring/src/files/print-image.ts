import { found } from '@canvass/platform';
import { Files, readContent } from './model';

const LONGEST_SIDE = 1_600;

/** An uploaded image as a document needs it: upright, no larger than a page can show, and in a format that PDF holds. */
export async function printImage(id: string) {
  const file = found(await Files.findOne({ _id: id, kind: 'image' }).lean(), 'image');
  const { default: sharp } = await import('sharp');
  const image = sharp(await readContent(file)).rotate();
  const { autoOrient } = await image.metadata();
  const format = file.mediaType === 'image/jpeg' ? 'jpeg' : 'png';
  image.resize(LONGEST_SIDE, LONGEST_SIDE, { fit: 'inside', withoutEnlargement: true });
  return { content: await image.toFormat(format).toBuffer(), width: autoOrient.width, height: autoOrient.height };
}
