import type { InjectionKey, Ref } from 'vue';

/** Lets a field show the server's error for its path, and the form list the errors that no field shows. */
export interface FormContext {
  shownPaths: Set<string>;
  errorAt(path: string): string | undefined;
  /** Takes the server's error off a field that has been changed since. */
  edited?(path: string): void;
  /** How often the form has been submitted. */
  attempts?: Ref<number>;
}

export const formKey: InjectionKey<FormContext> = Symbol('form');

export interface FieldProps {
  label: string;
  /** The path of this value in the request, which the server's errors name. */
  name?: string;
  hint?: string;
  error?: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
}

export interface OptionGroupProps<Value> extends Omit<FieldProps, 'hint'> {
  options: readonly Option<Value>[];
  inline?: boolean;
  /** A grid of tiles, for options that each have a description. */
  cards?: boolean;
}

export interface Option<Value = string> {
  value: Value;
  label: string;
  hint?: string;
  disabled?: boolean;
}
