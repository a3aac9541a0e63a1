const channels = (colour: string) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

function luminance(rgb: number[]): number {
  const [red, green, blue] = rgb.map((value) => (value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

/** The panel's colour, darkened as far as text in it needs to be read on the page's light backgrounds. */
export function readableAccent(colour: string): string {
  let rgb = channels(colour);
  while (1.05 / (luminance(rgb) + 0.05) < 5.6) rgb = rgb.map((value) => Math.floor(value * 0.95));
  return `rgb(${rgb.join(' ')})`;
}
