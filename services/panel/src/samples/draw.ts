import { holds, type Condition, type Lookup, type Value } from '@canvass/survey';
import { ageOn, type Profile } from '../design/attributes';

export const ORDERS = ['random', 'leastRecentlyInvited', 'leastInvited', 'leastResponded'] as const;
export const AGE_SUFFIX = '.age';

export interface Definition {
  condition?: Condition;
  /** 0 takes everyone who fits. */
  size: number;
  order: (typeof ORDERS)[number];
  strata: { condition: Condition; share: number }[];
}

export interface Candidate {
  _id: string;
  profile?: Profile;
  /** The lowest are drawn first. */
  rank?: number;
}

function profileLookup(profile: Profile = {}, today: string): Lookup {
  return (variable): Value | undefined => {
    const isAge = variable.endsWith(AGE_SUFFIX);
    const value = profile[isAge ? variable.slice(0, -AGE_SUFFIX.length) : variable];
    if (isAge) return typeof value === 'string' ? ageOn(today, value) : undefined;
    return typeof value === 'boolean' ? (value ? 'yes' : 'no') : value;
  };
}

/** Whole places in proportion to the shares, by largest remainder. */
function allocate(total: number, shares: number[]): number[] {
  const sum = shares.reduce((a, b) => a + b);
  const exact = shares.map((share) => (total * share) / sum);
  const places = exact.map(Math.floor);
  const byRemainder = [...exact.keys()].sort((a, b) => (exact[b]! % 1) - (exact[a]! % 1));
  for (const index of byRemainder.slice(0, total - places.reduce((a, b) => a + b))) places[index]!++;
  return places;
}

export function shuffle<T>(items: T[], random: () => number): T[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [items[last], items[other]] = [items[other]!, items[last]!];
  }
  return items;
}

/** Shuffled first, so that the stable sort breaks ties by chance. */
const take = (pool: Candidate[], count: number, random: () => number) =>
  shuffle(pool, random)
    .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0))
    .slice(0, count);

/** Gathers those who fit a definition. Each counts for the first stratum that they fit. */
export class Pools {
  private readonly pools: Candidate[][];
  private readonly today: string;

  constructor(
    private readonly definition: Definition,
    now = new Date(),
  ) {
    this.pools = Array.from({ length: definition.strata.length || 1 }, () => []);
    this.today = now.toISOString();
  }

  offer(candidate: Candidate): void {
    const { condition, strata } = this.definition;
    const valueOf = profileLookup(candidate.profile, this.today);
    if (condition && !holds(condition, valueOf)) return;
    this.pools[strata.length ? strata.findIndex((stratum) => holds(stratum.condition, valueOf)) : 0]?.push(candidate);
  }

  /** A stratum that is short is not filled from the others. Without a size, the sample is the largest that keeps the shares. */
  count() {
    const { size, strata } = this.definition;
    const shares = strata.length ? strata.map(({ share }) => share) : [1];
    const sum = shares.reduce((a, b) => a + b);
    const largest = Math.floor(
      Math.min(...this.pools.map((pool, index) => (pool.length * sum) / shares[index]!)) + 1e-9,
    );
    const groups = allocate(size || largest, shares).map((wanted, index) => ({
      wanted,
      matching: this.pools[index]!.length,
    }));
    const total = (of: (group: (typeof groups)[number]) => number) => groups.reduce((all, group) => all + of(group), 0);
    return {
      matching: total(({ matching }) => matching),
      size: total(({ wanted, matching }) => Math.min(wanted, matching)),
      strata: groups,
    };
  }

  draw(random: () => number = Math.random): string[] {
    return this.count().strata.flatMap(({ wanted }, index) =>
      take(this.pools[index]!, wanted, random).map(({ _id }) => _id),
    );
  }
}
