import {
  INVITEE_PREFIX,
  isContextVariable,
  PLUGIN_PREFIX,
  LANGUAGE_VARIABLE,
  languagesOf,
  type Survey,
  type Variable,
} from '@canvass/survey';
import { attributeColumn, META, type Segment } from '../copy/segment';

/** A variable, with the name of the column that holds it. */
export interface StudyVariable extends Variable {
  column: string;
}

/** What names a person. Only raw data may hold it. */
const IDENTITIES = ['id', 'email', 'name'].map((field) => INVITEE_PREFIX + field);

const describedAs = (code: string, label: string): StudyVariable => ({
  code,
  column: attributeColumn(code),
  kind: 'text',
  role: 'answer',
  label,
  question: '',
  questionLabel: label,
  choices: [],
});

export interface Design {
  /** By version number, oldest first. */
  versions: Map<number, Survey>;
  /** The newest version. */
  survey: Survey;
  variables: StudyVariable[];
}

/** A survey with its responses at one moment: all that an analysis, a report or an export reads. */
export class Study {
  /** The response's language, saved URL parameters and other attributes. */
  readonly context: StudyVariable[];
  private readonly byCode: Map<string, StudyVariable>;

  constructor(
    readonly id: string,
    readonly design: Design,
    readonly segments: Segment[],
    readonly flags: { simulated?: boolean; outdated?: boolean } = {},
  ) {
    const names = new Set(segments.flatMap(({ columns }) => [...columns.keys()].filter((name) => name[0] === '@')));
    const attributes = [...names].map((name) => name.slice(1)).filter((code) => this.mayAnalyse(code));
    this.context = [this.languageVariable(), ...attributes.sort().map((code) => describedAs(code, code))];
    this.byCode = new Map([...this.context, ...design.variables].map((variable) => [variable.code, variable]));
  }

  get survey(): Survey {
    return this.design.survey;
  }

  get isAnonymous(): boolean {
    return this.survey.settings.anonymity !== 'none';
  }

  /** An attribute that no response has yet is known all the same, and is empty. */
  variable(code: string): StudyVariable | undefined {
    const isAttribute =
      (isContextVariable(code) || code === 'Interviewer' || code.startsWith(PLUGIN_PREFIX)) && this.mayAnalyse(code);
    return this.byCode.get(code) ?? (isAttribute ? describedAs(code, code) : undefined);
  }

  private mayAnalyse(code: string): boolean {
    return !code.startsWith(INVITEE_PREFIX) || (!this.isAnonymous && !IDENTITIES.includes(code));
  }

  private languageVariable(): StudyVariable {
    const names = new Intl.DisplayNames('en', { type: 'language' });
    const nameOf = (tag: string) => {
      try {
        return names.of(tag) ?? tag;
      } catch {
        return tag;
      }
    };
    const tags = new Set([...this.design.versions.values()].reverse().flatMap(languagesOf));
    const choices = [...tags].map((code) => ({ code, label: nameOf(code) }));
    return { ...describedAs(LANGUAGE_VARIABLE, 'Language'), column: META.language, kind: 'single', choices };
  }
}
