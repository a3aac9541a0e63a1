import { useI18n } from 'vue-i18n';
import type { Option } from '../components/form-context';

/** Makes options whose labels are the messages `<prefix>.<value>`, with `<prefix>.<value>Hint` where there is one. */
export function useOptions() {
  const { t, te } = useI18n();
  return <const Value extends string>(prefix: string, values: readonly Value[]): Option<Value>[] =>
    values.map((value) => ({
      value,
      label: t(`${prefix}.${value}`),
      hint: te(`${prefix}.${value}Hint`, 'en') ? t(`${prefix}.${value}Hint`) : undefined,
    }));
}
