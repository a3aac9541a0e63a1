import { impliedCellType, newCell, type CellType, type GridCell } from '@canvass/survey';
import { CircleDot, Hash, ImageIcon, Minus, SquareCheck, SquareChevronDown, TextCursorInput, Type } from '@lucide/vue';
import type { Component } from 'vue';

export const CELL_ICONS: Record<CellType, Component> = {
  empty: Minus,
  text: TextCursorInput,
  numeric: Hash,
  dropdown: SquareChevronDown,
  checkbox: SquareCheck,
  radio: CircleDot,
  label: Type,
  image: ImageIcon,
};

/** A radio button exists only in a group of them. */
export const typesAllowedIn = ({ group }: GridCell) =>
  (Object.keys(CELL_ICONS) as CellType[]).filter((type) => type !== 'radio' || impliedCellType(group) === 'radio');

/** The cell as another type, with its name and colour. */
export const retyped = ({ row, column, cell }: GridCell, type: CellType, options: object = {}) =>
  newCell(type, row.code, column.code, { name: cell?.name, color: cell?.color, ...options });
