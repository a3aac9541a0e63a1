import { createHash } from 'node:crypto';
import liveScript from './live-page.ts?script';

export { liveScript };

/** The one script that a report page may run is its own. Styles are inline, as the charts' SVG needs. */
export const PAGE_POLICY = [
  "default-src 'none'",
  `script-src 'sha256-${createHash('sha256').update(liveScript).digest('base64')}'`,
  "style-src 'unsafe-inline'",
  "img-src 'self' https: data:",
  "connect-src 'self'",
  "form-action 'self'",
  "base-uri 'none'",
].join('; ');
