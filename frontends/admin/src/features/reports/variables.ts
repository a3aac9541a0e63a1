import { api, type ApiResult } from '@canvass/ui';

export type SurveyVariables = ApiResult<'get', '/surveys/{id}/analysis/variables'>;
export type ReportVariable = SurveyVariables['variables'][number];
export type DataSet = 'real' | 'simulated' | 'auto';

export const loadVariables = (id: string, data: DataSet = 'auto') =>
  api.get('/surveys/{id}/analysis/variables', { path: { id }, query: { data } });

export const asOption = ({ code, label }: ReportVariable) => ({ value: code, label });

/** What can head the columns of a table: anything but free text. */
export const groupings = (variables: ReportVariable[]) =>
  variables.filter(({ kind, question, choices, code }) =>
    question ? kind !== 'text' : code !== 'response.language' || choices.length > 1,
  );

export const questionOptions = (variables: ReportVariable[]) =>
  [...new Map(variables.map(({ question, questionLabel }) => [question, questionLabel]))]
    .filter(([question]) => question)
    .map(([value, label], index) => ({ value, label: `${index + 1}. ${label}` }));
