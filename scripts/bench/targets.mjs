import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { ENTRY } from '../site/serve.mjs';
import { measureDownloads } from './downloads.mjs';
import { largeForm } from './forms.mjs';
import { countWork, timeScans, timeTurns, wear } from './in-page.mjs';
import { nlxScript } from './nlx.mjs';

const WIDGET = `<script type="module" src="${ENTRY}"></script><voice-touchpoint muted></voice-touchpoint>`;
const RIVAL = '<script src="/nlx.js"></script>';

const ms = (time) => `${time.toFixed(1)} ms`;
const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

/** The built files beside NLX's. Each row is `[measure, ours, theirs, target, whether it is met]`. */
export async function* measureTargets(browser, site) {
  const rival = nlxScript();
  site.pages.set('/nlx.js', { body: rival, type: 'text/javascript' });
  async function inPage(body, use) {
    site.pages.set('/form', `<!doctype html><html lang="en"><title>Form</title><link rel="icon" href="data:,">${body}`);
    const page = await browser.newPage();
    await page.evaluateOnNewDocument(countWork);
    await page.goto(`${site.origin}/form`);
    return use(page).finally(() => page.close());
  }

  for (const { title, total, aim } of await measureDownloads())
    yield [title, kB(total), kB(gzipSync(rival).length), kB(aim), total <= aim];

  const work = await inPage(largeForm(500) + WIDGET, async (page) => {
    let requests = 0;
    page.on('request', () => requests++);
    await page.type('#city', 'Leeds');
    await page.$eval('form', (form) => form.append('Changed'));
    await pause(2000);
    return requests + (await page.evaluate('window.work'));
  });
  yield ['Timers, observers and requests while unused', work, '', 0, work === 0];

  const [ours, theirs] = await inPage(largeForm(500) + RIVAL, (page) => page.evaluate(timeScans, 31, 500));
  yield ['Scan of 500 fields', ms(ours), ms(theirs), ms(theirs), ours <= theirs];

  const [oursLarge, theirsLarge] = await inPage(largeForm(5000) + RIVAL, (page) => page.evaluate(timeScans, 7, 5000));
  const limit = Math.min(theirsLarge / 10, ours * 20);
  yield ['Scan of 5,000 fields', ms(oursLarge), ms(theirsLarge), ms(limit), oursLarge <= limit];

  const turn = await inPage(largeForm(500) + WIDGET, (page) => page.evaluate(timeTurns, 31));
  yield ['Transcript to written value, 500 fields', ms(turn), '', ms(theirs), turn <= theirs];

  const growth = await inPage(largeForm(20) + WIDGET, async (page) => {
    const protocol = await page.createCDPSession();
    const heapAfter = async (...amounts) => {
      await page.evaluate(wear, ...amounts);
      await protocol.send('HeapProfiler.collectGarbage');
      return (await protocol.send('Runtime.getHeapUsage')).usedSize;
    };
    return -(await heapAfter(10, 0)) + (await heapAfter(1000, 100));
  });
  yield ['Heap growth, 1,000 turns and 100 remounts', kB(growth), '', kB(2e6), growth <= 2e6];
}
