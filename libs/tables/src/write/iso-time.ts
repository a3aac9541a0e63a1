const DAY_MS = 86_400_000;
const padded = (count: number, digits: number) =>
  Array.from({ length: count }, (_, n) => String(n).padStart(digits, '0'));
const [TWO_DIGITS, THREE_DIGITS] = [padded(60, 2), padded(1000, 3)];

let last = { day: NaN, text: '' };

/** The same as `toISOString`, which took a third of a large export's time. Neighbouring rows mostly share their day. */
export function isoTime(date: Date): string {
  const day = Math.floor(date.getTime() / DAY_MS);
  if (day !== last.day) last = { day, text: date.toISOString().slice(0, -13) };
  const ms = date.getTime() - day * DAY_MS;
  const [hours, minutes, seconds] = [
    Math.floor(ms / 3_600_000),
    Math.floor(ms / 60_000) % 60,
    Math.floor(ms / 1000) % 60,
  ];
  return `${last.text}${TWO_DIGITS[hours]}:${TWO_DIGITS[minutes]}:${TWO_DIGITS[seconds]}.${THREE_DIGITS[ms % 1000]}Z`;
}
