import { expect } from '@open-wc/testing';
import { classify, prepare } from '../../../src/commands/examples/classify.ts';
import { locale } from '../../../src/language/en/index.ts';

const intentsOf = (record) => Object.entries(record).map(([name, examples]) => ({ name, examples }));

const shop = intentsOf({
  track: ['where is my parcel', 'has my order been shipped', 'when will the delivery arrive'],
  refund: ['I want my money back', 'refund this order', 'how do I return these boots'],
  hours: ['when does the store open', 'what are your opening hours', 'are you open on Sunday'],
  password: ['change my password', 'I forgot my password', 'reset my login'],
  unsubscribe: ["don't send me emails", "I don't want the newsletter"],
});
const labs = intentsOf({ labs: ['what did the blood work say', 'show the lab results'] });
const lamp = intentsOf({ lamp: ['turn on the lights'] });

function expectNames(intents, cases, language = locale) {
  for (const [text, name] of Object.entries(cases)) {
    const verdict = classify(text, intents, language);
    expect(verdict?.name ?? verdict, text).to.equal(name);
  }
}
const expectNothing = (intents, texts) =>
  expectNames(intents, Object.fromEntries(texts.map((text) => [text, undefined])));

describe('classify', () => {
  before(() => prepare(locale));

  it('gives an example itself the full score, however it is written', () => {
    expect(classify('Where is my PARCEL?', shop, locale)).to.deep.equal({ name: 'track', score: 1 });
  });

  it('matches other wordings', () => {
    expectNames(shop, {
      'um can you tell me where my package is': 'track',
      'please reimburse me for this purchase': 'refund',
      'is the store open on Tuesday': 'hours',
      'I need to update my passcode': 'password',
    });
  });

  it('works from one or two examples', () => {
    expectNames(labs, { 'display the lab results please': 'labs', 'what does her blood work say': 'labs' });
    expectNames(lamp, { 'could you turn the lamp on': 'lamp' });
  });

  it('runs nothing for other subjects, chatter and form filling', () => {
    for (const intents of [shop, labs, lamp]) {
      expectNothing(intents, [
        'how tall is the tallest giraffe',
        'what did you say',
        'show the weather',
        'turn left at the corner',
        'hang on someone is at the door',
        'my name is Ada Quill',
        'set the city to Leeds',
        'the',
        'yes',
        '',
        '?!',
      ]);
    }
  });

  it('runs nothing for the negation of an example', () => {
    expectNothing(shop, ["don't change my password", 'do not refund this order', 'I do not want my money back']);
    expectNothing(shop, ['never reset my login', 'no need to change my password', 'send me emails']);
    expectNothing(labs, ["I don't want to see the lab results", 'please dont show the lab results']);
  });

  it('keeps negators that refuse nothing, or that the examples have', () => {
    expectNames(shop, {
      "I can't reset my password": 'password',
      'has my order been shipped or not': 'track',
      'no, change my password': 'password',
      'please do not send me any emails': 'unsubscribe',
    });
  });

  it('tells opposites apart', () => {
    expectNothing(lamp, ['turn off the lights']);
    expectNothing(labs, ['hide the lab results']);
    expectNames(intentsOf({ a: ['turn on the lights'], b: ['turn off the lights'] }), {
      'turn the lights off please': 'b',
      'turn the lamp on': 'a',
    });
  });

  it('reports a tie', () => {
    const twins = intentsOf({ a: ['print the invoice'], b: ['print the invoice'], c: ['water the roses'] });
    expect(classify('print the invoice', twins, locale)).to.deep.equal({ tie: ['a', 'b'] });
    expect(classify('please print the invoice now', twins, locale)).to.deep.equal({ tie: ['a', 'b'] });
  });

  it('ignores commands without examples', () => {
    expectNothing([], ['print']);
    expectNothing(intentsOf({ print: [], blank: ['', '…'] }), ['print', 'blank', '']);
  });

  it('finds one command among a thousand', () => {
    const verbs = 'print archive sign export share rename copy approve scan stamp'.split(' ');
    const owners = 'harbour orchard museum bakery foundry library stable vineyard quarry theatre'.split(' ');
    const things = 'ledger roster permit budget survey brochure contract inventory blueprint charter'.split(' ');
    const names = verbs.flatMap((verb) => owners.flatMap((owner) => things.map((thing) => [verb, owner, thing])));
    const intents = names.map(([verb, owner, thing]) => ({
      name: `${verb} ${owner} ${thing}`,
      examples: [`${verb} the ${owner} ${thing}`, `I want to ${verb} our ${owner} ${thing}`],
    }));
    expectNames(intents, {
      'could you export the bakery roster please': 'export bakery roster',
      'how tall is a giraffe': undefined,
    });
  });

  it('runs nothing for a long speech that holds an example', () => {
    const speech = Array.from({ length: 5000 }, (_, at) => `item${at.toString(36)}`).join(' ');
    expectNothing(shop, [`${speech} change my password`]);
  });

  it('works in a language without word lists', () => {
    const grammar = Object.fromEntries(Object.keys(locale.lexicon.grammar).map((key) => [key, '']));
    const bare = { lexicon: { stem: (word) => word, plain: '', grammar } };
    const german = intentsOf({
      a: ['wo ist mein Paket', 'wann kommt meine Lieferung'],
      b: ['ich möchte mein Passwort ändern', 'Passwort vergessen'],
    });
    const cases = { 'wann kommt mein Paket': 'a', 'bitte mein Passwort ändern': 'b', 'wie ist das Wetter': undefined };
    expectNames(german, cases, bare);
    const chinese = intentsOf({ a: ['我的包裹在哪里'], b: ['我想修改密码'] });
    expectNames(chinese, { 包裹在哪里呢: 'a', 请修改密码: 'b', 今天天气很好: undefined }, bare);
  });

  it('takes up a thesaurus that arrives after the first sentence', async () => {
    const late = { ...locale };
    const intents = intentsOf({ a: ['repair my car'] });
    expectNames(intents, { 'fix the vehicle': undefined }, late);
    await prepare(late);
    expectNames(intents, { 'fix the vehicle': 'a' }, late);
  });
});
