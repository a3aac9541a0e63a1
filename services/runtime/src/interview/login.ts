import { hashSecret, Problem, sameSecret } from '@canvass/platform';
import { service } from '../context';
import { loginScreen } from '../render/notices';
import type { Screen } from '../render/screen';
import { openSurvey } from './open';
import type { PostedForm } from './posted-form';
import type { Visit } from './visit';

/** Only wrong guesses count, so a whole class behind one address can still get in. */
const GUESSES = { limit: 10, windowSeconds: 60 };

const QUERY_NAMES = { _invitee: 'i', _key: 'k', _respondent: 'r', _ticket: 't' };

/** Checks one attempt at a time for each address, so that right ones in the same instant do not add up to the limit. */
const attempts = new Map<string, Promise<unknown>>();

function inTurn<T>(key: string, attempt: () => Promise<T>): Promise<T> {
  const turn = (attempts.get(key) ?? Promise.resolve()).then(attempt, attempt);
  const forget = () => attempts.get(key) === turn && attempts.delete(key);
  attempts.set(key, turn);
  turn.then(forget, forget);
  return turn;
}

/** Takes a login form. Ids, keys and tickets that were typed in count as if they had been in the link. */
export async function logIn(visit: Visit, form: PostedForm): Promise<Screen> {
  for (const [field, name] of Object.entries(QUERY_NAMES)) {
    const value = form.get(field);
    if (value !== undefined) visit.query.set(name, value);
  }
  const guess = form.get('_password');
  if (guess === undefined) return openSurvey(visit);

  const key = `survey-password:${visit.current.surveyId}:${visit.caller.address}`;
  const isRight = sameSecret(hashSecret(guess), hashSecret(visit.current.survey.settings.password ?? ''));
  try {
    await inTurn(key, async () => {
      await service.throttle.count(key, GUESSES);
      if (isRight) await service.throttle.forgive(key);
    });
  } catch (error) {
    if (!(error instanceof Problem) || error.kind !== 'throttled') throw error;
    return { ...loginScreen(visit, 'password', 'loginThrottled'), status: 429 };
  }
  return isRight ? openSurvey(visit, { knowsPassword: true }) : loginScreen(visit, 'password', 'loginWrong');
}
