import { PanelServiceService } from '@canvass/contracts/panel/v1/panel';
import { found, implement, invalidField } from '@canvass/platform';
import { conditionSchema, testsOf } from '@canvass/survey';
import { z } from 'zod';
import { service } from '../context';
import { valueInWords } from '../design/attributes';
import { Panels, type Panel } from '../design/model';
import { LOTS, Panelists } from '../panelists/model';
import { AGE_SUFFIX, ORDERS, Pools, shuffle, type Candidate } from './draw';

export const definitionSchema = z.strictObject({
  condition: conditionSchema.optional(),
  size: z.number().int().min(0).max(1_000_000).default(0).describe('0 takes everyone who fits'),
  order: z.enum(ORDERS).default('random'),
  restDays: z.number().int().min(0).max(3650).default(0).describe('Leaves out those invited this recently'),
  strata: z
    .array(z.strictObject({ condition: conditionSchema, share: z.number().min(0.0001).max(1e6) }))
    .max(100)
    .default([]),
});

type SampleDefinition = z.output<typeof definitionSchema>;

export interface Sample extends SampleDefinition {
  _id: string;
  panelId: string;
  name: string;
}

export const Samples = service.db.model<Sample>('samples', [{ panelId: 1, name: 1 }]);

const RANKS = {
  random: undefined,
  leastRecentlyInvited: { $toDouble: { $ifNull: ['$lastInvitedAt', 0] } },
  leastInvited: { $size: '$invitedTo' },
  leastResponded: { $size: '$completed' },
};

/** The attributes that a definition tests. One that is gone is an error, since the sample would silently change. */
export function attributesTested({ attributes }: Panel, { condition, strata }: SampleDefinition): string[] {
  const tests = [condition, ...strata.map((stratum) => stratum.condition)].flatMap((each) =>
    each ? testsOf(each) : [],
  );
  return tests.map(({ variable }) => {
    const attribute = attributes.find(
      ({ code, type }) => variable === code || (type === 'date' && variable === code + AGE_SUFFIX),
    );
    if (!attribute) throw invalidField('condition', `The panel has no attribute "${variable}".`);
    return attribute.code;
  });
}

/** Up to this size, reading everyone is quicker than opening lots. */
const SMALL_PANEL = 2000;
const FIRST_LOOK = 200;
const LARGEST_LOOK = 8000;

/** Unverified and unsubscribed panelists are never offered. */
async function offerTo(
  pools: Pools,
  panel: Panel,
  definition: SampleDefinition,
  which: object,
  excluded = new Set<string>(),
) {
  const { restDays, order } = definition;
  const rested = { lastInvitedAt: { $not: { $gt: new Date(Date.now() - restDays * 86_400_000) } } };
  const tested = Object.fromEntries(attributesTested(panel, definition).map((code) => [`profile.${code}`, 1]));
  const projection = { _id: 1, ...tested, ...(RANKS[order] && { rank: RANKS[order] }) };
  const cursor = Panelists.collection.find(
    { ...which, status: 'active', ...(restDays && rested) },
    { projection, batchSize: 10_000 },
  );
  while (await cursor.hasNext()) {
    for (const candidate of cursor.readBufferedDocuments() as unknown as Candidate[])
      if (!excluded.has(candidate._id)) pools.offer(candidate);
  }
  return pools;
}

export const gather = (panel: Panel, definition: SampleDefinition, excluded?: Set<string>) =>
  offerTo(new Pools(definition), panel, definition, { panelId: panel._id }, excluded);

/**
 * A random draw of a set size opens lots in a random order, and only until it has enough. Lots are given by chance, so
 * every sample is as likely as if the whole panel had been read.
 */
async function gatherEnough(panel: Panel, definition: SampleDefinition, excluded: Set<string>): Promise<Pools> {
  const active = { panelId: panel._id, status: 'active' };
  const isLarge = () => Panelists.collection.findOne(active, { skip: SMALL_PANEL, projection: { _id: 0, status: 1 } });
  if (definition.order !== 'random' || !definition.size || !(await isLarge()))
    return gather(panel, definition, excluded);
  await Panelists.collection.updateMany({ ...active, lot: null }, [
    { $set: { lot: { $toInt: { $floor: { $multiply: [{ $rand: {} }, LOTS] } } } } },
  ]);
  const closed = shuffle(
    Array.from({ length: LOTS }, (_, lot) => lot),
    Math.random,
  );
  const pools = new Pools(definition);
  for (let drawn = 0; closed.length && drawn < definition.size; drawn = pools.count().size) {
    const likelyNeeded = (1.1 * (LOTS - closed.length) * (definition.size - drawn)) / (drawn || 1);
    const look = Math.ceil(Math.min(LARGEST_LOOK, Math.max(FIRST_LOOK, likelyNeeded)));
    await offerTo(pools, panel, definition, { ...active, lot: { $in: closed.splice(-look) } }, excluded);
  }
  return pools;
}

export const panelRpc = implement(PanelServiceService, {
  async *drawSample({ userId, sampleId, excludedIds }) {
    const panel = found(await Panels.findOne({ userId }).lean(), 'sample');
    const sample = found(await Samples.findOne({ _id: sampleId, panelId: panel._id }).lean(), 'sample');
    const ids = (await gatherEnough(panel, sample, new Set(excludedIds))).draw();
    for (let from = 0; from < ids.length; from += 2000) {
      const drawn = await Panelists.find(
        { _id: { $in: ids.slice(from, from + 2000) } },
        { email: 1, name: 1, profile: 1 },
      ).lean();
      yield {
        panelists: drawn.map(({ _id: id, email, name, profile }) => {
          const known = panel.attributes.filter(({ code }) => profile[code] !== undefined);
          const attributes = known.map((each) => [each.code, valueInWords(each, profile[each.code]!).slice(0, 255)]);
          return { id, email, name, attributes: Object.fromEntries(attributes) };
        }),
      };
    }
  },
});
