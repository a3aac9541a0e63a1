import type { ReportDefinition } from '@canvass/reports';
import { useLeaveGuard, type ApiResult } from '@canvass/ui';
import { inject, ref, type InjectionKey, type Ref } from 'vue';
import type { SurveyVariables } from '../variables';

export type Report = Omit<ApiResult<'get', '/reports/{id}'>, 'definition'> & { definition: ReportDefinition };

export interface CurrentReport {
  report: Readonly<Ref<Report>>;
  survey: Readonly<Ref<SurveyVariables>>;
  /** Stores the report with these parts replaced. Refused if somebody else has changed it meanwhile. */
  save(change: Partial<ReportDefinition>): Promise<void>;
}

export const currentReportKey: InjectionKey<CurrentReport> = Symbol('report');

export const useCurrentReport = () => inject(currentReportKey)!;

export const copyOf = <T>(value: T) => JSON.parse(JSON.stringify(value)) as T;

/** A working copy of the report for a form. Leaving the page with changes in it asks first. */
export function useReportDraft() {
  const { report, survey, save } = useCurrentReport();
  const draft = ref(copyOf(report.value.definition));
  const markSaved = useLeaveGuard(() => draft.value);
  async function saveDraft() {
    await save(draft.value);
    markSaved();
  }
  return { draft, survey, save: saveDraft };
}
