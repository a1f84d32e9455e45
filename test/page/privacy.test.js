import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, draw, drawFrame, newPage, shadow } from './setup.js';

const hush = (tag = 'span', attributes = '') => `<${tag} data-voice-private ${attributes}>HUSH</${tag}>`;

const ROUTES = {
  'a field': '<p data-voice-private><input value="HUSH"></p>',
  'a label': `${hush('label', 'for="a"')}<input id="a"><label>Town ${hush()}<input></label>`,
  'ARIA references': '<p data-voice-private><b id="a">HUSH</b></p><input aria-labelledby="a" aria-describedby="a">',
  'nearby text': `<div>${hush()}<input></div><table><tr>${hush('td')}<td><input></table>`,
  'a legend or heading': `<fieldset>${hush('legend')}<input></fieldset>${hush('h2')}<input>`,
  options: `<select>${hush('option', 'value=""')}<optgroup data-voice-private label="HUSH"><option selected>HUSH</optgroup><option>One</select>`,
  'a radio button':
    '<input type="radio" name="r" value="a"><input type="radio" name="r" value="HUSH" checked data-voice-private>',
  links: `${hush('a', 'href="/a"')}<a href="/b">Hello ${hush()}<img alt="HUSH" data-voice-private></a>`,
  'an editor': `<div contenteditable>Hello ${hush()}</div>`,
  'a shadow root': `<x-a data-voice-private>${shadow('<input value="HUSH"><a href="/a">HUSH</a>')}</x-a>`,
  'a slot': `<x-a>${shadow('<label><slot data-voice-private></slot><input></label>')}HUSH<input value="HUSH"></x-a>`,
  'the value of a secret': `<input type="password" id="a" value="HUSH"><textarea id="b" aria-label="Passphrase">HUSH</textarea>
    <div contenteditable aria-label="Password"><b id="c">HUSH</b></div><input aria-labelledby="a b c" aria-describedby="a b c">`,
  'an allowed secret': '<input type="password" data-voice-allow value="HUSH">',
};

describe('privacy', () => {
  cleanUpAfterEach();
  const context = () => JSON.stringify(newPage().describe());

  for (const [route, markup] of Object.entries(ROUTES)) {
    it(`lets nothing out through ${route}`, () => {
      draw(markup);
      expect(context()).not.to.match(/hush/i);
    });
  }

  it('lets nothing out through a frame', async () => {
    const frame = await drawFrame('<input value="HUSH"><a href="/a">HUSH</a>');
    expect(context()).to.include('HUSH');
    frame.parentElement.dataset.voicePrivate = '';
    expect(context()).not.to.include('HUSH');
  });
});
