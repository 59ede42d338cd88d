import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src/ may import besides itself. Imports point one way. */
const LAYERS = {
  engine: [],
  wording: [],
  families: ['engine'],
  formats: ['engine'],
  input: ['families', 'formats', 'engine'],
  codegen: ['engine'],
  rows: ['engine'],
  atlas: ['input', 'families', 'engine'],
  threads: ['engine'],
  library: ['rows', 'codegen', 'threads', 'input', 'families', 'formats', 'engine'],
  catalog: ['input', 'engine'],
  compute: [
    'wording',
    'library',
    'rows',
    'codegen',
    'catalog',
    'input',
    'families',
    'threads',
    'engine',
  ],
  api: ['library', 'codegen', 'compute', 'catalog', 'input', 'families', 'formats', 'engine'],
  server: ['wording', 'rows', 'api', 'compute', 'catalog', 'input', 'engine'],
  cli: ['wording', 'atlas', 'rows', 'server', 'library', 'formats', 'engine'],
  web: ['wording'],
};

function layerRule([layer, allowed]) {
  const forbidden = Object.keys(LAYERS).filter((name) => ![layer, ...allowed].includes(name));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  if (layer === 'engine') {
    patterns.push({ regex: '^[^.]', message: 'The engine is pure: no packages and no I/O.' });
  } else {
    patterns.push({
      regex: '^(\\.\\./)+engine/[^/]+/(?!index\\.js$)',
      message: 'Import a subject of the engine through its index.js.',
    });
  }
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['dist', '.build', '.matphi', '**/generated']),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: ['error', 'smart'] } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/engine/**/assembly/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['src/web/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['bench/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(\\.\\./)+(src/|dist/(?!index\\.js$))',
              message:
                'A benchmark times what a user can call: dist/index.js, the command or HTTP.',
            },
          ],
        },
      ],
    },
  },
  Object.entries(LAYERS).map(layerRule),
);
