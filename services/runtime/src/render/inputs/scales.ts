import { NOT_APPLICABLE, writeNumber, type QuestionOf } from '@canvass/survey';
import { div, tag, type Child } from '../html';
import { numberInput, tickable } from './basic';
import type { QuestionView } from './question-view';

function endLabels({ question, voice }: QuestionView<QuestionOf<'rating' | 'nps'>>): Child {
  const [low, high] = [voice.text(question.minLabel), voice.text(question.maxLabel)];
  return (low || high) && div('cv-ends', tag('span', {}, low), tag('span', {}, high));
}

const MOST_IN_ONE_ROW = 7;

export function scale(view: QuestionView<QuestionOf<'rating' | 'nps'>>): Child {
  const { code } = view.question;
  const all = view.field(code)!.choices!;
  const points = all.filter((choice) => choice.code !== NOT_APPLICABLE);
  const notApplicable = all.find((choice) => choice.code === NOT_APPLICABLE);
  const buttons = points.map((point) => {
    const naming = { 'aria-label': point.label !== point.code && view.voice.text(point.label) };
    return tag('label', {}, tickable(view, 'radio', code, point.code, naming), tag('span', {}, point.code));
  });
  // On a phone a long scale folds into two rows, so that each point stays large enough for a thumb.
  const narrow =
    points.length > MOST_IN_ONE_ROW ? Math.min(MOST_IN_ONE_ROW, Math.ceil(points.length / 2)) : points.length;
  return view.group(
    'cv-group',
    tag(
      'div',
      {
        class: narrow < points.length ? 'cv-scale cv-folded' : 'cv-scale',
        style: `--points:${points.length};--narrow:${narrow}`,
      },
      buttons,
    ),
    endLabels(view),
    notApplicable &&
      tag(
        'label',
        { class: 'cv-inline' },
        tickable(view, 'radio', code, NOT_APPLICABLE),
        view.voice.text(notApplicable.label),
      ),
  );
}

/** A number field, since a range input cannot be left unanswered. The page's script adds the track above it. */
export function slider(view: QuestionView<QuestionOf<'slider'>>): Child {
  const { code, min, max, step, postfix, minLabel, maxLabel } = view.question;
  const bounds = [min, max].map((bound) => writeNumber(bound, view.language));
  const ends = [
    minLabel ? `${bounds[0]} (${minLabel})` : bounds[0],
    maxLabel ? `${bounds[1]} (${maxLabel})` : bounds[1],
  ];
  return tag(
    'div',
    { class: 'cv-slider', 'data-min': min, 'data-max': max, 'data-step': step },
    div(
      'cv-ends',
      ends.map((end) => tag('span', {}, view.voice.text(end))),
    ),
    numberInput(view, code, view.titled, { postfix, size: 6 }),
  );
}
