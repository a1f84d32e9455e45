import { expect } from '@open-wc/testing';
import { loadLocale, settingNow } from '../../src/language/locale.ts';
import { matchBuiltIns } from '../../src/understand/built-ins.ts';
import { mountPage } from '../support/widget.js';

/** What people say around a form in any language. `fills` gives the first name "Ana", then a city. */
export function describeEverydayTalk(lang, { page: words, fills, guide, ...said }) {
  const inputs = ['first', 'last', 'city'].map((name) => `<p><label>${words[name]} <input name="${name}"></label>`);
  const html = `<nav><a href="/prices">${words.prices}</a></nav><main><form>${inputs.join('')}<button>${words.send}</button></form>
    <h2>${words.heading}</h2><p>${words.fact}</p></main>`;
  const each = (sentences, title, before, check) => {
    for (const sentence of sentences)
      it(`${title}: ${sentence}`, async () => {
        const page = mountPage(html, { muted: '', lang });
        await page.say(...before);
        const held = page.values();
        const { reply } = await page.say(sentence);
        await check({ page, held, reply, locale: await loadLocale(lang), sentence });
      });
  };
  const keeps = ({ page, held }) => expect(page.values()).to.deep.equal(held);

  describe(`everyday talk in ${lang}`, () => {
    each(said.remarks, 'writes nothing', fills, keeps);
    each(said.thinking, 'is no answer in the guide', [guide], keeps);
    each(said.changes, 'asks for the value', fills, (turn) => {
      keeps(turn);
      expect([words.first, words.city].map(turn.locale.prompts.whatValue)).to.include(turn.reply);
    });
    each(said.clears, 'clears', fills, ({ page, held }) => expect(page.values()).to.deep.equal({ city: held.city }));
    each(said.skips, 'skips', [guide], (turn) => {
      keeps(turn);
      expect(turn.reply.toLowerCase()).to.contain(words.last.toLowerCase());
    });
    each(said.refusals, 'refuses', [...fills, words.send], ({ page, reply, locale }) => {
      expect(reply).to.equal(locale.prompts.cancelled);
      expect(page.followed).to.deep.equal([]);
    });
    each(said.questions, 'answers', [], ({ reply }) => expect(reply).to.contain(words.fact));
    each(said.visits, 'follows the link', [], ({ page }) => expect(page.followed).to.deep.equal(['/prices']));
    each(said.readBacks, 'reads back', fills, ({ reply }) => expect(reply).to.contain('Ana'));
    each(['undo'], 'undoes', fills, ({ page }) => expect(page.values()).to.deep.equal({ first: 'Ana' }));
    each(said.redos, 'redoes', [fills[0], 'undo'], ({ page }) => expect(page.values()).to.deep.equal({ first: 'Ana' }));
    each(['stop listening'], 'stops listening', [], ({ locale, sentence: text }) =>
      expect([...matchBuiltIns({ text, locale, setting: settingNow(lang) }).keys()]).to.include('stopListening'),
    );
  });
}
