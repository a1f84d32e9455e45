import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A failure whose message tells the user all they need, so it is shown without a stack. */
export class UsageError extends Error {}

export const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

/** Runs a script's body. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    const explained = error instanceof UsageError || String(error.code).startsWith('ERR_PARSE_ARGS');
    console.error(explained ? error.message : error);
    process.exitCode = 1;
  }
}

/** Runs a program in the project's root, and returns whether it succeeded. */
export function run(program, args, options) {
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** Runs a package's command through Node itself, which needs no shell on Windows. */
export function runTool(packageName, command, args, options) {
  const { bin } = readJson('node_modules', packageName, 'package.json');
  return run(process.execPath, [join(ROOT, 'node_modules', packageName, bin[command] ?? bin), ...args], options);
}
