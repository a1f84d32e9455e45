import { gzipSync } from 'node:zlib';
import { openSite, speak } from '../../test/e2e/support/site.js';
import { UsageError } from '../setup/command.mjs';

/** Past `limit`, `npm run size` fails. `aim` is where the size is meant to be. */
const BEFORE_FIRST_USE = { aim: 16_000, limit: 16_000 };
const FORM_FILLED = { aim: 75_000, limit: 144_000 };

const FORM = `<form>
  <label>First name <input name="first"></label>
  <label>Email <input name="email" type="email"></label>
  <label>Arrival date <input name="arrival" type="date"></label>
</form>`;
const SENTENCE = 'first name Amara, email amara at example dot com, arrival date the third of May';

/** What Chromium has downloaded of the build at each stage: `{ title, sizes, total, aim, limit }`, in bytes of gzip. */
export async function measureDownloads() {
  const sizes = new Map();
  const stages = [];
  const note = (title, budget) =>
    stages.push({
      title,
      sizes: new Map(sizes),
      total: [...sizes.values()].reduce((sum, size) => sum + size),
      ...budget,
    });
  const onServe = (path, body) => path.startsWith('/dist/') && sizes.set(path, gzipSync(body).length);
  const site = await openSite({ browser: 'chromium', onServe });
  try {
    // Its buttons' words take the most bytes.
    await (await site.open(site.fixture(FORM, { lang: 'hi' }))).waitForNetworkIdle();
    note('Before first use, in Hindi', BEFORE_FIRST_USE);
    sizes.clear();

    const page = await site.open(site.fixture(FORM));
    await page.waitForNetworkIdle();
    note('Before first use, in English', BEFORE_FIRST_USE);

    await speak(page, SENTENCE);
    await page
      .waitForFunction(() => [...globalThis.document.forms[0].elements].every(({ value }) => value))
      .catch(() => Promise.reject(new UsageError(`"${SENTENCE}" did not fill the form, so there is no size to give.`)));
    await page.waitForNetworkIdle();
    note('Once a form is filled in English', FORM_FILLED);
  } finally {
    await site.close();
  }
  return stages;
}
