import { expect } from '@open-wc/testing';
// Unbundled, these take longer to load on a busy machine than the first test may last.
import '../../src/conversation/conversation.ts';
import '../../src/conversation/remote/remote.ts';
import '../../src/conversation/assist/collect.ts';
import '../../src/conversation/actions/index.ts';
import '../../src/language/en/index.ts';
import { mountPage, onCleanUp } from '../support/widget.js';

const FORM = '<form><label>City <input name="city" value="Oslo"></label><button>Send</button></form>';
const PUZZLE = 'blorp the fnord';

function mount(availability, answer, attributes = { 'browser-model': '' }) {
  const calls = [];
  const before = Object.getOwnPropertyDescriptor(window, 'LanguageModel');
  const session = {
    prompt: async (input, options) => (calls.push(['prompt', input, options]), answer(JSON.parse(input))),
    destroy: () => calls.push(['destroy']),
  };
  const value = {
    availability: async () => availability,
    create: async (options) => (calls.push(['create', options]), session),
  };
  Object.defineProperty(window, 'LanguageModel', { value, configurable: true });
  onCleanUp(() => (before ? Object.defineProperty(window, 'LanguageModel', before) : delete window.LanguageModel));
  return { calls, ...mountPage(FORM, { muted: '', lang: 'en-US', ...attributes }) };
}

describe('the browser’s model', () => {
  it('answers what the page cannot, within a schema', async () => {
    const answer = ({ page }) =>
      JSON.stringify({ say: 'Rome it is.', fill: [{ id: page.fields[0].id, value: 'Rome' }] });
    const { say, calls, values } = mount('available', answer);
    expect(await say(PUZZLE)).to.include({ status: 'done', reply: 'Rome it is.' });
    expect(values().city).to.equal('Rome');
    await say('city is Paris');
    expect(calls.map(([name]) => name)).to.eql(['create', 'prompt', 'destroy']);
    const [, input, { responseConstraint }] = calls[1];
    expect(input).to.include(PUZZLE).and.not.include('Oslo');
    expect(responseConstraint.properties.press.enum).to.eql(['Send']);
  });

  it('needs the visitor’s yes to submit', async () => {
    const { say, followed } = mount('available', () => '{"say":"","press":"Send"}');
    expect([(await say(PUZZLE)).status, followed]).to.eql(['asking', []]);
  });

  it('fails the turn with an answer that is no JSON', async () => {
    const { say, calls } = mount('available', () => 'Sure!');
    expect((await say(PUZZLE)).status).to.equal('failed');
    expect(calls.at(-1)).to.eql(['destroy']);
  });

  for (const availability of ['downloadable', 'downloading', 'unavailable'])
    it(`is left alone while it is ${availability}`, async () => {
      const { say, calls } = mount(availability);
      expect([(await say(PUZZLE)).status, calls]).to.eql(['unrecognized', []]);
    });

  it('is left alone unless the site opts in', async () => {
    const { say, calls } = mount('available', undefined, {});
    expect([(await say(PUZZLE)).status, calls]).to.eql(['unrecognized', []]);
  });
});
