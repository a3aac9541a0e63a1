import type { Archive } from '@canvass/exchange/canvass/archive';
import { newId, Problem, type User } from '@canvass/platform';
import { addressOf, deleteFile, Files, readContent, storeFile, type StoredFile } from '../files/model';
import { FILE_ADDRESS } from '../files/usage';

/** The uploaded images that any of the content points at. */
export async function imagesIn(content: unknown): Promise<Archive['images']> {
  const ids = [...JSON.stringify(content).matchAll(FILE_ADDRESS)].map((match) => match[1]!);
  const files = await Files.find({ _id: { $in: ids }, kind: 'image' }).lean();
  return files.map((file) => ({ address: addressOf(file), name: file.name, read: () => readContent(file) }));
}

async function store({ name, read }: Archive['images'][number], owner: string): Promise<StoredFile> {
  const isTaken = await Files.exists({ owner, kind: 'image', name });
  return storeFile(
    { kind: 'image', owner, name: isTaken ? `${newId(4)}-${name}`.slice(0, 255) : name },
    await read(),
  ).catch((error: unknown) => {
    throw error instanceof Problem
      ? new Problem(error.kind, `The image "${name}" cannot be imported. ${error.message}`)
      : error;
  });
}

/**
 * Stores an archive's images as the user's own, and gives the work a way to point content at them.
 * If the work fails, they go again. An image that this installation has already is not stored twice.
 */
export async function withImages<T>(
  images: Archive['images'],
  user: User,
  work: (relink: <C>(content: C) => C) => Promise<T>,
): Promise<T> {
  const present = new Set((await imagesIn(images)).map(({ address }) => address));
  const stored = new Map<string, StoredFile>();
  const newAddress = (address: string) => (stored.has(address) ? addressOf(stored.get(address)!) : address);
  try {
    for (const image of images) {
      if (!present.has(image.address) && !stored.has(image.address))
        stored.set(image.address, await store(image, user.id));
    }
    return await work((content) =>
      stored.size ? JSON.parse(JSON.stringify(content).replace(FILE_ADDRESS, newAddress)) : content,
    );
  } catch (error) {
    await Promise.all([...stored.values()].map(deleteFile));
    throw error;
  }
}
