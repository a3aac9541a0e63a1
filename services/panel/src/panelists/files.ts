import { AllOrNothing, Newcomers, newId, overlapping, type Progress, type Upload, Rejections } from '@canvass/platform';
import {
  headingKey,
  MISSING_WORD,
  readPeople,
  readYesOrNo,
  writeTable,
  type PersonRow,
  type ReadOptions,
  type Table,
} from '@canvass/tables';
import { service } from '../context';
import { misfit, valueInWords, type Attribute, type Profile, type ProfileValue } from '../design/attributes';
import type { Panel } from '../design/model';
import { emailKeyOf, newPanelist, Panelists, STATUSES, type Panelist } from './model';

class BadCell extends Error {}

function readCell(attribute: Attribute, cell: string, table: Table): ProfileValue {
  const { type, choices, many } = attribute;
  if (type === 'checkbox') return readYesOrNo(cell) ?? cell;
  if (type === 'selection') {
    const same = (a: string, b: string) => a.trim().normalize().toLowerCase() === b.trim().normalize().toLowerCase();
    const codeOf = (text: string) =>
      (choices.find(({ label }) => same(label, text)) ?? choices.find(({ code }) => same(code, text)))?.code;
    const whole = codeOf(cell);
    return whole ? [whole] : cell.split(many && !cell.includes(';') ? /[,|]/ : ';').map((part) => codeOf(part) ?? part);
  }
  if (type === 'shortText' || type === 'longText') return cell;
  const { value, problem } = type === 'date' ? table.date(cell) : table.number(cell);
  if (problem !== undefined) throw new BadCell(`${attribute.label}: ${problem}`);
  return value;
}

/** "NA" and its like mean no answer, except where they are a text or one of the choices. */
function readValue(attribute: Attribute, cell: string, table: Table): ProfileValue | undefined {
  try {
    const value = readCell(attribute, cell, table);
    const fault = misfit(attribute, value);
    if (fault) throw new BadCell(`${attribute.label}: ${fault}`);
    return value;
  } catch (error) {
    if (error instanceof BadCell && MISSING_WORD.test(cell)) return undefined;
    throw error;
  }
}

function readRow(cells: Record<string, string>, attributeOf: Map<string, Attribute | undefined>, table: Table) {
  const profile: Profile = {};
  let status: Panelist['status'] = 'active';
  for (const [heading, cell] of Object.entries(cells)) {
    const attribute = attributeOf.get(heading);
    if (attribute) {
      const value = readValue(attribute, cell, table);
      if (value !== undefined) profile[attribute.code] = value;
    } else if (headingKey(heading) === 'status') {
      const known = STATUSES.find((name) => name === cell.toLowerCase());
      if (!known) throw new BadCell(`The status is not one of ${STATUSES.join(', ')}.`);
      status = known;
    }
  }
  return { profile, status };
}

export const panelistImports = new AllOrNothing<{ panelId: string; importId: string }>(service, 'imports', (imported) =>
  Panelists.deleteMany(imported),
);

/** Adds the people who are not in the panel yet. One who is stays as they are, unsubscribed or not. */
export async function importPanelists(
  panel: Panel,
  file: Upload,
  { consent: consentText, ...reading }: ReadOptions & { consent: string },
  progress: Progress,
) {
  const stream = file.stream();
  const importId = newId(8);
  const panelId = panel._id;
  try {
    const { table, columns, batches } = await readPeople(stream, { ...reading, longestCell: 5000 });
    const named = (heading: string, key: 'code' | 'label') =>
      panel.attributes.find((each) => headingKey(each[key]) === headingKey(heading));
    const headings = columns.filter(({ role }) => role === 'attribute').map(({ heading }) => heading);
    const attributeOf = new Map(
      headings.map((heading) => [heading, named(heading, 'code') ?? named(heading, 'label')]),
    );
    const ignoredColumns = headings.filter((heading) => !attributeOf.get(heading) && headingKey(heading) !== 'status');
    const newcomers = new Newcomers(Panelists, { panelId }, 'email');
    const rejections = new Rejections();
    const consents = [{ at: new Date(), text: consentText }];
    const addRows = async (rows: PersonRow[]) => {
      const good = rows.flatMap((row) => {
        try {
          if (row.problem !== undefined) throw new BadCell(row.problem);
          const person = { email: emailKeyOf(row.email), name: row.name.slice(0, 255) };
          return newPanelist({
            panelId,
            importId,
            consents,
            ...person,
            ...readRow(row.attributes, attributeOf, table),
          });
        } catch (error) {
          if (!(error instanceof BadCell)) throw error;
          rejections.add(row.row, error.message);
          return [];
        }
      });
      await newcomers.insert(good);
      progress(newcomers.counts.imported + newcomers.counts.duplicates + rejections.rejectedCount);
    };
    await panelistImports.run({ panelId, importId }, () => overlapping(batches, addRows));
    return { ...newcomers.counts, ...rejections, ignoredColumns };
  } finally {
    stream.destroy();
  }
}

export function exportPanelists({ _id: panelId, attributes }: Panel, format: 'csv' | 'xlsx') {
  const cell = (attribute: Attribute, value: ProfileValue | undefined) =>
    value === undefined ? null : typeof value === 'number' ? value : valueInWords(attribute, value);
  async function* rows() {
    for (let after = ''; ;) {
      const batch = await Panelists.find({ panelId, email: { $gt: after } })
        .sort({ email: 1 })
        .limit(2000)
        .lean();
      if (!batch.length) return;
      after = batch.at(-1)!.email;
      yield batch.map(({ email, name, status, profile }) => [
        email,
        name,
        status,
        ...attributes.map((each) => cell(each, profile[each.code])),
      ]);
    }
  }
  const typeOf = ({ type }: Attribute) => (type === 'integer' || type === 'decimal' ? 'number' : 'text');
  const columns = attributes.map((each) => ({ name: each.code, type: typeOf(each) }) as const);
  return writeTable(format, [{ name: 'email' }, { name: 'name' }, { name: 'status' }, ...columns], rows());
}
