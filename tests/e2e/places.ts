import { ONE_LINE as NAME } from '../api/furnish';

const below = (base, pages) => pages.split(' ').map((page) => `${base}/${page}`);
const menu = (name, ...items) => items.map((item) => `Actions for ${name} > ${item}`);

/** Every screen of the admin, for an instance that `furnish` has filled. */
export function screensOf(made) {
  const survey = `/surveys/${made.survey}`;
  const report = `${survey}/reports/${made.report}`;
  return [
    `/folders/${made.folder}`,
    survey,
    ...below(survey, 'questions logic logic/quotas logic/piping logic/simulate look look/texts look/labels'),
    ...below(survey, 'look/quick-edit settings languages languages/de publish publish/versions webhooks'),
    ...below(survey, `responses responses/${made.response} results reports invitations`),
    ...below(`${survey}/invitations`, `new ${made.invitation} ${made.invitation}/edit`),
    report,
    ...below(report, 'structure filters weighting texts labels raw-data settings share'),
    `/surveys/${made.everyType}/results`,
    ...below('', `portals portals/${made.portal} from-data profile users tools nowhere`),
    ...below('/panel', 'overview panelists design samples portal'),
    ...below('/resources', `libraries libraries/${made.library} dropdowns headers footers files`),
    ...below('/resources', `invitee-lists invitee-lists/${made.list}`),
    ...below('/users', `${made.user} groups groups/${made.group}`),
    ...below('/setup', 'settings mail inbox plugins cluster audit'),
  ];
}

/** What a new user meets: a survey without questions, and lists without rows. */
export const emptyScreensOf = ({ folder, survey }) => [
  `/folders/${folder}`,
  `/surveys/${survey}`,
  ...below(`/surveys/${survey}`, 'questions logic logic/quotas logic/piping languages publish publish/versions'),
  ...below(`/surveys/${survey}`, 'invitations responses results reports'),
  ...below('', 'portals panel/overview panel/panelists panel/samples'),
  ...below('/resources', 'libraries dropdowns invitee-lists'),
];

/** For each screen, the buttons and menu items that lead to its dialogs. */
export function dialogsOf(made) {
  const survey = `/surveys/${made.survey}`;
  const report = `${survey}/reports/${made.report}`;
  const question = (...items) => items.map((item) => `More actions for the question > ${item}`);
  return {
    [`/folders/${made.folder}`]: [
      ...['New survey', 'New folder', 'Go to'],
      ...['New poll', 'Import a survey', 'Edit folder'].map((item) => `More actions > ${item}`),
      ...menu(NAME, 'Rename', 'Make a copy', 'Move', 'Export', 'Delete'),
    ],
    [survey]: ['Preview', 'Publish', 'Pause', ...menu('Publish and share', 'History')],
    [`${survey}/questions`]: [
      ...['Add question', 'Add from a library', 'Insert a picture', 'Link', 'Paste or edit as text'],
      ...question('Move to', 'Add to a library'),
    ],
    [`${survey}/logic`]: ['Edit the rule'],
    [`${survey}/logic/quotas`]: ['Add a quota'],
    [`${survey}/languages`]: ['Add a language', ...menu('German', 'Outside translator')],
    [`${survey}/publish/versions`]: menu('Version 1', 'Restore'),
    [`${survey}/invitations`]: ['Add an interviewer'],
    [`${survey}/invitations/new`]: ['Send a test mail'],
    [`${survey}/invitations/${made.invitation}`]: ['Add invitees', 'Export', ...menu(made.email, 'Edit', 'Resend')],
    [`${survey}/responses`]: ['Import responses'],
    [`${survey}/responses/${made.response}`]: ['Reopen and send'],
    [`${survey}/results`]: ['Save as report'],
    [`${survey}/reports`]: ['New report', 'One report per choice'],
    [`${report}/structure`]: ['Add element'],
    [`${report}/filters`]: ['Add filter'],
    [`${report}/share`]: ['Add to portal'],
    [`${survey}/webhooks`]: ['Add a webhook'],
    [`/portals/${made.portal}`]: ['Portal settings', 'Add item'],
    '/panel/panelists': ['Import', made.email, ...menu(made.email, 'Change the password')],
    '/panel/design': ['Add an attribute'],
    '/panel/samples': ['New sample'],
    '/resources/dropdowns': ['New dropdown list'],
    '/resources/headers': ['New header'],
    '/resources/files': ['Upload a file'],
    '/users': ['New user'],
    [`/users/${made.user}`]: ['Grant permissions'],
    '/users/groups': ['New group'],
    [`/users/groups/${made.group}`]: ['Add members'],
    '/profile': ['Turn on two-step sign-in', 'New token'],
    '/setup/inbox': ['For '],
  };
}

/** Pages for those who are not signed in to the admin. */
export const publicPagesOf = (made) => [
  `/s?s=${made.survey}`,
  `/s?s=${made.everyType}`,
  `/ps?s=${made.poll}&frame=1`,
  `/ps?s=${made.poll}&result=1`,
  made.optOut,
  made.translator,
  ...below(`/panel-app/${made.panel}`, 'sign-in join verify reset'),
  ...below('', `portals/${made.portal} reports/${made.report} docs/ docs/editor admin/sign-in admin/reset-password`),
];
