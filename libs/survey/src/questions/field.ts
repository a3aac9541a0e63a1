import type { Choice, Messages } from '../format/fields';
import type { VariableKind, VariableRole } from '../variables/variable';

export interface FieldChoice extends Choice {
  value?: number;
}

/**
 * One input of a question, and the variable that it fills. A field is plain data that says all that is needed
 * to read and validate its answer, so that the server, the browser and imports share one validation.
 */
export interface Field {
  code: string;
  kind: VariableKind;
  role: VariableRole;
  label?: string;
  group?: string;
  /** The code of the row or item that the field belongs to; carrying forward hides fields by it. */
  item?: string;
  required?: boolean;
  messages?: Messages;
  choices?: FieldChoice[];
  minSelected?: number;
  maxSelected?: number;
  /** A lone checkbox: "1" when ticked, "0" when shown and left alone. */
  checkbox?: boolean;
  integer?: boolean;
  min?: number | string;
  max?: number | string;
  step?: number;
  minLength?: number;
  maxLength?: number;
  format?: 'email' | 'url' | 'phone';
  pattern?: string;
  /** The "other" text counts only while this choice is selected. */
  belongsTo?: { variable: string; choice: string };
}

/** A rule over several fields of a question. */
export type Constraint = { variables: string[]; required: boolean; messages: Messages } & (
  | { type: 'ranks'; ranks: number }
  | { type: 'distinct' }
  | { type: 'sum'; total: number }
  | { type: 'count'; min?: number; max?: number }
);
