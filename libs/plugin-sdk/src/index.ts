// Types only: a plugin imports nothing from Canvass when it runs.

type Maybe<T> = T | Promise<T>;

export interface Manifest {
  name: string;
  author: string;
  version: string;
  /** A few sentences for the plugin list, or the address of a page. */
  docs: string;
  /** The versions of Canvass that it works with, as a semver range. */
  canvass: string;
}

/** One input of a form that Canvass draws and checks. A secret is stored encrypted and never shown again. */
export interface Field {
  key: string;
  label: string;
  type: 'text' | 'longText' | 'secret' | 'number' | 'checkbox' | 'select';
  hint?: string;
  required?: boolean;
  default?: string | number | boolean;
  options?: { value: string; label: string }[];
}

export type Values = Record<string, string | number | boolean | undefined>;

/** By variable code: a choice code, several of them, a number, a date as YYYY-MM-DD, or text. */
export type Answers = Record<string, string | number | string[]>;

export interface SurveyInfo {
  id: string;
  name: string;
  /** `survey` or `poll`. */
  kind: string;
  /** The published version, or 0. */
  version: number;
}

export interface SurveyResponse {
  id: string;
  state: 'incomplete' | 'complete' | 'screened-out' | 'quota-full';
  version: number;
  language: string;
  /** ISO 8601. Under full anonymity it tells the day only. */
  startedAt: string;
  completedAt: string | null;
  answers: Answers;
  /** URL parameters, attributes that plugins have set and, unless the survey is anonymous, `invitee.…`. */
  attributes: Record<string, string>;
}

export interface User {
  id: string;
  login: string;
  name: string;
  email: string;
  superuser: boolean;
}

type ResponseData = { surveyId: string; response: SurveyResponse };
type SurveyData = { survey: SurveyInfo; userId: string };
type UserData = { userId: string; login: string };

export interface EventData {
  'response.started': ResponseData;
  'response.updated': ResponseData;
  'response.completed': ResponseData;
  'response.screened-out': ResponseData;
  'response.quota-full': ResponseData;
  'response.deleted': { surveyId: string; responseId: string };
  'survey.created': SurveyData;
  'survey.published': SurveyData;
  'survey.changed': SurveyData;
  'survey.deleted': SurveyData;
  'user.created': UserData;
  'user.updated': UserData;
  'user.deleted': UserData;
  'user.signed-in': UserData;
}

export type EventType = keyof EventData;

/** `survey` carries what respondents do, `survey-management` what authors do, and `user` changes to accounts. */
export type Bus = 'survey' | 'survey-management' | 'user';

export type PluginEvent = {
  [T in EventType]: {
    /** The same when an event is delivered again. */
    id: string;
    type: T;
    bus: Bus;
    /** The id of the survey or the user. */
    resource: string;
    data: EventData[T];
  };
}[EventType];

/** Hears every event, less whatever `bus`, `type` and `resource` rule out. One that throws gets the event again. */
export interface Listener {
  bus?: Bus;
  type?: EventType;
  resource?: string;
  handle(event: PluginEvent, canvass: Canvass): Maybe<void>;
}

export interface HookData {
  'user.delete': { user: User; by: User };
  'survey.delete': { surveyId: string; name: string; by: User };
  'survey.publish': { surveyId: string; name: string; by: User };
}

/** A hook that returns a text stops the action, and the user reads that text. */
export type Hooks = { [H in keyof HookData]?: (data: HookData[H], canvass: Canvass) => Maybe<string | void> };

export interface Validator {
  label: string;
  /** What an author sets for each question. It is stored in the survey, so it cannot hold a secret. */
  fields?: Field[];
  /** Gets the question's own answers. Returns what to tell the respondent, or nothing if they are fine. */
  validate(
    given: { surveyId: string; question: string; answers: Answers; language: string; config: Values },
    canvass: Canvass,
  ): Maybe<string | void>;
}

/** With `create`, a person who has no account gets one, without permissions. */
export type LoginResult = boolean | { create?: boolean; name?: string; email?: string };

export interface MenuFunction {
  label: string;
  fields?: Field[];
  /** Puts it on each survey's page, for users with this permission there. `run` then gets `values.surveyId`. */
  onSurvey?: 'ADMIN' | 'R' | 'M' | 'Mbl' | 'Sr' | 'Srv' | 'Sra' | 'Si';
  mayUse(user: User, canvass: Canvass): Maybe<boolean>;
  run(values: Values, user: User, canvass: Canvass): Maybe<{ message: string; table?: (string | number)[][] }>;
}

/** What a plugin can ask of Canvass. It is trusted, so no permission is checked. */
export interface Canvass {
  settings: Values;
  log(message: string): Promise<void>;
  listSurveys(): Promise<SurveyInfo[]>;
  /** `definition` is the published version in the survey format, or else the draft. */
  getSurvey(id: string): Promise<SurveyInfo & { definition: unknown }>;
  responses(surveyId: string): AsyncIterable<SurveyResponse>;
  /** Adds to a response that has ended. Reports and exports can then use the attributes. */
  setAttributes(surveyId: string, responseId: string, attributes: Record<string, string>): Promise<void>;
  /** Mails with the same `key` are sent once. */
  sendMail(mail: { to: string; subject: string; text: string; key?: string }): Promise<void>;
}

/** The default export of a plugin's module. */
export interface Plugin {
  manifest: Manifest;
  settings?: Field[];
  start?(canvass: Canvass): Maybe<void>;
  stop?(canvass: Canvass): Maybe<void>;
  listeners?: Listener[];
  before?: Hooks;
  validators?: Record<string, Validator>;
  /** Replaces the password check. */
  login?(credentials: { login: string; password: string }, canvass: Canvass): Maybe<LoginResult>;
  functions?: Record<string, MenuFunction>;
}
