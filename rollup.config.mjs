import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { basename, dirname, resolve } from 'node:path';
import esbuild from 'rollup-plugin-esbuild';
import { classicScript } from './scripts/build/classic.mjs';
import { gatewayBuild } from './scripts/build/gateway.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';

const compile = () => [esbuild({ target: 'es2022', sourceMap: false }), minifyTemplates()];

/** An import that cannot be resolved would otherwise be left in the build, to fail in the visitor's browser. */
function onLog(level, log, report) {
  report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log);
}

/**
 * Puts all that the entry needs at once into one chunk. If lazy chunks imported it from the entry itself, a page that
 * loads `voice-touchpoint.js?v=2` would fetch and run it a second time, under its plain address.
 */
function coreChunk(id, { getModuleInfo }) {
  // The limits are a few bytes that several lazy chunks share, not worth a request of their own.
  const isLimits = id === resolve('src/protocol/limits.ts');
  return isLimits || getModuleInfo(id).importers.includes(resolve('src/define.ts')) ? 'core' : undefined;
}

/** Every first use loads these. As later chunks share them, each would otherwise cost a request of its own. */
const PAGE_READING = [
  'src/page/analyze.ts',
  'src/page/assist/address.ts',
  'src/page/assist/selection-memory.ts',
  'src/conversation/assist/sharing.ts',
].map((path) => resolve(path));

const manualChunks = (id, graph) => coreChunk(id, graph) ?? (PAGE_READING.includes(id) ? 'page' : undefined);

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
const minify = () => terser({ module: true, ecma: 2022, compress: { passes: 2 }, maxWorkers: 1 });

export default [
  {
    input: { 'voice-touchpoint': 'src/define.ts', index: 'src/cdn.ts' },
    output: { dir: 'dist/cdn', generatedCode: 'es2015', manualChunks, chunkFileNames },
    plugins: [nodeResolve({ browser: true }), ...compile(), minify(), classicScript()],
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
    plugins: [...compile(), configSchema()],
    onLog,
  },
  { ...gatewayBuild(), onLog },
];
