import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

const SERVICES = 'gateway identity authoring runtime invitations panel reporting portals mailer plugins launcher';
const services = SERVICES.split(' ').map((name) => `@canvass/${name}`);
const frontends = ['@canvass/ui', '@canvass/admin', '@canvass/panel-portal'];
const serverOnly = ['node:*', '@canvass/platform', '@canvass/contracts'];

/** Imports point one way: services and frontends import libs, and only the launcher imports a service. */
function forbid(files, packages, message) {
  const group = packages.flatMap((name) => [name, `${name}/*`]);
  const acrossWorkspaces = { regex: '^(\\.\\./)+([^./][^/]*/){1,2}src/', message: 'Import a workspace by its name.' };
  return {
    files,
    ignores: ['**/*.test.ts', '**/testing/**', '**/vite*.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }, acrossWorkspaces] }] },
  };
}

export default ts.config(
  { ignores: ['dist', '.cache', '.canvass', 'test-results', 'libs/contracts/src', '**/schema.d.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-undef': 'off',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.js', '**/*.mjs'], rules: { 'no-undef': 'error' } },
  forbid(['libs/**'], [...services, ...frontends], 'A library imports only libraries.'),
  forbid(['libs/{survey,stats}/**'], [...services, ...frontends, ...serverOnly, 'vue'], 'This library is pure.'),
  forbid(['services/**'], [...services, ...frontends], 'Services ask one another over gRPC.'),
  forbid(['services/launcher/**'], frontends, 'The frontends are served as built files.'),
  forbid(['frontends/**'], [...services, ...serverOnly], 'A frontend reaches the server through the API.'),
);
