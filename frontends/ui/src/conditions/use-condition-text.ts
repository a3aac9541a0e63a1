import type { Condition, Test } from '@canvass/survey';
import { useI18n } from 'vue-i18n';
import { shorten } from '../shorten';
import { isTest, toGroup, type ConditionVariable } from './condition-parts';

/** Says a condition in words. */
export function useConditionText() {
  const { t } = useI18n();

  function testText(test: Test, variables: readonly ConditionVariable[]) {
    const variable = variables.find(({ code }) => code === test.variable);
    const operands = 'values' in test ? test.values : 'value' in test ? [test.value] : [];
    const labels = operands.map(
      (value) => variable?.choices?.find(({ code }) => code === String(value))?.label ?? value,
    );
    return `${t('ui.quoted', { text: shorten(variable?.label ?? test.variable) })} ${t(`ui.condition.op.${test.op}`)} ${labels.join(', ')}`.trim();
  }

  return function conditionText(condition: Condition, variables: readonly ConditionVariable[], nested = false): string {
    if (isTest(condition)) return testText(condition, variables);
    const { mode, parts } = toGroup(condition);
    const joiner = t(mode === 'all' || mode === 'notAll' ? 'ui.condition.and' : 'ui.condition.or');
    const text = parts.map((part) => conditionText(part, variables, true)).join(` ${joiner} `);
    if (mode === 'none' || mode === 'notAll') return `${t('ui.condition.not')} (${text})`;
    return nested && parts.length > 1 ? `(${text})` : text;
  };
}
