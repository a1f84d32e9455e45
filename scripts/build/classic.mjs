import { build } from 'esbuild';
import { existsSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { ROOT } from '../setup/command.mjs';

// esbuild, unlike Rollup, keeps a module that it inlines from running until its `import()` does.
const BUNDLE = { absWorkingDir: ROOT, bundle: true, minify: true, target: 'es2022', metafile: true };

/** The folders of the other languages, and what they alone share. */
const OTHER_LANGUAGE = /^src\/language\/(?!en\/)[a-z]{2}\//;
const OTHERS_SHARE = /^src\/language\/(other-[\w-]+|values\/any-language)\.ts$/;

const fromRoot = (path) => relative(ROOT, path).replaceAll(sep, '/');

const RELATIVE = { filter: /^\.\.?\/.*\.js$/ };

const sourceOf = ({ resolveDir, path }) => fromRoot(resolve(resolveDir, path)).replace(/\.js$/, '.ts');

/**
 * Writes a module whose default export takes a `require` for what the classic script holds, and returns the pack. The
 * module script's chunks would bring in a second widget, and a copy of shared code would have state of its own.
 */
async function buildPack(source, folder, held) {
  const needs = new Set();
  const leaveHeldOut = (bundler) =>
    bundler.onResolve(RELATIVE, (request) => {
      const path = sourceOf(request);
      if (!held.has(path)) return undefined;
      needs.add(path);
      return { path, external: true };
    });
  const name = source.replace(/^src\/language\/|(\/index)?\.ts$/g, '').replaceAll('/', '-');
  const { metafile } = await build({
    ...BUNDLE,
    entryPoints: { [name]: source },
    entryNames: 'packs/[name]-[hash]',
    outdir: folder,
    format: 'cjs',
    supported: { 'dynamic-import': false },
    charset: 'utf8',
    banner: { js: 'export default require=>{const module={};' },
    footer: { js: 'return module.exports};' },
    plugins: [{ name: 'leave-held-out', setup: leaveHeldOut }],
  });
  const file = relative(folder, resolve(ROOT, Object.keys(metafile.outputs)[0])).replaceAll(sep, '/');
  return { file, needs: [...needs].sort() };
}

/** What takes a pack's place when there is nowhere to fetch it from. */
function standInFor(source) {
  const path = OTHER_LANGUAGE.test(source)
    ? source.replace(OTHER_LANGUAGE, 'src/language/en/')
    : source.replace('src/language/', 'src/classic/stand-ins/');
  return existsSync(join(ROOT, path)) ? `() => import('./${path}')` : '';
}

/** The module that takes a pack's place in the script. The `import()` of one that exports `then` gives what that does. */
function loaderOf(source, { file, needs }) {
  return `import { loadPack } from './src/classic/packs.ts';
    ${needs.map((path, index) => `import * as held${index} from './${path}';`).join('')}
    const held = { ${needs.map((path, index) => `'${path}': held${index}`)} };
    export const then = (resolve, reject) => loadPack('${file}', held, ${standInFor(source)}).then(resolve, reject);`;
}

/** Bundles the script, with `replace(source)` as the code of each part of another language that it would `import()`. */
function bundleScript(replace) {
  function setup(bundler) {
    bundler.onResolve(RELATIVE, (request) => {
      const path = sourceOf(request);
      const isPack = request.kind === 'dynamic-import' && (OTHER_LANGUAGE.test(path) || OTHERS_SHARE.test(path));
      return isPack ? { path, namespace: 'pack' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'pack' }, async ({ path }) => ({
      contents: await replace(path),
      resolveDir: ROOT,
    }));
  }
  const plugins = [{ name: 'leave-packs-out', setup }];
  return build({ ...BUNDLE, entryPoints: ['src/classic.ts'], format: 'iife', write: false, plugins });
}

const unicodeEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * Makes minified code mean the same inside a `<script>` and in any encoding. What is replaced can stand only in
 * strings, templates and regular expressions, and the escapes hold in all three.
 */
export const forAnyPage = (code) =>
  code
    .replace(/\\[ -~]|\\?([^\t\n -~])/g, (match, character) => (character ? unicodeEscape(character) : match))
    .replaceAll('<!--', '<!-\\x2d')
    .replace(/<\/(script)/gi, '<\\/$1');

export async function buildClassicScript(folder) {
  const held = new Set(Object.keys((await bundleScript(() => '')).metafile.inputs));
  const stray = [...held].find((input) => OTHER_LANGUAGE.test(input));
  if (stray) throw new Error(`${stray} would be in the classic script. Load another language with import().`);
  const { outputFiles, warnings } = await bundleScript(async (source) =>
    loaderOf(source, await buildPack(source, folder, held)),
  );
  if (warnings.length) throw new Error(`The classic script: ${warnings[0].text}`);
  // The script before may end in a comment, or with no semicolon. The function keeps strict mode to itself.
  const script = `\n;(function(){"use strict";${forAnyPage(outputFiles[0].text)}})();\n`;
  writeFileSync(join(folder, 'voice-touchpoint.classic.js'), script);
}

/** A Rollup plugin that writes the classic script and its language packs beside the module script. */
export const classicScript = () => ({
  name: 'classic-script',
  writeBundle: ({ dir }) => buildClassicScript(resolve(dir)),
});
