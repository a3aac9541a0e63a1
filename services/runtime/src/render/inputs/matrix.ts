import { gridOf, type GridCell, type Matrix } from '@canvass/survey';
import { div, span, tag, type Child } from '../html';
import { inkOn } from '../themes';
import { smallInput, tickable } from './basic';
import type { QuestionView } from './question-view';

type View = QuestionView<Matrix>;

/** The scheme makes the browser draw buttons that suit the author's colour rather than the theme. */
function colored(color?: string): string | undefined {
  if (!color) return undefined;
  const ink = inkOn(color);
  return `background:${color};color:${ink};color-scheme:${ink === '#000000' ? 'light' : 'dark'}`;
}

function cellContent(view: View, { row, column, group, cell, type, variable, choice }: GridCell): Child {
  const { voice } = view;
  const columnLabel = voice.text(column.label);
  const name = [voice.text(row.label), voice.text(group?.heading), columnLabel].filter(Boolean).join(': ');
  // Hidden in a table; shown when the matrix is a stack of rows and has no heading above it.
  const caption = tag('span', { class: 'cv-caption', 'aria-hidden': 'true' }, columnLabel);
  if (variable && choice) {
    const input = tickable(view, type === 'radio' ? 'radio' : 'checkbox', variable, choice, { 'aria-label': name });
    return tag('label', { class: 'cv-cell' }, input, caption);
  }
  if (variable && cell && 'required' in cell) {
    const input = smallInput(view, variable, cell, name);
    return cell.type === 'checkbox'
      ? tag('label', { class: 'cv-cell' }, input, caption)
      : div('cv-cell-field', caption, input);
  }
  if (cell?.type === 'label') return span('cv-cell-label', voice.text(cell.label));
  return cell?.type === 'image' && tag('img', { src: cell.image, alt: voice.text(cell.label), loading: 'lazy' });
}

/** A row of the headings of the groups that begin in a row, each over its own columns. */
function headingRow(view: View, cells: GridCell[], isNew: (cell: GridCell) => boolean): Child {
  if (!cells.some((cell) => cell.group?.heading && isNew(cell))) return undefined;
  const headings = cells.flatMap((cell, index) => {
    const { group } = cell;
    if (!group?.heading || !isNew(cell)) return tag('td', {});
    if (cells[index - 1]?.group === group) return [];
    const colspan = cells.filter((other) => other.group === group).length;
    return tag('th', { colspan, scope: 'colgroup', style: colored(group.color) }, view.voice.text(group.heading));
  });
  return tag('tr', { class: 'cv-group-headings' }, tag('td', {}), headings);
}

function bodyRow(view: View, cells: GridCell[]): Child {
  const dataCells = cells.map((place, index) => {
    const { group, cell } = place;
    const startsGroup = group !== undefined && cells[index - 1]?.group !== group;
    const attributes = {
      class: startsGroup && index > 0 && 'cv-group-start',
      style: colored(cell?.color ?? group?.color),
      'data-heading': startsGroup && group.heading ? view.voice.text(group.heading) : undefined,
    };
    return tag('td', attributes, cellContent(view, place));
  });
  const label = view.voice.text(cells[0]!.row.label);
  return tag('tr', {}, label ? tag('th', { scope: 'row' }, label) : tag('td', {}), dataCells);
}

export function matrix(view: View): Child {
  const { question, voice } = view;
  if (question.columns.length === 0) return undefined;
  const byRow = new Map(gridOf(question).map((cells) => [cells[0]!.row, cells]));
  const rows = view.ordered(question.rows, question.code, question.shuffleRows).map((row) => byRow.get(row)!);
  const headings = question.columns.map(({ label }) =>
    label ? tag('th', { scope: 'col' }, voice.text(label)) : tag('td', {}),
  );
  const beginsIn = (index: number) => (cell: GridCell) => !rows[index - 1]?.some((above) => above.group === cell.group);
  const table = tag(
    'table',
    { class: 'cv-matrix', style: `--columns:${question.columns.length}` },
    tag('thead', {}, rows[0] && headingRow(view, rows[0], beginsIn(0)), tag('tr', {}, tag('td', {}), headings)),
    tag(
      'tbody',
      {},
      rows.map((cells, index) => [index > 0 && headingRow(view, cells, beginsIn(index)), bodyRow(view, cells)]),
    ),
  );
  return view.group('cv-group', div('cv-scroll', table));
}
