import { PIPE_TAG, variableOfPipe, type Survey, type Variable } from '@canvass/survey';

/** A report speaks of all respondents, so a piping tag becomes its fixed value, or in brackets what it stood for. */
export function withPipingInWords(variables: Variable[], { piping }: Survey): Variable[] {
  const labels = new Map(variables.map(({ code, label }) => [code, label]));

  function wordsFor(name: string): string {
    const pipe = piping.find((each) => each.name === name);
    if (pipe?.source === 'fixed') return pipe.value;
    const code = (pipe && variableOfPipe(pipe)) ?? name;
    return `[${labels.get(code)?.replace(PIPE_TAG, '…') ?? code.replace(/^(invitee\.|opdata_)/, '')}]`;
  }
  const inWords = (text: string) => text.replace(PIPE_TAG, (_tag, name: string) => wordsFor(name));

  return variables.map((variable) => ({
    ...variable,
    label: inWords(variable.label),
    questionLabel: inWords(variable.questionLabel),
    ...(variable.partLabel && { partLabel: inWords(variable.partLabel) }),
    choices: variable.choices.map((choice) => ({ ...choice, label: inWords(choice.label) })),
  }));
}
