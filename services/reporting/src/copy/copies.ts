import { ResponsesServiceService, type ResponseRecord } from '@canvass/contracts/runtime/v1/responses';
import { readEnvironment } from '@canvass/platform';
import { LRUCache } from 'lru-cache';
import { service } from '../context';
import { applyChanges } from './apply-changes';
import { memoryEnvironment } from './config';
import { bytesOf, SEGMENT_ROWS, type Segment } from './segment';
import { loadCopy, type Copy } from './stored-copies';

const EMPTY: Copy = { segments: [], cursor: 0 };
/** The runtime remembers deletions for a limited time, so a copy that rested for longer starts afresh. */
const TRUSTED_MS = 21 * 86_400_000;

const maxSize = readEnvironment(memoryEnvironment).CANVASS_REPORTING_MEMORY_MB * 2 ** 20;

/** The surveys last asked for. One that is larger than the cap is held alone. */
const held = new LRUCache<string, Copy>({
  maxSize,
  sizeCalculation: ({ segments }) =>
    Math.min(
      maxSize,
      segments.map(bytesOf).reduce((sum, bytes) => sum + bytes, 1000),
    ),
  ttl: 6 * 3_600_000,
  ttlAutopurge: true,
});

const runtime = service.client('runtime', ResponsesServiceService);

async function caughtUp(copy: Copy, surveyId: string, test: boolean): Promise<Copy> {
  let { segments, cursor } = copy.cursor > Date.now() - TRUSTED_MS ? copy : EMPTY;
  const waiting: ResponseRecord[] = [];
  for await (const { responses, resumeFrom } of runtime.streamResponses({ surveyId, test, changedSince: cursor })) {
    waiting.push(...responses);
    cursor = resumeFrom || cursor;
    // Filling the last segment exactly keeps a long catch-up from building any segment twice.
    const room = SEGMENT_ROWS - ((segments.at(-1)?.size ?? 0) % SEGMENT_ROWS);
    const batch = room > SEGMENT_ROWS / 2 ? room : room + SEGMENT_ROWS;
    if (waiting.length >= batch) segments = await applyChanges(segments, waiting.splice(0, batch));
  }
  return { segments: await applyChanges(segments, waiting), cursor };
}

const turns = new Map<string, { result: Promise<Copy>; hasBegun: boolean }>();

/** One refresh of a survey runs at a time. Callers share the next one, as the running one may miss their change. */
function inTurn(surveyId: string, start: () => Promise<Copy>, isShared: boolean): Promise<Copy> {
  const before = turns.get(surveyId);
  if (isShared && before && !before.hasBegun) return before.result;
  const run = async () => {
    await before?.result.catch(() => {});
    turn.hasBegun = true;
    try {
      const copy = await caughtUp(await start(), surveyId, false);
      held.set(surveyId, copy);
      return copy;
    } finally {
      if (turns.get(surveyId) === turn) turns.delete(surveyId);
    }
  };
  const turn = { result: run(), hasBegun: false };
  turns.set(surveyId, turn);
  return turn.result;
}

/** A survey's responses with all that the runtime had stored when this was called. */
export const currentCopy = (surveyId: string) =>
  inTurn(surveyId, async () => held.get(surveyId) ?? (await loadCopy(surveyId)) ?? EMPTY, true);

export const rebuiltCopy = (surveyId: string) => inTurn(surveyId, async () => EMPTY, false);

export const heldCopy = (surveyId: string) => held.get(surveyId);

export const heldBytes = () => held.calculatedSize;

export const releaseCopy = (surveyId: string) => void held.delete(surveyId);

/** Simulated responses are few and are replaced as a whole, so they are fetched afresh and never stored. */
export const simulatedSegments = async (surveyId: string): Promise<Segment[]> =>
  (await caughtUp(EMPTY, surveyId, true)).segments;
