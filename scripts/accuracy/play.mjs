import { setTimeout as delay } from 'node:timers/promises';
import { launch } from '../site/launch.mjs';
import { ENTRY, serve } from '../site/serve.mjs';
import { perform, setClock } from './in-page.mjs';

const CASE_TIMEOUT = 20_000;
const EMPTY_PAGE = '.empty-page';
/** West of UTC, where a date that is mistaken for an instant lands a day early. */
const TIME_ZONE = 'America/Los_Angeles';

async function newPage(browser) {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.emulateTimezone(TIME_ZONE);
  page.on('dialog', (dialog) => dialog.accept().catch(() => undefined));
  return page;
}

async function playCase(page, origin, testCase) {
  const path = (testCase.page ?? EMPTY_PAGE).split('/').map(encodeURIComponent).join('/');
  await page.goto(`${origin}/${path}`, { waitUntil: 'domcontentloaded' });
  if (testCase.now) await page.evaluate(setClock, testCase.now);
  return page.evaluate(perform, ENTRY, testCase);
}

/** Plays each case on a freshly loaded page. Gives, in order, what the widget did, or `{ error }`. */
export async function playCases(folder, cases) {
  const browser = await launch('chromium');
  const pages = new Map([[`/${EMPTY_PAGE}`, '<!doctype html><html lang="en"><title>Commands</title><body>']]);
  const site = await serve({ root: folder, pages });
  try {
    const outcomes = [];
    let page = await newPage(browser);
    for (const testCase of cases) {
      const outcome = await Promise.race([
        playCase(page, site.origin, testCase).catch(({ message }) => ({ error: message.split('\n')[0] })),
        delay(CASE_TIMEOUT, { error: `no answer in ${CASE_TIMEOUT / 1000} seconds` }, { ref: false }),
      ]);
      outcomes.push(outcome);
      if (!outcome.error) continue;
      await page.browserContext().close();
      page = await newPage(browser);
    }
    return outcomes;
  } finally {
    site.close();
    await browser.close();
  }
}
