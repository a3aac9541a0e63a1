import assert from 'node:assert/strict';
import type { Instance } from '@canvass/platform/testing';
import { writeResponses } from './data-set';
import { readWithPython, save, upload } from './data-timing';
import { settled, type ScratchFile } from './product';

export const SIZE = Number(process.env.BENCH_ROWS ?? 100_000);

/** A published survey with made-up responses, the file that they came from, and their export. */
export async function stockedSurvey(canvass: Instance, file: ScratchFile, definition: object, rows: number) {
  const { id } = await canvass.publish(definition);
  const [input, exported] = [file(`${id}-in.csv`), file(`${id}-out.csv`)];
  const roles = await writeResponses(input, definition, rows);
  const importInto = async (surveyId: string) =>
    assert.equal((await upload(canvass.admin, `/surveys/${surveyId}/responses/import`, input)).imported, rows);
  const exportAs = (format: string, path = file('export')) =>
    save(canvass.admin, `/surveys/${id}/responses/export?format=${format}`, path);
  await importInto(id);
  await exportAs('csv', exported);
  assert.equal((await readWithPython(exported)).rows, rows);
  await settled(canvass, id);
  return { id, rows, roles, exported, importInto, exportAs };
}

export type StockedSurvey = Awaited<ReturnType<typeof stockedSurvey>>;
