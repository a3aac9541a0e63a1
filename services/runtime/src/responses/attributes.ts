import { found, invalidField, Problem } from '@canvass/platform';
import { PLUGIN_PREFIX } from '@canvass/survey';
import { hasEnded, isLive, responseCollection } from './model';
import { REPLICA, wakeRelay } from './relay';
import { stamped } from './stamps';

const MOST_ATTRIBUTES = 500;

/** Only once a response has ended: until then each page writes the whole of it. */
export async function setPluginAttributes(set: string, _id: string, given: Record<string, string>): Promise<void> {
  const added = Object.entries(given).map(([name, value]): [string, string] => {
    if (!/^\w{1,60}$/.test(name) || value.length > 2000) {
      throw invalidField(
        `attributes.${name}`,
        'A name has up to 60 letters, digits and _, and a value up to 2,000 characters.',
      );
    }
    return [PLUGIN_PREFIX + name, value];
  });
  for (;;) {
    const {
      rev,
      state,
      attributes: before = [],
    } = found(await responseCollection().findOne({ _id, set, state: isLive }), 'response');
    if (!hasEnded(state)) throw new Problem('conflict', 'The response has not ended yet.');
    const attributes = [...new Map([...before, ...added])];
    if (attributes.length > MOST_ATTRIBUTES)
      throw new Problem('too-large', `A response has at most ${MOST_ATTRIBUTES} attributes.`);
    const { matchedCount } = await stamped((changedAt) =>
      responseCollection().updateOne({ _id, rev }, { $set: { attributes, changedAt, owed: REPLICA, rev: rev + 1 } }),
    );
    if (matchedCount) return wakeRelay();
  }
}
