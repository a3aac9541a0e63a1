/** Cuts from the middle, since a long question tends to end on what it asks, and a matrix variable on its row. */
export function shorten(text: string, length = 90): string {
  const characters = [...text];
  if (characters.length <= length) return text;
  return `${characters.slice(0, length / 2).join('')}…${characters.slice(1 - length / 2).join('')}`;
}
