import { hashSecret } from '@canvass/platform';
import type { Survey } from '@canvass/survey';

export const FILE_ADDRESS = /\/files\/([0-9a-z]{20})\b/g;

export const textUse = (content: string) => `text:${hashSecret(content)}`;

/** A survey points at an image by its address, and holds a copy of a style sheet or template. */
export function filesUsedBy(survey: Survey): string[] {
  const images = [...JSON.stringify(survey).matchAll(FILE_ADDRESS)].map((match) => match[1]!);
  const texts = [survey.look.css, survey.look.template, ...Object.values(survey.translations).map(({ css }) => css)];
  return [...new Set([...images, ...texts.flatMap((text) => (text ? [textUse(text)] : []))])];
}
