import { invalidField, listOf, on, parseInput, route } from '@canvass/platform';
import { reportSchema, variableCodeSchema } from '@canvass/reports';
import { z } from 'zod';
import { openLatestKnownStudy } from '../study/open-study';
import { addReports, asPrivate, definitionOf, Reports } from './model';
import { listedReportSchema, presentListed } from './present';

const MOST_AT_ONCE = 200;

export const autoCreateRoute = route({
  method: 'post',
  path: '/surveys/{id}/reports/auto-create',
  summary: 'Create one report for each choice',
  access: on('survey', 'Sr'),
  body: z.strictObject({
    variables: z.array(variableCodeSchema).min(1, 'Choose at least one question.').max(MOST_AT_ONCE),
    templateId: z.string().optional().describe('The report whose elements, filters and settings the new ones take.'),
    prefix: z.string().trim().max(100).default(''),
  }),
  response: listOf(listedReportSchema),
  async handle({ params: { id }, body: { variables, templateId, prefix } }) {
    const stored = templateId && (await Reports.findOne({ _id: templateId, surveyId: id }).lean());
    if (stored === null) throw invalidField('templateId', 'This survey has no such report.');
    const template = stored ? asPrivate(definitionOf(stored)) : undefined;
    const study = await openLatestKnownStudy(id, 'auto');
    const groups = [...new Set(variables)].flatMap((code) => {
      const variable = study.variable(code);
      if (!variable?.choices.length) throw invalidField('variables', `"${code}" is not a variable with choices.`);
      return variable.choices.map((choice) => ({ variable, choice }));
    });
    if (groups.length > MOST_AT_ONCE) {
      throw invalidField('variables', `That would be ${groups.length} reports. The limit is ${MOST_AT_ONCE} at once.`);
    }
    const definitions = groups.map(({ variable, choice }) => {
      const group = `${variable.label.slice(0, 80)}: ${choice.label.slice(0, 70)}`;
      const filter = { name: group, condition: { variable: variable.code, op: 'anyOf', values: [choice.code] } };
      const name = `${prefix} ${group}`.trim();
      return parseInput(reportSchema, { ...template, name, filters: [...(template?.filters ?? []), filter] });
    });
    return { items: await presentListed(id, await addReports(id, definitions)), next: null };
  },
});
