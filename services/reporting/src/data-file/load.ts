import { ResponseRecord, ResponsesServiceService, ResponseState } from '@canvass/contracts/runtime/v1/responses';
import { pace, Rejections, type Progress } from '@canvass/platform';
import type { Answers } from '@canvass/survey';
import { MISSING_WORD, type Parsed, type Table } from '@canvass/tables';
import { service } from '../context';
import type { ColumnPlan } from './guess';
import type { ColumnQuestion } from './questions';

const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 4_000_000;

const runtime = service.client('runtime', ResponsesServiceService);

export type LoadedColumn = ColumnPlan & Partial<ColumnQuestion>;

function recordOf(cells: string[], columns: LoadedColumn[], table: Table, now: number): Parsed<ResponseRecord> {
  const answers: Answers = {};
  const times: { startedAt?: number; completedAt?: number } = {};
  for (const [index, { code, type, read }] of columns.entries()) {
    const cell = cells[index]!.trim();
    const isTime = (type === 'startedAt' || type === 'completedAt') && !MISSING_WORD.test(cell);
    const parsed = cell ? (isTime ? table.instant(cell) : read?.(cell)) : undefined;
    if (parsed?.problem) return { problem: `${code}: ${parsed.problem}` };
    if (parsed?.value instanceof Date) times[type as keyof typeof times] = parsed.value.getTime();
    else if (parsed?.value !== undefined) answers[code] = parsed.value;
  }
  const { startedAt = times.completedAt ?? now, completedAt = startedAt } = times;
  const seconds = Math.min(2 ** 31, Math.max(0, Math.round((completedAt - startedAt) / 1000)));
  const state = ResponseState.RESPONSE_STATE_COMPLETE;
  return {
    value: ResponseRecord.fromPartial({ state, startedAt, completedAt, seconds, answersJson: JSON.stringify(answers) }),
  };
}

/** Hands the good rows to the runtime, and lists the bad ones. */
export async function loadRows(surveyId: string, table: Table, columns: LoadedColumn[], progress: Progress) {
  const rejections = new Rejections();
  let imported = 0;
  const now = Date.now();
  let [responses, size]: [ResponseRecord[], number] = [[], 0];
  async function flush() {
    await runtime.restoreResponses({ surveyId, responses }, { deadlineMs: 120_000, once: true });
    progress((imported += responses.length));
    [responses, size] = [[], 0];
  }
  for await (const batch of table.batches) {
    for (const { number, cells, problem } of batch) {
      if (number % 64 === 0) await pace();
      const record = problem ? { problem } : recordOf(cells, columns, table, now);
      if (record.problem !== undefined) {
        rejections.add(number, record.problem);
      } else if (
        responses.push(record.value) >= BATCH_ROWS ||
        (size += record.value.answersJson.length) > BATCH_CHARACTERS
      ) {
        await flush();
      }
    }
  }
  await flush();
  return { imported, ...rejections };
}
