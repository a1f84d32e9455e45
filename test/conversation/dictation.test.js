import { expect } from '@open-wc/testing';
import { FORMS } from '../support/forms.js';
import { mountPage } from '../support/widget.js';

describe('dictation', () => {
  for (const [before, said, after] of [
    ['|', ['hello comma world period', 'how are you question mark'], 'Hello, world. How are you?'],
    ['Dear Sam,|', ['new paragraph thanks for the parcel'], 'Dear Sam,\n\nThanks for the parcel'],
    ['The parcel| came.', ['finally'], 'The parcel finally came.'],
    ['One.|', ['two', 'three', 'scratch that'], 'One. Two'],
    ['See you on Monday.|', ['replace Monday with Tuesday'], 'See you on Tuesday.'],
    ['See you on Monday.|', ['replace Friday with Tuesday'], 'See you on Monday.'],
    ['See you on Monday.|', ['replace Monday with Tuesday', 'bring tea'], 'See you on Tuesday. Bring tea'],
    ['It broke.|', ['replace the broken part with a new one'], 'It broke. Replace the broken part with a new one'],
    ['It is very very good|', ['delete the last word', 'delete the last two words'], 'It is'],
    ['It came. It broke.|', ['delete the last sentence'], 'It came.'],
    ['A red kite flew.|', ['select red kite', 'blue heron'], 'A blue heron flew.'],
    ['A red kite flew.|', ['select red', 'delete that'], 'A kite flew.'],
    ['|', ['start dictation', 'go back', 'comma my name is Kit', 'stop dictation'], 'Go back, my name is Kit'],
    ['Hi.|', ['clear instructions were missing'], 'Hi. Clear instructions were missing'],
    ['Hi.|', ['clear instructions', 'stop'], 'Hi. Clear instructions'],
    ['|', ['subject matter experts agree'], 'Subject matter experts agree'],
    ['|', ['start dictation', 'submit', 'click send'], 'Submit click send'],
    ['Hi|', ['command mode', 'these are just words', 'normal mode', 'there'], 'Hi there'],
  ]) {
    it(`${JSON.stringify(before)}: ${said.join(' / ')}`, async () => {
      const page = mountPage(FORMS.contact);
      const message = page.control('message');
      message.value = before.replace('|', '');
      message.focus();
      message.setSelectionRange(before.indexOf('|'), before.indexOf('|'));
      await page.say(...said);
      expect(page.values()).to.deep.equal({ message: after });
      expect(
        page.details('voice-command').filter(({ classification }) => classification === 'navigation'),
      ).to.deep.equal([]);
    });
  }

  it('never writes over a selection that was not made by voice', async () => {
    const page = mountPage(FORMS.contact);
    page.control('message').value = 'Keep this.';
    page.control('message').focus();
    page.control('message').select();
    await page.say('and this');
    expect(page.values()).to.deep.equal({ message: 'Keep this. And this' });
  });

  it('keeps the formatting of a rich editor that is named', async () => {
    const page = mountPage('<form><div contenteditable aria-label="Notes"><b>Fragile.</b></div></form>');
    await page.say('notes: ring twice');
    const editor = page.root.querySelector('[contenteditable]');
    expect(editor.textContent.replace(/\s/g, ' ')).to.equal('Fragile. Ring twice');
    expect(editor.querySelector('b').textContent).to.include('Fragile.');
  });

  it('takes no secret in dictation mode', async () => {
    const page = mountPage(`${FORMS.contact}<label>Password <input type="password" name="secret"></label>`);
    await page.say('start dictation');
    page.control('secret').focus();
    await page.say('tigerlily');
    expect([page.values(), page.control('secret').value]).to.deep.equal([{}, '']);
  });
});
