import { pagesApp, parseInput, Problem, readBody, route } from '@canvass/platform';
import { passwordSchema } from '@canvass/platform/passwords';
import { z } from 'zod';
import { service } from '../context';
import { loadPanel } from '../design/model';
import { Panelists } from '../panelists/model';
import {
  checkPassword,
  emailField,
  endSession,
  followLink,
  register,
  registrationSchema,
  startSession,
} from './account';
import { limitMail, mailLink } from './mails';

const token = z.string().max(1000);

export const entranceRoutes = [
  route({
    method: 'post',
    path: '/panels/{id}/registrations',
    summary: 'Register as a panelist',
    access: 'public',
    body: registrationSchema,
    handle: async ({ params, body, c }) => register(await loadPanel(params.id), body, c.var.caller.address),
  }),
  route({
    method: 'post',
    path: '/panels/{id}/verifications',
    summary: 'Confirm an address with a mailed token',
    access: 'public',
    body: z.strictObject({ token }),
    handle: async ({ params, body, c }) =>
      startSession(c, await followLink(await loadPanel(params.id), 'verify', body.token)),
  }),
  route({
    method: 'post',
    path: '/panels/{id}/sessions',
    summary: 'Sign in as a panelist',
    access: 'public',
    body: z.strictObject({ email: z.string().max(254), password: z.string().max(1024) }),
    handle: async ({ params, body, c }) =>
      startSession(c, await checkPassword(params.id, body.email, body.password, c.var.caller.address)),
  }),
  route({
    method: 'delete',
    path: '/panels/{id}/sessions',
    summary: 'Sign out as a panelist',
    access: 'public',
    handle: async ({ params, c }) => endSession(c, (await loadPanel(params.id))._id),
  }),
  route({
    method: 'post',
    path: '/panels/{id}/password-resets',
    summary: "Ask for a panelist's password reset mail",
    access: 'public',
    body: z.strictObject({ email: emailField }),
    async handle({ params, body: { email }, c }) {
      const panel = await loadPanel(params.id);
      await limitMail(panel, email, c.var.caller.address);
      const panelist = await Panelists.findOne({ panelId: panel._id, email }).lean();
      // Not awaited, so that the time of the reply does not tell whether the address is known.
      if (panelist)
        mailLink(panel, panelist, 'reset', email).catch((err: unknown) =>
          service.log.error({ err }, 'A reset link was not sent'),
        );
    },
  }),
  route({
    method: 'post',
    path: '/panels/{id}/password-resets/confirm',
    summary: "Choose a panelist's new password with a mailed token",
    access: 'public',
    body: z.strictObject({ token, password: passwordSchema }),
    handle: async ({ params, body, c }) =>
      startSession(c, await followLink(await loadPanel(params.id), 'reset', body.token, body.password)),
  }),
];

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
