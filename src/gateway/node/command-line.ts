import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { OptionError } from '../options.js';

const wrong = (fault: string): OptionError => new OptionError('--transcribe-command', fault);

function canRun(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isInstalled(program: string): boolean {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const places = /[\\/]/.test(program) ? [program] : folders.map((folder) => join(folder, program));
  return places.some((place) => canRun(place) || (process.platform === 'win32' && canRun(`${place}.exe`)));
}

/** Spaces part the words and quotes group them. A backslash is itself, as in a Windows path. */
export function readCommandLine(line: string): { program: string; args: string[] } {
  const quoted = /"([^"]*)"|'([^']*)'/g;
  if (/["']/.test(line.replace(quoted, ''))) throw wrong('has a quote that is not closed.');
  const words: string[] = line.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? [];
  const operator = words.find((word) => /^(\d?[<>]|[|&;])/.test(word));
  if (operator) throw wrong(`runs with no shell, so "${operator}" cannot work. Put the command in a script.`);
  const [program = '', ...args] = words.map((word) => word.replace(quoted, '$1$2'));
  if (!args.some((arg) => arg.includes('{file}'))) throw wrong('needs a program, and {file} among its arguments.');
  if (!isInstalled(program)) throw wrong(`names "${program}", which is not installed or cannot be run.`);
  return { program, args };
}
