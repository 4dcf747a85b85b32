import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['build/'] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      // Names from disks, files and links must stay text.
      'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property }))],
    },
  },
  { ignores: ['web/page/**'], languageOptions: { globals: globals.node } },
  { files: ['web/page/{js,debugger}/**', 'tests/browser/**', 'tests/bench/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['web/page/sw.js'], languageOptions: { globals: globals.serviceworker } },
];
