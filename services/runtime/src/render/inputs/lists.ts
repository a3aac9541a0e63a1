import { writeNumber, type Item, type QuestionOf } from '@canvass/survey';
import { inputId } from '../error-lines';
import { div, span, tag, type Child } from '../html';
import { numberInput, select } from './basic';
import type { QuestionView } from './question-view';

type ListView = QuestionView<QuestionOf<'ranking' | 'constantSum'>>;

const itemsOf = (view: ListView) => view.ordered(view.question.choices, view.question.code);

function itemRows(view: ListView, input: (variable: string) => Child): Child {
  return itemsOf(view).map(({ code, label }: Item) => {
    const variable = `${view.question.code}_${code}`;
    return div('cv-list-row', tag('label', { for: inputId(variable) }, view.voice.text(label)), input(variable));
  });
}

/** A rank to choose for each item. The page's script turns them into items to tap in order. */
export function ranking(view: QuestionView<QuestionOf<'ranking'>>): Child {
  const length = Math.min(view.question.ranks ?? Infinity, itemsOf(view).length);
  const choices = Array.from({ length }, (_, index) => ({ code: String(index + 1), label: String(index + 1) }));
  const rankOf = (variable: string) => select(view, variable, {}, { choices, placeholder: '–', shuffle: false });
  const help = tag('p', { class: 'cv-hint', 'data-tapping': view.labels.rankTapHelp }, view.labels.rankHelp);
  return view.group('cv-group cv-ranking', help, itemRows(view, rankOf));
}

export function constantSum(view: QuestionView<QuestionOf<'constantSum'>>): Child {
  const { total, postfix } = view.question;
  const goal = [writeNumber(total, view.language), view.voice.text(postfix)].join(' ').trim();
  return view.group(
    'cv-group cv-shares',
    itemRows(view, (variable) => numberInput(view, variable, {}, { postfix, size: 5 })),
    div(
      'cv-list-row cv-total',
      tag('span', {}, view.labels.total),
      span('cv-sum', tag('output', { 'data-total': total }), goal),
    ),
  );
}
