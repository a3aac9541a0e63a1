import { fillLabel, labelsIn, type LabelKey, type Labels, type ReportDefinition } from '@canvass/reports';
import type { Survey } from '@canvass/survey';

export const MISSING = '–';

type Figure = number | null | undefined;

function usable<T>(make: () => T, fallback: () => T): T {
  try {
    return make();
  } catch {
    return fallback();
  }
}

/** A report's words, and its figures as its language writes them. An undefined figure is a dash, never NaN. */
export class Wording {
  readonly language: string;
  readonly timeZone: string;
  readonly labels: Labels;
  private readonly formats = new Map<string, Intl.NumberFormat>();

  constructor({ settings, labels }: ReportDefinition, survey: Survey) {
    const timeZone = settings.timeZone ?? survey.settings.timeZone ?? 'UTC';
    this.language = usable(
      () => new Intl.Locale(settings.language ?? survey.language).baseName,
      () => 'en',
    );
    this.timeZone = usable(
      () => new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone,
      () => 'UTC',
    );
    const own = Object.entries(labels).filter(([, text]) => text);
    this.labels = { ...labelsIn(this.language), ...Object.fromEntries(own) };
  }

  say(key: LabelKey, values: Record<string, string | number> = {}): string {
    return fillLabel(this.labels[key], values);
  }

  /** With exactly this many decimals, so that a column lines up. */
  fixed(value: Figure, digits: number): string {
    return this.format(value, 'decimal', digits, digits);
  }

  /** With up to this many decimals. */
  number(value: Figure, digits = 0): string {
    return this.format(value, 'decimal', 0, digits);
  }

  percent(share: Figure, digits: number): string {
    return this.format(share, 'percent', digits, digits);
  }

  probability(p: Figure): string {
    return p != null && p < 0.001 ? `< ${this.fixed(0.001, 3)}` : this.fixed(p, 3);
  }

  date(time: number | string, options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' }): string {
    return new Date(time).toLocaleString(this.language, { timeZone: this.timeZone, ...options });
  }

  private format(value: Figure, style: 'decimal' | 'percent', least: number, most: number): string {
    if (value == null || !Number.isFinite(value)) return MISSING;
    const key = `${style} ${least} ${most}`;
    if (!this.formats.has(key)) {
      const options = {
        style,
        minimumFractionDigits: least,
        maximumFractionDigits: most,
        signDisplay: 'negative',
      } as const;
      this.formats.set(key, new Intl.NumberFormat(this.language, options));
    }
    return this.formats.get(key)!.format(value);
  }
}
