import type { Chart } from '../document';

const INHERITED_NAME = new RegExp(`\\b(${Object.getOwnPropertyNames(Object.prototype).join('|')})\\b`, 'g');
const WORD_JOINER = '\u2060';

/**
 * ECharts caches the width of each text in a plain object, and writes to what it finds there. A label "__proto__" would
 * so add keys to every object of the process. An invisible character inside such a word makes it an ordinary key.
 */
export const drawable = (chart: Chart) =>
  JSON.parse(JSON.stringify(chart), (_key, value: unknown) =>
    typeof value === 'string' ? value.replace(INHERITED_NAME, (name) => name[0] + WORD_JOINER + name.slice(1)) : value,
  ) as Chart;
