import type { InjectionKey } from 'vue';

/** Provided by a layout that has the page's h1 itself, so that the pages inside it use h2. */
export const nestedPageKey: InjectionKey<boolean> = Symbol('nested page');
