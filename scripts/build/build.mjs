import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runTool, UsageError } from '../setup/command.mjs';
import { installPackages } from '../setup/packages.mjs';

/** Installs what is missing, and writes dist/ afresh. */
export function build() {
  installPackages();
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  const built =
    runTool('rollup', 'rollup', ['--config', '--silent']) &&
    runTool('typescript', 'tsc', ['--project', 'tsconfig.build.json']);
  if (!built) throw new UsageError('The build failed: see the message above.');
  // The module exports nothing, so TypeScript drops its imports, and the tag names and events along with them.
  appendFileSync(join(ROOT, 'dist/define.d.ts'), "import './index.js';\n");
}
