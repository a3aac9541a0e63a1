import type { Archive } from '@canvass/exchange/canvass/archive';
import { newId, Problem, type User } from '@canvass/platform';
import { addressOf, Files, readContent, storeFile } from '../files/model';
import { FILE_ADDRESS } from '../files/usage';
import { FINISHED } from '../unfinished';

/** The uploaded images that any of the content points at. */
export async function imagesIn(content: unknown): Promise<Archive['images']> {
  const ids = [...JSON.stringify(content).matchAll(FILE_ADDRESS)].map((match) => match[1]!);
  const files = await Files.find({ _id: { $in: ids }, kind: 'image', ...FINISHED }).lean();
  return files.map((file) => ({ address: addressOf(file), name: file.name, read: () => readContent(file) }));
}

async function store({ name, read }: Archive['images'][number], _id: string, owner: string, unfinished: string) {
  const isTaken = await Files.exists({ owner, kind: 'image', name });
  const place = {
    _id,
    kind: 'image',
    owner,
    unfinished,
    name: isTaken ? `${newId(4)}-${name}`.slice(0, 255) : name,
  } as const;
  await storeFile(place, await read()).catch((error: unknown) => {
    throw error instanceof Problem
      ? new Problem(error.kind, `The image "${name}" cannot be imported. ${error.message}`)
      : error;
  });
}

/** Gives an archive's images their addresses here. One that this installation has already is not stored twice. */
export async function planImages(images: Archive['images'], user: User) {
  const present = new Set((await imagesIn(images)).map(({ address }) => address));
  const missing = images.filter(({ address }) => !present.has(address));
  const planned = new Map(missing.map((image) => [image.address, { image, _id: newId(20) }]));
  const newAddress = (address: string) => (planned.has(address) ? addressOf(planned.get(address)!) : address);
  return {
    relink: <Content>(content: Content): Content =>
      planned.size ? JSON.parse(JSON.stringify(content).replace(FILE_ADDRESS, newAddress)) : content,
    /** Stores them as the user's own. They appear, or go, with the unfinished survey or library named. */
    async storeFor(id: string): Promise<void> {
      for (const { image, _id } of planned.values()) await store(image, _id, user.id, id);
    },
  };
}
