import tailwindcss from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';
import { basename } from 'node:path';
import { defineConfig } from 'vite';

/** A frontend in the folder `root`, which the gateway serves under `base`. */
export const frontendConfig = (root: string, base: string) =>
  defineConfig({
    root,
    base,
    plugins: [vue(), tailwindcss()],
    resolve: { alias: { '@': `${root}/src` } },
    define: { __VUE_I18N_LEGACY_API__: false },
    build: {
      outDir: `../../dist/${basename(root)}`,
      emptyOutDir: true,
      license: { fileName: 'licenses.md' },
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 800,
    },
    server: { proxy: { [`^(?!${base})`]: `http://127.0.0.1:${process.env.PORT ?? 8080}` } },
  });
