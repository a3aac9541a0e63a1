import type { Survey, Variable } from '@canvass/survey';

/** The variables that a section's texts can pipe: those of earlier pages. Without a section, all of them. */
export function pipeableIn(survey: Survey, variables: Variable[], section?: string): Variable[] {
  const place = survey.sections.findIndex(({ code }) => code === section);
  if (place < 0) return variables;
  const pageStart = survey.sections.findLastIndex(({ pageBreak }, index) => index <= place && (pageBreak || !index));
  const earlier = new Set(
    survey.sections.slice(0, pageStart).flatMap(({ questions }) => questions.map(({ code }) => code)),
  );
  return variables.filter(({ question }) => earlier.has(question));
}
