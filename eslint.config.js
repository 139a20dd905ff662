import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of the engine imports only those before it, so the verifier cannot use the code that it checks. */
const layers = [
  'support',
  'field',
  'linalg',
  'ring',
  'algebra',
  'module',
  'subject',
  'result',
  'verify',
  'decompose',
  'schedule',
  'study',
  'formats',
  'api',
  'language',
  'protocol',
];

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const electron = { regex: '^electron(/|$)', message: 'Only main/electron/ imports Electron.' };
const platform = { regex: '^(node:|better-sqlite3$)', message: 'This folder knows nothing of Node, files or SQLite.' };
const application = { regex: '^(\\.\\./)+(main|renderer)/', message: 'The engine never imports the application.' };
const services = { regex: '^(\\.\\./)+main/(?!api/)', message: 'The renderer reaches main/ through main/api/ only.' };
const entries = {
  regex: '^(\\.\\./)+engine/(?!entries/)',
  message: 'The application imports the engine through engine/entries/ only. Export the name from one of those files.',
};
const mathematics = {
  regex: '/engine/entries/(compute|studies|threads)',
  message: 'The window computes nothing: start a job.',
};
/** The rule on imports does not see `import()`. */
const lateEntries = {
  'no-restricted-syntax': [
    'error',
    {
      selector: `ImportExpression[source.value=/${entries.regex.replaceAll('/', '\\u002F')}/]`,
      message: entries.message,
    },
  ],
};
const solvers = {
  regex: '^(\\.\\./)+(algebra/|module/(pieces/hom0|persistence/hom)\\.ts$)',
  message: 'The verifier shares no solver with the engine.',
};
const views = { regex: '^(\\.\\./)+renderer/', message: 'main/ never imports the renderer.' };

function laterLayers(index) {
  const later = [
    ...layers.slice(index + 1).map((layer) => `${layer}/`),
    'entries/',
    '(index|run|isomorphic|verification|studies|recorded)\\.ts$',
  ];
  return {
    regex: `^(\\.\\./)+(${later.join('|')})`,
    message: `engine/${layers[index]}/ imports only the folders before it: ${layers.join(', ')}.`,
  };
}

export default typescript.config(
  { ignores: ['coverage', 'dist', 'release', 'test-results', 'playwright-report', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['{engine,main,renderer,scripts,bench}/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['engine/**'],
    rules: {
      ...forbid(electron, platform, application),
      'no-restricted-globals': ['error', 'process', 'window', 'document', 'Buffer'],
    },
  },
  layers.map((layer, index) => ({
    files: [`engine/${layer}/**`],
    rules: forbid(electron, platform, application, laterLayers(index)),
  })),
  {
    files: ['engine/verify/**'],
    rules: forbid(electron, platform, application, laterLayers(layers.indexOf('verify')), solvers),
  },
  { files: ['main/**'], rules: { ...forbid(electron, views, entries), ...lateEntries } },
  { files: ['main/electron/**'], rules: forbid(views, entries) },
  { files: ['renderer/**'], rules: { ...forbid(electron, platform, services, entries, mathematics), ...lateEntries } },
);
