import { Problem, sameSecret } from '@canvass/platform';
import { service } from '../context';

export interface Translator {
  _id: string;
  surveyId: string;
  language: string;
  name: string;
  email: string;
  /** The key is derived from it and never stored. A new one ends the old link. */
  nonce: string;
}

export const Translators = service.db.model<Translator>('translators', [{ surveyId: 1 }]);

export const translatorId = (surveyId: string, language: string) => `${surveyId}:${language}`;

const keyOf = ({ _id, nonce }: Translator) => service.keys.mac('translator', `${_id}:${nonce}`);

/** The key follows the "#", which keeps it out of proxies' logs. */
export const translatorLink = (translator: Translator, baseUrl: string) =>
  `${baseUrl}/admin/translate/${translator.surveyId}/${translator.language}#${keyOf(translator)}`;

export const badLink = () =>
  new Problem('forbidden', 'This translation link is not valid. Ask for a new one.', { code: 'bad-translator-link' });

export async function translatorWithKey(surveyId: string, language: string, key = ''): Promise<Translator> {
  const translator = await Translators.findById(translatorId(surveyId, language)).lean();
  if (!translator || !sameSecret(key, keyOf(translator))) throw badLink();
  return translator;
}
