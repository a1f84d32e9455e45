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

/**
 * Writes a module that imports nothing. The module script's chunks would not do, as they bring in a second widget.
 * It has its own copy of what it uses of `language/`, where there is no state but caches.
 */
async function buildPack(source, folder) {
  const name = source.replace(/^src\/language\/|(\/index)?\.ts$/g, '').replaceAll('/', '-');
  const { metafile } = await build({
    ...BUNDLE,
    entryPoints: { [name]: source },
    entryNames: 'packs/[name]-[hash]',
    outdir: folder,
    format: 'esm',
    charset: 'utf8',
  });
  return relative(folder, resolve(ROOT, Object.keys(metafile.outputs)[0])).replaceAll(sep, '/');
}

/** Turns each `import()` of another language into a call of `loadPack`. */
const leavePacksOut = (folder) => ({
  name: 'leave-packs-out',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.?\/.*\.js$/ }, ({ kind, path, resolveDir }) => {
      const source = fromRoot(resolve(resolveDir, path)).replace(/\.js$/, '.ts');
      const isPack = kind === 'dynamic-import' && (OTHER_LANGUAGE.test(source) || OTHERS_SHARE.test(source));
      return isPack ? { path: source, namespace: 'pack' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'pack' }, async ({ path }) => {
      const english = path.replace(OTHER_LANGUAGE, 'src/language/en/');
      const fallback = english !== path && existsSync(join(ROOT, english)) ? `() => import('./${english}')` : '';
      const file = JSON.stringify(await buildPack(path, folder));
      // The `import()` of a module that exports `then` resolves with what that gives.
      const contents = `import { loadPack } from './src/classic/packs.ts';
        export const then = (resolve, reject) => loadPack(${file}, ${fallback}).then(resolve, reject);`;
      return { contents, resolveDir: ROOT };
    });
  },
});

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
  const { outputFiles, metafile, warnings } = await build({
    ...BUNDLE,
    entryPoints: ['src/classic.ts'],
    format: 'iife',
    write: false,
    plugins: [leavePacksOut(folder)],
  });
  if (warnings.length) throw new Error(`The classic script: ${warnings[0].text}`);
  const stray = Object.keys(metafile.inputs).find((input) => OTHER_LANGUAGE.test(input));
  if (stray) throw new Error(`${stray} would be in the classic script. Load another language with import().`);
  // The script before may end in a comment, or with no semicolon. The function keeps strict mode to itself.
  const script = `\n;(function(){"use strict";${forAnyPage(outputFiles[0].text)}})();\n`;
  writeFileSync(join(folder, 'voice-touchpoint.classic.js'), script);
}

/** A Rollup plugin that writes the classic script and its language packs beside the module script. */
export const classicScript = () => ({
  name: 'classic-script',
  writeBundle: ({ dir }) => buildClassicScript(resolve(dir)),
});
