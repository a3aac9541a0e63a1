import type { QuestionTypeName } from '@canvass/survey';
import {
  Calendar,
  ChartPie,
  Gauge,
  Grid3x3,
  Hash,
  ListChecks,
  ListOrdered,
  Pilcrow,
  SlidersHorizontal,
  SquareChevronDown,
  Star,
  TextCursorInput,
} from '@lucide/vue';
import type { Component } from 'vue';
import EndLabels from '../fields/end-labels.vue';
import NumberOptions from '../fields/number-options.vue';
import OpenEndedOptions from '../fields/open-ended-options.vue';
import MatrixForm from '../matrix/matrix-form.vue';
import ChoiceForm from './choice-form.vue';
import ConstantSumForm from './constant-sum-form.vue';
import DateForm from './date-form.vue';
import DropdownForm from './dropdown-form.vue';
import RankingForm from './ranking-form.vue';
import RatingForm from './rating-form.vue';
import SliderForm from './slider-form.vue';

/** A form takes the question as its model and changes it in place. The order is that of the gallery. */
export const QUESTION_EDITORS: Record<QuestionTypeName, { icon: Component; form?: Component }> = {
  choice: { icon: ListChecks, form: ChoiceForm },
  rating: { icon: Star, form: RatingForm },
  text: { icon: TextCursorInput, form: OpenEndedOptions },
  matrix: { icon: Grid3x3, form: MatrixForm },
  dropdown: { icon: SquareChevronDown, form: DropdownForm },
  numeric: { icon: Hash, form: NumberOptions },
  nps: { icon: Gauge, form: EndLabels },
  ranking: { icon: ListOrdered, form: RankingForm },
  slider: { icon: SlidersHorizontal, form: SliderForm },
  constantSum: { icon: ChartPie, form: ConstantSumForm },
  date: { icon: Calendar, form: DateForm },
  none: { icon: Pilcrow },
};
