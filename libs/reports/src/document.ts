import type { ChartAttributes } from './definition/chart-attributes';
import type { ChartType } from './definition/element';
import type { Template } from './definition/report';
import type { Labels } from './labels/labels';

/** Narrows a report to those who gave one answer: "variable:choice". */
export type Drill = string;

export interface ChartSeries {
  name: string;
  values: number[];
  /** The counts behind values that are percentages. */
  counts?: number[];
  drills?: (Drill | undefined)[];
}

export interface Chart {
  type: 'chart';
  form: Exclude<ChartType, 'auto'> | 'diverging' | 'line';
  /** For those who cannot see it. The table beside it has the figures. */
  description: string;
  categories: string[];
  series: ChartSeries[];
  unit: 'count' | 'percent' | 'number';
  /** How many of the first series are the steps of a scale, and are coloured so. The others are grey. */
  scaleSteps?: number;
  precision: number;
  attributes: ChartAttributes;
}

export interface TableRow {
  /** The first is the row's heading. */
  cells: string[];
  drill?: Drill;
  isTotal?: boolean;
}

export interface Table {
  type: 'table';
  caption: string;
  /** A row of headings above `head`, over all columns but the first. */
  groups?: { label: string; span: number }[];
  head: string[];
  rows: TableRow[];
}

export interface Figures {
  type: 'figures';
  items: { label: string; value: string }[];
}

export interface TextList {
  type: 'texts';
  variable: string;
  title: string;
  /** How many match the search. */
  total: number;
  page: number;
  pageSize: number;
  search: string;
  /** The id is given only to those who may see single responses. */
  items: { text: string; responseId?: string }[];
}

export type Block =
  | Chart
  | Table
  | Figures
  | TextList
  | { type: 'heading'; text: string }
  | { type: 'note'; text: string; isWarning?: boolean }
  /** Has passed the allow-list. */
  | { type: 'html'; html: string };

export interface Section {
  title: string;
  /** 1 is a chapter, and 2 a question within it. */
  level: 1 | 2;
  blocks: Block[];
}

/** What a change of the survey broke, and how to mend it. `path` is such as "filters.0". */
export interface ReportProblem {
  path: string;
  message: string;
}

/** A calculated report with every figure formatted. The admin, the HTML page and the PDF only lay it out. */
export interface ReportDocument {
  title: string;
  subtitle: string;
  language: string;
  template: Template;
  labels: Labels;
  header?: string;
  footer?: string;
  /** `null` when the group is too small to show. */
  responses: number | null;
  simulated: boolean;
  /** Warnings that bear on the whole report. */
  notices: string[];
  drills: { drill: Drill; text: string }[];
  sections: Section[];
}
