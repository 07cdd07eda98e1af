import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, L: 'readonly' } },
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'prefer-const': 'error',
      // Users' text must stay text.
      'no-restricted-syntax': ['error', 'AssignmentExpression[left.property.name=/HTML$/]', '[name=insertAdjacentHTML]'],
    },
  },
];
