import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { structure } from './scripts/lint/structure.mjs';

/** Each may import from those before it. */
const portable = ['text', 'binary', 'media', 'previews', 'formats', 'model', 'workspace'];
const folders = [...portable, 'protocol', 'api', 'disk', 'cli', 'extension'];

const vscodeApi = { regex: '^vscode$', message: 'Only src/extension imports vscode.' };
const nodeApi = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'This code also runs in a browser. Node belongs in src/cli, src/disk and main-node.ts.',
};
const toolkit = {
  regex: '^@vscode/webview-ui-toolkit',
  message: 'Only webview/widgets/controls.tsx imports the toolkit.',
};
const outsideSource = {
  regex: '^(\\.\\./)+(webview|test|scripts)/',
  message: 'src/ imports only from src/.',
};
const beyondProtocol = {
  regex: '/src/(?!(protocol|previews|text)/)',
  message: 'Of src/, the webview knows only protocol/, previews/ and text/.',
};

function forbid(files, ...patterns) {
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** Lets a folder of src/ import from the named parts of src/ and no others. */
function layer(folder, below, ...patterns) {
  const above = folders.filter((name) => name !== folder && !below.includes(name));
  const upward = {
    regex: `^(\\.\\./)+(${above.join('|')})(/|$)`,
    message: `Imports point down: src/${folder} may use ${below.join(', ') || 'nothing else in src/'}.`,
  };
  return forbid(`src/${folder}/**`, upward, outsideSource, toolkit, ...patterns);
}

const scriptGlobals = ['console', 'process', 'Buffer', 'URL', 'URLSearchParams', 'performance'];

export default defineConfig(
  globalIgnores(['dist', '.cache']),
  js.configs.recommended,
  {
    files: ['{src,webview}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
      eqeqeq: 'error',
    },
  },
  { files: ['{test,scripts,types}/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{mjs,cjs}'],
    languageOptions: { globals: Object.fromEntries(scriptGlobals.map((name) => [name, 'readonly'])) },
  },
  {
    files: ['test/**'],
    rules: {
      // Tests need no types, and the functions that they send into a page or VS Code have none to use.
      '@typescript-eslint/no-explicit-any': 'off',
      'no-restricted-properties': [
        'error',
        ...['describe', 'it'].map((object) => ({
          object,
          property: 'only',
          message: 'It hides other tests.',
        })),
      ],
    },
  },

  {
    files: ['{src,webview,scripts,test}/**/*.{ts,tsx,mjs,cjs}'],
    plugins: { structure },
    rules: { 'structure/small-folders': 'error' },
  },
  // The types of the format contract describe each other.
  {
    files: ['{src,webview}/**/*.{ts,tsx}'],
    rules: { 'structure/no-import-circle': ['error', { except: 'src/formats/contract' }] },
  },

  ...portable.map((folder, index) => layer(folder, portable.slice(0, index), vscodeApi, nodeApi)),
  layer('protocol', portable.slice(0, portable.indexOf('formats')), vscodeApi, nodeApi),
  layer('api', portable, vscodeApi, nodeApi),
  layer('disk', ['text', 'binary'], vscodeApi),
  layer('cli', [...portable, 'api', 'disk'], vscodeApi),
  layer('extension', [...portable, 'protocol', 'disk']),
  forbid('webview/**', beyondProtocol, vscodeApi, nodeApi, toolkit),
  forbid('webview/widgets/controls.tsx', beyondProtocol, vscodeApi, nodeApi),
);
