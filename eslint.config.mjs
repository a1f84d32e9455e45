import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Which folders of `src` each one may import. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  protocol: [],
  page: ['protocol'],
  language: [],
  commands: ['protocol', 'language'],
  understand: ['protocol', 'language', 'commands'],
  speech: ['protocol'],
  agents: ['protocol'],
  conversation: ['protocol', 'page', 'language', 'commands', 'understand', 'speech', 'agents'],
  gateway: ['protocol'],
  elements: ['protocol', 'conversation'],
  nlx: ['protocol', 'page', 'commands', 'agents', 'elements'],
};

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const message = `${folder}/ may import ${allowed.join(', ') || 'no other folder'}.`;
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: `^(\\.\\./)+(${barred.join('|')})/`, message }] }],
    },
  };
});

export default typescript.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Lit binds a template's listeners to their element.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  ...layers,
  {
    // Journeys are separate downloads, built on the public command API alone.
    files: ['src/journeys/**', 'src/{retail,travel}.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(\\.\\.?/)+((${Object.keys(MAY_IMPORT).join('|')})/|(cdn|define|index)\\.js)`,
              allowTypeImports: true,
              message: 'A journey may import only types from other folders.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['src/{language,understand}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'location'] },
  },
  { files: ['demo/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['test/**'], languageOptions: { globals: { ...globals.browser, ...globals.mocha, ...globals.node } } },
  { files: ['*.mjs', 'scripts/**'], languageOptions: { globals: globals.node } },
);
