import { expect } from '@open-wc/testing';
import { mountPage, onCleanUp } from '../support/widget.js';
import { until } from './speech-rig.js';

const CONFIG = {
  commands: [
    {
      name: 'hours',
      phrases: ['opening hours [on {day}]'],
      slots: { day: { values: ['Monday'], default: 'weekdays' } },
      reply: 'Café opens at 9 on {day}.',
      enter: 'asked',
    },
    { name: 'more', phrases: ['tell me more'], when: 'asked', goTo: 'Menu' },
  ],
  destinations: { Menu: '/menu', Elsewhere: 'https://other.example/' },
  prompts: { clarification: { en: 'Ask about hours.' } },
};
const TEXT = JSON.stringify(CONFIG, null, 2).replaceAll('\n', '\r\n');
const utf16 = (text, little) =>
  new Uint8Array(
    [...text].flatMap((c) =>
      little ? [c.charCodeAt() & 255, c.charCodeAt() >> 8] : [c.charCodeAt() >> 8, c.charCodeAt() & 255],
    ),
  );

function withFile(content) {
  const config = URL.createObjectURL(new Blob([content]));
  onCleanUp(() => URL.revokeObjectURL(config));
  return mountPage('<a href="/menu">Food</a>', { muted: '', lang: 'en-US', config });
}

describe('a configuration', () => {
  for (const [name, content] of Object.entries({
    'UTF-8': TEXT,
    'a byte-order mark': `\ufeff${TEXT}`,
    'UTF-16 LE': utf16(`\ufeff${TEXT}`, true),
    'UTF-16 BE with no mark': utf16(TEXT, false),
  })) {
    it(`works with ${name}`, async () => {
      expect((await withFile(content).say('opening hours')).reply).to.equal('Café opens at 9 on weekdays.');
    });
  }

  it('works inside the element, with states, prompts and safe destinations', async () => {
    const page = mountPage('<a href="/menu">Food</a>');
    page.touchpoint.remove();
    page.touchpoint.innerHTML = `<script type="application/json">${TEXT}</script>`;
    page.root.append(page.touchpoint);
    expect((await page.say('tell me more')).status).not.to.equal('done');
    expect((await page.say('purple giraffes dance')).reply).to.equal('Ask about hours.');
    await page.say('opening hours', 'tell me more', 'go to menu');
    expect(page.followed).to.eql(['/menu', '/menu']);
    expect((await page.say('go to elsewhere')).results[0].error.code).to.equal('unsafe-destination');
  });

  for (const [content, message] of [
    ['{\r\n  "commands": [],\r\n}', 'line 3, column 1: expected a name in straight double quotes, but found "}"'],
    ['{ "commands": [{ "name": "a" } { }] }', 'line 1, column 32: expected "," or "]"'],
    ['', 'line 1, column 1: expected a value, but found the end'],
    [new Uint8Array([123, 10, 34, 233, 34]), 'line 2: this is not utf-8 text'],
    ['[]', '$: expected object, but found array'],
    ['{"commands":[{"name":"a","phrase":["a"]}]}', '$.commands[0].phrase: unknown key'],
    ['{"destinations":{"Bad":"javascript:void 0"}}', '$.destinations.Bad: "javascript:" addresses are not allowed'],
  ]) {
    it(`reports ${message}`, async () => {
      const page = withFile(content);
      await until(() => page.details('voice-error').length);
      expect(page.details('voice-error')[0].message).to.include(message);
      expect((await page.say('go to food')).status).to.equal('done');
    });
  }

  it('keeps the sound commands beside a wrong one, and drops them with the attribute', async () => {
    const page = withFile(JSON.stringify({ commands: [{ name: 'bad', phrases: ['(a'] }, CONFIG.commands[0]] }));
    expect((await page.say('opening hours')).status).to.equal('done');
    expect(page.details('voice-error')[0].message).to.match(/commands\[0\].*unbalanced/);
    page.touchpoint.removeAttribute('config');
    await page.touchpoint.updateComplete;
    expect((await page.say('opening hours')).status).to.equal('unrecognized');
  });
});
