import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { ENTRY } from '../support/site.js';

export const SCRIPT = `<script type="module" src="${ENTRY}"></script>`;
export const FORM = `<form><label>City <input name="city"></label><label>Email <input type="email" name="email"></label>
  <button>Delete account</button></form>`;
export const NARRATION = `<voice-narration><script type="application/json">
  { "slides": [{ "text": "Welcome to the talk." }, { "text": "The end." }] }</script></voice-narration>`;

/** Runs in the page, before its scripts. `part(name)` finds a part that is drawn, in any shadow root. */
function prepare() {
  const all = (root) =>
    [...root.querySelectorAll('*')].flatMap((one) => [one, ...(one.shadowRoot ? all(one.shadowRoot) : [])]);
  window.deep = (selector) => all(document).filter((one) => one.matches(selector) && one.checkVisibility());
  window.part = (name) => window.deep(`[part~="${name}"]`)[0];
  Object.defineProperty(window, 'touchpoint', { get: () => document.querySelector('voice-touchpoint') });
  window.problems = [];
  window.violations = [];
  addEventListener('voice-error', ({ detail }) => window.problems.push(detail.code));
  addEventListener('securitypolicyviolation', (event) => window.violations.push(event.violatedDirective));
}

/** Waits from outside the page. Puppeteer's own waiting would add timers and observers to it, and needs `eval`. */
export async function until(page, holds, ...given) {
  for (const deadline = Date.now() + 20_000; !(await page.evaluate(holds, ...given)); await pause(25))
    assert.ok(Date.now() < deadline, `Never true: ${holds} ${given} ${page.errors}`);
}

/** Opens a path, with `scripts` run before the page's own, and gives the page a visitor's ways to use the widget. */
export async function visit(site, path, { scripts = [], ...options } = {}) {
  const page = await site.open(path, { ...options, scripts: [prepare, ...scripts] });
  page.read = (name) => page.evaluate((key) => window[key], name);
  page.sees = (part) => until(page, (name) => !!window.part(name), part);
  page.send = (text) => page.evaluate((words) => window.touchpoint.sendText(words), text);
  page.city = () => page.evaluate(() => document.querySelector('[name=city]').value);
  /** A real click, which an inert or covered button would not get. */
  page.press = async (part) => {
    await page.sees(part);
    const { x, y, width, height } = await page.evaluate((name) => {
      window
        .deep('voice-panel')[0]
        ?.getAnimations()
        .forEach((animation) => animation.finish());
      return window.part(name).getBoundingClientRect().toJSON();
    }, part);
    await page.mouse.click(x + width / 2, y + height / 2);
  };
  page.hear = async (text) => {
    await until(page, () => window.fakeRecognition.listening);
    await page.evaluate((words) => window.fakeRecognition.say(words), text);
  };
  page.hearCity = async (city) => {
    await page.hear(`city ${city}`);
    await until(page, (value) => document.querySelector('[name=city]').value === value, city);
  };
  return page;
}

/** Draws every part of the interface that loads late. The page needs `FORM`. */
export async function useEverything(page) {
  await page.sees('microphone');
  await page.evaluate(() => window.touchpoint.nudge());
  await page.sees('nudge');
  await page.press('microphone');
  await page.sees('notice');
  await page.hearCity('Leeds');
  await page.send('help');
  await page.sees('close-help');
  await page.press('privacy-button');
  await until(page, () => window.deep('summary').length);
  await page.evaluate(() => window.deep('summary')[0].click());
  await until(page, () => window.deep('pre')[0]?.textContent.includes('structuredData'));
  for (const text of ['undo', 'show numbers']) assert.equal((await page.send(text)).status, 'done', text);
}
