import { sharedInstance, type Instance } from '@canvass/platform/testing';
import startProduct from '@canvass/platform/testing/global-setup';

/** Runs a benchmark against the built product on fresh data, as `canvass start` runs it. */
export async function withProduct(measure: (canvass: Instance) => Promise<void>): Promise<void> {
  const stop = await startProduct();
  try {
    await measure(sharedInstance());
  } finally {
    await stop();
  }
}
