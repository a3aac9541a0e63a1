import { showNotSent } from './connection';
import { all, labelsOf } from './dom';
import { enhance } from './enhance';

// One copy of this script runs for each poll on the hosting page, and draws it where its tag stands.

const script = document.currentScript as HTMLScriptElement;
const source = new URL(script.src);
const host = document.createElement('canvass-poll');
// The shadow root keeps selectors from crossing either way; the reset keeps the page's styles from being inherited.
host.style.cssText = 'all:initial!important;display:block!important';
const root = host.attachShadow({ mode: 'open' });

/** Stands in for a cookie, which browsers refuse to a third party. It is stored only once a vote is cast. */
const VOTER_KEY = `canvass-voter-${source.searchParams.get('s')}`;
const randomVoter = () => [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join('');
const voter = attempt(() => localStorage.getItem(VOTER_KEY)) ?? randomVoter();

function attempt<T>(useStorage: () => T): T | undefined {
  try {
    return useStorage();
  } catch {
    return undefined;
  }
}

async function load(address: string, body?: FormData): Promise<DocumentFragment> {
  const url = new URL(address, source);
  url.searchParams.set('embed', '1');
  url.searchParams.set('voter', voter);
  const reply = await fetch(url, { method: body ? 'POST' : 'GET', body, credentials: 'omit' });
  const template = document.createElement('template');
  template.innerHTML = await reply.text();
  for (const linked of all(template.content, '[src^="/"],[href^="/"]')) {
    const name = linked.hasAttribute('src') ? 'src' : 'href';
    linked.setAttribute(name, new URL(linked.getAttribute(name)!, source).href);
  }
  return template.content;
}

function show(content: DocumentFragment, { takeFocus = false } = {}): void {
  const shown = root.querySelector('.cv');
  // The style sheet stays from the first time, so that nothing flashes unstyled.
  if (shown) shown.replaceWith(content.querySelector('.cv')!);
  else root.append(content);
  const form = root.querySelector<HTMLFormElement>('.cv-form');
  if (form) {
    enhance(form);
    form.addEventListener('submit', (event) => void vote(form, event));
  }
  const target = takeFocus ? root.querySelector<HTMLElement>('.cv-summary,.cv-banner,.cv-results,.cv-notice') : null;
  target?.setAttribute('tabindex', '-1');
  target?.focus();
}

async function vote(form: HTMLFormElement, event: SubmitEvent): Promise<void> {
  if (event.defaultPrevented) return;
  event.preventDefault();
  const body = new FormData(form);
  const pressed = event.submitter as HTMLButtonElement | null;
  if (pressed?.name === '_language') body.set(pressed.name, pressed.value);
  const display = body.has('_language') ? undefined : form.dataset.display;
  // Opened now, since a browser allows a popup only in the moment of the click.
  const popup = display === 'popup' ? open('', '_blank', 'popup,width=480,height=600') : null;
  const ready =
    display === 'pregenerate' ? form.querySelector('template')!.content.firstElementChild!.cloneNode(true) : undefined;
  if (ready) form.replaceWith(ready);
  attempt(() => localStorage.setItem(VOTER_KEY, voter));

  const reply = await load(form.getAttribute('action')!, body).catch(() => undefined);
  const isCounted = reply?.querySelector('[data-state=complete]');
  if (!isCounted) popup?.close();
  if (!reply) {
    (ready as Element | undefined)?.replaceWith(form);
    showNotSent(form, labelsOf(form).retry);
  } else if (isCounted && popup) popup.location.href = new URL(form.dataset.result!, source).href;
  else if (isCounted && display === 'reload') location.reload();
  else if (isCounted && ready) root.querySelector<HTMLElement>('[data-state]')!.dataset.state = 'complete';
  else show(reply, { takeFocus: true });
}

if (document.body?.contains(script)) script.after(host);
else addEventListener('DOMContentLoaded', () => document.body.append(host));
void load(source.href).then(show);
