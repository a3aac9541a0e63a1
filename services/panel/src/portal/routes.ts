import { download, invalidField, listOf, Problem, route } from '@canvass/platform';
import { hashPassword, passwordSchema } from '@canvass/platform/passwords';
import { z } from 'zod';
import {
  misfit,
  toStoredValue,
  valueInWords,
  valueSchema,
  type Profile,
  type ProfileValue,
} from '../design/attributes';
import { loadPanel, type Panel } from '../design/model';
import { publicPanelSchema } from '../design/routes';
import {
  changePanelist,
  erasePanelist,
  Panelists,
  panelistSchema,
  showPanelist,
  type Panelist,
} from '../panelists/model';
import { panelistSurveySchema, surveysOf } from '../panelists/surveys';
import { checkPassword, emailField, endSession, nameField, signedIn, startSession, whoIsSignedIn } from './account';
import { limitMail, mailLink } from './mails';

const currentPassword = z.string().max(1024);

function readProfile({ attributes, language }: Panel, given: Record<string, ProfileValue | null>): Profile {
  const profile: Profile = {};
  const errors = attributes.flatMap((attribute) => {
    const value = Object.hasOwn(given, attribute.code)
      ? toStoredValue(attribute, given[attribute.code]!, language)
      : undefined;
    if (value === undefined) return [];
    const message = misfit(attribute, (profile[attribute.code] = value));
    return message ? { path: `profile.${attribute.code}`, message } : [];
  });
  if (errors.length)
    throw new Problem('invalid-input', errors.map(({ path, message }) => `${path}: ${message}`).join(' '), { errors });
  return profile;
}

async function confirm({ panelId, email }: Panelist, password: string, from: string): Promise<void> {
  await checkPassword(panelId, email, password, from).catch((error: unknown) => {
    const wrong = error instanceof Problem && error.kind === 'wrong-credentials';
    throw wrong ? invalidField('currentPassword', 'This is not your current password.') : error;
  });
}

/** A panelist is no user, so to the API these routes are public. Each asks for the panelist's own cookie. */
export const panelistOwnRoutes = [
  route({
    method: 'get',
    path: '/panels/{id}',
    summary: "Read a panel's name, look and profile form",
    access: 'public',
    response: publicPanelSchema,
    handle: async ({ params }) => publicPanelSchema.parse({ ...(await loadPanel(params.id)), id: params.id }),
  }),
  route({
    method: 'get',
    path: '/panels/{id}/sessions/current',
    summary: 'Ask which panelist is signed in, without an error if none is',
    access: 'public',
    response: z.object({ panelist: panelistSchema.optional() }),
    async handle({ c, params }) {
      const panelist = await whoIsSignedIn(c, params.id);
      return panelist ? { panelist: showPanelist(panelist) } : {};
    },
  }),
  route({
    method: 'get',
    path: '/panels/{id}/me',
    summary: 'Read your own account as a panelist',
    access: 'public',
    response: panelistSchema,
    handle: async ({ c, params }) => showPanelist(await signedIn(c, params.id)),
  }),
  route({
    method: 'patch',
    path: '/panels/{id}/me',
    summary: 'Change your name, profile or subscription',
    access: 'public',
    body: z
      .strictObject({ name: nameField, profile: z.record(z.string(), valueSchema.nullable()), subscribed: z.boolean() })
      .partial(),
    response: panelistSchema,
    async handle({ c, params, body: { name, profile, subscribed } }) {
      const me = await signedIn(c, params.id);
      const panel = await loadPanel(params.id);
      const status = subscribed === undefined ? me.status : subscribed ? 'active' : 'unsubscribed';
      const $set = { status, name: name ?? me.name, ...(profile && { profile: readProfile(panel, profile) }) };
      const rejoins = status === 'active' && me.status !== 'active';
      return showPanelist(
        await changePanelist(me._id, {
          $set,
          ...(rejoins && { $push: { consents: { at: new Date(), text: panel.consentText } } }),
        }),
      );
    },
  }),
  route({
    method: 'post',
    path: '/panels/{id}/me/email',
    summary: 'Ask to change your address, which takes effect when it is confirmed',
    access: 'public',
    body: z.strictObject({ email: emailField, currentPassword }),
    async handle({ c, params, body }) {
      const me = await signedIn(c, params.id);
      const panel = await loadPanel(params.id);
      await confirm(me, body.currentPassword, c.var.caller.address);
      await limitMail(panel, body.email, c.var.caller.address);
      const holder = await Panelists.findOne({ panelId: panel._id, email: body.email }).lean();
      await mailLink(panel, holder ?? me, holder ? 'known' : 'verify', body.email);
    },
  }),
  route({
    method: 'post',
    path: '/panels/{id}/me/password',
    summary: 'Change your password as a panelist',
    access: 'public',
    body: z.strictObject({ password: passwordSchema, currentPassword }),
    async handle({ c, params, body }) {
      const me = await signedIn(c, params.id);
      await confirm(me, body.currentPassword, c.var.caller.address);
      startSession(
        c,
        await changePanelist(me._id, {
          $set: { passwordHash: await hashPassword(body.password), epoch: me.epoch + 1 },
        }),
      );
    },
  }),
  route({
    method: 'get',
    path: '/panels/{id}/me/surveys',
    summary: 'List the surveys that you were invited to',
    access: 'public',
    response: listOf(panelistSurveySchema.extend({ url: z.string() })),
    handle: async ({ c, params }) => ({ items: await surveysOf((await signedIn(c, params.id))._id), next: null }),
  }),
  route({
    method: 'get',
    path: '/panels/{id}/me/data',
    summary: 'Download all that the panel holds about you',
    access: 'public',
    produces: ['application/octet-stream'],
    async handle({ c, params }) {
      const me = await signedIn(c, params.id);
      const { name, attributes } = await loadPanel(params.id);
      const profile = attributes.flatMap((each) =>
        me.profile[each.code] === undefined
          ? []
          : { question: each.label, answer: valueInWords(each, me.profile[each.code]!) },
      );
      const surveys = (await surveysOf(me._id)).map((survey) => panelistSurveySchema.parse(survey));
      return download(
        JSON.stringify({ panel: name, ...showPanelist(me), profile, surveys }, null, 2),
        'my-data.json',
        'application/octet-stream',
      );
    },
  }),
  route({
    method: 'delete',
    path: '/panels/{id}/me',
    summary: 'Delete everything about you',
    access: 'public',
    async handle({ c, params }) {
      await erasePanelist(await signedIn(c, params.id));
      endSession(c, params.id);
    },
  }),
];
