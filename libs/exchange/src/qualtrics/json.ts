/** Qualtrics writes an empty object as `[]` or `false`, and an object with keys from 0 as an array. */
export type Node = Record<string, unknown>;

export const node = (value: unknown): Node => (typeof value === 'object' && value !== null ? (value as Node) : {});

export const text = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

export const nodes = (value: unknown): Node[] =>
  Object.values(node(value))
    .filter((one) => typeof one === 'object' && one !== null)
    .map(node);

export const isOn = (value: unknown) => value === true || ['true', 'on', 'yes'].includes(text(value).toLowerCase());
