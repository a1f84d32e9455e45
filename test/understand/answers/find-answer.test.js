import { expect } from '@open-wc/testing';
import { answering } from '../../../src/language/en/answering.ts';
import { lexicon } from '../../../src/language/en/lexicon/index.ts';
import { vocabularyOf } from '../../../src/language/vocabulary.ts';
import { searchUrls } from '../../../src/understand/answers/deep-links.ts';
import { findAnswer } from '../../../src/understand/answers/find-answer.ts';
import { Graph } from '../../../src/understand/answers/graph.ts';
import { Inquiry } from '../../../src/understand/answers/inquiry.ts';
import { parseKnowledge } from '../../../src/understand/answers/knowledge.ts';

/** It is Wednesday, 4 March 2026. */
function ask(question, data, { passages = [], minutes = 600, day = 4 } = {}) {
  const setting = { lang: 'en-US', today: { year: 2026, month: 3, day }, minutes };
  const inquiry = new Inquiry(question, answering, vocabularyOf(lexicon), setting);
  const sources = { graph: new Graph([data].flat()), title: '', knowledge: [], passages: () => passages };
  return findAnswer(inquiry, true, sources).text?.replace(/\s/g, ' ');
}

/** A row with no answer is a question that must get none. */
function answers(title, data, rows) {
  describe(title, () => {
    for (const [question, expected, options] of rows)
      it(question, () => expect(ask(question, data, options)).to.equal(expected));
  });
}

const usd = (price) => ({ '@type': 'Offer', price, priceCurrency: 'USD' });
const product = (name, offers, more) => ({ '@type': 'Product', name, offers, ...more });

answers(
  'a product',
  [
    product(
      'Trail Kettle',
      { ...usd(24.5), availability: 'https://schema.org/OutOfStock' },
      {
        brand: { '@id': '#maker' },
        color: 'green',
        weight: { value: 1.2, unitCode: 'KGM' },
        aggregateRating: { ratingValue: '4.4', reviewCount: 89 },
        additionalProperty: [{ name: 'Capacity', value: 2, unitCode: 'LTR' }],
        review: { '@type': 'Review', author: { name: 'Ida' } },
        isRelatedTo: product('Camp Mug', usd(8)),
      },
    ),
    {
      '@type': 'Organization',
      '@id': '#maker',
      name: 'Holt &amp; Co',
      contactPoint: { telephone: '555-0100' },
      email: 'mailto:hi@holt.example',
    },
  ],
  [
    ['how much is it', 'Trail Kettle costs $24.50.'],
    ['how much does the kettle cost', 'Trail Kettle costs $24.50.'],
    ["what's the price of the mug", 'Camp Mug costs $8.'],
    ['is it in stock', 'Trail Kettle is out of stock.'],
    ['who makes it', 'Trail Kettle is made by Holt & Co.'],
    ['how many stars does it have', 'Trail Kettle is rated 4.4 out of 5, from 89 reviews.'],
    ['what colour is it', 'The color of Trail Kettle: green.'],
    ['how much does it weigh', 'The weight of Trail Kettle: 1.2 kilograms.'],
    ['what is the capacity', 'The capacity of Trail Kettle: 2 liters.'],
    ["what's the phone number", 'The phone number of Holt & Co is 555-0100.'],
    ["what's your email address", 'The email address of Holt & Co is hi@holt.example.'],
    ['how much is shipping'],
    ['what is the price of gold'],
    ['who wrote this'],
    ['is it available in red'],
    ['is the mug in stock'],
    ['when do you open'],
    ['how much does a horse weigh'],
  ],
);

describe('prices', () => {
  for (const [offers, expected] of [
    [{ lowPrice: 10, highPrice: '1250.5', priceCurrency: 'EUR' }, 'between €10 and €1,250.50'],
    [{ lowPrice: 10, priceCurrency: 'GBP' }, '£10 or more'],
    [[usd(30), usd(9)], 'between $9 and $30'],
    [[usd(30), { price: 28, priceCurrency: 'EUR' }], '$30 or €28'],
    [{ priceSpecification: [{ ...usd(20), priceType: 'https://schema.org/ListPrice' }, usd(15)] }, '$15'],
    [{ priceSpecification: { ...usd(5), unitCode: 'MON' } }, '$5 per month'],
    [usd('1.299,00'), '1.299,00 USD'],
    [usd(0), '$0'],
  ])
    it(expected, () => expect(ask('how much is it', product('', offers))).to.equal(`It costs ${expected}.`));

  it('prefers the main entity, and otherwise names each', () => {
    const [red, blue] = [product('Red Boot', usd(1)), product('Blue Boot', usd(2))];
    expect(ask('how much is it', [red, { '@type': 'WebPage', mainEntity: blue }])).to.equal('Blue Boot costs $2.');
    expect(ask('how much is it', [red, blue])).to.equal('Red Boot costs $1. Blue Boot costs $2.');
    expect(ask('how much are the red boots', [red, blue])).to.equal('Red Boot costs $1.');
    expect(ask('how much are the green boots', [red, blue])).to.equal(undefined);
  });
});

const HOURS = {
  'as text': { openingHours: ['Mo-Th 09:00-12:00,13:00-17:00', 'Fr,Sa 18:00-02:00'] },
  'as specifications': {
    openingHoursSpecification: [
      ...[
        ['09:00', '12:00'],
        ['13:00:00', '17:00:00'],
      ].map(([opens, closes]) => ({
        dayOfWeek: ['Monday', 'Tuesday', 'https://schema.org/Wednesday', 'Thursday'],
        opens,
        closes,
      })),
      { dayOfWeek: ['Friday', { '@id': 'https://schema.org/Saturday' }], opens: '18:00', closes: '02:00' },
      { dayOfWeek: 'Sunday', opens: '00:00', closes: '00:00' },
    ],
  },
};
for (const [notation, hours] of Object.entries(HOURS))
  answers(`opening hours ${notation}`, { '@type': 'Restaurant', name: 'Ode', ...hours }, [
    ['when do you close on Saturday', 'Ode is open on Saturday from 6:00 PM to 2:00 AM.'],
    ['are you open on Sundays', 'Ode is closed on Sunday.'],
    ['what time do you open today', 'Ode is open today from 9:00 AM to 12:00 PM and from 1:00 PM to 5:00 PM.'],
    ['are you open now', 'Ode is open now, until 12:00 PM.'],
    ['are you open right now', 'Ode is closed now. It opens today at 1:00 PM.', { minutes: 730 }],
    ['are you still open', 'Ode is open now, until 2:00 AM.', { day: 8, minutes: 60 }],
    [
      'what are your opening hours',
      'Ode is open Monday to Thursday from 9:00 AM to 12:00 PM and from 1:00 PM to 5:00 PM and Friday to Saturday from 6:00 PM to 2:00 AM.',
    ],
    ['are you open on Christmas'],
    ['when does the pool open'],
  ]);

describe('unusual hours', () => {
  it('lets a holiday override the week', () => {
    const special = { validFrom: '2026-03-05', validThrough: '2026-03-05', opens: '00:00', closes: '00:00' };
    const shop = { '@type': 'Store', openingHours: 'Mo-Su', specialOpeningHoursSpecification: special };
    expect(ask('are you open tomorrow', shop)).to.equal('It is closed tomorrow.');
    expect(ask('are you open today', shop)).to.equal('It is open today all day.');
  });
  for (const openingHours of ['by appointment', 'Mo-Fr 9-5', 'Mo 25:00-26:00', 'Lu-Ve 09:00-17:00'])
    it(`says nothing of "${openingHours}"`, () =>
      expect(ask('are you open on Monday', { '@type': 'Store', openingHours })).to.equal(undefined));
});

answers(
  'a recipe',
  {
    '@type': 'Recipe',
    name: 'Flatbread',
    author: [{ name: 'Ana' }, 'Bo'],
    datePublished: '2021-02-03T23:30:00-08:00',
    recipeIngredient: ['flour', 'water', 'salt'],
    cookTime: 'PT90M',
    totalTime: 'PT2H',
    recipeYield: 4,
    nutrition: { calories: '240 calories' },
    recipeInstructions: [
      { '@type': 'HowToSection', name: 'Dough', itemListElement: [{ text: '<b>Mix</b>.' }, 'Bake'] },
    ],
  },
  [
    ['who wrote this', 'Flatbread is by Ana and Bo.'],
    ['when was this published', 'Flatbread was published on February 3, 2021.'],
    ['what are the ingredients', 'The ingredients of Flatbread are flour, water, and salt.'],
    ['how do I make it', 'Flatbread. Step 1: Mix. Step 2: Bake.'],
    ['how long does it take to cook', 'Flatbread takes 1 hour and 30 minutes to cook.'],
    ["what's the cooking time", 'Flatbread takes 1 hour and 30 minutes to cook.'],
    ['how long does it take', 'Flatbread takes 2 hours.'],
    ['how many calories', 'The energy of Flatbread: 240 calories.'],
    ['how many servings does it make', 'The yield of Flatbread: 4.'],
    ['how long does it take to prepare'],
    ['how long does it keep'],
    ['who wrote Hamlet'],
  ],
);

answers(
  'an event',
  {
    '@type': 'MusicEvent',
    name: 'Night Choir',
    startDate: '2026-05-01T19:30+02:00',
    offers: usd(12),
    location: { name: 'Old Mill', address: { streetAddress: '1 Weir Lane', addressLocality: 'Bath' } },
  },
  [
    ['when is the event', 'Night Choir starts on Friday, May 1, 2026 at 7:30 PM.'],
    ['where is it', 'Night Choir is at Old Mill, 1 Weir Lane, Bath.'],
    ['how much are tickets', 'Night Choir costs $12.'],
    ['when does it end'],
    ['what time is it in Tokyo'],
    ['where am I'],
    ['where can I park'],
  ],
);

const faq = (name, text) => ({ '@type': 'Question', name, acceptedAnswer: { text } });
answers(
  'frequent questions',
  {
    '@type': 'FAQPage',
    mainEntity: [
      faq('Can I exchange an opened gift?', 'Once.'),
      faq('Do you ship to Chile?', 'Yes, by air.'),
      faq('How long does delivery take?', '<p>Three days.</p>'),
      faq('What is your return policy?', 'Thirty days.'),
    ],
  },
  [
    ['do you deliver to Chile', 'Yes, by air.'],
    ['how long is shipping', 'Three days.'],
    ['can I get a refund', 'Thirty days.'],
    ['can I exchange it', 'Once.'],
    ['what is a gift'],
    ['do you ship to Peru'],
    ['how much is delivery'],
    ['what is your privacy policy'],
    ['what is the capital of Chile'],
  ],
);

const passages = [
  { text: 'Care', level: 2 },
  { heading: 'Care', text: 'Descale the kettle with vinegar every time it looks cloudy.' },
  { heading: 'Warranty', text: 'We repair any fault for two years.' },
  { heading: 'Story', text: 'It was designed in France in fine weather.' },
];
answers(
  'passages',
  [],
  [
    ['how do I descale the kettle', passages[1].text],
    ['how long is the guarantee', passages[2].text],
    ['where was it designed', passages[3].text],
    ['what is the capital of France'],
    ['what time is it'],
    ['how much is the kettle'],
    ["what's the weather"],
    ['why'],
  ].map(([question, expected]) => [question, expected, { passages }]),
);

describe('what a site gives', () => {
  it('survives cycles and values of the wrong kind', () => {
    const data = [
      null,
      7,
      {
        '@id': 'a',
        '@type': [1],
        mainEntity: { '@id': 'a' },
        offers: [[null]],
        name: {},
        step: { '@id': 's', itemListElement: { '@id': 's' } },
      },
    ];
    for (const question of ['how much is it', 'what are the steps', 'are you open', 'what is the constructor'])
      expect(ask(question, data)).to.equal(undefined);
  });

  it('keeps good entries and names what is wrong with the rest', () => {
    const { entries, problems } = parseKnowledge(
      '\ufeff{"knowledge":[{"question":"A?","answer":"B"},{"question":"C?"}]}',
    );
    expect(entries.map(({ answer }) => answer)).to.eql(['B']);
    expect(problems).to.eql(['knowledge[1].answer must be a text.']);
    expect(parseKnowledge('{').problems[0]).to.include('not valid');
    expect(parseKnowledge('[]').problems).to.eql(['knowledge must be an array.']);
  });

  it('encodes a search, and leaves out targets that are no links', () => {
    const target = [
      'javascript:{q}',
      'android-app://x/{q}',
      { urlTemplate: '/p?q={q}', httpMethod: 'POST' },
      { urlTemplate: '/s{?q}' },
    ];
    const graph = new Graph([{ '@type': 'WebSite', potentialAction: { '@type': 'SearchAction', target } }]);
    expect(searchUrls(graph, 'a&b $& #c')).to.eql(['/s?q=a%26b%20%24%26%20%23c']);
  });
});

answers(
  'a cancelled event',
  { '@type': 'Event', name: 'Gala', startDate: '2027-03-01', eventStatus: 'https://schema.org/EventCancelled' },
  [['when is it', 'Gala has been cancelled.']],
);

answers('a time of day', { '@type': 'Store', name: 'Inn', openingHours: ['Mo 09:00-17:00', 'Sa 18:00-02:00'] }, [
  ['are you open on Monday at 8 pm', 'Inn is open on Monday from 9:00 AM to 5:00 PM.'],
  ['are you open at 8:30am on Monday', 'Inn is open on Monday from 9:00 AM to 5:00 PM.'],
  ['are you open Sunday at 1 am', 'Inn is open on Saturday from 6:00 PM to 2:00 AM. Inn is closed on Sunday.'],
  ['are you open on May 5', undefined],
]);

answers(
  'named offers',
  product('Tent', [
    { ...usd('1,299.00'), name: 'Small', availability: 'OutOfStock' },
    { ...usd('1,499.50'), name: 'Large', availability: 'InStock' },
  ]),
  [
    ['how much is it', 'Tent costs between $1,299 and $1,499.50.'],
    ['is it in stock', 'Tent is out of stock for Small and in stock for Large.'],
  ],
);

answers('one ingredient', { '@type': 'Recipe', name: 'Flan', recipeIngredient: ['2 cups milk', '3 eggs'] }, [
  ['how much milk do I need', 'Flan needs 2 cups milk.'],
  ['how many eggs for the flan', 'Flan needs 3 eggs.'],
  ['how much flour do I need', undefined],
]);

answers(
  'an instruction',
  [],
  [
    ['how do I clean it', 'Clean the hide with a cloth.', { passages: [{ text: 'Clean the hide with a cloth.' }] }],
    ['how do I clean it', undefined, { passages: [{ text: 'It has a clean look.' }] }],
  ],
);
