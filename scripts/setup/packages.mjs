import { readJson, run, UsageError } from './command.mjs';

function installedVersion(path) {
  try {
    return readJson(path, 'package.json').version;
  } catch {
    return undefined;
  }
}

/** Installs the locked packages, unless every one is there at its version. */
export function installPackages() {
  if (parseInt(process.versions.node) < 20) throw new UsageError(`Node 20 or later is needed, not ${process.version}.`);
  const needed = Object.entries(readJson('package-lock.json').packages).filter(
    ([path, { optional, devOptional }]) => path && !optional && !devOptional,
  );
  if (needed.every(([path, { version }]) => installedVersion(path) === version)) return;

  console.log('Installing packages…');
  // On Windows, npm is a batch file, which only a shell can run.
  if (!run('npm ci --include=dev --no-audit --no-fund', [], { shell: true })) {
    throw new UsageError('The packages could not be installed: see the message from `npm ci` above.');
  }
}
