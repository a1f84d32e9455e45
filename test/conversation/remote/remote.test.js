import { expect, waitUntil } from '@open-wc/testing';
import { AGENT_LIMITS } from '../../../src/agents/limits.ts';
// Unbundled, these take longer to load on a busy machine than the first test may last.
import '../../../src/conversation/conversation.ts';
import '../../../src/conversation/remote/remote.ts';
import '../../../src/conversation/assist/collect.ts';
import '../../../src/conversation/actions/index.ts';
import '../../../src/language/en/index.ts';
import { mountPage, onCleanUp } from '../../support/widget.js';

const FORM = `<form>
  <label>City <input name="city"></label>
  <label>Email <input name="email" type="email"></label>
  <label>Notes <textarea name="notes"></textarea></label>
  <label>Password <input name="password" type="password"></label>
  <button>Send</button></form><a href="/pricing">Pricing</a>`;
const PUZZLE = 'blorp the fnord';

const custom = (action, payload) => ({ classification: 'custom', action, payload });
const until = (isMet) => waitUntil(isMet, undefined, { timeout: 5000, interval: 5 });

function shorten(limits) {
  const before = { ...AGENT_LIMITS };
  Object.assign(AGENT_LIMITS, limits);
  onCleanUp(() => Object.assign(AGENT_LIMITS, before));
}

/** `script` answers each text, and the agent is done when it returns. */
function mount(script, attributes = {}, html = FORM) {
  const page = mountPage(html, { muted: '', lang: 'en-US', ...attributes });
  let ids = 0;
  const agent = {
    got: [],
    closed: 0,
    of: (type) => agent.got.filter((message) => message.type === type),
    say: (text, suggestions) => agent.listener.message({ type: 'say', text, suggestions }),
    fill: (name, value) => {
      const { fields } = agent.of('context').at(-1).context;
      return { classification: 'input', fields: [{ id: fields.find((field) => field.name === name).id, value }] };
    },
    push: (command, id = `c${++ids}`) => (agent.listener.message({ type: 'command', id, command }), id),
    async resultOf(id) {
      await until(() => agent.of('result').some((message) => message.id === id));
      return agent.of('result').find((message) => message.id === id).result;
    },
    run: (command) => agent.resultOf(agent.push(command)),
    open(listener) {
      agent.listener = listener;
      listener.state('open');
    },
    async send(message) {
      agent.got.push(message);
      if (message.type !== 'text') return;
      await script?.(agent, message.text);
      agent.listener.message({ type: 'done', id: message.id });
    },
    close: () => agent.closed++,
  };
  page.touchpoint.agent = agent;
  return { ...page, agent, texts: () => agent.of('text').map(({ text }) => text) };
}

const REMOTE = { 'agent-mode': 'remote' };
const never = () => new Promise(() => {});

describe('an agent', () => {
  it('is not opened before first use, and gets the context before the text', async () => {
    const { agent, say, touchpoint } = mount((agent) => agent.say('Hello.', ['More']));
    await touchpoint.getContext();
    expect([agent.listener, touchpoint.agentState]).to.eql([undefined, 'closed']);
    expect(await say(PUZZLE)).to.include({ status: 'done', reply: 'Hello.', text: PUZZLE });
    expect(agent.got.map(({ type }) => type)).to.eql(['context', 'text']);
    expect(agent.got.every(({ conversationId }) => conversationId === touchpoint.conversationId)).to.equal(true);
    expect(touchpoint.agentState).to.equal('open');
  });

  it('as a fallback, gets only what the page cannot understand or answer', async () => {
    const { say, texts, values } = mount((agent) => agent.say('Blue.'));
    await say('city is Paris');
    const turn = await say('what is the colour of the sky?');
    expect(values().city).to.equal('Paris');
    expect(texts()).to.eql(['what is the colour of the sky?']);
    expect(turn).to.eql({ text: texts()[0], status: 'done', commands: [], results: [], reply: 'Blue.' });
  });

  it('in remote mode, gets all but undo and "stop listening", and its steps are undone together', async () => {
    const { say, texts, values, details } = mount(async (agent) => {
      await agent.run(agent.fill('City', 'Rome'));
      await agent.run(agent.fill('Notes', 'Ring'));
    }, REMOTE);
    expect((await say('city is Paris')).commands).to.have.length(2);
    expect(values()).to.include({ city: 'Rome', notes: 'Ring' });
    await say('undo', 'stop listening');
    expect(values()).to.eql({});
    expect(texts()).to.eql(['city is Paris']);
    expect(details('voice-transcript')).to.have.length(3);
  });

  for (const [answer, result, sent] of [
    ['yes', undefined, ['submit']],
    ['no', 'declined', []],
  ])
    it(`needs the visitor to submit, and learns of their "${answer}"`, async () => {
      const { agent, say, followed, texts } = mount((agent) => agent.push(custom('page.submit'), 's'), REMOTE);
      expect((await say('send it off')).status).to.equal('asking');
      expect(followed).to.eql([]);
      await say(answer);
      expect((await agent.resultOf('s')).error?.code).to.equal(result);
      expect([followed, texts()]).to.eql([sent, ['send it off']]);
    });

  it('can neither answer nor hide the question about its command', async () => {
    const { agent, touchpoint, followed, details, say } = mount();
    await touchpoint.connect();
    const id = agent.push(custom('page.submit'));
    for (const command of [custom('page.click', { name: 'Yes' }), custom('page.submit'), agent.fill('City', 'X')])
      expect((await agent.run(command)).error.code).to.equal('busy');
    agent.say('Do you like cats?', ['Sure']);
    await until(() => details('voice-reply').length === 2);
    expect(details('voice-reply')[1].text).to.match(/^Do you like cats\? .*Send/);
    expect(details('voice-reply')[1].suggestions).not.to.include('Sure');
    expect(followed).to.eql([]);
    await say('yes');
    expect([await agent.resultOf(id), followed]).to.eql([{ ok: true }, ['submit']]);
  });

  it('learns no value from the context, a result, a read-back or an error', async () => {
    const { agent, control, touchpoint } = mount();
    touchpoint.commands.add({ name: 'crash', run: () => Promise.reject(new Error(control('notes').value)) });
    control('email').value = 'zebra';
    control('notes').value = 'zebra crossing';
    await touchpoint.connect();
    const results = [];
    for (const command of [
      agent.fill('Email', 'no address'),
      custom('page.read-back'),
      custom('page.missing'),
      custom('page.submit'),
      custom('page.dictate', { text: 'more' }),
      custom('page.edit', { find: 'crossing' }),
      custom('crash'),
    ])
      results.push((await agent.run(command)).error?.code);
    expect(results).to.eql([
      'invalid-value',
      undefined,
      undefined,
      'form-invalid',
      undefined,
      'not-allowed',
      'command-failed',
    ]);
    expect(JSON.stringify(agent.got)).not.to.match(/zebra/i);
  });

  it('sees values with agent-values, and never a secret or speech meant for one', async () => {
    const { agent, control, say, texts } = mount(undefined, { ...REMOTE, 'agent-values': '' });
    control('city').value = 'Paris';
    control('password').value = 'hunter2';
    await say('hello', 'my password is hunter2');
    control('password').focus();
    await say('hunter2', 'scroll down');
    expect(texts()).to.eql(['hello']);
    expect(JSON.stringify(agent.got)).to.include('Paris').and.not.include('hunter2');
  });

  it('sends the context again when the page changes', async () => {
    const { agent, root, touchpoint } = mount();
    await touchpoint.connect();
    root.querySelector('form').insertAdjacentHTML('beforeend', '<label>Country <input></label>');
    await until(() => JSON.stringify(agent.of('context').at(-1)).includes('Country'));
  });

  it('that stalls leaves the turn to the page, and its late command is not run', async () => {
    const deadline = new AbortController();
    const { timeout } = AbortSignal;
    AbortSignal.timeout = (time) => (time === AGENT_LIMITS.silence ? deadline.signal : timeout.call(AbortSignal, time));
    onCleanUp(() => (AbortSignal.timeout = timeout));
    const { agent, say, values, details } = mount(() => (deadline.abort(), never()), REMOTE);
    const turn = await say('city is Paris');
    expect(turn).to.include({ status: 'done', text: 'city is Paris' });
    expect(turn.reply).to.match(/too long.*Paris/);
    expect(details('voice-error').map(({ code }) => code)).to.eql(['agent-timeout']);
    expect(details('voice-transcript')).to.have.length(1);
    expect((await agent.run(agent.fill('City', 'Rome'))).error.code).to.equal('too-late');
    expect(values().city).to.equal('Paris');
  });

  it('that fails is said to, with the words kept', async () => {
    const { say } = mount(() => Promise.reject(new Error('down')));
    const turn = await say(PUZZLE);
    expect(turn).to.include({ status: 'failed', text: PUZZLE });
    expect(turn.reply).to.match(/can’t reach/);
  });

  it('is not waited for after "cancel"', async () => {
    const { touchpoint, texts } = mount(never, REMOTE);
    const waiting = touchpoint.sendText(PUZZLE);
    await until(() => texts().length);
    await touchpoint.sendText('cancel');
    expect((await waiting).status).to.equal('failed');
    expect(texts()).to.eql([PUZZLE]);
  });

  it('is stopped after too many steps, and slowed when it floods', async () => {
    shorten({ commandsPerTurn: 3, messagesPerWindow: 10, rateWindow: 60_000 });
    const { agent, say, touchpoint } = mount((agent) => [1, 2, 3, 4].forEach(() => agent.push(custom('tick'))));
    let ticks = 0;
    touchpoint.commands.add({ name: 'tick', run: () => void ticks++ });
    expect((await say(PUZZLE)).reply).to.match(/too many steps/);
    expect(ticks).to.equal(3);
    const ids = Array.from({ length: 10 }, () => agent.push(custom('tick')));
    expect((await agent.resultOf(ids.at(-1))).error.code).to.equal('rate-limited');
  });

  it('waits while the handler of its command asks the visitor', async () => {
    const { say, touchpoint, texts } = mount(
      async (agent) => agent.say((await agent.run(custom('order'))).reply),
      REMOTE,
    );
    touchpoint.commands.add({ name: 'order', run: async ({ ask }) => `Ordered ${await ask('How many?', 'number')}.` });
    expect(await say(PUZZLE)).to.include({ status: 'asking', reply: 'How many?' });
    expect((await say('three')).reply).to.include('Ordered 3.');
    expect(texts()).to.eql([PUZZLE]);
  });

  it('is held to the form that is spoken to', async () => {
    const html = `<label>Other <input></label><voice-form>${FORM}</voice-form>`;
    let foreign;
    const { agent, root, touchpoint } = mount((agent) => agent.run(foreign), {}, html);
    await touchpoint.connect();
    foreign = agent.fill('Other', 'x');
    await root.querySelector('voice-form').sendText(PUZZLE);
    expect(
      agent
        .of('context')
        .at(-1)
        .context.fields.map(({ name }) => name),
    ).to.eql(['City', 'Email', 'Notes']);
    expect(agent.of('result')[0].result.error.code).to.equal('unknown-field');
  });

  it('gets the page’s commands, and nothing once it is removed', async () => {
    const { agent, touchpoint, say } = mount();
    expect(await touchpoint.sendCommand(custom('cart', 2))).to.eql({ ok: true });
    expect(agent.got.at(-1)).to.deep.include({ type: 'command', command: custom('cart', 2) });
    expect((await touchpoint.sendCommand({})).error.code).to.equal('invalid-command');
    touchpoint.agent = undefined;
    expect((await say(PUZZLE)).status).to.equal('unrecognized');
    expect([agent.closed, agent.of('text'), touchpoint.agentState]).to.eql([1, [], 'closed']);
  });

  it('with a URL of another kind is an error, and the page goes on', async () => {
    const { say, details } = mountPage(FORM, { muted: '', lang: 'en-US', 'agent-url': 'data:,x', ...REMOTE });
    expect((await say('city is Paris')).status).to.equal('done');
    expect(details('voice-error').map(({ code }) => code)).to.eql(['invalid-attribute']);
  });
});
