/** @type {import('canvass/plugin-sdk').Plugin} */
export default {
  manifest: {
    name: 'Login by web service',
    author: 'Canvass',
    version: '1.0.0',
    docs: 'Asks your own web service whether a login name and password are right, in place of the stored password.',
    canvass: '>=0.1',
  },
  settings: [
    {
      key: 'url',
      label: 'Address',
      type: 'text',
      required: true,
      hint: 'Gets {login, password}, and answers 200 with {name, email} or 401.',
    },
    { key: 'token', label: 'Bearer token', type: 'secret', required: true },
    { key: 'create', label: 'Create an account for anyone new', type: 'checkbox', default: false },
  ],
  async login(credentials, { settings }) {
    const reply = await fetch(settings.url, {
      method: 'POST',
      headers: { authorization: `Bearer ${settings.token}`, 'content-type': 'application/json' },
      body: JSON.stringify(credentials),
      signal: AbortSignal.timeout(5000),
    });
    if (reply.status === 401) return false;
    if (!reply.ok) throw new Error(`The web service answered ${reply.status}.`);
    const { name, email } = await reply.json();
    return { name, email, create: settings.create };
  },
};
