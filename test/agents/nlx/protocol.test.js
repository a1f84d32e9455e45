import { expect } from '@open-wc/testing';
import { addressesOf } from '../../../src/agents/nlx/addresses.ts';
import { parseMessage, readCommand, readReply } from '../../../src/agents/nlx/messages.ts';
import { validateCommand } from '../../../src/protocol/validate-command.ts';

describe('the addresses of an NLX application', () => {
  const of = (url, more) =>
    addressesOf({
      url,
      headers: { 'NLX-API-Key': 'k' },
      bidirectional: true,
      languageCode: 'en-US',
      conversationId: 'c',
      ...more,
    });
  const QUERY = 'deploymentKey=d&channelKey=ch-en-US&languageCode=en-US&conversationId=c';

  it('has its socket on a second host at NLX', () => {
    expect(of('https://dev.apps.nlx.ai/c/d/ch')).to.eql({
      turns: 'https://dev.apps.nlx.ai/c/d/ch-en-US',
      context: 'https://dev.apps.nlx.ai/c/d/ch-en-US/context',
      turnSocket: undefined,
      commandSocket: `wss://us-east-1-ws.dev.apps.nlx.ai/?${QUERY}&type=voice-plus&apiKey=k`,
    });
  });

  it('posts the context of a socket URL to the first host', () => {
    const { context, turnSocket } = of('wss://us-east-1-ws.apps.nlx.ai?deploymentKey=d&channelKey=ch');
    expect(context).to.equal('https://apps.nlx.ai/c/d/ch-en-US/context');
    expect(turnSocket).to.equal(`wss://us-east-1-ws.apps.nlx.ai/?${QUERY}`);
  });

  it('is as secure as the URL that it is given', () => {
    const schemeOf = (scheme) => new URL(of(`${scheme}://127.0.0.1/c/d/ch`).context).protocol;
    expect(['http', 'ws', 'https', 'wss'].map(schemeOf)).to.eql(['http:', 'http:', 'https:', 'https:']);
  });

  it('stays on any other host', () => {
    for (const host of ['127.0.0.1:9', 'apps.nlx.ai.example', 'shop.example'])
      expect(new URL(of(`https://${host}/apps.nlx.ai/c/d/ch`).commandSocket).origin).to.equal(`wss://${host}`);
  });

  it('adds no language to a complete URL, and no socket unasked', () => {
    const { turns, commandSocket } = of('http://127.0.0.1/c/d/ch-fr', { isComplete: true, bidirectional: false });
    expect([turns, commandSocket]).to.eql(['http://127.0.0.1/c/d/ch-fr', undefined]);
  });
});

describe('the messages of an NLX application', () => {
  for (const command of [
    { classification: 'navigation', action: 'page_custom', destination: 'About' },
    { classification: 'navigation', action: 'page_next' },
    { classification: 'input', fields: [{ id: 'a', value: 'b' }] },
    { classification: 'custom', action: 'buy', payload: { action: 'inner' } },
    { classification: 'custom', action: 'buy' },
  ]) {
    it(`reads both shapes of ${JSON.stringify(command)}`, () => {
      const { classification, ...payload } = command;
      for (const shape of [command, { classification, payload }])
        expect(validateCommand(readCommand(shape))).to.eql({ command });
    });
  }

  it('refuses what is no object, no reply, or too large', () => {
    for (const data of ['{', '[]', 'null', new Blob(['{}'])]) expect(() => parseMessage(data)).to.throw('JSON object');
    expect(() => parseMessage(`{"a":"${'é'.repeat(600_000)}"}`)).to.throw('1 MB');
    expect(() => readReply({})).to.throw('list of messages');
  });
});
