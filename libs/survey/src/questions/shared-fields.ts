import type { Comment, InText } from '../format/fields';
import type { Cell } from '../format/matrix';
import type { VariableRole } from '../variables/variable';
import type { Field, FieldChoice } from './field';

export type SmallInput = InText | Extract<Cell, { required: boolean }>;

type TextRules = Pick<Field, 'required' | 'messages' | 'minLength' | 'maxLength' | 'format' | 'pattern'>;
type NumberRules = Pick<Field, 'required' | 'messages' | 'integer' | 'min' | 'max'>;

export function textField(code: string, role: VariableRole, rules: TextRules): Field {
  const { required, messages, minLength, maxLength, format, pattern } = rules;
  return { code, role, kind: 'text', required, messages, minLength, maxLength, format, pattern };
}

export function numberField(code: string, role: VariableRole, rules: NumberRules): Field {
  const { required, messages, integer, min, max } = rules;
  return { code, role, kind: 'number', required, messages, integer, min, max };
}

/** The variables that hold the ids of a box's images: `code_image`, `code_image2` and so on. */
export const imageVariables = (code: string, { allowImages, maxImages = 1 }: Comment) =>
  Array.from({ length: allowImages ? maxImages : 0 }, (_, index) => `${code}_image${index ? index + 1 : ''}`);

export function openEndedFields(code: string, role: VariableRole, box: Comment): Field[] {
  const uploads = imageVariables(code, box).map((variable, index): Field => ({
    code: variable,
    kind: 'text',
    role: 'upload',
    label: index ? `Image ${index + 1}` : 'Image',
  }));
  return [textField(code, role, box), ...uploads];
}

const TICKED: FieldChoice[] = [
  { code: '1', label: 'Yes' },
  { code: '0', label: 'No' },
];

export function smallInputField(code: string, role: VariableRole, input: SmallInput): Field {
  const { required, messages } = input;
  switch (input.type) {
    case 'text':
      return textField(code, role, input);
    case 'numeric':
      return numberField(code, role, input);
    case 'dropdown':
      return { code, role, kind: 'single', required, messages, choices: input.choices };
    case 'checkbox':
      return { code, role, kind: 'single', required, messages, choices: TICKED, checkbox: true };
  }
}

/** The points of a scale, whose codes are their numbers. */
export function scale(from: number, to: number, ends: { minLabel?: string; maxLabel?: string }): FieldChoice[] {
  return Array.from({ length: to - from + 1 }, (_, index) => {
    const value = from + index;
    const end = value === from ? ends.minLabel : value === to ? ends.maxLabel : undefined;
    return { code: String(value), label: end ? `${value} (${end})` : String(value), value };
  });
}
