import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { ROOT } from '../../scripts/setup/command.mjs';
import { context, linesOf, mockService, post, says, startCommand, text } from './gateway/support.js';
import { ENTRY, openSite, speak } from './support/site.js';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const BLOCKS = PAGES.filter((page) => page.endsWith('.md')).flatMap((page) =>
  [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, kind, code]) => ({
    page,
    kind,
    code,
  })),
);
const untaken = new Set(BLOCKS.filter(({ kind }) => ['js', 'html', 'json', 'css'].includes(kind)));

/** The one block of a page that holds these words. */
function snippet(name, words) {
  const found = BLOCKS.filter(({ page, code }) => page.endsWith(`${name}.md`) && code.includes(words));
  assert.equal(found.length, 1, `${name}.md has one snippet with "${words}"`);
  untaken.delete(found[0]);
  return found[0].code.replace(/https:\/\/static\.example\.com\/voice\/|\/assets\/voice\//g, '/dist/cdn/');
}

const SCRIPT = `<script type="module" src="${ENTRY}"></script>`;
const CITY = '<form><label>City <input id="city"></label></form>';
const builtFiles = {
  name: 'built-files',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^voice-touchpoint/ }, ({ path }) => ({
      path: `/dist/cdn/${path.split('/')[1] ?? 'index'}.js`,
      external: true,
    })),
};

describe('the manual’s snippets', () => {
  // One tab for all, since opening a new one takes longer than most snippets do.
  let site, page;
  before(async () => {
    site = await openSite();
    page = await site.open(site.fixture(''));
  });
  after(() => site?.close());
  const reply = (words) => page.evaluate(async (said) => (await window.touchpoint.sendText(said)).reply, words);

  /** `first` runs ahead of the widget. `js` runs as a module, with the touchpoint as a global. */
  async function open({ body = CITY, widget, first = '', js = '' }) {
    await page.goto(site.origin + site.fixture(`<script>sessionStorage.clear(); ${first}</script>${body}`, { widget }));
    await page.waitForFunction(() => (window.touchpoint = document.querySelector('voice-touchpoint'))?.sendText);
    if (js) {
      const stdin = { contents: js, resolveDir: ROOT };
      const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false, plugins: [builtFiles] });
      const path = `/snippet-${site.pages.size}.js`;
      site.pages.set(path, { body: outputFiles[0].text, type: 'text/javascript' });
      await page.evaluate(`import('${path}').then(() => {})`);
    }
  }

  /** `replies` has what is said, with the reply; `holds` has expressions, with their values afterwards. */
  function example(name, setUp, replies, holds = {}) {
    it(name, async () => {
      await open(setUp);
      for (const [said, answer] of Object.entries(replies)) assert.match(await reply(said), answer);
      for (const [code, value] of Object.entries(holds)) assert.deepEqual(await page.evaluate(code), value, code);
      assert.deepEqual(page.errors.splice(0), []);
    });
  }
  const fills = (name, widget, holds) =>
    example(name, { widget }, { 'city Leeds': /Leeds/ }, { 'city.value': 'Leeds', ...holds });

  fills('the installation', snippet('README', '<voice-touchpoint>'));
  fills('Webflow', snippet('cms', 'type="module"'));
  fills('the classic script', snippet('cms', "'/assets/voice/'"), { 'touchpoint.onDevice': true });
  fills('a tag manager', snippet('cms', '<script async'), { 'touchpoint.position': 'bottom-left' });
  fills('a choice of languages', SCRIPT + snippet('languages', 'languages='), {
    "touchpoint.shadowRoot.querySelector('voice-panel').shadowRoot.querySelectorAll('[part=languages] option').length": 3,
  });
  example(
    'a form of its own',
    { body: snippet('api', '<voice-form>').replace('<form>…</form>', CITY) },
    {},
    { "document.querySelector('voice-form').sendText('city York').then(() => city.value)": 'York' },
  );
  example(
    'site commands',
    {
      js: `const shop = { search: async () => ['a mug', 'a jug'] };
        ${snippet('commands', 'show-labs')} ${snippet('commands', 'Which one?')}`,
    },
    {
      'show my orders': /Here are your orders/,
      'show lab results': /For which patient/,
      'Mr. Pink': /Showing Mr. Pink/,
      'search for pottery': /Which one|Searching/,
      'a jug': /Here is a jug/,
    },
  );
  example(
    'commands in JSON',
    { widget: SCRIPT + snippet('commands', 'application/json') },
    { 'when are you open': /From nine to five/ },
    { 'touchpoint.commands.destinations': { Support: '/support' } },
  );
  example(
    'a command for one Turbo page',
    {
      widget: SCRIPT + snippet('embedding', 'data-turbo-permanent'),
      js: `const print = () => 'Printing.'; ${snippet('embedding', 'turbo:before-render')}`,
    },
    { 'print this order': /Printing/ },
    {
      "dispatchEvent(new Event('turbo:before-render')); touchpoint.commands.interpret('print this order')": {
        kind: 'none',
      },
    },
  );
  example(
    'a control of your own',
    {
      body: '<div class="swatches" data-title="Colour">…</div>',
      js: `const pickColour = (element, value) => (element.dataset.colour = value); ${snippet('widgets', 'swatches')}`,
    },
    { 'colour navy blue': /Navy blue/ },
    { "document.querySelector('.swatches').dataset.colour": 'navy' },
  );
  example('a transport of your own', { js: snippet('agents', 'open(listener)') }, { zebras: /You said zebras/ });
  example(
    'knowledge entries',
    {
      body: snippet('answers', '"knowledge"'),
      js: "addEventListener('voice-command', (event) => (window.went = event.detail.destination) && event.preventDefault())",
    },
    { 'Can I book a demo?': /Yes, here/ },
    { went: '/demo' },
  );
  example(
    'providers',
    {
      body: '<voice-assist><price-tag></price-tag></voice-assist>',
      js: `const order = { id: 7 }, cart = { count: async () => 2 };
        ${snippet('assist', 'cartItems')} ${snippet('assist', 'PriceTag')}
        customElements.define('price-tag', class extends PriceTag { price = 5 });`,
    },
    {},
    {
      "document.querySelector('voice-assist').getAssist().then(({ text, ...rest }) => rest)": {
        structuredData: [
          { '@type': 'Order', orderNumber: 7 },
          { '@type': 'Offer', price: 5 },
        ],
        webUri: 'https://shop.example/orders/7',
        extras: { cartItems: 2 },
      },
    },
  );
  example(
    'the shop',
    {
      widget: `<script>var showResults = async (item) => (item.id ? [item.id] : []), cart = new Map(); cart.add = cart.set</script>
        ${snippet('journeys', 'Mango Juice')}`,
    },
    { 'add mango juice to my cart': /How many/, two: /added/i },
    { '[...cart]': [[7, { amount: 2 }]] },
  );
  example(
    'a journey’s prompts',
    {
      js: `import { retail } from 'voice-touchpoint/retail';
        const onSearch = ({ item }) => (item.description === 'figs' ? 'ITEM_NOT_FOUND' : { condition: 'SUCCESS', count: 12 });
        ${snippet('journeys', 'in the bag')}`,
    },
    {
      'search for figs': /We have no figs/,
      'search for onions': /12 results/,
      'add rice to my cart': /rice: in the bag/,
    },
  );
  example(
    'travel',
    { js: `const showTrips = (request) => (window.trip = request); ${snippet('travel', 'onSearch')}` },
    { 'a bus to Madras': /from/i, Pune: /what I found/ },
    { '[trip.source.city, trip.destination.code]': ['Pune', 'MAA'] },
  );
  example(
    'a page written for NLX',
    {
      widget: `${SCRIPT}<voice-touchpoint></voice-touchpoint>`,
      js: `window.router = []; ${snippet('nlx', 'create(')}`,
    },
    { 'city Leeds': /Done/, 'go to basket': /basket/ },
    { '[city.value, ...router]': ['Leeds', '/basket'] },
  );
  example(
    'the stored session',
    { first: `sessionStorage.setItem('voice-touchpoint:1', \`${snippet('privacy', '"listening"')}\`)` },
    { 'city Leeds': /Leeds/ },
    { 'touchpoint.conversationId': JSON.parse(snippet('privacy', '"listening"')).id },
  );

  it('narration', async () => {
    await open({ body: `${snippet('answers', 'Benvenuti')}<section>Good morning.</section>` });
    await page.waitForSelector('voice-narration >>> ::-p-text(Benvenuti.)');
    const js = `window.narration = document.querySelector('voice-narration'); ${snippet('answers', 'draftNarration')}`;
    await open({ body: '<voice-narration></voice-narration><section>Good morning.</section>', js });
    assert.deepEqual(await page.evaluate('narration.script.slides'), [{ text: 'Good morning.' }]);
  });

  it('WebMCP', async () => {
    const mock = 'window.tools = []; document.modelContext = { registerTool: (tool) => void tools.push(tool) }';
    await open({ widget: SCRIPT + snippet('assist', 'webmcp'), first: mock });
    await page.waitForFunction('tools.length === 5');
  });

  it('a wake phrase, with styles', async () => {
    const style = `<style>${snippet('styling', ':root')} ${snippet('styling', '::part')}</style>`;
    await open({ body: style + CITY, widget: SCRIPT + snippet('speech', 'wake-phrase') });
    await speak(page, 'hey shop city Leeds');
    await page.waitForFunction(`city.value === 'Leeds'`);
    const microphone = `getComputedStyle(touchpoint.shadowRoot.querySelector('[part~=microphone]'))`;
    await page.waitForFunction(`${microphone}.backgroundColor === 'rgb(220, 20, 60)'`);
    assert.match(await page.evaluate(`${microphone}.fontFamily`), /Your Brand/);
  });

  it('the gateway’s command, with the markup for agents and transcription', async (test) => {
    const model = await mockService(test, says('Stripes.'));
    const line = snippet('gateway', 'npx voice-touchpoint serve')
      .replace('http://localhost:8080', site.origin)
      .replace('http://127.0.0.1:11434/v1', model.url)
      .replace('pocketsphinx_continuous -infile', 'node -p 42');
    const flags = line.match(/'[^']*'|[^\s\\]+/g).map((word) => word.replaceAll("'", ''));
    const { url } = await startCommand(test, flags.slice(3));
    const markup = (...where) => SCRIPT + snippet(...where).replace(/(?<=-url=")(https?:\/\/[^/]+)?/g, url);
    for (const widget of [markup('gateway', 'agent-url'), markup('agents', 'agent-url')]) {
      await open({ widget });
      assert.match(await reply('zebras'), /Stripes/);
    }
    await open({ widget: markup('speech', 'transcribe-url') });
    const answer = await page.evaluate(async () => {
      const body = new FormData();
      body.append('file', new Blob(['RIFF....WAVE'.padEnd(100)], { type: 'audio/wav' }), 'speech.wav');
      return (await fetch(window.touchpoint.transcribeUrl, { method: 'POST', body })).json();
    });
    assert.deepEqual(answer, { text: '42' });
  });

  it('the gateway in your own server', async (test) => {
    const model = await mockService(test, says('Stripes.'));
    const code = snippet('gateway', 'createGateway')
      .replace('voice-touchpoint/gateway', import.meta.resolve('voice-touchpoint/gateway'))
      .replace('http://127.0.0.1:11434/v1', model.url);
    const request = `new Request('http://127.0.0.1/agent', ${JSON.stringify(post([context(), text('zebras')]))})`;
    const source = `const request = ${request}, visitorAddress = '127.0.0.1'; ${code} export { response };`;
    const { response } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
    assert.equal((await linesOf(response))[0].text, 'Stripes.');
  });

  it('are all run, here or by the tests of their pages', () => {
    const elsewhere = ({ page, kind }) => /languages\.md js|accuracy\.md json/.test(`${page} ${kind}`);
    assert.deepEqual(
      [...untaken].filter((block) => !elsewhere(block)),
      [],
    );
    for (const { kind, code } of BLOCKS) if (kind === 'json') assert.ok(JSON.parse(code));
  });
});
