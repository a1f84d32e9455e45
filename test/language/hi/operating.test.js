import { expect } from '@open-wc/testing';
import { answering } from '../../../src/language/hi/answering.ts';
import { locale } from '../../../src/language/hi/index.ts';
import { operating } from '../../../src/language/hi/operating.ts';
import { settingNow } from '../../../src/language/locale.ts';
import { matchBuiltIns } from '../../../src/understand/built-ins.ts';
import { onCleanUp } from '../../support/widget.js';
import { mount, PAGES } from './forms.js';

const { prompts, labels, lexicon } = locale;
const builtInsOf = (text) => [...matchBuiltIns({ text, locale, setting: settingNow('hi-IN') }).keys()];

describe('operating a page in Hindi', () => {
  for (const [said, followed] of [
    ['कीमतें वाला पेज खोलो', ['/prices']],
    ['संपर्क पेज पर जाइए', ['/contact']],
    ['home page par jao', ['/']],
    ['कीमतें मत खोलो', []],
    ['सबमिट करो', []],
    ['सबमिट करो / हाँ जी, कर दो', ['submit']],
    ['form submit kar do / haan', ['submit']],
    ['फ़ॉर्म जमा करें / नहीं / हाँ', []],
    ['सबमिट करो / जी नहीं, मत करो / हाँ', []],
    ['जमा करें मत दबाओ / हाँ', []],
  ]) {
    it(said, async () => {
      const page = mount(PAGES.signUp);
      await page.say(...said.split(' / '));
      expect(page.followed).to.deep.equal(followed);
    });
  }

  for (const said of ['undo', 'अनडू करो', labels.undo]) {
    it(`undoes on "${said}"`, async () => {
      const page = mount(PAGES.signUp);
      await page.say('उपनाम जोशी है', 'शहर भोपाल है', said);
      expect(page.values()).to.deep.equal({ last: 'जोशी' });
    });
  }

  it('guides through a form', async () => {
    const page = mount(PAGES.english);
    await page.say('फ़ॉर्म भरने में मदद करो', 'राहुल शर्मा', 'छोड़ दो', 'पुरुष');
    expect((await page.say('बस करो')).reply).to.equal(operating.guideStopped);
    expect(page.values()).to.deep.equal({ name: 'राहुल शर्मा', gender: 'Male' });
  });

  it('takes dictation with spoken punctuation', async () => {
    const page = mount(PAGES.contact);
    page.control('message').focus();
    await page.say('डिक्टेशन शुरू करो', 'नमस्ते कॉमा पार्सल कल आया पूर्ण विराम', 'कल की जगह आज लिखो');
    expect(page.values()).to.deep.equal({ message: 'नमस्ते, पार्सल आज आया।' });
  });

  for (const said of ['मेरा पासवर्ड गुलाब है', 'mera password गुलाब hai', 'गुलाब मेरा पासवर्ड है', 'पासवर्ड में गुलाब डालो']) {
    it(`refuses "${said}" and does not show it`, async () => {
      const page = mount(PAGES.signUp);
      expect((await page.say(said)).reply).to.equal(prompts.secretRefused);
      expect(page.values()).to.deep.equal({});
      expect(JSON.stringify(page.events)).not.to.contain('गुलाब');
    });
  }

  it('runs a site’s command with a slot, and not its denial', async () => {
    const page = mount(PAGES.contact);
    const counts = [];
    const run = ({ slots }) => void counts.push(slots.count);
    onCleanUp(
      page.touchpoint.commands.add({ name: 'add', phrases: ['{count} समोसे जोड़ो'], slots: { count: 'number' }, run }),
    );
    await page.say('कृपया तीन समोसे जोड़िए', 'चार समोसे मत जोड़ो');
    expect(counts).to.deep.equal([3]);
  });

  it('answers from the page’s structured data', async () => {
    const offers = { '@type': 'Offer', price: '499', priceCurrency: 'INR', availability: 'InStock' };
    const data = { '@context': 'https://schema.org', '@type': 'Product', name: 'कुर्ता', brand: 'सूत', offers };
    const page = mount(`<script type="application/ld+json">${JSON.stringify(data)}</script>`);
    const { price, availability, brand } = answering.topics;
    for (const [question, answer] of [
      [price.ask, '499'],
      ['ये कितने का है', '499'],
      ['iska price kya hai', '499'],
      [availability.ask, 'स्टॉक में है'],
      [brand.ask, 'सूत'],
    ])
      expect((await page.say(question)).reply, question).to.contain(answer);
  });
});

describe('what the Hindi pack suggests', () => {
  it('has help sentences that are the commands they stand for', () => {
    const wanted = {
      form: ['guide', 'nextField', 'missing', 'readBack', 'undo', 'submit'],
      page: ['showNumbers', 'scrollDown', 'scrollTo', 'back'],
      text: ['startDictation', 'undo', 'replace', 'deleteWords', 'select'],
      reading: ['readPage', 'aboutPage', 'question'],
      listening: ['repeat', 'commandMode', 'stopListening'],
    };
    for (const [section, { sentences }] of Object.entries(operating.help.sections))
      for (const [at, sentence] of sentences.entries())
        expect(builtInsOf(sentence.replaceAll('…', 'किताब')), sentence).to.include(wanted[section][at]);
  });

  it('quotes only commands', () => {
    const replies = [operating.toGoOn, operating.toSubmit, operating.modes.dictation, operating.modes.commands];
    const quoted = replies.map((reply) => /“(.+)”/.exec(reply)[1]);
    const { skip, submit, next } = operating;
    for (const sentence of [...quoted, ...labels.waysOut, labels.stopListening, prompts.cancel, skip, submit, next])
      expect(builtInsOf(sentence), sentence).not.to.be.empty;
  });

  it('gives examples that fill their fields', async () => {
    for (const { names, example } of Object.values(lexicon.purposes).filter((purpose) => purpose.example)) {
      const [label] = names.split(',');
      const page = mount(`<form><label>${label} <input name="x"></label></form>`);
      await page.say(prompts.sayField(label, example));
      expect(page.values().x, label).to.be.a('string');
      page.root.remove();
    }
  });

  it('offers ticks and links that work', async () => {
    const page = mount(PAGES.signUp);
    await page.say(prompts.sayTick('मुझे न्यूज़लेटर भेजें'), prompts.sayGoTo('कीमतें'), operating.help.sayClick('होम'));
    expect(page.values()).to.deep.equal({ news: 'on' });
    expect(page.followed).to.deep.equal(['/prices', '/']);
  });
});
