export type VariableKind = 'single' | 'multiple' | 'number' | 'date' | 'text';

/** single: a choice code. multiple: choice codes, at least one. number: a number. date: "YYYY-MM-DD". text: a string. */
export type Value = string | number | string[];

/** By variable code. What is not answered has no key. */
export type Answers = Record<string, Value>;

/** What a variable means, so that a report can choose a fitting summary without knowing question types. */
export type VariableRole =
  | 'answer'
  | 'rating'
  | 'nps'
  | 'rank'
  | 'share'
  | 'matrixRow'
  | 'matrixCell'
  | 'inText'
  | 'other'
  | 'comment'
  | 'upload';

export interface VariableChoice {
  code: string;
  /** Plain text. */
  label: string;
  /** The choice's place on a scale. "Not applicable" has none and stays out of means. */
  value?: number;
}

export interface Variable {
  code: string;
  kind: VariableKind;
  role: VariableRole;
  /** Plain text: the question, followed by the part if there is one. */
  label: string;
  question: string;
  questionLabel: string;
  /** The row, item or field within the question. */
  partLabel?: string;
  /** Shared by variables that belong in one table, such as the rows of one cell group. */
  group?: string;
  /** Empty unless the kind is single or multiple. */
  choices: VariableChoice[];
}
