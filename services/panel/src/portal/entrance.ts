import { route } from '@canvass/platform';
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
