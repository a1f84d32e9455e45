import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../setup/command.mjs';

export const NLX = '@nlxai/touchpoint-ui@1.1.4';

/** NLX's script. Only its tarball is fetched, since its own dependencies are bundled in it. */
export function nlxScript() {
  const folder = join(ROOT, 'node_modules/.cache', NLX);
  const file = join(folder, 'package/lib/index.umd.js');
  if (!existsSync(file)) {
    mkdirSync(folder, { recursive: true });
    const tarball = execFileSync('npm', ['pack', NLX, '--silent'], { cwd: folder, encoding: 'utf8' }).trim();
    execFileSync('tar', ['-xzf', tarball], { cwd: folder });
  }
  return readFileSync(file);
}
