import type { Block, Content, TextList } from '@canvass/reports';
import type { VariableRole } from '@canvass/survey';
import { narrow, sizeOf, withValue, type Matcher } from '../../analysis/selection';
import { tally } from '../../analysis/tally';
import { presenceIn } from '../../copy/column';
import { META, readerOf } from '../../copy/segment';
import type { StudyVariable } from '../../study/study';
import { countText, withheld, type Scope } from '../scope';

const LISTED_BY: Partial<Record<VariableRole, Content>> = {
  answer: 'comments',
  comment: 'comments',
  other: 'otherTexts',
  inText: 'inTexts',
  matrixCell: 'matrixTexts',
};

export const isListed = (contents: Content[], { kind, role }: StudyVariable) =>
  kind === 'text' && contents.some((content) => content === LISTED_BY[role]);

function holding({ column }: StudyVariable, search: string): Matcher {
  const wanted = search.toLowerCase();
  if (wanted) return withValue(column, (text) => typeof text === 'string' && text.toLowerCase().includes(wanted));
  // Who answered is known without reading the texts.
  return ({ columns, size }) => presenceIn(columns.get(column), size);
}

/** One page of a variable's texts, newest first. */
export async function textListBlocks(scope: Scope, variable: StudyVariable): Promise<Block[]> {
  const { view, element } = scope;
  const { page: wantedPage = 1, search = '' } = view.list?.variable === variable.code ? view.list : {};
  const answered = await narrow(scope.selection, holding(variable, ''));
  const instead = withheld(scope, sizeOf(answered));
  if (instead) return instead;

  const matching = search ? await narrow(answered, holding(variable, search)) : answered;
  const [total, pageSize] = [sizeOf(matching), view.textsPerPage ?? element.textsPerPage];
  const page = Math.max(1, Math.min(wantedPage, Math.ceil(total / pageSize)));
  const items: TextList['items'] = [];
  let skip = (page - 1) * pageSize;
  for (const { segment, rows } of matching.toReversed()) {
    if (skip < rows.length && items.length < pageSize) {
      const textAt = readerOf(segment, variable.column);
      const idAt = readerOf(view.withResponseIds ? segment : undefined, META.id);
      for (const row of rows.toReversed().subarray(skip, skip + pageSize - items.length)) {
        items.push({ text: String(textAt(row)), responseId: idAt(row)?.toString() });
      }
    }
    skip = Math.max(0, skip - rows.length);
  }
  return [{ type: 'texts', variable: variable.code, title: variable.label, total, page, pageSize, search, items }];
}

/** A summary counts texts and quotes none, so it can be shared more widely than the comments. */
export async function textCountBlocks(scope: Scope, variable: StudyVariable): Promise<Block[]> {
  const { labels } = scope.wording;
  const { answered, missing } = await tally(scope.selection, variable.column, false);
  const items = [
    {
      label: variable.role === 'upload' ? labels.answered : labels.textInput,
      value: countText(scope, answered.weight),
    },
    { label: labels.notAnswered, value: countText(scope, missing.weight) },
  ];
  return withheld(scope, answered.n) ?? [{ type: 'figures', items }];
}
