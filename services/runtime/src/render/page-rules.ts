import { passes, type AskedQuestion, type Condition, type Field, type Lookup } from '@canvass/survey';
import { dataBlock, type Html } from './html';
import type { Voice } from './voice';

/**
 * What is left of a condition once all that is known before this page is put in. The browser gets only this,
 * so it learns neither earlier answers nor an invitee's attributes.
 */
export function leftToDecide(
  condition: Condition,
  isOnPage: (code: string) => boolean,
  valueOf: Lookup,
): Condition | boolean {
  if ('variable' in condition)
    return isOnPage(condition.variable) ? condition : passes(condition, valueOf(condition.variable));
  if ('not' in condition) {
    const inner = leftToDecide(condition.not, isOnPage, valueOf);
    return typeof inner === 'boolean' ? !inner : { not: inner };
  }
  const decisive = 'any' in condition;
  const parts = ('any' in condition ? condition.any : condition.all).map((part) =>
    leftToDecide(part, isOnPage, valueOf),
  );
  if (parts.includes(decisive)) return decisive;
  const open = parts.filter((part) => typeof part !== 'boolean');
  return open.length === 0 ? !decisive : decisive ? { any: open } : { all: open };
}

/** The browser finds the other choices among the inputs, so a long list is not sent twice. */
function forBrowser({ role: _role, group: _group, item: _item, pattern: _pattern, choices, ...field }: Field) {
  const exclusive = choices
    ?.filter((choice) => choice.exclusive)
    .map(({ code, label }) => ({ code, label, exclusive: true }));
  return { ...field, choices: exclusive?.length ? exclusive : undefined };
}

/** A question's rules, for the same engine to apply in the browser. */
export function rulesBlock({ fields, constraints }: AskedQuestion, voice: Voice): Html {
  const trimmed = (key: string, value: unknown) => {
    if (typeof value === 'string') return voice.text(value);
    return value === false || (key === 'messages' && Object.keys(value ?? {}).length === 0) ? undefined : value;
  };
  return dataBlock('cv-rules', JSON.stringify({ fields: fields.map(forBrowser), constraints }, trimmed));
}
