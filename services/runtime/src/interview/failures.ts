import { isOutage } from '@canvass/platform';
import { service } from '../context';

const QUIET_MS = 10_000;
let outageLoggedAt = -Infinity;

/** As an error, so that the operator's error mail tells of it; in an outage only now and then, since every page fails. */
export function logFailure(err: unknown, message: string): void {
  if (isOutage(err)) {
    if (performance.now() - outageLoggedAt < QUIET_MS) return;
    outageLoggedAt = performance.now();
  }
  service.log.error({ err }, message);
}
