import { found, invalidField, listOf, newId, on, route, type User } from '@canvass/platform';
import { z } from 'zod';
import { service } from '../context';
import { readDraft } from '../drafts/model';
import { nameOf } from '../names';
import { translatorId, translatorLink, Translators, type Translator } from './model';

const MAIL_RATE = { limit: 30, windowSeconds: 3600 };
const translatorSchema = z.object({ language: z.string(), name: z.string(), email: z.string(), url: z.string() });

async function present(translator: Translator) {
  const { language, name, email } = translator;
  return { language, name, email, url: translatorLink(translator, (await service.settings.read()).baseUrl) };
}

async function mailLink(
  { email, language, url }: z.output<typeof translatorSchema>,
  surveyName: string,
  from: User,
  message = '',
) {
  const languageName = new Intl.DisplayNames('en', { type: 'language' }).of(language.split('-')[0]!);
  const request = `${nameOf(from)} asks you to translate the survey "${surveyName}" into ${languageName} (${language}).`;
  const warning = 'Anybody who has this link can change the translation, so please keep it to yourself.';
  const text = [request, message, url, warning].filter(Boolean).join('\n\n');
  await service.sendMail({ to: email, subject: `Please translate: ${surveyName}`, text });
}

export const translatorRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/translators',
    summary: 'List the outside translators and their links',
    access: on('survey', 'M'),
    response: listOf(translatorSchema),
    async handle({ params }) {
      const translators = await Translators.find({ surveyId: params.id }).lean();
      return { items: await Promise.all(translators.map(present)), next: null };
    },
  }),
  route({
    method: 'put',
    path: '/surveys/{id}/translators/{language}',
    summary: 'Give an outside translator a link to one language',
    access: on('survey', 'M'),
    body: z.strictObject({
      name: z.string().trim().max(255).default(''),
      email: z.union([z.literal(''), z.email()], 'Enter an email address.').default(''),
      send: z.boolean().default(false).describe('Mails the link'),
      message: z.string().max(2000).optional(),
      newKey: z.boolean().default(false).describe('Ends the earlier link. A new email address does so too'),
    }),
    response: translatorSchema,
    async handle({ params: { id: surveyId, language }, body: { name, email, ...options }, user }) {
      const { definition } = await readDraft(surveyId);
      found(
        Object.keys(definition.translations).find((tag) => tag === language),
        'translation',
      );
      if (options.send && !email) throw invalidField('email', 'Enter the address to send the link to.');
      if (options.send) await service.throttle.count(`translator-mail:${user.id}`, MAIL_RATE);
      const _id = translatorId(surveyId, language);
      const earlier = await Translators.findById(_id).lean();
      const keepsKey = earlier && !options.newKey && (!earlier.email || earlier.email === email);
      const translator = { _id, surveyId, language, name, email, nonce: keepsKey ? earlier.nonce : newId(24) };
      await Translators.replaceOne({ _id }, translator, { upsert: true });
      const shown = await present(translator);
      if (options.send) await mailLink(shown, definition.name, user, options.message);
      return shown;
    },
  }),
  route({
    method: 'delete',
    path: '/surveys/{id}/translators/{language}',
    summary: "End an outside translator's link",
    access: on('survey', 'M'),
    async handle({ params }) {
      await Translators.deleteOne({ _id: translatorId(params.id, params.language) });
    },
  }),
];
