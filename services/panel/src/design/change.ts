import { invalidField, Problem } from '@canvass/platform';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { Panelists } from '../panelists/model';
import { attributeSchema, misfit, type Attribute } from './attributes';
import { Panels, type Panel } from './model';

export const designSchema = z.strictObject({
  revision: z.number().int().optional().describe('The revision that was edited; an outdated one is refused'),
  categories: z
    .array(z.strictObject({ id: z.string().regex(/^\w{1,40}$/), name: z.string().trim().min(1).max(200) }))
    .max(50),
  attributes: z.array(attributeSchema).max(200),
});

type Design = z.output<typeof designSchema>;

const firstRepeat = (names: string[]) => names.findIndex((name, index) => names.indexOf(name) < index);

function checkShape({ categories, attributes }: Design): void {
  const ids = categories.map(({ id }) => id);
  if (firstRepeat(ids) >= 0) throw invalidField(`categories.${firstRepeat(ids)}.id`, 'Two categories have this id.');
  const repeat = firstRepeat(attributes.map(({ code }) => code.toLowerCase()));
  if (repeat >= 0) throw invalidField(`attributes.${repeat}.code`, 'Two attributes have this name.');
  attributes.forEach(({ code, label, category, type, choices }, index) => {
    // A profile is a plain object, in which a name such as "valueOf" always seems answered.
    if (code in Object.prototype) throw invalidField(`attributes.${index}.code`, 'This name is taken.');
    if (!ids.includes(category)) {
      throw invalidField(
        `attributes.${index}.category`,
        `Only an empty category can be deleted, and "${label}" is in it.`,
        'conflict',
      );
    }
    if (type === 'selection' && (!choices.length || firstRepeat(choices.map(({ code }) => code)) >= 0)) {
      throw invalidField(`attributes.${index}.choices`, 'A selection needs choices, each with a code of its own.');
    }
  });
}

const whatItStores = ({ type, many, choices }: Attribute) => [type, many, choices.map(({ code }) => code).sort()];

async function checkStoredValues(panelId: string, attribute: Attribute, index: number): Promise<void> {
  const path = `profile.${attribute.code}`;
  let spoilt = 0;
  let reason = '';
  for await (const { profile } of Panelists.find({ panelId, [path]: { $exists: true } }, { [path]: 1 })
    .lean()
    .cursor()) {
    const fault = misfit(attribute, profile[attribute.code]!);
    if (fault) [spoilt, reason] = [spoilt + 1, fault];
  }
  if (!spoilt) return;
  const message = `This would spoil what ${spoilt} panelist${spoilt > 1 ? 's have' : ' has'} stored in "${attribute.label}" (${reason}) Add a new attribute instead.`;
  throw new Problem('conflict', message, {
    code: 'spoils-values',
    errors: [{ path: `attributes.${index}.type`, message }],
  });
}

/** Labels and order change freely. A deleted attribute takes its values with it. */
export async function changeDesign(panel: Panel, design: Design): Promise<void> {
  const { revision = panel.revision, categories, attributes } = design;
  checkShape(design);
  const before = new Map(panel.attributes.map((attribute) => [attribute.code, attribute]));
  for (const [index, attribute] of attributes.entries()) {
    const old = before.get(attribute.code);
    if (old && !isDeepStrictEqual(whatItStores(old), whatItStores(attribute)))
      await checkStoredValues(panel._id, attribute, index);
  }
  const { matchedCount } = await Panels.updateOne(
    { _id: panel._id, revision },
    { categories, attributes, revision: revision + 1 },
  );
  if (!matchedCount) throw new Problem('stale', 'The design was changed in another window. Reload it first.');
  const gone = [...before.keys()].filter((code) => !attributes.some((attribute) => attribute.code === code));
  if (gone.length)
    await Panelists.updateMany(
      { panelId: panel._id },
      { $unset: Object.fromEntries(gone.map((code) => [`profile.${code}`, 1])) },
    );
}
