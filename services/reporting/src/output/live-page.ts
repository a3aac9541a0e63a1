// Runs in the browser, and keeps an open report page up to date.
const REFRESH_MS = 10_000;

const reportOf = (page: Document) => page.querySelector('main');
let shown = reportOf(document)?.dataset.content;

async function refresh(): Promise<void> {
  const isInUse = reportOf(document)?.querySelector(':focus') || getSelection()?.toString();
  if (document.hidden || isInUse) return;
  const response = await fetch(location.href);
  // Access has been closed, so the figures leave the screen too.
  if (response.redirected || [401, 403, 404].includes(response.status)) return location.reload();
  const fresh = response.ok && reportOf(new DOMParser().parseFromString(await response.text(), 'text/html'));
  if (!fresh || fresh.dataset.content === shown) return;
  shown = fresh.dataset.content;
  reportOf(document)?.replaceWith(fresh);
}

setInterval(() => void refresh().catch(() => {}), REFRESH_MS);

export {};
