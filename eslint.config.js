import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const tests = ['**/*.{test,test-d,spec}.{ts,tsx}', '**/test/**'];
const core = 'packages/core/src';

/** Imports point one way: `files` may import nothing that matches one of `banned`. */
const ban = (files, banned, ignores = []) => ({
  files,
  ignores: [...tests, ...ignores],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [...banned, '/(packages|apps)/', '\\.\\./[a-z]+/src/'].map((regex) => ({
          regex,
          message: 'Imports point one way: see docs/architecture.md.',
        })),
      },
    ],
  },
});

const outsideCore = ['^@postern/', '^react', '^node:'];
const protocol = ['/(protocol|providers|grants)/', '^oauth4webapi$'];
const wiring = '/client\\.ts$';

export default defineConfig(
  { ignores: ['**/dist', '**/.next', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['**/*.tsx', 'packages/react/**/*.ts', 'apps/demo/**/*.ts'],
    ...reactHooks.configs.flat.recommended,
  },
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },

  ban(['packages/*/src/**'], ['^@postern/(?!core)', '^oauth4webapi$']),
  ban([`${core}/**`], outsideCore),
  ban([`${core}/*.ts`], [...outsideCore, ...protocol, '/plugins/'], [`${core}/index.ts`]),
  ban([`${core}/flow/**`], [...outsideCore, ...protocol, wiring, '/(session|plugins)/']),
  ban([`${core}/session/**`], [...outsideCore, ...protocol, wiring, '/(flow|plugins)/']),
  ban([`${core}/plugins/**`], [...outsideCore, ...protocol, wiring]),
  ban([`${core}/access/**`], [...outsideCore, ...protocol, wiring, '/(flow|session|plugins)/']),
  ban([`${core}/{protocol,providers,grants}/**`], [...outsideCore, wiring, '/(flow|session|plugins)/']),
  {
    files: [`${core}/{protocol,providers,grants,access}/**`],
    ignores: tests,
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'location', 'localStorage', 'sessionStorage'],
    },
  },
);
