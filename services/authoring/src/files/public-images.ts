import { found, pagesApp } from '@canvass/platform';
import { Files, readContent } from './model';

/** Respondents, mail clients and sites that embed a poll fetch images without signing in. No other file is served. */
export const publicImages = pagesApp().get('/files/:id', async (c) => {
  const file = found(await Files.findOne({ _id: c.req.param('id'), kind: 'image' }).lean(), 'image');
  const headers = {
    etag: `"${file.blobId}"`,
    'content-type': file.mediaType,
    'cache-control': 'public, max-age=60, stale-if-error=86400',
    'content-security-policy': "default-src 'none'; sandbox",
    'cross-origin-resource-policy': 'cross-origin',
    'x-content-type-options': 'nosniff',
  };
  if (c.req.header('if-none-match') === headers.etag) return c.body(null, 304, headers);
  return c.body(new Uint8Array(await readContent(file)), 200, headers);
});
