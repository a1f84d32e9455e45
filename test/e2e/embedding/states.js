import { NARRATION, SCRIPT, until, visit } from './support.js';

const WORDS = {
  en: { city: 'City', size: 'Size', fill: 'city Leeds', help: 'help', numbers: 'show numbers', send: 'submit' },
  de: {
    city: 'Stadt',
    size: 'Versandverpackungsgröße',
    fill: 'Stadt Bonn',
    help: 'Hilfe',
    numbers: 'Nummern anzeigen',
    send: 'absenden',
  },
  hi: { city: 'शहर', size: 'आकार', fill: 'शहर दिल्ली', help: 'मदद', numbers: 'नंबर दिखाओ', send: 'सबमिट करो' },
};

/** A page with every element, or with a `<voice-form>` that is `alone`. A language with no pack gets English. */
export async function openStates(site, { lang = 'en', dir = 'ltr', alone = false } = {}) {
  const words = WORDS[lang] ?? WORDS.en;
  const body = `<script>document.dir = '${dir}'</script><main><h1>Order</h1>${alone ? '' : NARRATION}<voice-form><form>
    <p><label>${words.city} <input name="city" required></label>
    <p><label>${words.size} <select required><option><option>S<option>M<option>L</select></label>
    <p><button>OK</button></form></voice-form></main>`;
  const widget = SCRIPT + (alone ? '' : '<voice-touchpoint languages="en de hi"></voice-touchpoint>');
  const voices = ['Ada', 'Bo'].map((name) => ({ name, voiceURI: name, lang, localService: true }));
  const page = await visit(site, site.fixture(body, { lang, widget }), { synthesis: { voices, onSpeak: ['start'] } });
  return Object.assign(page, { words, alone });
}

/** Takes such a page through every state, and yields the name of each while it shows. */
export async function* states(page) {
  const { words, alone } = page;
  const call = (method, ...given) =>
    page.evaluate(
      (name, values) => (window.touchpoint ?? document.querySelector('voice-form'))[name](...values),
      method,
      given,
    );
  const hush = () => call('stop');

  await page.sees('microphone');
  if (!alone) {
    await page.sees('caption');
    yield 'idle, and a narration that asks';
    await page.evaluate(() => window.deep('.allow')[0].click());
    await call('nudge');
    await page.sees('nudge');
    yield 'nudge, and a narration that speaks';
    await page.evaluate(() => (document.querySelector('voice-narration').muted = true));
  }

  await call('start');
  await page.sees('notice');
  await page.evaluate((text) => window.fakeRecognition.interim(text), words.fill);
  await page.sees('transcript');
  yield 'listening, with the notice';
  await page.hear(words.fill);
  await page.sees('speaking');
  await page.sees('filled');
  yield 'speaking, with what was filled';
  await hush();

  await page.evaluate(() => document.querySelector('voice-form').guide());
  await hush();
  yield 'question';
  await call('sendText', 'M');
  await hush();
  await page.evaluate(() => window.part('close').click());
  await call('sendText', words.send);
  await hush();
  await page.sees('suggestion');
  yield 'confirmation';
  await page.evaluate(() => window.part('close').click());

  await call('sendText', words.help);
  await hush();
  await page.sees('close-help');
  yield 'help';
  await page.evaluate(() => window.part('privacy-button').click());
  await until(page, () => window.deep('summary').length);
  await page.evaluate(() => window.deep('summary')[0].click());
  await until(page, () => window.deep('pre')[0]?.textContent.includes('structuredData'));
  yield 'privacy';

  await call('sendText', words.numbers);
  await hush();
  await until(page, () => !!document.querySelector('[data-voice-numbers]'));
  yield 'numbers';

  await call('start');
  await page.evaluate(() => window.fakeRecognition.error('not-allowed'));
  await page.sees('problem');
  yield 'problem';
  if (alone) return;

  await page.evaluate(() => {
    window.touchpoint.commands.add({ name: 'wait', run: () => new Promise((resolve) => (window.goOn = resolve)) });
    void window.touchpoint.commands.run('wait');
  });
  await until(page, () => !!window.goOn && !!window.part('thinking'));
  yield 'thinking';
}
