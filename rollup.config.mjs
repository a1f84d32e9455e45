import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { basename, dirname, resolve } from 'node:path';
import esbuild from 'rollup-plugin-esbuild';
import { classicScript } from './scripts/build/classic.mjs';
import { gatewayBuild } from './scripts/build/gateway.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { retryChunks } from './scripts/build/retry-chunks.mjs';

const compile = () => [esbuild({ target: 'es2022', sourceMap: false }), minifyTemplates()];

/** An import that cannot be resolved would otherwise be left in the build, to fail in the visitor's browser. */
function onLog(level, log, report) {
  report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log);
}

/** The modules that the entry imports at once, however far down. */
function entryModules({ getModuleInfo }) {
  const ids = new Set(getModuleInfo(resolve('src/define.ts')).importedIds);
  for (const id of ids) for (const next of getModuleInfo(id).importedIds) ids.add(next);
  return ids;
}

/** Every first use loads these. As later chunks share them, each would otherwise cost a request of its own. */
const FIRST_USE = [
  'src/page/analyze.ts',
  'src/page/assist/address.ts',
  'src/page/assist/selection-memory.ts',
  'src/conversation/assist/sharing.ts',
  'src/protocol/limits.ts',
].map((path) => resolve(path));

/** Only the panel uses these parts of a package that the entry imports. */
const CONTEXT_CLASSES = /[\\/](context-(consumer|provider|request-event)|value-notifier)\.js$/;

/**
 * All that the entry needs at once goes into one chunk. If lazy chunks imported it from the entry itself, a page that
 * loads `voice-touchpoint.js?v=2` would fetch and run it a second time, under its plain address.
 */
const manualChunks = (id, graph) =>
  FIRST_USE.includes(id) || CONTEXT_CLASSES.test(id) ? 'page' : entryModules(graph).has(id) ? 'core' : undefined;

/** Lit's modules each carry this notice. One copy stands for them all. */
const LIT_LICENSE = '/*! Lit: Copyright 2017 Google LLC, BSD-3-Clause */';

/** A locale's chunk is named after its folder. */
function chunkFileNames({ name, facadeModuleId, moduleIds }) {
  return `chunks/${name === 'index' ? basename(dirname(facadeModuleId ?? moduleIds.at(-1))) : name}-[hash].js`;
}

/** The schema that checks a configuration in the browser is also shipped as JSON, for editors. */
const configSchema = () => ({
  name: 'config-schema',
  async writeBundle({ dir }) {
    const { schema } = await import(pathToFileURL(resolve(dir, 'conversation/config/schema.js')));
    writeFileSync(resolve(dir, 'config.schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
  },
});

const JOURNEYS = ['src/retail.ts', 'src/travel.ts'];

// Properties keep their names, since sites, agents and Lit all use them. Private `#names` are shortened.
const minify = () =>
  terser({ module: true, ecma: 2022, compress: { passes: 2 }, format: { comments: /^!/ }, maxWorkers: 1 });

export default [
  {
    input: { 'voice-touchpoint': 'src/define.ts', index: 'src/cdn.ts' },
    output: {
      dir: 'dist/cdn',
      generatedCode: 'es2015',
      manualChunks,
      chunkFileNames,
      banner: ({ name }) => (name === 'core' ? LIT_LICENSE : ''),
    },
    plugins: [nodeResolve({ browser: true }), ...compile(), retryChunks('core'), minify(), classicScript()],
    onLog,
  },
  // Each journey is one file and a chunk for each other language. It shares none with the widget.
  ...JOURNEYS.map((input) => ({
    input,
    output: {
      dir: 'dist/cdn',
      generatedCode: 'es2015',
      chunkFileNames: `chunks/${basename(input, '.ts')}-[name]-[hash].js`,
    },
    plugins: [...compile(), minify()],
    onLog,
  })),
  {
    input: ['src/index.ts', 'src/define.ts', ...JOURNEYS],
    output: { dir: 'dist', generatedCode: 'es2015', preserveModules: true, preserveModulesRoot: 'src' },
    external: (id) => /^[@\w]/.test(id) && !/^(src\/|\w:)/.test(id),
    // As package.json promises. Otherwise imports that are left with no use stay, and a site's bundler warns of them.
    treeshake: { moduleSideEffects: (id) => id === resolve('src/define.ts') },
    plugins: [...compile(), configSchema()],
    onLog,
  },
  { ...gatewayBuild(), onLog },
];
