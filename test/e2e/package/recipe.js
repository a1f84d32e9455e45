import assert from 'node:assert/strict';
import { speak } from '../support/site.js';

/** The app has a city field whose state shows in an `<output>`, a link to pricing, and a heading on each other route. */
export async function assertRecipeWorks(page) {
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  const shows = (selector, text) =>
    page.waitForFunction((...given) => document.querySelector(given[0])?.textContent === given[1], {}, selector, text);
  const call = (method, given) =>
    page.$eval('voice-touchpoint', (element, name, one) => element[name](one), method, given);

  await speak(page, 'city Leeds');
  await shows('output', 'Leeds');
  await page.evaluate(() => (window.isFirstLoad = true));
  await call('sendText', 'go to pricing');
  await shows('h1', 'pricing');
  await call('sendText', 'go to basket');
  await shows('h1', 'basket');
  await call('execute', { classification: 'navigation', action: 'page_custom', destination: '/terms' });
  await shows('h1', 'terms');
  await call('sendText', 'go back');
  await shows('h1', 'basket');
  assert.equal(await page.evaluate(() => window.isFirstLoad), true);
  assert.equal(await page.$eval('voice-form', ({ onDevice }) => onDevice), true);
  return logged;
}
