import { pagesApp, parseInput, Problem, readBody } from '@canvass/platform';
import { loadPanel } from '../design/model';
import { checkPassword, register, registrationSchema, startSession } from './account';

const VIEWS = new Map([
  ['viewNewPanelist', 'join'],
  ['verify', 'verify'],
  ['reset', 'reset'],
]);

const appPath = (panelId: string, view = '', notice = '') =>
  `/panel-app/${panelId}/${view}${notice && `?notice=${notice}`}`;

/** The portal's address, which also takes plain forms from other sites. */
export const portalPages = pagesApp()
  .get('/panel', async (c) =>
    c.redirect(appPath((await loadPanel(c.req.query('p') ?? ''))._id, VIEWS.get(c.req.query('action') ?? ''))),
  )
  .post('/panel', async (c) => {
    const panel = await loadPanel(c.req.query('p') ?? '');
    const form = Object.fromEntries(new URLSearchParams(String(await readBody(c.req.raw, 16_384))));
    const { login = '', name, email, password = '', confirmedPassword = password } = form;
    const action = c.req.query('action') ?? form.action;
    const { address } = c.var.caller;
    const view = action === 'newPanelist' ? 'join' : 'sign-in';
    try {
      if (action === 'loginPanelist') {
        startSession(c, await checkPassword(panel._id, login, password, address));
        return c.redirect(appPath(panel._id), 303);
      }
      if (action !== 'newPanelist') return c.redirect(appPath(panel._id), 303);
      if (password !== confirmedPassword) return c.redirect(appPath(panel._id, view, 'passwords-differ'), 303);
      await register(panel, parseInput(registrationSchema, { name, email, password }), address);
      return c.redirect(appPath(panel._id, view, 'mailed'), 303);
    } catch (error) {
      if (!(error instanceof Problem) || error.status >= 500) throw error;
      const field = error.options.errors?.[0]?.path;
      return c.redirect(appPath(panel._id, view, field ? `bad-${field}` : error.kind), 303);
    }
  });
