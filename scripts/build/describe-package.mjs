// The last step of the build. It is a program of its own, as it imports packages that the build may have to install.
import { appendFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readJson, ROOT } from '../setup/command.mjs';
import { writeManifest } from './manifest.mjs';

const DIST = join(ROOT, 'dist');

function declareTags(elements) {
  const tags = elements.map(({ tagName, name }) => `        '${tagName}': import('./index.js').${name};\n`).join('');
  const map = `declare global {\n    interface HTMLElementTagNameMap {\n${tags}    }\n}\n`;
  appendFileSync(join(DIST, 'index.d.ts'), map);
  // The module exports nothing, so TypeScript drops its imports, and the tag names and events along with them.
  appendFileSync(join(DIST, 'define.d.ts'), "import './index.js';\n");
}

/** TypeScript declares every module. Those that no entry's types lead to are internal, and some lack stripped names. */
function removeInternalDeclarations() {
  const entries = Object.values(readJson('package.json').exports).flatMap(({ types }) => types ?? []);
  const reached = new Set(entries.map((path) => join(ROOT, path)));
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/(?:from |import[ (])['"](\.[^'"]*)\.js['"]/g))
      reached.add(join(dirname(file), `${path}.d.ts`));
  }
  for (const path of readdirSync(DIST, { recursive: true }))
    if (path.endsWith('.d.ts') && !reached.has(join(DIST, path))) rmSync(join(DIST, path));
}

declareTags(writeManifest());
removeInternalDeclarations();
