const PAGES: Record<string, string> = {
  branching: 'logic',
  quotas: 'logic/quotas',
  piping: 'logic/piping',
  settings: 'settings',
  poll: 'settings',
  kind: 'settings',
  look: 'look',
  texts: 'look/texts',
  name: 'look/texts',
  labels: 'look/labels',
  language: 'languages',
  translations: 'languages',
};

/** Where in the admin a finding or a change is mended. */
export function pageOf(surveyRoute: string, { path, question }: { path: string; question?: string }) {
  const [part = '', language] = path.split('.');
  if (part === 'translations' && language) return `${surveyRoute}/languages/${language}`;
  return PAGES[part] ? `${surveyRoute}/${PAGES[part]}` : { path: `${surveyRoute}/questions`, query: { question } };
}
