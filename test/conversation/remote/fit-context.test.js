import { expect } from '@open-wc/testing';
import { fitContext } from '../../../src/conversation/remote/fit-context.ts';

const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const field = (id, more) => ({ id, name: id, description: '', type: 'text', filled: false, form: 'far', ...more });
const page = (fields, assist) => ({
  url: 'https://shop.test/',
  title: 'Shop',
  lang: 'en',
  fields,
  destinations: ['Home'],
  actions: [],
  assist: { structuredData: [], webUri: 'https://shop.test/', ...assist },
});

describe('fitContext', () => {
  it('leaves a context that fits alone', () => {
    const context = page([field('a')]);
    expect(fitContext(context, 10_000)).to.equal(context);
  });

  for (const most of [10_000, 100_000])
    it(`keeps the form in view within ${most} characters, whatever is large`, () => {
      const options = many(20_000, (at) => ({ value: `${at}`, text: `Option ${at}` }));
      const near = [field('seen', { form: 'near', inView: true, options }), field('below', { form: 'near' })];
      const text = '"\n'.repeat(200_000);
      const assist = { text, selection: text, extras: { text }, structuredData: many(5000, (at) => ({ at })) };
      const context = page([...many(5000, (at) => field(`f${at}`)), ...near], assist);
      const fitted = fitContext({ ...context, title: text, state: text, destinations: many(9000, String) }, most);
      expect(JSON.stringify(fitted).length).to.be.within(most / 2, most);
      expect(fitted.fields.slice(-2).map(({ id }) => id)).to.eql(['seen', 'below']);
      expect(fitted.truncated).to.equal(true);
    });
});
