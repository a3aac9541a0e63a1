import type { ReportDefinition } from '@canvass/reports';
import { byCode, byValue, hasChoices, type Categories } from '../analysis/categories';
import type { Selection } from '../analysis/selection';
import { tally } from '../analysis/tally';
import type { Study, StudyVariable } from '../study/study';
import { dateCategories, numberCategories } from './intervals';
import type { Wording } from './wording';

/** Variables as one report shows them: with its labels, weights and intervals. */
export class Presenter {
  private readonly categories = new Map<string, Promise<Categories | undefined>>();

  constructor(
    private readonly study: Study,
    private readonly definition: ReportDefinition,
    private readonly wording: Wording,
    /** The report's responses before any drill-down, so that intervals stay the same at every level. */
    private readonly whole: Selection,
  ) {}

  settingsOf(code: string) {
    return Object.hasOwn(this.definition.values, code) ? this.definition.values[code] : undefined;
  }

  variable(code: string): StudyVariable | undefined {
    const variable = this.study.variable(code);
    if (!variable) return undefined;
    const settings = this.settingsOf(code);
    const ticks = isCheckbox(variable) ? [this.wording.labels.checked, this.wording.labels.notChecked] : [];
    const choices = variable.choices.map(({ code, label, value }, place) => {
      const own = settings?.choices[code];
      return { code, label: own?.label || (ticks[place] ?? label), value: own?.weight ?? value };
    });
    return { ...variable, choices, ...(settings?.title && { label: settings.title, partLabel: settings.title }) };
  }

  /** Nothing for a text with too many different values. */
  categoriesOf(variable: StudyVariable): Promise<Categories | undefined> {
    if (!this.categories.has(variable.code)) this.categories.set(variable.code, this.categorise(variable));
    return this.categories.get(variable.code)!;
  }

  private async categorise(variable: StudyVariable): Promise<Categories | undefined> {
    if (hasChoices(variable)) return byCode(variable.choices);
    const counted = await tally(this.whole, variable.column);
    if (variable.kind === 'number') return numberCategories(counted, this.settingsOf(variable.code), this.wording);
    return variable.kind === 'date' ? dateCategories(counted, this.wording) : byValue(counted);
  }
}

export const isCheckbox = ({ role, choices }: StudyVariable) =>
  (role === 'inText' || role === 'matrixCell') && choices.map(({ code, label }) => code + label).join() === '1Yes,0No';
