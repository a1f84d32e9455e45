export const PUZZLE = 'blorp the fnord';

const FORM = '<form><label>City <input name="city"></label><button>Send</button></form>';

/** A page whose command `tick` counts in `ticks`, and which collects `problems` and `states`. */
export async function openPage(site, url, attributes = '') {
  const widget = `<script type="module" src="/dist/cdn/voice-touchpoint.js"></script>
    <voice-touchpoint muted agent-url="${url}" ${attributes}></voice-touchpoint>`;
  const page = await site.open(site.fixture(FORM, { widget }));
  await page.evaluate(async () => {
    await customElements.whenDefined('voice-touchpoint');
    Object.assign(window, {
      touchpoint: document.querySelector('voice-touchpoint'),
      ticks: 0,
      problems: [],
      states: [],
    });
    window.touchpoint.commands.add({ name: 'tick', run: () => void window.ticks++ });
    document.addEventListener('voice-error', ({ detail }) => window.problems.push(detail.code));
    document.addEventListener('voice-agent', ({ detail }) => window.states.push(detail.state));
  });
  page.say = (text) => page.evaluate((words) => window.touchpoint.sendText(words), text);
  page.read = (name) => page.evaluate((key) => window[key], name);
  page.city = () => page.$eval('input', ({ value }) => value);
  return page;
}

export const tick = (id) => ({ type: 'command', id, command: { classification: 'custom', action: 'tick' } });
export const say = (text) => ({ type: 'say', text });
export const typesOf = (messages) => messages.map(({ type }) => type);
export const frameOf = (message) =>
  typeof message === 'string' || Buffer.isBuffer(message) ? message : JSON.stringify(message);

/** Each is refused, with this code. */
export const RUBBISH = [
  ['{"type":', 'invalid-message'],
  ['null', 'invalid-message'],
  ['{"type":"say","text":7}', 'invalid-message'],
  ['{"type":"command"}', 'invalid-message'],
  [JSON.stringify(say('x'.repeat(1_100_000))), 'too-large'],
  [JSON.stringify(say('€'.repeat(400_000))), 'too-large'],
];
