import type { Labels } from '@canvass/survey/browser';

export type Input = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const all = <E extends Element = HTMLElement>(root: ParentNode, selector: string) => [
  ...root.querySelectorAll<E>(selector),
];

export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className = '',
  ...children: (Node | string)[]
) {
  const made = document.createElement(name);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(className: string, onClick: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  const made = element('button', className, ...children);
  made.type = 'button';
  made.addEventListener('click', onClick);
  return made;
}

/** The content of a data block that the server wrote. */
export function dataIn<T>(root: Element, className: string): T | undefined {
  const text = root.querySelector(`script.${className}`)?.textContent;
  return text ? JSON.parse(text) : undefined;
}

export const labelsOf = (form: HTMLFormElement) => dataIn<Labels>(form, 'cv-labels')!;

export const announceChange = (input: Element) => input.dispatchEvent(new Event('input', { bubbles: true }));

export const languageOf = (inside: Element) => inside.closest('[lang]')!.getAttribute('lang')!;
