import { invalidField } from '@canvass/platform';
import { chiSquareTest, netPromoterScore } from '@canvass/stats';
import type { Study, StudyVariable } from '../study/study';
import { byCode, byValue, countsOf, hasChoices, MOST_CATEGORIES, statisticsOf, withNumberCodes } from './categories';
import { conditionFault } from './condition-faults';
import { crosstab } from './crosstab';
import type { Analysis, AnalysisRequest } from './schemas';
import { allOf, everything, inStates, meeting, narrow, sizeOf, type Selection } from './selection';
import { tally } from './tally';
import { weigh } from './weighting';

const MOST_CELLS = 100_000;

function variableAt(study: Study, code: string, path: string): StudyVariable {
  const variable = study.variable(code);
  if (!variable) throw invalidField(path, `The survey has no variable "${code}".`);
  return variable;
}

async function summarise(selection: Selection, variable: StudyVariable): Promise<Analysis['variables'][string]> {
  const isFreeText = variable.kind === 'text' && variable.question !== '';
  const counted = await tally(selection, variable.column, !isFreeText);
  const isListed = variable.kind !== 'number' && !isFreeText;
  const categories = hasChoices(variable) ? byCode(variable.choices) : isListed ? byValue(counted) : undefined;
  const counts = categories ? countsOf(counted, categories) : [];
  return {
    answered: counted.answered.weight,
    missing: counted.missing.weight,
    frequencies: categories?.items.map(({ code, label }, place) => ({ code, label, count: counts[place]! })),
    statistics: statisticsOf(withNumberCodes(variable), counted),
    nps: variable.role === 'nps' ? (netPromoterScore(counts)?.score ?? null) : undefined,
  };
}

async function cross(study: Study, selection: Selection, pair: { row: string; column: string }, path: string) {
  async function axis(side: 'row' | 'column') {
    const variable = variableAt(study, pair[side], `${path}.${side}`);
    const categories = hasChoices(variable)
      ? byCode(variable.choices)
      : byValue(await tally(selection, variable.column));
    if (!categories) throw invalidField(`${path}.${side}`, `It has more than ${MOST_CATEGORIES} different values.`);
    return { ...variable, categories, items: categories.items.map(({ code, label }) => ({ code, label })) };
  }
  const [down, across] = [await axis('row'), await axis('column')];
  if (down.items.length * across.items.length > MOST_CELLS)
    throw invalidField(path, `It has over ${MOST_CELLS} cells.`);
  const { counts } = await crosstab(selection, down, across);
  // The test assumes that each response is in one cell.
  const overlaps = down.kind === 'multiple' || across.kind === 'multiple';
  return { ...pair, rows: down.items, columns: across.items, counts, ...chiSquareTest(overlaps ? [] : counts) };
}

export async function analyse(study: Study, request: AnalysisRequest): Promise<Analysis> {
  const { filter = { all: [] }, weighting } = request;
  const fault = conditionFault(study, filter);
  if (fault) throw invalidField('filter', fault);
  const wanted = request.variables?.map((code, index) => variableAt(study, code, `variables.${index}`));

  const matching = await narrow(everything(study), allOf([inStates(request.states), meeting(study, filter)]));
  const weighted = weighting && (await weigh(study, matching, weighting));
  const selection = weighted?.selection ?? matching;
  const result: Analysis = {
    responses: sizeOf(selection),
    effectiveN: weighted?.summary.effectiveN ?? sizeOf(selection),
    simulated: study.flags.simulated,
    weighting: weighted?.summary,
    variables: {},
    crosstabs: [],
  };
  for (const variable of wanted ?? study.design.variables) {
    result.variables[variable.code] ??= await summarise(selection, variable);
  }
  for (const [index, pair] of request.crosstabs.entries()) {
    result.crosstabs.push(await cross(study, selection, pair, `crosstabs.${index}`));
  }
  return result;
}
