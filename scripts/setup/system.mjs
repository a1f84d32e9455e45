import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './command.mjs';

export const isRoot = process.getuid?.() === 0;

export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export const within = (folders, names) =>
  names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));

export function onPath(commands) {
  const names = commands.map((command) => (process.platform === 'win32' ? `${command}.exe` : command));
  return within((process.env.PATH ?? '').split(delimiter), names).find(isProgram);
}

/** System packages are installed unasked only as root on Debian. */
export const canInstall = () => isRoot && existsSync('/etc/debian_version');

export function aptInstall(packages) {
  console.log(`Installing ${packages.join(', ')}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}
