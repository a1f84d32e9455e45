import { posix } from 'node:path';
import { nodesOf } from './syntax.mjs';

/**
 * Some browsers remember for the life of the page that a module failed, so the next try asks under a new address. The
 * plain one still goes first: `index.js` may import that, and a chunk must not run twice.
 * Each chunk is imported only once at a time, which Safari needs of a module with a top-level await.
 */
const LOADER = `
const loading$ = {}, failed$ = {};
const loadChunk$ = (path) => loading$[path] ??= import(path)
  .catch(failed$[path] && (() => import(path + '?retry=' + failed$[path])))
  .catch((error) => {
    failed$[path] = Math.random();
    delete loading$[path];
    throw error;
  });
export { loadChunk$ as $load };
`;

const load = ({ value }) => `loadChunk$('./${posix.basename(value)}')`;

/** What stays of `export { a as b } from`, once `b$` has been awaited. */
const exportsOf = ({ type, specifiers }) =>
  type === 'ImportDeclaration'
    ? ''
    : `export { ${specifiers.map(({ exported: { name } }) => `${name}$ as ${name}`)} };`;

function binding({ type, imported, exported, local }) {
  if (type === 'ExportSpecifier') return `${local.name}: ${exported.name}$`;
  if (type !== 'ImportSpecifier') throw new Error(`A chunk imports "${local.name}" in a way that cannot be retried.`);
  return `${imported.name}: ${local.name}`;
}

/** Chunks that waited for each other would wait for ever. */
function refuseCycles(chunks, fileName, path = []) {
  if (path.includes(fileName)) throw new Error(`Chunks import each other: ${[...path, fileName].join(' > ')}`);
  for (const next of chunks[fileName].imports) refuseCycles(chunks, next, [...path, fileName]);
}

/**
 * A Rollup plugin that lets every chunk be tried again after it has failed to load. A static import has a fixed address,
 * which one failure can spoil, so a lazy chunk keeps only that of `core` and awaits the others through the loader.
 */
export function retryChunks(core) {
  return {
    name: 'retry-chunks',
    moduleParsed({ id, code }) {
      if (id.endsWith('.ts') && /^export (let|var) /m.test(code))
        this.error(`${id} exports a variable. Another chunk would not see it change.`);
    },
    renderChunk(code, { fileName, name, isEntry }, _options, { chunks }) {
      refuseCycles(chunks, fileName);
      const coreFile = Object.values(chunks).find((chunk) => chunk.name === core).fileName;
      const tree = this.parse(code);
      const isOfLazyChunk = ({ source }) => !isEntry && source && !coreFile.endsWith(posix.basename(source.value));
      const imports = tree.body.filter(isOfLazyChunk);
      const edits = [
        ...imports.map((node) => [node, exportsOf(node)]),
        ...[...nodesOf(tree, 'ImportExpression')].map((node) => [node, load(node.source)]),
      ].sort(([a], [b]) => b.start - a.start);
      for (const [{ start, end }, text] of edits) code = code.slice(0, start) + text + code.slice(end);
      if (name === core) return LOADER + code;
      if (!edits.length) return null;
      const names = imports.map(({ specifiers }) => (specifiers.length ? `{ ${specifiers.map(binding)} }` : ''));
      const awaited = `const [${names}] = await Promise.all([${imports.map(({ source }) => load(source))}]);`;
      const corePath = posix.relative(posix.dirname(fileName), coreFile);
      return `import { $load as loadChunk$ } from './${corePath}';\n${imports.length ? awaited : ''}\n${code}`;
    },
  };
}
