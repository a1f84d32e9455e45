import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../../../scripts/setup/command.mjs';

/** An npm that runs this script leaves settings in the environment that would lead another back to the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/i.test(name)),
);

function npm(cwd, ...args) {
  // On Windows, npm is a batch file, which only a shell can run.
  const shell = process.platform === 'win32';
  execFileSync('npm', shell ? args.map((arg) => `"${arg}"`) : args, { cwd, env, shell, stdio: 'pipe' });
}

/** Installs the package in a new project outside the checkout: from `source`, or else from a tarball of the build. */
export function installPackage(source) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'voice-touchpoint-')));
  const project = {
    folder,
    installed: join(folder, 'node_modules/voice-touchpoint'),

    write(files) {
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    },

    /** Gives the project the checkout's copy of these packages. */
    borrow(...names) {
      for (const name of names) {
        const link = join(folder, 'node_modules', name);
        mkdirSync(dirname(link), { recursive: true });
        symlinkSync(join(ROOT, 'node_modules', name), link, 'junction');
      }
    },

    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
  try {
    project.write({ 'package.json': '{ "private": true, "type": "module" }' });
    if (!source) {
      npm(ROOT, 'pack', '--ignore-scripts', '--pack-destination', folder);
      project.tarball = join(
        folder,
        readdirSync(folder).find((name) => name.endsWith('.tgz')),
      );
    }
    npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', source ?? project.tarball);
  } catch (error) {
    project.remove();
    throw error;
  }
  return project;
}
