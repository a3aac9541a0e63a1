import { element } from './dom';

const PATIENCE_MS = 15_000;
const RETRY_MS = 5_000;

/** Whether Canvass answers at this address. A proxy's error page does not count. */
const isReachable = (address: string) =>
  fetch(address, {
    method: 'HEAD',
    mode: 'no-cors',
    cache: 'no-store',
    signal: AbortSignal.timeout?.(PATIENCE_MS),
  }).then(
    ({ status }) => status < 500,
    () => false,
  );

/** Says, beside the buttons, that the page has not been sent. */
export function showNotSent(form: HTMLFormElement, message: string): void {
  if (form.querySelector('.cv-not-sent')) return;
  const banner = element('p', 'cv-card cv-banner cv-not-sent', message);
  banner.setAttribute('role', 'alert');
  form.querySelector('.cv-actions')?.before(banner);
  banner.scrollIntoView({ block: 'nearest' });
}

/**
 * Holds a page back while the server cannot be reached, where the browser would replace it with its own error page.
 * The page goes by itself when the connection returns, unless the respondent has changed it since.
 */
export function sendWhenConnected(form: HTMLFormElement, probe: string, message: string): void {
  let isCleared = false;
  let attempt = 0;
  let retry = () => {};
  let timer: ReturnType<typeof setTimeout>;
  const stopRetrying = () => {
    clearTimeout(timer);
    retry = () => {};
  };
  const setBusy = (isBusy: boolean) => form.classList.toggle('cv-sending', isBusy);

  async function send(pressed: HTMLElement | null): Promise<void> {
    const own = ++attempt;
    stopRetrying();
    setBusy(true);
    const isConnected = await isReachable(probe);
    if (own !== attempt) return;
    if (isConnected) {
      isCleared = true;
      form.requestSubmit(pressed);
      isCleared = false;
      return;
    }
    setBusy(false);
    showNotSent(form, message);
    retry = () => void send(pressed);
    timer = setTimeout(retry, RETRY_MS);
  }

  form.addEventListener('submit', (event) => {
    if (event.defaultPrevented) return void setBusy(false);
    if (isCleared) return;
    event.preventDefault();
    void send(event.submitter);
  });
  form.addEventListener('input', () => {
    if (!form.querySelector('.cv-not-sent')) return;
    attempt++;
    setBusy(false);
    stopRetrying();
  });
  addEventListener('online', () => retry());
  addEventListener('pageshow', () => setBusy(false));
}
