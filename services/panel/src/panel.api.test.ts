import { newId } from '@canvass/platform';
import { eventually, sharedInstance } from '@canvass/platform/testing';
import { interview, open, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import { expect, test } from 'vitest';

const canvass = sharedInstance();
const { stranger } = canvass;
const password = 'a panelist password';

async function newPanel() {
  const owner = await canvass.newUser([], { superuser: true });
  const panel = await owner.get('/panel');
  const domain = `${newId(8)}.example.org`;
  const at = `/panels/${panel.id}`;
  const asPanelist = (reply) => {
    const headers = { cookie: reply.headers.get('set-cookie').split(';')[0], 'x-canvass-request': '1' };
    return (method, path, body, root = at) => stranger.send(method, root + path, body, headers);
  };
  const tokenFor = async (email, subject) => /#(\S+)/.exec((await canvass.mailTo(email, subject)).text)[1];
  async function join(name) {
    const email = `${name}@${domain}`;
    await stranger.post(`${at}/registrations`, { name, email, password });
    return asPanelist(await stranger.send('POST', `${at}/verifications`, { token: await tokenFor(email) }));
  }
  const load = (lines) =>
    owner.upload('/panel/panelists/import?wait=true', 'people.csv', lines.join('\n').replaceAll('@', `@${domain}`));

  /** Draws a sample into an invitation to a new survey. */
  async function draw(definition, survey = surveyOf([[yesNo('q')]])) {
    const sampleId = (await owner.post('/panel/samples', { name: 'S', ...definition })).id;
    const surveyId = (await canvass.publish(survey)).id;
    const path = `/invitations/${(await owner.post(`/surveys/${surveyId}/invitations`, { name: 'N', subject: 'S', message: 'M' })).id}`;
    await owner.post(`${path}/invitees/from-sample?wait=true`, { sampleId });
    const invitees = await owner.all(`${path}/invitees`);
    return { path, invitees, names: invitees.map(({ name }) => name).sort() };
  }
  return { owner, panel, at, domain, asPanelist, tokenFor, join, load, draw };
}

test("a deleted user's panel takes nobody new, and its members can still sign in", async () => {
  const { owner, at, domain, join } = await newPanel();
  await join('ann');
  await canvass.admin.delete(`/users/${owner.id}`);
  const isClosed = (db) => db.collection('panels').findOne({ userId: owner.id, closed: true });
  await eventually(() => canvass.inDatabase('panel', isClosed));
  const refused = await stranger.send('POST', `${at}/registrations`, { name: 'Bo', email: `bo@${domain}`, password });
  const signedIn = await stranger.send('POST', `${at}/sessions`, { email: `ann@${domain}`, password });
  expect([refused.status, signedIn.status]).toEqual([403, 204]);
});

test('only the mailed token makes a member, once, and it records the consent', async () => {
  const { owner, panel, at, domain, tokenFor } = await newPanel();
  const email = `ann@${domain}`;
  await stranger.post(`${at}/registrations`, { name: 'Ann', email: email.toUpperCase(), password });
  const link = /http\S+/.exec((await canvass.mailTo(email)).text)[0];
  for (const method of ['HEAD', 'GET']) expect((await fetch(link, { method })).status).toBe(200);
  expect((await owner.get('/panel/panelists')).items).toMatchObject([{ email, name: 'Ann', status: 'unverified' }]);
  expect((await stranger.send('POST', `${at}/sessions`, { email, password })).status).toBe(401);
  const verify = async () =>
    (await stranger.send('POST', `${at}/verifications`, { token: await tokenFor(email) })).status;
  expect([await verify(), await verify()]).toEqual([204, 400]);
  expect((await owner.get('/panel/panelists')).items).toMatchObject([
    { status: 'active', consents: [{ text: panel.consentText }] },
  ]);
});

test('the replies do not tell whether an address is registered, and registering again changes nothing', async () => {
  const { at, domain, join } = await newPanel();
  await join('known');
  const replies = (email) =>
    Promise.all(
      [
        ['/registrations', { name: 'X', email, password: 'some other password' }],
        ['/password-resets', { email }],
        ['/sessions', { email, password: 'wrong password' }],
      ].map(([path, body]) => stranger.send('POST', at + path, body).then(({ status, body }) => ({ status, body }))),
    );
  expect(await replies(`known@${domain}`)).toEqual(await replies(`unknown@${domain}`));
  expect((await stranger.send('POST', `${at}/sessions`, { email: `known@${domain}`, password })).status).toBe(204);
});

test('a panelist is no user, and is known in their own panel only', async () => {
  const [own, other] = [await newPanel(), await newPanel()];
  const ann = await own.join('ann');
  expect((await ann('GET', '/me')).body.name).toBe('ann');
  for (const [path, root] of [
    ['/me', other.at],
    ['/me', ''],
    ['/panel/panelists', ''],
  ])
    expect((await ann('GET', path, undefined, root)).status).toBe(401);
  expect((await ann('GET', '/sessions/current')).body.panelist.name).toBe('ann');
  expect((await ann('GET', '/sessions/current', undefined, other.at)).body).toEqual({});
  expect((await other.owner.get('/panel/panelists')).items).toEqual([]);
});

test('a new address counts once it is confirmed, and a reset ends other sessions', async () => {
  const { at, domain, join, tokenFor, asPanelist } = await newPanel();
  const ann = await join('ann');
  const email = `new@${domain}`;
  expect((await ann('POST', '/me/email', { email, currentPassword: 'wrong' })).status).toBe(400);
  await ann('POST', '/me/email', { email, currentPassword: password });
  expect((await ann('GET', '/me')).body.email).toBe(`ann@${domain}`);
  const moved = asPanelist(await stranger.send('POST', `${at}/verifications`, { token: await tokenFor(email) }));
  expect((await moved('GET', '/me')).body.email).toBe(email);
  await stranger.post(`${at}/password-resets`, { email });
  await stranger.post(`${at}/password-resets/confirm`, {
    token: await tokenFor(email, /password/),
    password: 'a new password',
  });
  expect((await moved('GET', '/me')).status).toBe(401);
});

test('the plain forms of another site register and sign in', async () => {
  const { panel, at, domain, tokenFor } = await newPanel();
  const email = `ann@${domain}`;
  const post = (action, fields) =>
    fetch(`${panel.portalUrl}&action=${action}`, {
      method: 'POST',
      body: new URLSearchParams(fields),
      redirect: 'manual',
    });
  const landing = async (...form) => (await post(...form)).headers.get('location').split('/').at(-1);
  expect(await landing('newPanelist', { name: 'Ann', email, password, confirmedPassword: 'other' })).toBe(
    'join?notice=passwords-differ',
  );
  expect(await landing('newPanelist', { name: 'Ann', email: 'nope', password, confirmedPassword: password })).toBe(
    'join?notice=bad-email',
  );
  expect(await landing('newPanelist', { name: 'Ann', email, password, confirmedPassword: password })).toBe(
    'join?notice=mailed',
  );
  await stranger.post(`${at}/verifications`, { token: await tokenFor(email) });
  expect(await landing('loginPanelist', { login: email, password: 'wrong' })).toBe('sign-in?notice=wrong-credentials');
  expect((await post('loginPanelist', { login: email, password })).headers.get('set-cookie')).toContain('HttpOnly');
});

test('all seven types are read as people type them, and the design protects what is stored', async () => {
  const { owner, join } = await newPanel();
  const choices = [
    { code: 'a', label: 'A' },
    { code: 'b', label: 'B' },
  ];
  const types = ['shortText', 'longText', 'checkbox', 'date', 'integer', 'decimal', 'selection'];
  const attributes = types.map((type) => ({
    code: type,
    label: type,
    category: 'c',
    type,
    datePattern: 'dd.MM.yyyy',
    choices,
    many: true,
  }));
  const design = (change = {}, categories = [{ id: 'c', name: 'C' }]) =>
    owner.send('PUT', '/panel/design', {
      categories,
      attributes: attributes.flatMap((each) => (change[each.code] === null ? [] : { ...each, ...change[each.code] })),
    });
  await design();
  const ann = await join('ann');
  const bad = await ann('PATCH', '/me', { profile: { date: '31.02.1990', integer: '1.5', selection: ['z'] } });
  expect(bad.body.errors.map(({ path }) => path)).toEqual(['profile.date', 'profile.integer', 'profile.selection']);
  const profile = {
    shortText: 'x',
    longText: 'y',
    checkbox: true,
    date: '1.3.1990',
    integer: '7',
    decimal: '7,5',
    selection: ['a', 'b'],
  };
  expect((await ann('PATCH', '/me', { profile })).body.profile).toEqual({
    ...profile,
    date: '1990-03-01',
    integer: 7,
    decimal: 7.5,
  });

  for (const change of [
    { decimal: { type: 'integer' } },
    { selection: { many: false } },
    { selection: { choices: choices.slice(1) } },
  ]) {
    expect((await design(change)).body.code).toBe('spoils-values');
  }
  expect((await design({}, [])).body.detail).toContain('Only an empty category');
  expect((await design({ integer: { type: 'decimal', label: 'Renamed' }, longText: null })).status).toBe(200);
  expect((await ann('GET', '/me')).body.profile).not.toHaveProperty('longText');
});

test('an export imports again as the same people, and the make-up counts them', async () => {
  const { owner, load } = await newPanel();
  const result = await load([
    'E-mail;Name;Date of birth;GENDER;shoe;status',
    'a@;Ann;24.12.1990;woman;38;',
    'b@;Bo;;Man;;unsubscribed',
    'c@;Cy;;robot;;',
    'A@;Again;;;;',
  ]);
  expect(result).toMatchObject({
    imported: 2,
    duplicates: 1,
    ignoredColumns: ['shoe'],
    rejected: [{ row: 4, reason: 'Gender: This is not one of the choices.' }],
  });
  const people = async (user) =>
    (await user.get('/panel/panelists')).items.map(({ email, name, status, profile }) => ({
      email,
      name,
      status,
      profile,
    }));
  expect((await people(owner))[0].profile).toEqual({ birthDate: '1990-12-24', gender: ['1'] });
  for (const format of ['csv', 'xlsx']) {
    const other = await canvass.newUser();
    await other.upload(
      '/panel/panelists/import?wait=true',
      `people.${format}`,
      (await owner.send('GET', `/panel/panelists/export?format=${format}`)).bytes,
    );
    expect(await people(other)).toEqual(await people(owner));
  }
  const { statuses, charts } = await owner.get('/panel/make-up');
  expect(statuses).toEqual({ active: 1, unsubscribed: 1, unverified: 0 });
  expect(charts.find(({ code }) => code === 'gender').bars.map(({ count }) => count)).toEqual([1, 0, 0]);
});

test('invitations and completions flow back, and each order draws by them', async () => {
  const { owner, load, draw } = await newPanel();
  await load(['email,name,city,status', 'a@,a,a,', 'b@,b,b,', 'c@,c,c,', 'u@,u,,unverified', 'x@,x,,unsubscribed']);
  const counts = async () =>
    (await owner.get('/panel/panelists?status=active')).items
      .map((each) => `${each.invitations}/${each.completions}`)
      .join(' ');
  async function invite(cities, answering, expected) {
    const { path, invitees } = await draw({ condition: { variable: 'city', op: 'anyOf', values: cities } });
    await owner.post(`${path}/activate`);
    await expect.poll(async () => (await owner.get(`${path}/funnel`)).sent).toBe(cities.length);
    for (const { name, url } of invitees) if (answering.includes(name)) await interview(url, { q: 'yes' });
    await expect.poll(counts).toBe(expected);
  }
  await invite(['a', 'b'], ['a'], '1/1 1/0 0/0');
  await invite(['a'], [], '2/1 1/0 0/0');
  expect((await draw({ restDays: 1 })).names).toEqual(['c']);
  await invite(['b'], [], '2/1 2/0 0/0');
  await invite(['c'], ['c'], '2/1 2/0 1/1');

  for (const size of [0, 5]) expect((await draw({ size })).names).toEqual(['a', 'b', 'c']);
  expect((await draw({ size: 2 })).names.join('')).toMatch(/^(ab|ac|bc)$/);
  const first = async (order) => (await draw({ order, size: 1 })).names;
  expect([await first('leastRecentlyInvited'), await first('leastResponded'), await first('leastInvited')]).toEqual([
    ['a'],
    ['b'],
    ['c'],
  ]);
  expect(await owner.post('/panel/samples/count', { size: 2 })).toMatchObject({ matching: 3, size: 2 });
  expect(
    (await owner.send('POST', '/panel/samples/count', { condition: { variable: 'shoe', op: 'answered' } })).body.detail,
  ).toContain('"shoe"');
});

test('the profile is there for piping, and one who leaves gets no reminder', async () => {
  const { owner, domain, join, draw } = await newPanel();
  const [ann] = [await join('ann'), await join('bob')];
  await ann('PATCH', '/me', { profile: { city: 'Bergen' } });
  const { path, invitees } = await draw({}, surveyOf([[yesNo('q', { text: 'Is ${invitee.city} wet?' })]]));
  expect((await open(invitees.find(({ name }) => name === 'ann').url)).text).toContain('Is Bergen wet?');
  const statuses = async () =>
    (await owner.all(`${path}/invitees`)).map(({ name, status }) => `${name} ${status}`).sort();
  const completed = () => eventually(async () => (await owner.get(path)).status === 'completed');
  await owner.post(`${path}/activate`);
  await expect.poll(statuses).toEqual(['ann ok', 'bob ok']);
  await ann('PATCH', '/me', { subscribed: false });
  await expect.poll(statuses).toEqual(['ann opted-out', 'bob ok']);
  await completed();
  await owner.post(`${path}/remind`);
  await completed();
  const mails = async (name) => (await owner.get(`/mail/inbox?to=${name}@${domain}`)).items.length;
  expect([await mails('ann'), await mails('bob')]).toEqual([2, 3]);
});

test('a date that could be read two ways is refused until the order is stated, and a day number is explained', async () => {
  const { owner, domain } = await newPanel();
  const attributes = [{ code: 'born', label: 'Born', category: 'a', type: 'date' }];
  await owner.put('/panel/design', { categories: [{ id: 'a', name: 'A' }], attributes });
  const file = `email,born\nann@${domain},03/04/1990\nbo@${domain},32917`;
  const load = (fields) => owner.upload('/panel/panelists/import?wait=true', 'people.csv', file, fields);
  expect((await load({})).rejected.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('State the order'),
    expect.stringContaining('format the column as dates'),
  ]);
  await load({ dateOrder: 'mdy' });
  expect(await owner.all('/panel/panelists')).toMatchObject([{ profile: { born: '1990-03-04' } }]);
});

test('an imported "NA" is no answer, unless it is a text or a choice', async () => {
  const { owner, load } = await newPanel();
  const choices = [{ code: 'NA', label: 'Namibia' }];
  const types = { income: 'decimal', born: 'date', note: 'shortText', country: 'selection' };
  const attributes = Object.entries(types).map(([code, type]) => ({ code, label: code, category: 'a', type, choices }));
  await owner.put('/panel/design', { categories: [{ id: 'a', name: 'A' }], attributes });
  expect(await load(['email,income,born,note,country', 'ann@,NA,n/a,NA,NA'])).toMatchObject({ rejected: [] });
  expect((await owner.all('/panel/panelists'))[0].profile).toEqual({ note: 'NA', country: ['NA'] });
});

test('an attribute cannot take a name that every profile seems to have', async () => {
  const { owner } = await newPanel();
  const attributes = [{ code: 'valueOf', label: 'Value', category: 'a', type: 'shortText' }];
  const { body } = await owner.send('PUT', '/panel/design', { categories: [{ id: 'a', name: 'A' }], attributes });
  expect(body.errors).toEqual([{ path: 'attributes.0.code', message: 'This name is taken.' }]);
});

test('a random draw from a large panel takes those who fit from all over it, also before they have lots', async () => {
  const { panel, load, draw } = await newPanel();
  const people = Array.from({ length: 3000 }, (_, n) => `${n},p${n}@,${n % 2 ? 'Oslo' : 'Lisbon'}`);
  expect(await load(['name,email,city', ...people, ...people])).toMatchObject({ imported: 3000, duplicates: 3000 });
  // As version 0.1 stored them.
  const older = { panelId: panel.id, name: /^1/ };
  await canvass.inDatabase('panel', (db) => db.collection('panelists').updateMany(older, { $unset: { lot: 1 } }));
  const condition = { variable: 'city', op: 'eq', value: 'Oslo' };

  const drawn = (await draw({ size: 300, condition })).names.map(Number);
  expect(new Set(drawn.filter((n) => n % 2)).size).toBe(300);
  // A third expects 100, give or take 7.3, so chance never comes near this bound.
  for (const third of [0, 1, 2]) expect(drawn.filter((n) => Math.floor(n / 1000) === third).length).toBeGreaterThan(40);
  expect((await draw({ size: 2000, condition })).names).toHaveLength(1500);
});
