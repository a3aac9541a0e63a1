import { z } from 'zod';
import { ageOn, type Attribute, type ProfileValue } from '../design/attributes';
import type { Panel } from '../design/model';
import { Panelists, STATUSES } from './model';

const MOST_BARS = 12;

export const makeUpSchema = z.object({
  statuses: z.record(z.enum(STATUSES), z.number()),
  charts: z
    .array(
      z.object({
        code: z.string(),
        label: z.string(),
        byAge: z.boolean(),
        answered: z.number(),
        bars: z.array(z.object({ label: z.string(), count: z.number() })),
      }),
    )
    .describe('Of the active panelists'),
});

type Counts = Map<string | number, number>;

/** Bands of a round width. */
function bands(counts: Counts, least = 0) {
  const values = ([...counts.keys()] as number[]).sort((a, b) => a - b);
  const span = values.at(-1)! - values[0]!;
  const width = Math.max(least, span ? 10 ** Math.ceil(Math.log10(span / MOST_BARS)) : 1);
  const bars = new Map<string, number>();
  for (const value of values) {
    const [from, to] = [0, 1].map((step) => +((Math.floor(value / width) + step) * width).toPrecision(12)) as [
      number,
      number,
    ];
    const label = !least ? `${from}–${to}` : width === 1 ? `${from}` : `${from}–${to - 1}`;
    bars.set(label, (bars.get(label) ?? 0) + counts.get(value)!);
  }
  return [...bars];
}

function barsOf({ type, choices }: Attribute, counts: Counts): [string | number, number][] {
  if (type === 'selection') return choices.map(({ code, label }) => [label, counts.get(code) ?? 0]);
  if (type === 'date' || type === 'integer' || type === 'decimal')
    return bands(counts, { date: 10, integer: 1, decimal: 0 }[type]);
  return [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_BARS);
}

export async function makeUpOf({ _id: panelId, attributes }: Panel): Promise<z.output<typeof makeUpSchema>> {
  const today = new Date().toISOString();
  const tallies = attributes
    .filter(({ type }) => type !== 'longText')
    .map((attribute) => ({ attribute, answered: 0, counts: new Map() as Counts }));
  const keysOf = ({ type }: Attribute, value: ProfileValue) =>
    typeof value === 'boolean'
      ? [value ? '✓' : '✗']
      : type === 'date'
        ? [ageOn(today, value as string)]
        : [value].flat();
  const statuses = { unverified: 0, active: 0, unsubscribed: 0 };
  for await (const { status, profile } of Panelists.find({ panelId }, { _id: 0, status: 1, profile: 1 })
    .lean()
    .cursor({ batchSize: 5000 })) {
    statuses[status]++;
    for (const tally of status === 'active' ? tallies : []) {
      const value = profile[tally.attribute.code];
      if (value === undefined) continue;
      tally.answered++;
      for (const key of keysOf(tally.attribute, value)) tally.counts.set(key, (tally.counts.get(key) ?? 0) + 1);
    }
  }
  const charts = tallies.map(({ attribute, answered, counts }) => ({
    code: attribute.code,
    label: attribute.label,
    byAge: attribute.type === 'date',
    answered,
    bars: barsOf(attribute, counts).map(([label, count]) => ({ label: String(label), count })),
  }));
  return { statuses, charts };
}
