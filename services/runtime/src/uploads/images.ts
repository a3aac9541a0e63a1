const MOST_PIXELS = 50_000_000;
const LONGEST_SIDE = 4_096;

const SIGNATURES = { jpeg: /^ffd8ff/, png: /^89504e47/, gif: /^47494638/, webp: /^52494646.{8}57454250/ };

export interface CleanImage {
  bytes: Buffer;
  type: string;
}

function formatOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 12);
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
}

/** An image from an archive was cleaned when it was given, and encoding it again would cost quality. */
export function archivedImage(bytes: Buffer): CleanImage | undefined {
  const format = formatOf(bytes);
  return format ? { bytes, type: `image/${format}` } : undefined;
}

/**
 * Decodes a picture and encodes it afresh, which leaves behind its location, camera data and anything hidden in it.
 * Undefined when the content is not a picture, whatever the file is called.
 */
export async function cleanImage(bytes: Buffer): Promise<CleanImage | undefined> {
  const found = formatOf(bytes);
  if (!found) return undefined;
  const format = found === 'jpeg' || found === 'webp' ? found : 'png';
  // Loaded on first use: most installations never see an upload, and the library is large.
  const { default: sharp } = await import('sharp');
  try {
    const image = sharp(bytes, { limitInputPixels: MOST_PIXELS }).rotate();
    image.resize(LONGEST_SIDE, LONGEST_SIDE, { fit: 'inside', withoutEnlargement: true });
    return { bytes: await image.toFormat(format).toBuffer(), type: `image/${format}` };
  } catch {
    return undefined;
  }
}
