import { z } from 'zod';
import { i18n } from '@/i18n/i18n';

/** Has the survey format's common complaints said in an author's words and language. */
export function wordFormatErrors() {
  const { t } = i18n.global;
  z.config({
    customError(issue) {
      const unit =
        'origin' in issue && (issue.origin === 'string' || issue.origin === 'array') ? issue.origin : 'number';
      if (issue.code === 'too_big') return t(`draft.format.most.${unit}`, { limit: String(issue.maximum) });
      if (issue.code === 'too_small' && unit === 'number') {
        return t(issue.inclusive ? 'draft.format.least' : 'draft.format.above', { limit: String(issue.minimum) });
      }
      if (issue.code === 'too_small' || issue.input === undefined) return t('draft.format.required');
      if (issue.code === 'invalid_type' && issue.expected === 'int') return t('draft.format.integer');
      return issue.code === 'invalid_format' && issue.format === 'email' ? t('draft.format.email') : undefined;
    },
  });
}
