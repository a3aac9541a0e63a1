import tailwindcss from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

const server = `http://127.0.0.1:${process.env.PORT ?? 8080}`;

export default defineConfig({
  root: import.meta.dirname,
  base: '/admin/',
  plugins: [vue(), tailwindcss()],
  resolve: { alias: { '@': `${import.meta.dirname}/src` } },
  define: { __VUE_I18N_LEGACY_API__: false },
  build: {
    outDir: '../../dist/admin',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 800,
  },
  server: { proxy: { '^/(?!admin/)': server } },
});
