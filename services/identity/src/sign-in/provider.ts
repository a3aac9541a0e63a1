import { pagesApp } from '@canvass/platform';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { IDToken } from 'openid-client';
import { service } from '../context';
import { readSettings, unseal, type Provider } from '../setup/settings';
import { createUser, loginKeyOf, Users, type StoredUser } from '../users/model';
import { noteSignIn } from './check';
import { startSession } from './credentials';

const COOKIE = 'canvass_oidc';
const PATH = '/oidc';

interface Attempt {
  pkceCodeVerifier: string;
  expectedState: string;
  expectedNonce: string;
}

export const callbackUrl = async () => `${(await service.settings.read()).baseUrl}${PATH}/callback`;

async function connect() {
  const { provider } = await readSettings();
  if (!provider) throw new Error('No OpenID Connect provider is set up.');
  const client = await import('openid-client');
  const issuer = new URL(provider.issuer);
  const execute = issuer.protocol === 'http:' ? [client.allowInsecureRequests] : [];
  const authentication = client.ClientSecretBasic(unseal(provider.clientSecret));
  return {
    client,
    provider,
    config: await client.discovery(issuer, provider.clientId, {}, authentication, { execute }),
  };
}

/** A person is known by the provider's subject. The first time, a verified address finds or makes their account. */
async function accountFor(claims: IDToken, provider: Provider): Promise<StoredUser | undefined> {
  const providerSubject = `${claims.iss} ${claims.sub}`;
  const known = await Users.findOne({ providerSubject }).lean();
  if (known) return known;
  if (typeof claims.email !== 'string' || (claims.email_verified !== true && !provider.trustEmail)) return undefined;
  const email = claims.email.toLowerCase();
  const [match, rival] = await Users.find({ email }).limit(2).lean();
  if (rival || match?.providerSubject?.startsWith(`${claims.iss} `)) return undefined;
  if (match) {
    await Users.updateOne({ _id: match._id }, { providerSubject });
    return match;
  }
  if (!provider.createUsers || (await Users.exists({ loginKey: loginKeyOf(email) }))) return undefined;
  return createUser({ login: email, email, name: typeof claims.name === 'string' ? claims.name : '', providerSubject });
}

export const providerPages = pagesApp()
  .get(`${PATH}/start`, async (c) => {
    const { client, config } = await connect();
    const attempt: Attempt = {
      pkceCodeVerifier: client.randomPKCECodeVerifier(),
      expectedState: client.randomState(),
      expectedNonce: client.randomNonce(),
    };
    const cookie = { httpOnly: true, sameSite: 'Lax', secure: c.var.caller.secure, path: PATH } as const;
    setCookie(c, COOKIE, service.keys.sign(COOKIE, attempt, 900), cookie);
    const address = client.buildAuthorizationUrl(config, {
      redirect_uri: await callbackUrl(),
      scope: 'openid email profile',
      state: attempt.expectedState,
      nonce: attempt.expectedNonce,
      code_challenge: await client.calculatePKCECodeChallenge(attempt.pkceCodeVerifier),
      code_challenge_method: 'S256',
    });
    return c.redirect(address);
  })
  .get(`${PATH}/callback`, async (c) => {
    const attempt = service.keys.verify<Attempt>(COOKIE, getCookie(c, COOKIE));
    deleteCookie(c, COOKIE, { path: PATH });
    if (!attempt) throw new Error('The sign-in was not begun in this browser, or took too long.');
    const { client, config, provider } = await connect();
    const tokens = await client.authorizationCodeGrant(
      config,
      new URL((await callbackUrl()) + new URL(c.req.url).search),
      attempt,
    );
    const claims = tokens.claims()!;
    const profile = claims.email ? {} : await client.fetchUserInfo(config, tokens.access_token, claims.sub);
    const user = await accountFor({ ...profile, ...claims }, provider);
    if (!user || user.disabled) return c.redirect('/admin/sign-in?failure=no-account');
    await startSession(c, user._id);
    await noteSignIn(user, c.var.caller.address);
    return c.redirect('/admin/');
  })
  .onError((err, c) => {
    service.log.warn({ err }, 'A sign-in through the provider failed');
    return c.redirect('/admin/sign-in?failure=provider');
  });
