import { pagesApp, Problem, type ServiceEnv } from '@canvass/platform';
import type { Context } from 'hono';
import { service } from '../context';
import { pollScreen } from '../polls/poll-screen';
import { serveAsset, servePollScript } from '../render/assets';
import { respond, respondWithoutSurvey } from '../render/respond';
import type { Screen } from '../render/screen';
import { editionOf, previewEdition } from '../surveys/editions';
import { headOf } from '../surveys/heads';
import { logFailure } from './failures';
import { logIn } from './login';
import { openSurvey } from './open';
import { readForm } from './posted-form';
import { mailReturnLink } from './save-and-return';
import { openSession } from './session';
import { Submission } from './submit';
import type { Mode, Visit } from './visit';

const LINK_ID = /^[\w-]{1,64}$/;
const LOGIN_FIELDS = ['_password', '_invitee', '_ticket'];

async function visitOf(c: Context<ServiceEnv>, query: URLSearchParams, mode: Mode): Promise<Visit | undefined> {
  const [linkId, preview] = [query.get('s') ?? '', query.get('preview') ?? ''];
  const head = LINK_ID.test(linkId) ? await headOf(linkId) : undefined;
  const current = head ? await editionOf(head) : LINK_ID.test(preview) ? await previewEdition(preview) : undefined;
  if (!current || (mode !== 'page' && current.survey.kind !== 'poll')) return undefined;
  return { request: c.req.raw, query, caller: c.var.caller, mode, head, current };
}

function get(visit: Visit): Promise<Screen> {
  const wantsResult = visit.query.has('result') && visit.current.survey.kind === 'poll';
  return wantsResult ? pollScreen(visit, 'complete') : openSurvey(visit);
}

async function post(visit: Visit): Promise<Screen> {
  const form = await readForm(visit.request);
  const sealed = form.get('_state');
  if (sealed === undefined && LOGIN_FIELDS.some((name) => form.values.has(name))) return logIn(visit, form);
  const session = openSession(sealed ?? '');
  const { head, current } = visit;
  const belongsHere = session?.surveyId === current.surveyId && session.preview === current.preview;
  const edition =
    belongsHere && (head && session.version !== current.version ? await editionOf(head, session.version) : current);
  if (!session || !edition) return { ...(await openSurvey(visit)), status: 400 };
  if (session.saved) return mailReturnLink(visit, edition, session, form.get('_email')?.trim() ?? '');
  return new Submission(visit, edition, session, form).answer();
}

async function serve(c: Context<ServiceEnv>): Promise<Response> {
  const { url } = c.req;
  const query = new URLSearchParams(url.slice(url.indexOf('?') + 1));
  const mode = c.req.path === '/s' ? 'page' : query.has('embed') ? 'embed' : 'frame';
  const isPost = c.req.method === 'POST';
  if (mode === 'frame' && !isPost && !wantsDocument(c, query)) return servePollScript(c.req.raw);
  try {
    const visit = await visitOf(c, query, mode);
    if (!visit) return respondWithoutSurvey(mode, query, 'closed');
    return await respond(visit, await (isPost ? post(visit) : get(visit)));
  } catch (error) {
    if (error instanceof Problem && error.status < 500) throw error;
    logFailure(error, 'A survey could not be served');
    const detail = service.settings.known.showErrorsToRespondents ? String(error) : undefined;
    return respondWithoutSurvey(mode, query, 'unavailable', detail);
  }
}

/** The same address is a script to a script tag and a page to a frame. */
const wantsDocument = (c: Context, query: URLSearchParams) =>
  query.has('frame') || query.has('result') || c.req.header('accept')?.startsWith('text/html');

export const respondentPages = pagesApp()
  .on(['GET', 'POST'], ['/s', '/ps'], serve)
  .get('/s/assets/:name', (c) => serveAsset(c.req.param('name'), c.req.raw) ?? c.notFound());
