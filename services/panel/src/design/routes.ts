import { invalidField, route } from '@canvass/platform';
import { z } from 'zod';
import { attributeSchema } from './attributes';
import { changeDesign, designSchema } from './change';
import { panelOf, Panels, portalUrlOf, type Panel } from './model';

const lookFields = z.strictObject({
  name: z.string().trim().min(1).max(200),
  language: z.enum(['en', 'de']),
  colour: z.string().regex(/^#[0-9a-f]{6}$/i, 'Write a colour as #rrggbb.'),
  consentText: z.string().trim().min(1).max(5000),
});

export const publicPanelSchema = z
  .object({
    ...lookFields.shape,
    id: z.string(),
    logo: z.string().nullable(),
    categories: designSchema.shape.categories,
    attributes: z.array(attributeSchema),
  })
  .meta({ id: 'PublicPanel' });

const panelSchema = publicPanelSchema.extend({ portalUrl: z.string(), revision: z.number() }).meta({ id: 'Panel' });

const show = async (panel: Panel) =>
  panelSchema.parse({ ...panel, id: panel._id, portalUrl: await portalUrlOf(panel) });

/** Drawn anew, so that whatever else the file held is gone. */
async function toLogo(bytes: Buffer): Promise<string> {
  const { default: sharp } = await import('sharp');
  try {
    const image = sharp(bytes, { limitInputPixels: 40_000_000 });
    if (!['png', 'jpeg', 'webp', 'gif'].includes((await image.metadata()).format)) throw new Error('Another format');
    const png = await image.rotate().resize(480, 128, { fit: 'inside', withoutEnlargement: true }).png().toBuffer();
    return `data:image/png;base64,${png.toString('base64')}`;
  } catch {
    throw invalidField('file', 'This is not a PNG, JPEG, WebP or GIF image of at most 40 megapixels.');
  }
}

export const designRoutes = [
  route({
    method: 'get',
    path: '/panel',
    summary: 'Read your panel',
    access: 'signed-in',
    response: panelSchema,
    handle: async ({ user }) => show(await panelOf(user)),
  }),
  route({
    method: 'patch',
    path: '/panel',
    summary: "Change your panel's name, look or consent text",
    access: 'signed-in',
    body: lookFields.extend({ logo: z.null() }).partial(),
    response: panelSchema,
    async handle({ user, body }) {
      await Panels.updateOne({ _id: (await panelOf(user))._id }, { $set: body });
      return show(await panelOf(user));
    },
  }),
  route({
    method: 'put',
    path: '/panel/logo',
    summary: "Set your panel's logo",
    access: 'signed-in',
    upload: { maxBytes: 5 * 2 ** 20 },
    async handle({ user, file }) {
      await Panels.updateOne({ _id: (await panelOf(user))._id }, { logo: await toLogo(await file.bytes()) });
    },
  }),
  route({
    method: 'put',
    path: '/panel/design',
    summary: "Change your panel's categories and attributes",
    access: 'signed-in',
    body: designSchema,
    response: panelSchema,
    async handle({ user, body }) {
      await changeDesign(await panelOf(user), body);
      return show(await panelOf(user));
    },
  }),
];
