import { PluginsServiceService } from '@canvass/contracts/plugins/v1/plugins';
import { submitPage, type AnswerError, type Plan } from '@canvass/survey';
import { service } from '../context';
import type { PostedForm } from './posted-form';
import type { Session } from './session';

const plugins = service.client('plugins', PluginsServiceService);
const DEADLINE_MS = 5000;

export const hasValidators = (plan: Plan, page: number) =>
  plan.pages[page]!.questions.some(({ question }) => question.validators.length);

/** Asks plugins about the answers on this page that the engine has accepted. Throws if one must be heard and cannot be. */
export async function validatorErrors(
  surveyId: string,
  plan: Plan,
  sent: Session,
  form: PostedForm,
): Promise<AnswerError[]> {
  const { interview } = submitPage(plan, sent, form.all, 'stay');
  const checks = plan.pages[sent.page]!.questions.flatMap(({ question, fields }) => {
    const variables = fields.map(({ code }) => code).filter((code) => interview.answers[code] !== undefined);
    const answersJson = JSON.stringify(Object.fromEntries(variables.map((code) => [code, interview.answers[code]])));
    return (variables.length ? question.validators : []).map(
      async ({ name, config, whenUnreachable }): Promise<AnswerError[]> => {
        const request = {
          surveyId,
          answersJson,
          validator: name,
          configJson: JSON.stringify(config),
          question: question.code,
          language: sent.language,
        };
        const { message } = await plugins.validate(request, { deadlineMs: DEADLINE_MS }).catch((error: unknown) => {
          if (whenUnreachable === 'retry') throw error;
          return { message: '' };
        });
        return message ? [{ variables, label: 'errorRequired', values: [], custom: message }] : [];
      },
    );
  });
  return (await Promise.all(checks)).flat();
}
