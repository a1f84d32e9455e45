import { after, afterEach, before } from 'node:test';
import { launch, TEST_BROWSER } from '../../../scripts/site/launch.mjs';
import { ENTRY, serve } from '../../../scripts/site/serve.mjs';
import { installFakeRecognition } from '../../support/fake-recognition.js';
import { installFakeSynthesis } from '../../support/fake-synthesis.js';

export { ENTRY, TEST_BROWSER };

const INSTALLATION = `<script type="module" src="${ENTRY}"></script><voice-touchpoint></voice-touchpoint>`;

/** Serves the demo and the build, and starts a browser. */
export async function openSite({ browser: name = TEST_BROWSER, onServe, args } = {}) {
  const browser = await launch(name, args);
  const server = await serve({ onServe });
  const contexts = [];

  return {
    browser,
    origin: server.origin,
    pages: server.pages,

    /** Serves a page with this body and returns its path. `widget` replaces the two lines of the installation. */
    fixture(body, { path = `/fixture-${server.pages.size}.html`, lang = 'en', widget = INSTALLATION, headers } = {}) {
      const html = `<!doctype html><html lang="${lang}"><title>Fixture</title><body>${body}${widget}`;
      server.pages.set(path, { body: html, headers });
      return path;
    },

    /**
     * Opens a path with storage of its own. `recognition` and `synthesis` are the fakes' options, or false for the
     * browser's own. `scripts` are functions to run before the page's own. `page.errors` collects what the page throws.
     */
    async open(path, { recognition = {}, synthesis = {}, scripts = [] } = {}) {
      const context = await browser.createBrowserContext();
      contexts.push(context);
      const page = await context.newPage();
      page.setDefaultTimeout(15_000);
      page.errors = [];
      page.on('pageerror', (error) => page.errors.push(error.message));
      if (recognition) await page.evaluateOnNewDocument(installFakeRecognition, recognition);
      if (synthesis) await page.evaluateOnNewDocument(installFakeSynthesis, synthesis);
      for (const script of scripts) await page.evaluateOnNewDocument(script);
      await page.goto(server.origin + path);
      return page;
    },

    async closePages() {
      for (const context of contexts.splice(0)) await context.close();
    },

    async close() {
      server.close();
      await browser.close();
    },
  };
}

/** Call it inside `describe`: one site for the suite, whose pages are closed after each test. */
export function useSite(options) {
  const site = {};
  before(async () => Object.assign(site, await openSite(options)));
  afterEach(() => site.closePages?.());
  after(() => site.close?.());
  return site;
}

/** Clicks an element's microphone button with the mouse. */
export async function tapMicrophone(page, element = 'voice-touchpoint') {
  const button = await page.waitForSelector(`${element} >>> [part~="microphone"]`);
  await button.click();
}

/** Waits until the fake engine is listening, and says one utterance, given as its alternatives. */
export async function say(page, ...alternatives) {
  await page.waitForFunction(() => window.fakeRecognition.listening);
  await page.evaluate((readings) => window.fakeRecognition.say(...readings), alternatives);
}

/** Taps the touchpoint's microphone and says one utterance. It does not wait for the page to change. */
export async function speak(page, ...alternatives) {
  await tapMicrophone(page);
  await say(page, ...alternatives);
}
