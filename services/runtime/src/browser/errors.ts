import type { Labels } from '@canvass/survey/browser';
import { errorLines, errorsId, inputId } from '../render/error-lines';
import { all, element, type Input } from './dom';
import type { PageQuestion } from './questions';

/** Shows a question's errors, or clears them, in the same markup as the server. */
export function showErrors({ item, errors, fields }: PageQuestion, labels: Labels) {
  const lines = errorLines(errors, fields, labels);
  const invalid = new Set(errors.flatMap((error) => error.variables));
  item.querySelector('.cv-errors')!.replaceChildren(...lines.map(({ text }) => element('p', 'cv-error', text)));
  for (const input of all<Input>(item, '[name]')) {
    if (!invalid.has(input.name)) {
      input.removeAttribute('aria-invalid');
      continue;
    }
    input.setAttribute('aria-invalid', 'true');
    if (!input.hasAttribute('aria-describedby'))
      input.setAttribute('aria-describedby', errorsId(item.dataset.question!));
  }
  return lines;
}

function titleOf(item: HTMLElement): string {
  const title = item.querySelector('.cv-title .cv-rich')!.cloneNode(true) as HTMLElement;
  for (const input of all(title, 'input,select')) input.replaceWith('____');
  return title.textContent ?? '';
}

/** Shows every error, with a summary that takes the focus. Returns whether there were any. */
export function showAllErrors(form: HTMLFormElement, questions: PageQuestion[], labels: Labels): boolean {
  form.querySelector('.cv-summary')?.remove();
  const items = questions.flatMap((question) =>
    showErrors(question, labels).map(({ text, variable }) => {
      const link = element('a', '', `${titleOf(question.item)} – ${text}`);
      link.href = `#${inputId(variable)}`;
      return element('li', '', link);
    }),
  );
  if (items.length === 0) return false;
  const summary = element(
    'div',
    'cv-card cv-summary',
    element('h2', '', labels.errorSummary),
    element('ul', '', ...items),
  );
  summary.setAttribute('role', 'alert');
  summary.tabIndex = -1;
  form.querySelector('.cv-introduction,.cv-section')!.before(summary);
  summary.focus();
  return true;
}

/** A link in the summary brings the whole question into view, not just its input, and works inside an embedded poll. */
export function followSummaryLink(form: HTMLFormElement, event: Event): void {
  const link = (event.target as Element).closest<HTMLAnchorElement>('.cv-summary a');
  const input = link && form.querySelector<HTMLElement>(`[id="${link.hash.slice(1)}"]`);
  if (!input) return;
  event.preventDefault();
  input.closest('.cv-question')!.scrollIntoView();
  (input.hidden ? input.parentElement!.querySelector('button')! : input).focus();
}
