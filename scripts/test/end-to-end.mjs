import { join } from 'node:path';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { ROOT } from '../setup/command.mjs';

const FILE_TIMEOUT = 300_000;

/** Runs `*.e2e.js` files in Node, one at a time. */
export async function runEndToEndTests(files) {
  const totals = { passed: 0, failed: 0, skipped: 0 };
  const paths = files.map((file) => join(ROOT, file));
  const events = run({ files: paths, concurrency: 1, timeout: FILE_TIMEOUT });
  events.on('test:pass', ({ name, details, skip, todo }) => {
    // Node also reports each suite, and a file that has no tests.
    if (details.type !== 'suite' && !paths.includes(name)) totals[skip || todo ? 'skipped' : 'passed']++;
  });
  events.on('test:fail', ({ details, todo }) => {
    if (todo) totals.skipped++;
    else if (details.error?.failureType !== 'subtestsFailed') totals.failed++;
  });
  for await (const text of events.compose(new spec())) process.stdout.write(text);
  return totals;
}
