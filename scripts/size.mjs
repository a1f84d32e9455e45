// npm run size: what Chromium downloads before first use, and by the time a form has been filled by voice.
import { gzipSync } from 'node:zlib';
import { openSite, speak } from '../test/e2e/support/site.js';
import { build } from './build/build.mjs';
import { installBrowser } from './setup/browsers.mjs';
import { main, UsageError } from './setup/command.mjs';

/** Past `limit` the command fails. `aim` is where the size is meant to end up. */
const BUDGETS = { beforeFirstUse: { aim: 16_000, limit: 16_000 }, formFilled: { aim: 75_000, limit: 140_000 } };

const FORM = `<form>
  <label>First name <input name="first"></label>
  <label>Email <input name="email" type="email"></label>
  <label>Arrival date <input name="arrival" type="date"></label>
</form>`;
const SENTENCE = 'first name Amara, email amara at example dot com, arrival date the third of May';

const kB = (bytes) => `${(bytes / 1000).toFixed(1).padStart(6)} kB`;

function report(title, sizes, { aim, limit }) {
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  console.log(`\n${title}`);
  for (const [path, size] of sizes) console.log(`${kB(size)}  ${path}`);
  const against = (bound) => `${total > bound ? 'OVER' : 'within'} ${kB(bound).trim()}`;
  console.log(`${kB(total)}  gzip in all. Aim: ${against(aim)}. Limit: ${against(limit)}.`);
  if (total > limit) process.exitCode = 1;
}

await main(async () => {
  installBrowser('chromium');
  build();
  const sizes = new Map();
  const onServe = (path, body) => path.startsWith('/dist/') && sizes.set(path, gzipSync(body).length);
  const site = await openSite({ browser: 'chromium', onServe });
  try {
    // Its buttons' words take the most bytes.
    await (await site.open(site.fixture(FORM, { lang: 'hi' }))).waitForNetworkIdle();
    report('Before first use, in Hindi', sizes, BUDGETS.beforeFirstUse);
    sizes.clear();

    const page = await site.open(site.fixture(FORM));
    await page.waitForNetworkIdle();
    report('Before first use, in English', sizes, BUDGETS.beforeFirstUse);

    await speak(page, SENTENCE);
    await page
      .waitForFunction(() => [...globalThis.document.forms[0].elements].every(({ value }) => value))
      .catch(() => Promise.reject(new UsageError(`"${SENTENCE}" did not fill the form, so there is no size to give.`)));
    await page.waitForNetworkIdle();
    report('Once a form is filled in English', sizes, BUDGETS.formFilled);
  } finally {
    await site.close();
  }
});
