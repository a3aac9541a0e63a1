import { build, transform, type Plugin } from 'esbuild';
import { chmod, copyFile, mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';

const OUT = 'dist';

/** `?raw` imports a file's text, and `?script` a module bundled for the browser. */
const inlined: Plugin = {
  name: 'inlined',
  setup(plugin) {
    plugin.onResolve({ filter: /\?(raw|script)$/ }, async ({ path, resolveDir, kind }) => {
      const [file, namespace] = path.split('?') as [string, string];
      const { path: resolved, errors } = await plugin.resolve(file, { resolveDir, kind, pluginData: 'inlined' });
      return { path: resolved, errors, namespace };
    });
    plugin.onLoad({ filter: /./, namespace: 'raw' }, async ({ path }) => {
      const text = await readFile(path, 'utf8');
      const contents = path.endsWith('.css') ? (await transform(text, { loader: 'css', minify: true })).code : text;
      return { contents, loader: 'text' };
    });
    plugin.onLoad({ filter: /./, namespace: 'script' }, async ({ path }) => {
      const options = { bundle: true, minify: true, write: false, format: 'iife', target: 'es2020' } as const;
      const { outputFiles } = await build({ ...options, entryPoints: [path], plugins: [inlined] });
      return { contents: outputFiles[0]!.text, loader: 'text' };
    });
  },
};

/** Our own workspaces are bundled. Other packages are installed beside the command. */
const packagesOutside: Plugin = {
  name: 'packages-outside',
  setup(plugin) {
    plugin.onResolve({ filter: /^[^./]/ }, ({ path, pluginData }) =>
      path.startsWith('@canvass/') || pluginData === 'inlined' ? undefined : { path, external: true },
    );
  },
};

async function workers(): Promise<Record<string, string>> {
  const files = (await readdir('services', { recursive: true })).filter((name) => name.endsWith('.worker.ts'));
  return Object.fromEntries(files.map((name) => [basename(name, '.ts'), `./${join('services', name)}`]));
}

async function copyFonts(): Promise<void> {
  const fonts = JSON.parse(await readFile('services/reporting/src/output/fonts.json', 'utf8')) as string[];
  await mkdir(join(OUT, 'fonts'), { recursive: true });
  for (const font of fonts) await copyFile(join('node_modules', font), join(OUT, 'fonts', basename(font)));
  await copyFile('node_modules/@expo-google-fonts/noto-sans/LICENSE_FONT', join(OUT, 'fonts', 'LICENSE'));
}

const { version } = JSON.parse(await readFile('package.json', 'utf8')) as { version: string };
await mkdir(OUT, { recursive: true });
for (const name of await readdir(OUT)) if (/\.js(\.map)?$/.test(name)) await rm(join(OUT, name));
await build({
  entryPoints: { canvass: './services/launcher/src/canvass.ts', ...(await workers()) },
  outdir: OUT,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  sourcemap: true,
  sourcesContent: false,
  define: { CANVASS_VERSION: JSON.stringify(version) },
  plugins: [inlined, packagesOutside],
  logLevel: 'warning',
});
await copyFonts();
await copyFile('libs/plugin-sdk/src/index.ts', join(OUT, 'plugin-sdk.d.ts'));
await chmod(join(OUT, 'canvass.js'), 0o755);
