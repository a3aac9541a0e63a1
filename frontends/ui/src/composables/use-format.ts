import { useI18n } from 'vue-i18n';
import { computed } from 'vue';
import { viewer } from '../feedback/viewer';

type Instant = string | number | Date | null | undefined;

/** Formats in the user's language and time zone. What is missing becomes a dash. */
export function useFormat() {
  const { locale: language } = useI18n();
  // The browser's region decides between 1 March and March 1.
  const locale = computed(
    () => navigator.languages.find((tag) => new RegExp(`^${language.value}-[A-Z]{2}$`).test(tag)) ?? language.value,
  );
  const instant = (options: Intl.DateTimeFormatOptions) => (value: Instant) =>
    value == null || value === ''
      ? '–'
      : new Intl.DateTimeFormat(locale.value, { timeZone: viewer.timeZone, ...options }).format(new Date(value));
  const number = (value: number | null | undefined, options: Intl.NumberFormatOptions = {}) =>
    value == null ? '–' : new Intl.NumberFormat(locale.value, { maximumFractionDigits: 2, ...options }).format(value);

  return {
    date: instant({ dateStyle: 'medium' }),
    /** A calendar day, which is the same in every time zone. */
    day: instant({ dateStyle: 'medium', timeZone: 'UTC' }),
    dateTime: instant({ dateStyle: 'medium', timeStyle: 'short' }),
    number,
    /** A share between 0 and 1. */
    percent: (share: number | null | undefined) => number(share, { style: 'percent', maximumFractionDigits: 1 }),
    bytes: (size: number) =>
      size < 1e6
        ? number(Math.ceil(size / 1e3), { style: 'unit', unit: 'kilobyte' })
        : number(size / 1e6, { style: 'unit', unit: 'megabyte', maximumFractionDigits: 1 }),
    language(tag: string) {
      try {
        return new Intl.DisplayNames(language.value, { type: 'language' }).of(tag) ?? tag;
      } catch {
        return tag;
      }
    },
  };
}
