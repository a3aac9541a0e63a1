import { isOutage, Problem } from '@canvass/platform';
import { answerError, type AnswerError, type Field, type LabelKey } from '@canvass/survey';
import { service } from '../context';
import type { PostedForm } from '../interview/posted-form';
import type { Session } from '../interview/session';
import type { Edition } from '../surveys/editions';
import { cleanImage } from './images';
import { storeUpload } from './store';

const PER_RESPONSE = { limit: 100, windowSeconds: 3_600 };
const PER_ADDRESS = { limit: 2_000, windowSeconds: 3_600 };

export const describeSize = (kilobytes: number) =>
  kilobytes >= 1024 ? `${Number((kilobytes / 1024).toFixed(1))} MB` : `${kilobytes} KB`;

async function accept(
  file: File,
  edition: Edition,
  session: Session,
  address: string,
): Promise<{ id: string } | LabelKey> {
  if (file.size > edition.survey.settings.maxUploadKilobytes * 1024) return 'uploadTooBig';
  try {
    await service.throttle.count(`upload:${session.id}`, PER_RESPONSE);
    // Keyed, or trying every address would pair one with the response.
    await service.throttle.count(`upload:${service.keys.mac('upload-limit', address)}`, PER_ADDRESS);
    const image = await cleanImage(Buffer.from(await file.arrayBuffer()));
    if (!image) return 'uploadImagesOnly';
    return { id: edition.preview ? 'preview' : await storeUpload(edition.surveyId, session.id, image) };
  } catch (error) {
    if (error instanceof Problem || isOutage(error)) return 'uploadDenied';
    throw error;
  }
}

/** Stores a page's images and puts their ids in the form. An id that the browser itself sends is never believed. */
export async function receiveUploads(
  fields: Field[],
  form: PostedForm,
  edition: Edition,
  session: Session,
  address: string,
) {
  const errors: AnswerError[] = [];
  for (const { code } of fields) {
    const earlier = form.all('_remove').includes(code) ? undefined : session.answers[code];
    const file = form.files.get(code);
    const outcome = file && (await accept(file, edition, session, address));
    const id = typeof outcome === 'object' ? outcome.id : earlier;
    form.values.set(code, id ? [String(id)] : []);
    if (typeof outcome !== 'string') continue;
    errors.push(answerError([code], {}, outcome, [describeSize(edition.survey.settings.maxUploadKilobytes)]));
  }
  return errors;
}
