import { expect, waitUntil } from '@open-wc/testing';
import { retail } from '../../src/retail.ts';
import { mountPage, onCleanUp } from '../support/widget.js';

const CATALOG = [
  { id: 'onion', name: 'Onions', category: 'Vegetables', names: { hi: ['pyaaz', 'प्याज'] } },
  { id: 'mango', name: 'Mango Juice', brand: 'Sunvale', category: 'Drinks' },
  { id: 'apple', name: 'Sunvale Apple Juice 1 l', brand: 'Sunvale', category: 'Drinks' },
  { id: 'shampoo', name: 'Shampoo', brand: 'Lumo', category: 'Care' },
  { id: 'noodles', name: 'Noodles', category: 'Grocery' },
  { id: 'soda', name: '7 Up', category: 'Drinks' },
];

const PAGE = `<a href="/pricing">Pricing</a> <a href="/orders">My orders</a>
  <label>Search <input type="search" name="q"></label>
  <h2>Gift wrapping</h2><p>Gift wrapping costs two dollars.</p>
  <form><label>Name <input name="name"></label><label>Email <input name="email" type="email"></label>
  <label>Quantity <input name="quantity" type="number"></label><label>Message <textarea name="message"></textarea></label></form>`;

/** A shop whose handlers note each request, and give the verdicts in turn. */
function openShop({ verdicts = [], html = PAGE, ...options } = {}) {
  const page = mountPage(html);
  const requests = [];
  const handle = (request) => (requests.push(request), verdicts.shift());
  const shop = retail(page.touchpoint, { onSearch: handle, onOrder: handle, ...options });
  onCleanUp(() => shop.remove());
  const reply = () => page.details('voice-reply').at(-1)?.text;
  async function hear(...sentences) {
    requests.length = 0;
    await page.say(...sentences);
    return requests.at(-1);
  }
  return { ...page, shop, requests, reply, hear };
}

const ITEMS = {
  'Onions.': { description: 'onions' },
  '3 kilos of organic onions': {
    description: 'organic onions',
    completeDescription: '3 kg organic onions',
    variants: ['organic'],
    quantity: { amount: 3, unit: 'kg' },
  },
  'SUNVALE MANGO JUICE, 500ML, TWENTY-FOUR BOTTLES!': {
    description: 'sunvale mango juice',
    size: { amount: 500, unit: 'ml' },
    quantity: { amount: 24, unit: 'bottle' },
  },
  'shampoo under five dollars, cheapest first': { description: 'shampoo', price: { currency: 'USD', maxAmount: 5 } },
  'shampoo under $4.50': { price: { currency: 'USD', maxAmount: 4.5 } },
  'headphones between 20 and 50 euros': { price: { currency: 'EUR', minAmount: 20, maxAmount: 50 } },
  'laptops between one hundred and two hundred dollars': { price: { currency: 'USD', minAmount: 100, maxAmount: 200 } },
  'two pounds of rice under ten pounds': {
    quantity: { amount: 2, unit: 'lb' },
    price: { currency: 'GBP', maxAmount: 10 },
  },
  'I need half a kilo of tomatoes please': { description: 'tomatoes', quantity: { amount: 0.5, unit: 'kg' } },
  'a kilo and a half of onions': { description: 'onions', quantity: { amount: 1.5, unit: 'kg' } },
  'two hundred and fifty grams of butter': { quantity: { amount: 250, unit: 'g' } },
  'a dozen eggs': { description: 'eggs', quantity: { amount: 12 } },
  'do you have any noodles?': { description: 'noodles' },
  'find noodles': { description: 'noodles' },
  'search for iPhone 15 case': { description: 'iphone 15 case' },
  'show me red t-shirts in size 10': { description: 'red t-shirts', variants: ['red'], size: { amount: 10 } },
  'milk and eggs': { productNames: ['milk', 'eggs'] },
  caviar: { description: 'caviar' },
};

for (const catalog of [CATALOG, undefined]) {
  describe(`shop search ${catalog ? 'with' : 'without'} a catalog`, () => {
    for (const [sentence, item] of Object.entries(ITEMS)) {
      it(`reads "${sentence}"`, async () => {
        const request = await openShop({ catalog }).hear(sentence);
        expect(request?.item).to.deep.include(item);
        expect(request.isAddToCart).to.equal(false);
      });
    }

    it('refines the last request, and starts afresh on a new subject', async () => {
      const { hear } = openShop({ catalog });
      const refined = await hear(
        'onions under $5',
        'show me organic ones',
        'cheapest first',
        'add two of them to my cart',
      );
      expect(refined).to.deep.include({ isAddToCart: true, sorting: { by: 'PRICE', order: 'ASCENDING' } });
      expect(refined.item).to.deep.include({
        description: 'organic onions',
        quantity: { amount: 2 },
        price: { currency: 'USD', maxAmount: 5 },
      });
      const fresh = await hear('noodles in grocery');
      expect(fresh).to.have.keys('item', 'filters', 'isAddToCart');
      expect(fresh.item).to.not.have.any.keys('price', 'quantity');
      expect(fresh.item.category).to.equal(catalog ? 'Grocery' : 'grocery');
      expect((await hear('red shirts', 'the blue ones')).item.variants).to.eql(['blue']);
    });

    it('leaves forms, commands, questions and small talk alone', async () => {
      const { hear, values, followed } = openShop({ catalog });
      await hear('onions');
      for (const sentence of [
        ...['my name is Olive Rice', 'email olive@example.com', 'quantity 3', 'message please send organic onions'],
        ...['scroll down', 'go to pricing', 'what can I say', 'how much is gift wrapping', 'do you have gift wrapping'],
        ...[
          'hello there',
          'thank you',
          'nice weather today',
          'hmm',
          'I am going to lunch',
          'what is your return policy',
        ],
        ...['remove onions from my cart', "don't add onions to my cart", "don't cancel my order", 'place my order'],
        ...['how do I cancel an order', 'cancel my second last order', 'show me items in my cart'],
      ])
        expect(await hear(sentence), sentence).to.equal(undefined);
      expect(values()).to.include({ name: 'Olive Rice', email: 'olive@example.com', quantity: '3' });
      expect(followed).to.include('/pricing');
    });

    it('searches while the search box has the focus', async () => {
      const { hear, control } = openShop({ catalog });
      control('q').focus();
      expect((await hear('noodles')).item.description).to.equal('noodles');
    });

    it('leaves dictation alone', async () => {
      const { hear, control } = openShop({ catalog });
      control('message').focus();
      expect(await hear('I need some milk')).to.equal(undefined);
      expect(await hear('start dictation', 'add two onions to my cart')).to.equal(undefined);
      expect(control('message').value).to.match(/onions to my cart/);
    });
  });
}

describe('the catalog', () => {
  it('gives the site its own names', async () => {
    const { hear } = openShop({ catalog: CATALOG });
    for (const said of ['onion', 'pyaaz', 'प्याज', 'two kilos of pyaz'])
      expect((await hear(said)).item, said).to.deep.include({ id: 'onion', productNames: ['Onions'] });
    expect((await hear('sun vale apple juice')).item).to.include({ id: 'apple', brand: 'Sunvale' });
    expect((await hear('onions', 'grocery section')).item).to.deep.include({ category: 'Grocery', productNames: [] });
    expect((await hear('search for shampu')).item).to.include({ id: 'shampoo' });
    expect((await hear('7 up')).item)
      .to.include({ id: 'soda' })
      .and.not.have.property('quantity');
    for (const said of ['juice', 'mango', 'onion rings']) expect((await hear(said)).item).to.not.have.property('id');
  });

  it('indexes 50,000 entries in slices', async function () {
    this.timeout(60_000);
    const many = Array.from({ length: 50_000 }, (_, id) => ({ id, name: `Widget ${id}`, brand: `Maker ${id % 500}` }));
    let ticks = 0;
    const timer = setInterval(() => ticks++);
    onCleanUp(() => clearInterval(timer));
    const { hear } = openShop({ catalog: [...many, ...CATALOG] });
    expect((await hear('search for pyaaz')).item.id).to.equal('onion');
    expect(ticks).to.be.above(1);
  });

  it('names what is wrong with the options', () => {
    const { touchpoint } = mountPage('');
    expect(() => retail(null, {})).to.throw(/needs a <voice-touchpoint>/);
    expect(() => retail(touchpoint, {})).to.throw(/onSearch/);
    expect(() => retail(touchpoint, { onSearch() {}, catalog: [{ id: 1 }] })).to.throw(/catalog\[0\]/);
  });
});

describe('orders', () => {
  it('reads the action and the index', async () => {
    const { hear } = openShop();
    for (const [sentence, action, index] of [
      ['show my orders', 'VIEW', 0],
      ['Where is my last order?', 'VIEW', -1],
      ['what did I order', 'VIEW', 0],
      ['open my second order', 'VIEW', 2],
      ['cancel my order', 'CANCEL', 0],
      ['please cancel the 3rd order', 'CANCEL', 3],
      ['I want to cancel my latest order', 'CANCEL', -1],
    ])
      expect(await hear(sentence), sentence).to.eql({ action, index, confirmation: 'UNKNOWN' });
  });

  for (const [answer, confirmation] of Object.entries({
    yes: 'CONFIRMED',
    'yes, cancel it': 'CONFIRMED',
    'Yes please, cancel the order.': 'CONFIRMED',
    "don't cancel it": 'DENIED',
    no: 'DENIED',
    'no, keep it': 'DENIED',
  })) {
    it(`takes "${answer}" for ${confirmation}`, async () => {
      const { hear } = openShop({ verdicts: ['ORDER_CANCEL_CONFIRMATION_REQUIRED'] });
      expect(await hear('cancel my last order', answer)).to.eql({ action: 'CANCEL', index: -1, confirmation });
    });
  }
});

describe('conditions', () => {
  it('merges each answer into the request', async () => {
    const ambiguous = { condition: 'ITEM_AMBIGUOUS', choices: ['Mango Juice', { id: 'x', name: 'Pear Juice' }] };
    const { hear } = openShop({ verdicts: ['ITEM_NOT_SPECIFIED', ambiguous, 'ITEM_QUANTITY_REQUIRED'] });
    const { item, isAddToCart } = await hear('add to my cart', 'juice', 'the second one', 'two litres');
    expect(item).to.deep.include({ id: 'x', description: 'Pear Juice', quantity: { amount: 2, unit: 'l' } });
    expect(isAddToCart).to.equal(true);
  });

  it('understands anew what is no answer', async () => {
    const { hear, values } = openShop({ verdicts: ['ITEM_QUANTITY_REQUIRED', 'SUCCESS', 'ITEM_NOT_SPECIFIED'] });
    expect(await hear('add onions to my cart', 'my last order')).to.include({ action: 'VIEW' });
    await hear('add to my cart', 'my name is Ada Park');
    expect(values().name).to.equal('Ada Park');
  });

  it('waits for notify, until the visitor cancels', async () => {
    const { hear, shop, reply } = openShop({ verdicts: ['WAITING', 'WAITING'] });
    await hear('onions');
    expect(reply()).to.equal('One moment.');
    expect(shop.notify('ITEM_NOT_FOUND')).to.equal(true);
    await waitUntil(() => reply() === 'Sorry, I could not find onions.');
    await hear('rice', 'cancel');
    expect(shop.notify('SUCCESS')).to.equal(false);
    expect(() => shop.notify('LOST')).to.throw(/LOST/);
  });

  it('takes a notify that comes before WAITING is returned', async () => {
    const { hear, shop, reply } = openShop({ onSearch: () => (shop.notify('ITEM_OUT_OF_STOCK'), 'WAITING') });
    await hear('onions');
    expect(reply()).to.equal('Sorry, we are out of onions.');
  });

  it('fails when the handler throws or returns an unknown condition', async () => {
    const { hear, reply, details } = openShop({
      onSearch: () => Promise.reject(new Error('Down')),
      onOrder: () => 'LOST',
    });
    for (const sentence of ['onions', 'show my orders']) {
      await hear(sentence);
      expect(reply()).to.match(/something went wrong/);
    }
    expect(details('voice-error').map(({ message }) => message)).to.eql([
      'Down',
      '"LOST" is no condition of retail.orders.',
    ]);
  });

  it("says the site's prompts", async () => {
    const prompts = {
      SUCCESS: '{count} of {item}.',
      addToCart: { SUCCESS: ({ item }) => `${item.quantity.amount} in.` },
    };
    const { hear, reply } = openShop({ prompts, verdicts: [{ condition: 'SUCCESS', count: 4 }] });
    await hear('onions');
    expect(reply()).to.equal('4 of onions.');
    await hear('add two of them to my cart');
    expect(reply()).to.equal('2 in.');
  });
});

describe('the journey', () => {
  it('lets voice refine a typed search', async () => {
    const { hear, shop } = openShop();
    for (const typed of ['Onions', { item: { description: 'onions' } }]) {
      shop.context.set(typed);
      expect((await hear('organic ones')).item.description).to.equal('organic onions');
    }
    expect(shop.context.get().item.variants).to.eql(['organic']);
    shop.context.clear();
    expect(shop.context.get()).to.equal(undefined);
  });

  it('asks on start()', async () => {
    const { hear, shop, reply } = openShop();
    await shop.start();
    expect(reply()).to.equal('What are you looking for?');
    expect((await hear('caviar')).item.description).to.equal('caviar');
  });

  it('is silent while its set is disabled', async () => {
    const { hear, touchpoint } = openShop({ catalog: CATALOG });
    touchpoint.commands.disable('retail');
    expect(await hear('onions', 'caviar')).to.equal(undefined);
  });

  it('marks searches and clicks as voice or typed', async () => {
    sessionStorage.removeItem('voice-touchpoint:retail-search:v1');
    const { hear, shop, root } = openShop();
    const events = [];
    root.addEventListener('voice-analytics', ({ detail }) => events.push(detail));
    await hear('onions', 'show my orders');
    shop.reportClick();
    shop.setUserId('u1');
    shop.reportSearch();
    shop.reportClick({ rank: 2 });
    expect(events).to.eql([
      { journey: 'retail', type: 'search', source: 'voice', searchId: 1 },
      { journey: 'retail', type: 'click', source: 'voice', searchId: 1 },
      { journey: 'retail', type: 'search', source: 'typed', searchId: 2, userId: 'u1' },
      { journey: 'retail', type: 'click', source: 'typed', searchId: 2, userId: 'u1', data: { rank: 2 } },
    ]);
  });
});
