import type { PortalIcon } from '@canvass/reports/portal';
import { html } from 'hono/html';

const PATHS: Record<PortalIcon, string> = {
  chart: 'M4 20h16M7 16v-5M12 16V5M17 16V9',
  pie: 'M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18v9l6.4 6.4M12 12h9',
  document: 'M6 3h8l4 4v14H6zM14 3v4h4M9 12h6M9 16h6',
  table: 'M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14',
  comments: 'M4 5h16v11H10l-4 4v-4H4zM8 9h8M8 12h5',
  link: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
  star: 'M12 3l2.7 6 6.3.6-4.8 4.3 1.4 6.4-5.6-3.3-5.6 3.3 1.4-6.4L3 9.6 9.3 9z',
};

export const iconHtml = (icon: PortalIcon) =>
  html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${PATHS[icon]}" /></svg>`;
