import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { NLX } from './bench/nlx.mjs';
import { measureTargets } from './bench/targets.mjs';
import { build } from './build/build.mjs';
import { installBrowser } from './setup/browsers.mjs';
import { main, ROOT, UsageError } from './setup/command.mjs';
import { launch } from './site/launch.mjs';
import { serve } from './site/serve.mjs';

const FOLDER = join(ROOT, 'scripts/bench');
const SUFFIX = '.bench.js';
const SUITES = [
  'targets',
  ...readdirSync(FOLDER).flatMap((file) => (file.endsWith(SUFFIX) ? file.slice(0, -SUFFIX.length) : [])),
];

const USAGE = `npm run bench -- [SUITE…]

Measures in Chromium, and fails where a figure is over its limit. "targets" puts the built files beside ${NLX}. The suites: ${SUITES.join(', ')}.`;

async function bundle(suite) {
  // Imported late, since it may have to be installed first.
  const esbuild = await import('esbuild');
  const entryPoints = [join(FOLDER, suite + SUFFIX)];
  const { outputFiles } = await esbuild.build({ entryPoints, bundle: true, format: 'esm', minify: true, write: false });
  return outputFiles[0].text;
}

/** Runs in the page. A suite exports `measures`, each `{ name, run, limit?, runs? }`; `run` throws if its result is wrong. */
async function timeSuite(path) {
  const results = [];
  for (const { name, run, limit, runs = 30 } of (await import(path)).measures) {
    const times = [];
    for (let count = 0; count <= runs; count++) {
      const start = performance.now();
      await run();
      times.push(performance.now() - start);
    }
    const [first, ...warm] = times;
    results.push({ name, limit, first, median: warm.sort((a, b) => a - b)[runs >> 1] });
  }
  return results;
}

const column = (time) => (time === undefined ? '' : `${time.toFixed(1)} ms`).padStart(11);

async function reportTargets(browser, site) {
  build();
  const line = (name, ...cells) => name.padEnd(48) + cells.map((cell) => String(cell).padStart(11)).join('');
  console.log(`\n${line('targets', 'ours', 'NLX', 'limit')}`);
  for await (const [name, ours, theirs, limit, isMet] of measureTargets(browser, site)) {
    if (!isMet) process.exitCode = 1;
    console.log(line(name, ours, theirs, limit) + (isMet ? '' : '  over'));
  }
}

await main(async () => {
  const options = { help: { type: 'boolean', short: 'h' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const unknown = positionals.find((suite) => !SUITES.includes(suite));
  if (unknown) throw new UsageError(`There is no suite "${unknown}".\n\n${USAGE}`);

  installBrowser('chromium');
  const site = await serve({ pages: new Map([['/bench', '<!doctype html><html lang="en"><title>Benchmark</title>']]) });
  let browser;
  try {
    browser = await launch('chromium');
    console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`);
    for (const suite of positionals.length ? positionals : SUITES) {
      if (suite === 'targets') {
        await reportTargets(browser, site);
        continue;
      }
      site.pages.set(`/${suite}.js`, { body: await bundle(suite), type: 'text/javascript' });
      const page = await browser.newPage();
      await page.goto(`${site.origin}/bench`);
      console.log(`\n${suite.padEnd(48)}${['first', 'median', 'limit'].map((title) => title.padStart(11)).join('')}`);
      for (const { name, first, median, limit } of await page.evaluate(timeSuite, `/${suite}.js`)) {
        if (median > limit) process.exitCode = 1;
        console.log(name.padEnd(48) + [first, median, limit].map(column).join('') + (median > limit ? '  over' : ''));
      }
      await page.close();
    }
  } finally {
    await browser?.close();
    site.close();
  }
});
