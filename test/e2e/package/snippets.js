import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/setup/command.mjs';

/** The code blocks of the frameworks page, by the file name in the comment that opens each. */
export function snippets(...names) {
  const page = readFileSync(join(ROOT, 'docs/frameworks.md'), 'utf8');
  const blocks = [...page.matchAll(/^```\w+\n((?:\/\/|<!--) (\S+).*?)^```$/gms)];
  return Object.fromEntries(names.map((name) => [name, blocks.find((block) => block[2] === name)[1]]));
}
