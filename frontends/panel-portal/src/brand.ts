const channels = (colour: string) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

function luminance(rgb: number[]): number {
  const [red, green, blue] = rgb.map((value) => (value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

/** The panel's colour, made as much darker or lighter as text in it needs to be read on the page's backgrounds. */
export function readableAccent(colour: string, isDark: boolean): string {
  let rgb = channels(colour);
  if (isDark) while (luminance(rgb) < 0.35) rgb = rgb.map((value) => Math.ceil(value + (255 - value) * 0.05));
  else while (1.05 / (luminance(rgb) + 0.05) < 5.6) rgb = rgb.map((value) => Math.floor(value * 0.95));
  return `rgb(${rgb.join(' ')})`;
}
