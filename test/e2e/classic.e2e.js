import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { forAnyPage } from '../../scripts/build/classic.mjs';
import { ROOT } from '../../scripts/setup/command.mjs';
import { serve } from '../../scripts/site/serve.mjs';
import { ENTRY, speak, useSite } from './support/site.js';

const CLASSIC = '/dist/cdn/voice-touchpoint.classic.js';
const CODE = readFileSync(join(ROOT, CLASSIC), 'utf8');
const PACKS = readdirSync(join(ROOT, 'dist/cdn/packs')).map((file) => `/dist/cdn/packs/${file}`);

const LINKED = `<script src="${CLASSIC}"></script>`;
const INLINED = `<script>${CODE}</script>`;
const MODULE = `<script type="module" src="${ENTRY}"></script>`;
const FORM = '<form><label>City <input></label></form>';

const options = (given) => `<script>window.voiceTouchpointOptions = ${JSON.stringify(given)}</script>`;
const RECORD = `<script>
  window.warnings = [];
  console.warn = (text) => warnings.push(text);
  window.problems = [];
  addEventListener('voice-error', ({ detail }) => problems.push(detail));
</script>`;

const count = (page) => page.$$eval('voice-touchpoint', (all) => all.length);
const send = (page, text) => page.$eval('voice-touchpoint', (touchpoint, said) => touchpoint.sendText(said), text);
const attributes = (page) =>
  page.$eval('voice-touchpoint', (touchpoint) =>
    Object.fromEntries([...touchpoint.attributes].map(({ name, value }) => [name, value])),
  );

async function assertFills(page) {
  await speak(page, 'city Leeds');
  await page.waitForFunction(() => document.querySelector('input').value === 'Leeds');
  assert.equal(await count(page), 1);
  assert.deepEqual(page.errors, []);
}

describe('the classic script', () => {
  const requested = [];
  const site = useSite({ onServe: (path) => path.startsWith('/dist/') && requested.push(path) });
  let elsewhere;
  before(async () => (elsewhere = await serve()));
  after(() => elsewhere.close());

  const open = (widget, { body = FORM, ...rest } = {}) => {
    requested.length = 0;
    return site.open(site.fixture(body, { widget, ...rest }));
  };
  /** Opens a whole document, which the second server serves. */
  const openDocument = async (answer) => {
    elsewhere.pages.set('/whole.html', answer);
    const page = await open('');
    await page.goto(`${elsewhere.origin}/whole.html`);
    return page;
  };
  const openWithHead = (head, body = FORM) =>
    openDocument(`<!doctype html><html lang="en"><head>${head}</head><body>${body}`);

  it('adds a touchpoint, and fetches nothing more in English', async () => {
    const page = await open(LINKED, { body: `${FORM}<button onclick="window.clicked = true">Show map</button>` });
    await assertFills(page);
    await send(page, 'click show map');
    assert.equal(await page.evaluate(() => window.clicked), true);
    assert.deepEqual(requested, [CLASSIC]);
  });

  it('works from the head, and waits there for the page’s own touchpoint', async () => {
    await assertFills(await openWithHead(LINKED));
    const page = await openWithHead(LINKED, `${FORM}<voice-touchpoint id="own"></voice-touchpoint>`);
    assert.deepEqual(await page.$$eval('voice-touchpoint', (all) => all.map(({ id }) => id)), ['own']);
  });

  it('works when it is added to a loaded page', async () => {
    const page = await open('');
    await page.addScriptTag({ url: CLASSIC });
    await assertFills(page);
  });

  it('runs twice under Trusted Types', async () => {
    const headers = { 'content-security-policy': "require-trusted-types-for 'script'; trusted-types lit-html" };
    await assertFills(await open(LINKED + LINKED, { headers }));
  });

  it('runs before or after the module script', async () => {
    await assertFills(await open(LINKED + MODULE));
    await assertFills(await open(`${MODULE}<script defer src="${CLASSIC}"></script>`));
  });

  it('works inlined in a page that is not UTF-8', async () => {
    assert.doesNotMatch(CODE, /[^\t\n -~]|<!--|<\/script/i);
    const body = Buffer.from(`<!doctype html><html lang="en"><label>Café <input></label>${INLINED}`, 'latin1');
    const page = await openDocument({ body, headers: { 'content-type': 'text/html; charset=windows-1252' } });
    assert.equal((await send(page, 'set café to Zoë’s')).status, 'done');
    assert.match(await page.$eval('input', ({ value }) => value), /^Zoë.s$/);
  });

  it('works between other scripts, and leaves them their sloppy mode and their names', async () => {
    const ahead = 'var known = Object.keys(window); var first = function () { throw new Error("called") } // no end';
    const behind = `(function () { window.isSloppy = this === window })();
      window.isDefined = !!customElements.get('voice-touchpoint');
      window.added = Object.keys(window).filter((name) => !known.includes(name));`;
    elsewhere.pages.set('/all.js', { type: 'text/javascript', body: ahead + CODE + behind });
    elsewhere.pages.set('/leading.js', { type: 'text/javascript', body: `${CODE}undeclared = 1` });
    const page = await openWithHead('<script src="/all.js"></script><script src="/leading.js"></script>');
    const seen = await page.evaluate(() => [window.isSloppy, window.isDefined, window.undeclared, window.added]);
    // Every copy of Lit lists itself in the same few globals.
    seen[3] = seen[3].filter((name) => !/^(lit[A-Z]|reactiveElement)/.test(name));
    assert.deepEqual(seen, [true, true, 1, ['isSloppy', 'isDefined']]);
    await assertFills(page);
  });

  it('comes back with a replaced body, in the same conversation, but stays removed', async () => {
    const page = await openWithHead(LINKED);
    const id = () => page.$eval('voice-touchpoint', ({ conversationId }) => conversationId);
    await send(page, 'city York');
    const first = await id();
    await page.evaluate((form) => {
      document.body.replaceWith(Object.assign(document.createElement('body'), { innerHTML: form }));
    }, FORM);
    await assertFills(page);
    assert.equal(await id(), first);
    await page.$eval('voice-touchpoint', (touchpoint) => touchpoint.remove());
    assert.equal(await count(page), 0);
  });

  it('takes attributes from the global, after the element’s own', async () => {
    const given = options({ attributes: { muted: true, onDevice: true, movable: false, 'reply-rate': 1.5 } });
    const expected = { muted: '', 'on-device': '', 'reply-rate': '1.5' };
    assert.deepEqual(await attributes(await open(given + LINKED)), { ...expected, 'data-voice-added': '' });
    const own = await open(`${given}${LINKED}<voice-touchpoint reply-rate="2"></voice-touchpoint>`);
    assert.deepEqual(await attributes(own), { ...expected, 'reply-rate': '2' });
  });

  it('names each wrong option, and goes on with the others', async () => {
    const given = options({ baseUrl: 7, muted: true, attributes: { 'a b': 1, hotkey: {}, continuous: true } });
    const page = await open(RECORD + given + LINKED);
    const named = (await page.evaluate(() => window.warnings)).map((text) => /baseUrl|muted|a b|hotkey/.exec(text)[0]);
    assert.deepEqual(named, ['baseUrl', 'muted', 'a b', 'hotkey']);
    assert.deepEqual(await attributes(page), { continuous: '', 'data-voice-added': '' });
  });

  for (const [lang, twelve] of Object.entries({ es: 'doce', hi: 'बारह' })) {
    it(`fetches "${lang}" from beside itself, and answers in it as the module script does`, async () => {
      const body = '<form><label>Email <input type="email"></label><label>Total <input type="number"></label></form>';
      const converse = async (page) => {
        const turns = [await send(page, `email ana@example.com, total ${twelve}`), await send(page, 'xyzzy')];
        const values = await page.$$eval('input', (all) => all.map(({ value }) => value));
        return { values, replies: turns.map(({ reply }) => reply), errors: page.errors };
      };
      const expected = await converse(await open(`${MODULE}<voice-touchpoint></voice-touchpoint>`, { body, lang }));
      assert.deepEqual(expected.values, ['ana@example.com', '12']);
      assert.deepEqual(await converse(await open(LINKED, { body, lang })), expected);
      assert.ok(requested.some((path) => path.includes(`/packs/${lang}-`)));
      assert.deepEqual(
        requested.filter((path) => !PACKS.includes(path)),
        [CLASSIC],
      );
    });
  }

  it('shares its own state with what it fetches, such as a site’s language', async () => {
    const page = await open(LINKED, { body: '<label>Total <input type="number"></label>' });
    await page.$eval('voice-touchpoint', (touchpoint) => {
      touchpoint.addLanguage('it', { numbers: { dodici: 12 }, labels: { listen: 'Parla' } });
      touchpoint.lang = 'it';
    });
    await page.waitForFunction(() =>
      document.querySelector('voice-touchpoint').shadowRoot.querySelector('[aria-label=Parla]'),
    );
    await send(page, 'total dodici');
    assert.equal(await page.$eval('input', ({ value }) => value), '12');
  });

  it('fetches from the base URL on another origin, and tries again after a failure', async () => {
    const baseUrl = `${elsewhere.origin}/voice`;
    const page = await open(RECORD + options({ baseUrl }) + INLINED, { lang: 'es' });
    const failed = await send(page, 'city Leeds');
    assert.equal(failed.status, 'failed');
    assert.match(failed.reply, /could not be loaded/);
    assert.ok((await page.evaluate(() => window.warnings)).some((text) => text.includes(`${baseUrl}/packs/es-`)));

    const headers = { 'access-control-allow-origin': '*' };
    for (const path of PACKS) {
      const body = readFileSync(join(ROOT, path));
      elsewhere.pages.set(path.replace('/dist/cdn', '/voice'), { type: 'text/javascript', body, headers });
    }
    await send(page, 'city es Leeds');
    assert.equal(await page.$eval('input', ({ value }) => value), 'Leeds');
    assert.deepEqual(requested, []);
  });

  it('says once that it has no base URL, takes none from markup, and goes on in English', async () => {
    const decoys = '<form id="voiceTouchpointOptions"><img name="baseUrl"></form><img name="currentScript" src="/x/">';
    const page = await open(RECORD + decoys + INLINED, { lang: 'es' });
    await assertFills(page);
    assert.equal((await send(page, 'city York')).status, 'done');
    await page.$eval('voice-touchpoint', (touchpoint) => (touchpoint.lang = 'it'));
    assert.equal((await send(page, 'city Bath')).status, 'done');
    const problems = await page.evaluate(() => window.problems);
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['load-failed'],
    );
    assert.match(problems[0].message, /voiceTouchpointOptions\.baseUrl/);
  });

  it('holds no other language, and has a pack for each', () => {
    assert.doesNotMatch(CODE, /Spracheingabe|Iniciar la entrada|mi\\u00e9rcoles/i);
    const languages = readdirSync(join(ROOT, 'src/language')).filter((name) => /^(?!en)[a-z]{2}$/.test(name));
    assert.ok(languages.length);
    for (const lang of languages)
      assert.ok(
        PACKS.some((path) => path.includes(`/packs/${lang}-`)),
        lang,
      );
  });

  it('is escaped with no change of meaning', () => {
    const source = String.raw`["é😀<!-- </SCRIPT>", "\\é\é", ${'`ü<!--->`'}, /^[à-ü😀]+$/u.test("é😀"),
      /(?<!--)a/.test("--a"), /<!--/.test("<!--"), /[<!--]/.test("#")].join()`;
    assert.doesNotMatch(forAnyPage(source), /[^\n -~]|<!--|<\/script/i);
    assert.equal(runInNewContext(forAnyPage(source)), runInNewContext(source));
  });
});
