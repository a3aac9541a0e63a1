import { readNumber, writeNumber, type Labels } from '@canvass/survey/browser';
import { all, announceChange, button, element, languageOf } from './dom';

function numberIn(input: HTMLInputElement): number | undefined {
  const reading = readNumber(input.value, languageOf(input));
  return reading && 'value' in reading ? reading.value : undefined;
}

/** "None of these" and the other choices untick each other, and typing an "other" answer selects it. */
function linkChoices(list: HTMLElement): void {
  const boxes = all<HTMLInputElement>(list, '.cv-choice input');
  list.addEventListener('input', ({ target }) => {
    const typedIn = target as HTMLInputElement;
    const box = boxes.includes(typedIn) ? typedIn : typedIn.closest('.cv-other')!.querySelector('input')!;
    if (box !== typedIn && typedIn.value) box.checked = true;
    if (!box.checked) return;
    for (const other of boxes)
      if (other !== box && ('exclusive' in box.dataset || 'exclusive' in other.dataset)) other.checked = false;
  });
}

/** A radio button cannot be unticked, so an optional question gets a way to take an answer back. */
function addClearButton(question: HTMLElement, labels: Labels): void {
  const radios = all<HTMLInputElement>(question, '[type=radio]');
  if (radios.length === 0 || question.querySelector('.cv-required')) return;
  const onClick = () => {
    for (const radio of radios) radio.checked = false;
    for (const other of all<HTMLInputElement>(question, '.cv-other .cv-input')) other.value = '';
    radios[0]!.focus();
    announceChange(radios[0]!);
  };
  const clear = button('cv-clear', onClick, labels.clear);
  // It keeps its room while it is not offered, so that nothing moves under the finger when it appears.
  const update = () => (clear.style.visibility = radios.some((radio) => radio.checked) ? '' : 'hidden');
  question.addEventListener('input', update);
  question.querySelector('.cv-group')!.after(clear);
  update();
}

function addTrack(slider: HTMLElement): void {
  const field = slider.querySelector('input')!;
  const { min, max, step } = slider.dataset;
  const track = Object.assign(element('input', 'cv-track'), { type: 'range', min, max, step });
  track.setAttribute('aria-labelledby', field.getAttribute('aria-labelledby')!);
  const follow = () => {
    const value = numberIn(field);
    track.classList.toggle('cv-unset', value === undefined);
    if (value !== undefined) track.value = String(value);
  };
  const lead = () => {
    field.value = writeNumber(track.valueAsNumber, languageOf(field));
    announceChange(field);
  };
  track.addEventListener('input', lead);
  // A click on the resting thumb moves nothing, yet is an answer.
  track.addEventListener('click', lead);
  field.addEventListener('input', follow);
  slider.prepend(track);
  follow();
}

function showSum(list: HTMLElement): void {
  const output = list.querySelector('output')!;
  const update = () => {
    const sum = Number(
      all<HTMLInputElement>(list, 'input')
        .reduce((total, input) => total + (numberIn(input) ?? 0), 0)
        .toPrecision(12),
    );
    output.textContent = `${writeNumber(sum, languageOf(list))} / `;
    list.classList.toggle('cv-balanced', sum === Number(output.dataset.total));
  };
  list.addEventListener('input', update);
  update();
}

/** Ranks by tapping the items in order, which needs no dragging. Tapping a ranked item takes it out again. */
function rankByTapping(list: HTMLElement): void {
  const selects = all<HTMLSelectElement>(list, 'select');
  const ranked = selects.filter(({ value }) => value).sort((a, b) => Number(a.value) - Number(b.value));
  const help = list.querySelector<HTMLElement>('[data-tapping]')!;
  help.textContent = help.dataset.tapping!;
  const painters = selects.map((select) => {
    const badge = element('span', 'cv-badge');
    const toggle = () => {
      if (ranked.includes(select)) ranked.splice(ranked.indexOf(select), 1);
      else if (ranked.length < select.length - 1) ranked.push(select);
      for (const paint of painters) paint();
      announceChange(select);
    };
    const label = select.previousElementSibling!;
    const item = button('cv-choice', toggle, badge, ' ', label.textContent!);
    select.hidden = true;
    select.parentElement!.className = 'cv-rank-row';
    label.replaceWith(item);
    return () => {
      select.value = badge.textContent = String(ranked.indexOf(select) + 1 || '');
      item.setAttribute('aria-pressed', String(ranked.includes(select)));
    };
  });
  for (const paint of painters) paint();
}

function countCharacters(area: HTMLTextAreaElement): void {
  const counter = element('p', 'cv-hint cv-counter');
  const update = () => (counter.textContent = `${[...area.value].length} / ${area.dataset.most}`);
  counter.dir = 'ltr';
  area.addEventListener('input', update);
  area.after(counter);
  update();
}

export function enhanceControls(form: HTMLFormElement, labels: Labels): void {
  all(form, '.cv-choices').forEach(linkChoices);
  all(form, '.cv-slider').forEach(addTrack);
  all(form, '.cv-shares').forEach(showSum);
  all(form, '.cv-ranking').forEach(rankByTapping);
  all<HTMLTextAreaElement>(form, 'textarea[data-most]').forEach(countCharacters);
  for (const question of all(form, '.cv-question')) addClearButton(question, labels);
}
