import { newId } from '@canvass/platform';
import { startInstance } from '@canvass/platform/testing';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { TOTP } from 'otpauth';
import { expect, expectAccessible, screenshot, signIn, test } from './fixtures';

async function fillSignIn(page, { login, password }) {
  await page.goto('/admin/sign-in');
  await page.getByLabel('Login name').fill(login);
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
}
const mainMenu = (page) => page.getByRole('navigation', { name: 'Main menu' });

test('a group administrator creates a member and passes on a permission', async ({ page, canvass }) => {
  const group = await canvass.admin.post('/groups', { name: `Faculty ${newId(5)}` });
  const folder = await canvass.admin.post('/folders', { name: `Courses ${newId(5)}` });
  const manager = await canvass.newUser([
    { type: 'group', id: group.id, permissions: ['UGA'] },
    { type: 'folder', id: folder.id, permissions: ['Cs'] },
  ]);
  await fillSignIn(page, { ...manager, password: 'not the password' });
  await expect(page.getByRole('alert')).toContainText('wrong');
  await expectAccessible(page);
  await screenshot(page, 'sign-in');
  await fillSignIn(page, manager);
  await mainMenu(page).getByRole('link', { name: 'Users' }).click();
  await expect(mainMenu(page).getByRole('link', { name: 'Setup' })).toHaveCount(0);

  const login = `member-${newId(5)}`;
  await page.getByRole('button', { name: 'New user' }).click();
  await expect(page.getByLabel(group.name)).toBeChecked();
  await page.getByLabel('Login name').fill(login);
  await screenshot(page, 'users-new');
  await page.getByRole('button', { name: 'Create' }).click();
  await page.getByLabel(`Select ${login}`).check();
  await expect(page.getByRole('row')).toHaveCount(2);
  await expectAccessible(page);
  await screenshot(page, 'users');

  await page.getByRole('button', { name: 'Grant permissions' }).click();
  const wizard = page.getByRole('dialog');
  await wizard.getByLabel('Folder').check();
  await wizard.getByRole('button', { name: 'Next' }).click();
  await wizard.getByLabel(folder.name).check();
  await wizard.getByRole('button', { name: 'Next' }).click();
  await wizard.getByLabel('Create surveys').check();
  await expect(wizard.getByRole('checkbox')).toHaveCount(2);
  await wizard.getByRole('button', { name: 'Grant', exact: true }).click();
  await expect(wizard).toBeHidden();
  await page.getByRole('link', { name: login }).click();
  await expect(page.getByRole('row', { name: folder.name })).toContainText('Create surveys');
  await expectAccessible(page);
  await screenshot(page, 'user');
  await page.getByRole('button', { name: 'Revoke' }).click();
  await expect(page.getByText('No permissions yet')).toBeVisible();
});

test('two-step sign-in is set up in the profile, and then asked for', async ({ page, canvass }) => {
  const user = await canvass.newUser();
  await signIn(page, user);
  await page.goto('/admin/profile');
  await page.getByRole('button', { name: 'Turn on two-step sign-in' }).click();
  await page.getByLabel('Current password').fill(user.password);
  await page.getByRole('button', { name: 'Next' }).click();
  const totp = new TOTP({ secret: await page.getByRole('textbox', { name: 'Or type this key' }).inputValue() });
  await page.getByLabel('One-time code').fill(totp.generate());
  await screenshot(page, 'profile-totp');
  await page.getByRole('button', { name: 'Verify' }).click();
  await expect(page.getByRole('dialog', { name: 'Your recovery codes' }).getByRole('listitem')).toHaveCount(10);
  await page.getByRole('button', { name: 'OK', exact: true }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expectAccessible(page);
  await screenshot(page, 'profile');
  await page.getByRole('button', { name: 'Sign out everywhere' }).click();
  await page.waitForURL('**/sign-in');

  await fillSignIn(page, user);
  await page.getByLabel('One-time code').fill(totp.generate({ timestamp: Date.now() + 30_000 }));
  await page.keyboard.press('Enter');
  await expect(mainMenu(page)).toBeVisible();
});

test('the profile sets the language and the time zone of every date', async ({ page, canvass }) => {
  const user = await canvass.newUser([], { superuser: true });
  await signIn(page, user);
  await page.goto('/admin/profile');
  await page.getByLabel('Time zone').selectOption({ label: 'Asia/Tokyo' });
  await page.getByLabel('Language').selectOption({ index: 1 });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('heading', { name: 'Mein Profil' })).toBeVisible();
  const [{ at }] = (await user.get(`/audit?login=${user.login}&kind=sign-in`)).items;
  await page.goto('/admin/setup/audit');
  await page.getByLabel('Anmeldename').fill(user.login);
  const inTokyo = new Date(at).toLocaleTimeString('de', { timeZone: 'Asia/Tokyo', timeStyle: 'short' });
  await expect(page.getByRole('row', { name: user.login }).filter({ hasText: 'Sign in' }).first()).toContainText(
    inTokyo,
  );
});

test('a forgotten password is replaced through the mailed link', async ({ page, canvass }) => {
  const user = await canvass.newUser();
  await page.goto('/admin/');
  await page.getByRole('link', { name: 'Forgot your password?' }).click();
  await page.getByLabel('Login name or email').fill(user.email);
  await page.getByRole('button', { name: 'Send me a link' }).click();
  await expect(page.getByText('a link is on its way')).toBeVisible();
  const [link] = /http\S+/.exec((await canvass.mailTo(user.email)).text);
  async function setPassword() {
    await page.goto(link);
    for (const label of ['New password', 'Repeat the password']) await page.getByLabel(label).fill('my new password');
    await page.getByRole('button', { name: 'Set the password' }).click();
  }
  await setPassword();
  await expect(page.getByText('Your password is changed')).toBeVisible();
  await fillSignIn(page, { login: user.login, password: 'my new password' });
  await expect(mainMenu(page)).toBeVisible();
  await setPassword();
  await expect(page.getByRole('alert')).toHaveText(
    'This link has been used or is over an hour old. Ask for a new one.',
  );
});

test('every setup page loads and is accessible', async ({ admin }) => {
  const pages = {
    settings: 'Base URL',
    mail: 'Stop list',
    inbox: 'Nothing here has left this machine',
    cluster: 'Healthy',
    audit: 'Sign in',
  };
  for (const [name, text] of Object.entries(pages)) {
    await admin.goto(`/admin/setup/${name}`);
    await expect(admin.getByRole('main').getByText(text).first()).toBeVisible();
    await expectAccessible(admin);
    await screenshot(admin, `setup-${name}`);
  }
});

test('a real OpenID Connect provider signs in the user with its verified address, and nobody else', async ({
  page,
}) => {
  const { default: Provider } = await import('oidc-provider');
  const canvass = await startInstance({}, ['gateway', 'identity']);
  const server = createServer();
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const issuer = `http://127.0.0.1:${server.address().port}`;
    const provider = new Provider(issuer, {
      clients: [
        { client_id: 'canvass', client_secret: 'shared secret', redirect_uris: [`${canvass.url}/oidc/callback`] },
      ],
      claims: { email: ['email', 'email_verified'], profile: ['name'] },
      findAccount: (_, sub) => ({
        accountId: sub,
        claims: () => ({ sub, email: `${sub}@example.org`, email_verified: true }),
      }),
    });
    server.on('request', provider.callback());
    // The provider's demonstration pages ask for a web font.
    await page.route(
      (url) => url.hostname !== '127.0.0.1',
      (request) => request.abort(),
    );
    const user = await canvass.newUser();
    const settings = {
      label: 'Campus',
      issuer,
      clientId: 'canvass',
      clientSecret: 'shared secret',
      createUsers: false,
      trustEmail: false,
    };
    await canvass.admin.patch('/settings', { provider: settings });

    async function signInAs(name) {
      await page.context().clearCookies();
      await page.goto(`${canvass.url}/admin/`);
      await page.getByRole('link', { name: 'Sign in with Campus' }).click();
      await page.getByPlaceholder('Enter any login').fill(name);
      await page.getByPlaceholder('and password').fill('any');
      await page.getByRole('button', { name: 'Sign-in' }).click();
      await page.getByRole('button', { name: 'Continue' }).click();
      await page.waitForURL(`${canvass.url}/admin/**`);
      return (await (await page.request.get(`${canvass.url}/api/v1/me`)).json()).login;
    }
    expect(await signInAs('stranger')).toBeUndefined();
    await expect(page.getByText('you have no active account here')).toBeVisible();
    expect(await signInAs(user.login)).toBe(user.login);
    await canvass.admin.patch('/settings', { provider: { ...settings, clientSecret: undefined, createUsers: true } });
    expect(await signInAs('newcomer')).toBe('newcomer@example.org');
  } finally {
    server.close().closeAllConnections();
    await canvass.stop();
  }
});
