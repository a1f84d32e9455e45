import { basename, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { asHeard } from './accuracy/hearing.mjs';
import { playCases } from './accuracy/play.mjs';
import { readCases } from './accuracy/read-cases.mjs';
import { scoreCase, summarize } from './accuracy/score.mjs';
import { build } from './build/build.mjs';
import { installBrowser } from './setup/browsers.mjs';
import { main, ROOT, UsageError } from './setup/command.mjs';

const USAGE = `npm run accuracy -- [DIR] [--tag TAG] [--faults]

Scores DIR/cases.jsonl through the built widget in Chromium. DIR is test/cases unless given.
  --tag TAG  only the cases with this tag
  --faults   list what went wrong in each case`;

const OPTIONS = { tag: { type: 'string' }, faults: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } };

const tagsOf = (cases) => [...new Set(cases.flatMap(({ tags }) => tags))].sort();

function folderOf(argument) {
  // npm runs a script in the project's root, wherever it was called from.
  const path = argument ? resolve(process.env.INIT_CWD ?? '', argument) : join(ROOT, 'test/cases');
  return basename(path) === 'cases.jsonl' ? dirname(path) : path;
}

await main(async () => {
  const { values: options, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (options.help) return console.log(USAGE);
  if (positionals.length > 1) throw new UsageError(`Give one folder, not ${positionals.length}.\n\n${USAGE}`);
  const folder = folderOf(positionals[0]);
  const all = readCases(folder).map(asHeard);
  const cases = all.filter(({ tags }) => options.tag === undefined || tags.includes(options.tag));
  if (!cases.length) throw new UsageError(`No case has the tag "${options.tag}". The tags: ${tagsOf(all).join(', ')}.`);

  installBrowser('chromium');
  build();
  const outcomes = await playCases(folder, cases);
  const scores = cases.map((testCase, i) => ({ ...testCase, ...outcomes[i], ...scoreCase(testCase, outcomes[i]) }));

  for (const { id, line, say, faults, error } of scores) {
    if (error) process.exitCode = 1;
    if (!error && !(options.faults && faults.length)) continue;
    console.log([`${id} (line ${line}): "${say.join('", "')}"`, ...faults].join('\n    '), '\n');
  }
  const width = Math.max(...tagsOf(cases).map(({ length }) => length));
  for (const tag of tagsOf(cases)) {
    console.log(`${tag.padEnd(width)}  ${summarize(scores.filter(({ tags }) => tags.includes(tag)))}`);
  }
  console.log(summarize(scores));
});
