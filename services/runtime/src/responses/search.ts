import { holds, LANGUAGE_VARIABLE, lookupIn, type Answers, type Condition } from '@canvass/survey';
import type { StoredResponse } from './model';

type Paging = { limit: number; cursor?: string };
type Page = { items: StoredResponse[]; next: string | null };

const STEP = 1_000;
/** A search looks at this many responses for each call, then hands back a cursor, so that no call runs long. */
const MOST_SCANNED = 50_000;

function matcher({ search, filter }: { search?: string; filter?: Condition }) {
  const wanted = search?.trim().toLowerCase();
  return ({ _id, answers: json, attributes = [], language }: StoredResponse) => {
    const answers: Answers = JSON.parse(json);
    const context = { ...Object.fromEntries(attributes), [LANGUAGE_VARIABLE]: language };
    if (filter && !holds(filter, lookupIn(answers, context))) return false;
    const texts = [_id, ...Object.values(answers), ...attributes.map(([, value]) => value)];
    return !wanted || texts.some((text) => String(text).toLowerCase().includes(wanted));
  };
}

/** One page of the responses that hold a text or meet a condition. It can be short, or empty, and still have a next. */
export async function searchResponses(
  pageOf: (paging: Paging) => Promise<Page>,
  { limit, cursor }: Paging,
  criteria: { search?: string; filter?: Condition },
): Promise<Page> {
  if (!criteria.search && !criteria.filter) return pageOf({ limit, cursor });
  const matches = matcher(criteria);
  const items: StoredResponse[] = [];
  for (let scanned = STEP; ; scanned += STEP) {
    const page = await pageOf({ limit: STEP, cursor });
    for (const [index, response] of page.items.entries()) {
      if (!matches(response) || items.push(response) < limit) continue;
      return { items, next: (await pageOf({ limit: index + 1, cursor })).next };
    }
    if (!page.next || scanned >= MOST_SCANNED) return { items, next: page.next };
    cursor = page.next;
  }
}
