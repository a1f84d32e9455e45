// npm test [-- --browser chromium --browser firefox] [PATH...]
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from './build/build.mjs';
import { installBrowser } from './setup/browsers.mjs';
import { main, ROOT, UsageError } from './setup/command.mjs';
import { TEST_BROWSER } from './site/launch.mjs';
import { runEndToEndTests } from './test/end-to-end.mjs';
import { runUnitTests } from './test/unit.mjs';

const RUNNERS = { '.test.js': runUnitTests, '.e2e.js': runEndToEndTests };
/** These choose their own browser or hardly depend on one, so one round is enough. */
const RUN_ONCE = ['test/e2e/audio.e2e.js', 'test/e2e/package/package.e2e.js'];
const totals = { passed: 0, failed: 0, skipped: 0 };

const withSlashes = (path) => path.replaceAll('\\', '/').replace(/^\.\//, '');

function testFiles(filters) {
  const files = readdirSync(join(ROOT, 'test'), { recursive: true })
    .map((path) => `test/${withSlashes(path)}`)
    .filter((file) => Object.keys(RUNNERS).some((ending) => file.endsWith(ending)))
    .filter((file) => !filters.length || filters.some((filter) => file.includes(withSlashes(filter))));
  if (!files.length) throw new UsageError(`No test file matches ${filters.join(' or ')}.`);
  return files.sort();
}

await main(async () => {
  const options = { browser: { type: 'string', multiple: true, default: [TEST_BROWSER] } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const files = testFiles(positionals);
  values.browser.forEach(installBrowser);
  build();
  for (const [round, browser] of values.browser.entries()) {
    process.env.TEST_BROWSER = browser;
    for (const [ending, runTests] of Object.entries(RUNNERS)) {
      const chosen = files.filter((file) => file.endsWith(ending) && !(round && RUN_ONCE.includes(file)));
      if (!chosen.length) continue;
      console.log(`\n*${ending} in ${browser}`);
      for (const [outcome, count] of Object.entries(await runTests(chosen))) totals[outcome] += count;
    }
  }
});

// Failing before the tests could run is a failure too.
if (process.exitCode && !totals.failed) totals.failed = 1;
console.log(`\n${totals.passed} passed, ${totals.failed} failed${totals.skipped ? `, ${totals.skipped} skipped` : ''}`);
process.exitCode = totals.failed ? 1 : 0;
