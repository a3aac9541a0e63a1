import { enhanceControls } from './controls';
import { all, element, labelsOf } from './dom';
import { followSummaryLink, showAllErrors, showErrors } from './errors';
import { questionsIn, readPage, type PageQuestion } from './questions';

const RETRY_MS = 8_000;

const hiddenInput = (name: string, value: string) => Object.assign(element('input'), { type: 'hidden', name, value });

/** Puts the language buttons first for the keyboard too. They stop being submit buttons, or Enter would press them. */
function liftLanguageSwitch(form: HTMLFormElement): void {
  const group = form.querySelector('.cv-languages');
  if (!group) return;
  form.prepend(group);
  for (const choice of all<HTMLButtonElement>(group, 'button')) {
    const { name, value } = choice;
    const submitter = form.appendChild(Object.assign(element('button'), { name, value, hidden: true }));
    choice.type = 'button';
    choice.addEventListener('click', () => form.requestSubmit(submitter));
  }
}

/** Posts a page that could not be stored again by itself, unless the respondent has gone back to it. */
function retryLater(form: HTMLFormElement): void {
  const pressed = all<HTMLButtonElement>(form, '[name=_action]').find(({ value }) => value === form.dataset.retry);
  if (!pressed) return;
  const timer = setTimeout(() => form.requestSubmit(pressed), RETRY_MS * (0.5 + Math.random()));
  for (const type of ['input', 'submit']) form.addEventListener(type, () => clearTimeout(timer));
}

function hasFewerErrors({ item, errors }: PageQuestion): boolean {
  const marked = new Set(all<HTMLInputElement>(item, '[aria-invalid]').map(({ name }) => name));
  return new Set(errors.flatMap((error) => error.variables)).size < marked.size;
}

/** Adds live conditions, validation and richer controls to a page that already works without them. */
export function enhance(form: HTMLFormElement): void {
  const labels = labelsOf(form);
  const questions = questionsIn(form);
  const hasConditions = questions.some(({ condition }) => condition);
  // Tells the server that questions revealed on this page have been seen.
  form.append(hiddenInput('_live', '1'));
  enhanceControls(form, labels);
  liftLanguageSwitch(form);
  retryLater(form);
  if (hasConditions) {
    readPage(form, questions);
    // Going back in the browser restores the inputs after this script has run.
    addEventListener('pageshow', () => readPage(form, questions));
  }

  form.addEventListener('click', (event) => followSummaryLink(form, event));
  form.addEventListener('input', ({ target }) => {
    const question = questions.find(({ item }) => item.contains(target as Node));
    const showsErrors = question?.item.querySelector('.cv-error');
    if (hasConditions || showsErrors) readPage(form, questions);
    // Errors go as they are mended; new ones wait for the button, so that nobody is scolded while typing.
    if (question && showsErrors && hasFewerErrors(question)) showErrors(question, labels);
  });
  form.addEventListener('submit', (event) => {
    if (!('validate' in form.dataset) || (event.submitter as HTMLButtonElement | null)?.value !== 'next') return;
    readPage(form, questions);
    if (showAllErrors(form, questions, labels)) event.preventDefault();
  });
}
