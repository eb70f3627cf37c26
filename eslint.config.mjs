import js from '@eslint/js';
import tseslint from 'typescript-eslint';

/** Imports point downward only: code under `folder` may not import from the layers named. */
const layer = (folder, above, packages = []) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point downward only.' },
          ...packages.map((regex) => ({ regex, message: `src/${folder} does not depend on this.` })),
        ],
      },
    ],
  },
});

const frontEnds = ['extension', 'debugger', 'language-server', 'command-line'];
const editorPackages = '^@?vscode';
const outsideWorld = '^node:(fs|os|child_process|process|net|http)';

export default tseslint.config(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-duplicate-imports': 'error',
    },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: { process: 'readonly', URL: 'readonly' } } },
  {
    files: ['{src,scripts,bench}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'error', eqeqeq: 'error' },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layer('debugger', ['extension', 'language-server'], ['^vscode$']),
  layer('language-server', ['extension', 'debugger'], ['^vscode$']),
  layer('runtime', frontEnds, [editorPackages, outsideWorld]),
  layer('runtime/host', [...frontEnds, 'eval', 'library'], [editorPackages]),
  layer('runtime/library', [...frontEnds, 'companion'], [editorPackages, outsideWorld]),
  layer('runtime/eval', [...frontEnds, 'companion', 'library'], [editorPackages, outsideWorld]),
  layer('runtime/syntax', [...frontEnds, 'eval', 'library'], [editorPackages, outsideWorld]),
);
