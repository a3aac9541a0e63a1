import type { Question } from '../format/question';
import type { Survey } from '../format/survey';

/** One text that respondents can see. Its key is built from codes, so it survives reordering. */
export interface SurveyText {
  key: string;
  text: string;
  /** HTML rather than plain text. */
  rich: boolean;
  path: string;
  question?: string;
  section?: string;
}

export interface TextSlot extends SurveyText {
  set(text: string): void;
}

interface Place {
  key: string;
  path: string;
  question?: string;
  section?: string;
}

const RICH = new Set(['text', 'textBefore', 'textAfter', 'introduction', 'header', 'footer', 'thankYou', 'message']);
const INPUT_TEXTS = ['text', 'hint', 'label', 'minLabel', 'maxLabel', 'naLabel', 'prefix', 'postfix', 'placeholder'];

const inside = (place: Place, key: string, path = key): Place => ({
  ...place,
  key: `${place.key}.${key}`,
  path: `${place.path}.${path}`,
});

function* slotsIn(owner: object, place: Place, names = Object.keys(owner)): Generator<TextSlot> {
  const holder = owner as Record<string, unknown>;
  for (const name of names) {
    const text = holder[name];
    if (typeof text !== 'string' || !text) continue;
    yield { ...inside(place, name), text, rich: RICH.has(name), set: (next) => void (holder[name] = next) };
  }
}

/** The texts that questions, comment boxes, in-text elements and cells have in common. */
function* inputSlots(input: object, place: Place): Generator<TextSlot> {
  yield* slotsIn(input, place, INPUT_TEXTS);
  for (const list of ['choices', 'rows', 'columns']) {
    const items = (input as Record<string, unknown>)[list];
    if (!Array.isArray(items)) continue;
    for (const [index, item] of items.entries()) {
      yield* slotsIn(item, inside(place, `${list}.${item.code}`, `${list}.${index}`), ['label']);
    }
  }
  if ('messages' in input) yield* slotsIn(input.messages as object, inside(place, 'messages'));
}

function* questionSlots(question: Question, place: Place): Generator<TextSlot> {
  yield* slotsIn(question, place, ['textBefore']);
  yield* inputSlots(question, place);
  for (const [index, element] of question.inText.entries()) {
    yield* inputSlots(element, inside(place, `inText.${element.name}`, `inText.${index}`));
  }
  if (question.type === 'matrix') {
    for (const [index, group] of question.groups.entries()) {
      const at = inside(place, `groups.${group.code ?? index}`, `groups.${index}`);
      yield* slotsIn(group, at, ['heading']);
      yield* slotsIn(group.messages, inside(at, 'messages'));
    }
    for (const [index, cell] of question.cells.entries()) {
      yield* inputSlots(cell, inside(place, `cells.${cell.row}.${cell.column}`, `cells.${index}`));
    }
  }
  if (question.comment) yield* inputSlots(question.comment, inside(place, 'comment'));
}

/** Every text of a survey that is not empty, in reading order. `set` changes the survey in place. */
export function* textSlots(survey: Survey): Generator<TextSlot> {
  const top = (name: string): Place => ({ key: name, path: name });
  // The name stands in for a missing heading, and only then do respondents see it.
  if (!survey.texts.heading)
    yield { ...top('name'), text: survey.name, rich: false, set: (t) => void (survey.name = t) };
  yield* slotsIn(survey.texts, top('texts'));
  yield* slotsIn(survey.labels, top('labels'));
  yield* slotsIn(survey.poll, top('poll'), ['chartHeading']);
  for (const [s, section] of survey.sections.entries()) {
    const code = section.code ?? String(s);
    const place = { key: `section.${code}`, path: `sections.${s}`, section: code };
    yield* slotsIn(section, place, ['title', 'text']);
    for (const [q, question] of section.questions.entries()) {
      const path = `${place.path}.questions.${q}`;
      yield* questionSlots(question, {
        key: `question.${question.code}`,
        path,
        section: code,
        question: question.code,
      });
    }
    yield* slotsIn(section, place, ['textAfter']);
  }
  for (const [index, quota] of survey.quotas.entries()) {
    yield* slotsIn(quota, { key: `quota.${quota.name}`, path: `quotas.${index}` }, ['message']);
  }
  for (const [index, pipe] of survey.piping.entries()) {
    yield* slotsIn(pipe, { key: `pipe.${pipe.name}`, path: `piping.${index}` }, ['value', 'delimiter']);
  }
}
