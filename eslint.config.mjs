import js from '@eslint/js';
import tseslint from 'typescript-eslint';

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
  {
    files: ['src/{runtime,debugger}/**'],
    ignores: ['**/ownership.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[property.name="owner"], ObjectPattern > Property[key.name="owner"], TemplateElement[value.raw=/\\.owner\\b/]',
          message: 'Who owns a value is decided in values/ownership.ts.',
        },
      ],
    },
  },
);
