import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, runTool, UsageError } from '../setup/command.mjs';
import { installPackages } from '../setup/packages.mjs';

/** Installs what is missing, and writes dist/ afresh. */
export function build() {
  installPackages();
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  const built =
    runTool('rollup', 'rollup', ['--config', '--silent']) &&
    runTool('typescript', 'tsc', ['--project', 'tsconfig.build.json']) &&
    run(process.execPath, ['scripts/build/describe-package.mjs']);
  if (!built) throw new UsageError('The build failed: see the message above.');
}
