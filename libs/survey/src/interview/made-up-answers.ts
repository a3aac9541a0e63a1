import type { QuestionRules } from '../answers/read-question';
import type { Constraint, Field } from '../questions/field';
import type { Answers, Value } from '../variables/variable';
import { hashText, shuffled, type Random } from './random';

const REMARKS = [
  'It works well for me.',
  'Longer opening hours would help.',
  'Friendly and quick.',
  'It was hard to find what I needed.',
  'More choice, please.',
  'Better than last year.',
];
const FORMATTED = { email: 'someone@example.org', url: 'https://example.org', phone: '+47 555 01 234' };
const DAY = 86_400_000;
const SKIPPED = 0.08;

const between = (random: Random, low: number, high: number) => low + Math.floor(random() * (high - low + 1));

/** Plausible valid answers to a question. A field with a pattern is left empty, since no text can be guessed for it. */
export function madeUpAnswers({ fields, constraints }: QuestionRules, random: Random): Answers {
  const answers: Answers = {};
  const constrained = new Set(constraints.flatMap((rule) => rule.variables));
  for (const field of fields) {
    if (constrained.has(field.code) || field.role === 'upload' || field.pattern) continue;
    const { belongsTo } = field;
    if (belongsTo && ![answers[belongsTo.variable]].flat().includes(belongsTo.choice)) continue;
    const mayBeSkipped = !field.required && !field.minSelected && !field.checkbox;
    if (mayBeSkipped && random() < (field.kind === 'text' ? 0.5 : SKIPPED)) continue;
    const value = madeUpValue(field, random);
    if (value !== undefined) answers[field.code] = value;
  }
  for (const rule of constraints) Object.assign(answers, satisfying(rule, fields, random));
  return answers;
}

function madeUpValue(field: Field, random: Random): Value | undefined {
  const { choices = [], minLength = 0, maxLength, minSelected = 0, maxSelected = Infinity } = field;
  switch (field.kind) {
    case 'single': {
      if (field.checkbox && field.required) return '1';
      // Each variable leans its own way, so that charts of made-up data are not flat.
      const lean = 0.5 + (hashText(field.code) % 5) / 10;
      return choices[Math.floor(random() ** lean * choices.length)]?.code;
    }
    case 'multiple': {
      const open = choices.filter((choice) => !choice.exclusive);
      const exclusive = choices.find((choice) => choice.exclusive);
      if (exclusive && (open.length === 0 || random() < 0.1)) return [exclusive.code];
      const least = Math.max(1, minSelected);
      const count = between(random, least, Math.max(least, Math.min(maxSelected, 4)));
      const picked = new Set(shuffled(open, random).slice(0, count));
      return picked.size > 0 ? open.filter((choice) => picked.has(choice)).map(({ code }) => code) : undefined;
    }
    case 'number': {
      const low = Number(field.min ?? Math.min(0, Number(field.max ?? 100) - 100));
      const high = Number(field.max ?? low + 100);
      const step = field.step ?? (field.integer ? 1 : Math.min(0.5, (high - low) / 20 || 1));
      const first = field.integer ? Math.ceil(low) : low;
      const mostSteps = Math.min(Math.floor((high - first) / step), Number.MAX_SAFE_INTEGER);
      const steps = Math.floor(((random() + random()) / 2) * (mostSteps + 1));
      return Number((first + steps * step).toPrecision(12));
    }
    case 'date': {
      const low = field.min ? Date.parse(String(field.min)) : Date.parse(String(field.max ?? '2025-12-31')) - 365 * DAY;
      const high = field.max ? Date.parse(String(field.max)) : low + 365 * DAY;
      return new Date(low + between(random, 0, (high - low) / DAY) * DAY).toISOString().slice(0, 10);
    }
    case 'text':
      if (field.format) return FORMATTED[field.format];
      return REMARKS[between(random, 0, REMARKS.length - 1)]!.slice(0, maxLength).trim().padEnd(minLength, '.');
  }
}

function satisfying(rule: Constraint, fields: Field[], random: Random): Answers {
  const members = fields.filter(({ code }) => rule.variables.includes(code));
  const order = shuffled(members, random);
  const answers: Answers = {};
  if (rule.type === 'ranks') {
    order.slice(0, rule.ranks).forEach(({ code }, index) => (answers[code] = index + 1));
  } else if (rule.type === 'distinct') {
    const used = new Set<string>();
    for (const { code, choices } of order) {
      const free = choices?.find((choice) => !used.has(choice.code));
      if (free) used.add((answers[code] = free.code));
    }
  } else if (rule.type === 'sum') {
    let left = rule.total;
    for (const field of order) {
      const share = field === order.at(-1) ? left : Math.floor(left * random() * 0.7);
      answers[field.code] = share;
      left = Number((left - share).toPrecision(12));
    }
  } else {
    const boxes = members.flatMap(({ code, choices = [] }) => choices.map((choice) => ({ code, choice: choice.code })));
    const least = Math.max(1, rule.min ?? 0);
    const count = between(random, least, Math.max(least, Math.min(rule.max ?? Infinity, boxes.length / 2)));
    const ticked = new Set(shuffled(boxes, random).slice(0, count));
    for (const box of boxes) if (ticked.has(box)) ((answers[box.code] ??= []) as string[]).push(box.choice);
  }
  return answers;
}
