// Every English word of the shop journey. Lists are parted by commas, with `(this|that)` and `[optional]` words.

const CART = '[my|the|our] [shopping] (cart|basket|bag|trolley|card)';
const WANT = '(i want|i need|i would like|id like|i wanna|we need|we want|id love|i am after|im after)';
const DELIVERY = 'free (delivery|shipping)';

export const WORDS = {
  courtesy: `please, kindly, hey, hi, hello, ok, okay, um, uh, so, well, now, then, and, also, actually, no, yes, just,
    (can|could|would|will) you, lets, go ahead and, ${WANT} you to`,
  closing: 'please, thanks, thank you, for me, too, as well, now, today, again, instead',
  add: `[${WANT} to|can i|could i] (add|put|throw|toss|pop|drop|place)`,
  /** The verbs that mean the cart even where it is not named. */
  addAlone: `[${WANT} to|can i|could i] add`,
  cart: `(to|2|two|in|into|in to|on|onto) ${CART}`,
  cartAlone: '(to|into) [my|the] [shopping] (cart|basket|trolley)',
  few: 'a (few|lot|bit|little) [of], several, lots of',
  search: `[${WANT} to|can i|help me] (search|shop|look|browse) for, search, look up, find [me], help me find,
    [i am|im|we are|were] (looking|searching|shopping) for, do you (sell|stock|carry), [${WANT} to|where can i|can i] buy`,
  wish: `show [me|us], (get|give|bring) me, get, ${WANT} [to see|to get|to order|to find], let me see, browse, order,
    (can|could|may) i (get|have|see|order), ill (take|have), (how|what) about`,
  enquire: '(do you have|have you got|got any|is there|are there|where can i find|where are|what kind of)',
  enquiryEnd: '(do you have|do you sell|have you got|available)',
  which: 'what, which',
  refine: `only, just, make (it|them|that), filter by, but, (that|which) (are|is|cost|costs)`,
  reference: '[of] (them|those|these|it|that|this) [one|ones|item|items], ones, [of] the same, more',
  /** It stands for the item only after a word such as "the" or "red". */
  one: 'one',
  ones: 'ones',
  unnamed: 'something [else], (an|another) item, a product, some (items|things)',
  another: 'another [one], one more',
  /** Left off both ends of an item's name. */
  edge: `a, an, the, some, any, all, me, of, for, with, in, and, at, by, from, to, on, your, something, anything,
    products, items, results, options, priced, costing, price, sorted, sort, that, are, is, size, colour, color`,
  and: 'and, &, plus',
  of: 'of',
  article: 'a, an',
  times: 'x, times',
  size: '[in] size',
  category: '(in|under|from) [the]',
  inside: 'in [the]',
  categoryEnd: 'category, section, aisle, department',
  /** "Tuna in oil" names no category. */
  packedIn: 'oil, olive oil, brine, water, syrup, sauce, tomato sauce, one, bulk, shell, a box',
  brand: '[made] by, from, brand',
  brandEnd: 'brand',
  under: `under, below, less than, cheaper than, lower than, up to, at most, (no|not) more than, not over, within,
    max, maximum [of]`,
  over: 'over, above, more than, at least, (no|not) less than, min, minimum [of], starting (at|from)',
  orLess: 'or (less|under|below|cheaper), and (under|below), max',
  orMore: 'or (more|over|above), and (up|over|above)',
  between: 'between, from',
  upTo: 'and, to',
  about: 'around, about, roughly',
  cents: 'cent, cents, pence, p, paise',
  sortBy: '[sort|sorted|order|ordered|arrange] [them|it|these|results|the results] [by]',
  ascending: '[from] (low|lowest) to (high|highest), ascending [order], increasing, a to z',
  descending: '[from] (high|highest) to (low|lowest), descending [order], decreasing, z to a',
  first: '[ones|one] first, on top',
  /** No name of a product starts with these. */
  otherVerbs: `go, click, press, tap, scroll, open, close, select, choose, pick, type, write, enter, fill, change, remove,
    delete, empty, cancel, undo, redo, submit, send, read, repeat, stop, start, tell, say, call, take, check out, sign,
    log, turn, make, let, come, wait, hold, hang, see, look, talk, speak, put, place, pay, track, give, keep, try, move`,
  thenCommand: '(and|then) (go|open|click|scroll|show|check out|submit|add|remove)',
  /** Words of sentences and of small talk, which no name of a product holds. */
  talk: `i, im, ive, id, ill, my, me, mine, we, us, our, you, your, youre, he, she, his, her, they, their, its, thats,
    is, are, am, was, were, be, been, do, does, did, have, has, had, will, would, could, should, might, must,
    dont, doesnt, didnt, cant, wont, isnt, not, never, no, nope, yes, yeah, yep, what, whats, when, where, wheres, why,
    how, hows, who, which, there, here, if, because, maybe, really, very, hello, hi, hey, bye, goodbye, thanks, thank,
    sorry, please, ok, okay, alright, hmm, hm, mm, um, uh, huh, oh, ah, wow, oops, whatever, nothing, nevermind, sure,
    great, nice, lovely, awesome, perfect, amazing, interesting, better, good (morning|afternoon|evening|night|job|idea),
    sounds, looks, seems, today, tomorrow, yesterday, tonight, later, again, weather, testing, blah, haha, lol, anyway,
    (a|one) (moment|second|minute|sec), excuse, pardon, done, everyone, someone, anyone, guys, @`,
  /** Small talk when they are all that is said. */
  remarks: 'good, fine, cool, right, well, so, now, then, back, next, up, down, off, out, test, no way, all good',
  /** About the site, and not its goods. */
  site: `cart, trolley, checkout, order, orders, account, password, login, help, support, contact, page, form, field,
    link, tab, menu, policy, refund, refunds, return, returns, shipping, delivery, hours, parking, warranty, privacy,
    terms, address, email, name, phone number, zip, postcode, coupon, comment, review, reviews, settings, store, stores,
    faq, pricing, homepage, quantity, discount code, newsletter, question, human, agent`,
  /** Without a catalog, these tell a product from other words. */
  goods: `apple, banana, orange, lemon, lime, mango, grape, pear, peach, berry, strawberry, melon, avocado, fruit, onion,
    potato, tomato, carrot, garlic, ginger, spinach, lettuce, cucumber, pepper, mushroom, bean, pea, vegetable, salad,
    milk, butter, batter, cheese, yogurt, yoghurt, cream, egg, bread, flour, rice, pasta, noodle, cereal, oat, lentil,
    sugar, salt, oil, vinegar, sauce, ketchup, honey, jam, spice, soup, nut, almond, chip, crisp, biscuit, cookie, cake,
    chocolate, candy, snack, pizza, chicken, beef, pork, bacon, sausage, fish, salmon, tuna, tofu, tea, coffee, juice,
    water, soda, cola, beer, wine, shampoo, conditioner, soap, toothpaste, toothbrush, deodorant, lotion, sunscreen,
    perfume, lipstick, razor, diaper, tissue, towel, detergent, cleaner, battery, bulb, candle, vitamin, shirt, jeans,
    trousers, pants, shorts, dress, skirt, jacket, coat, sweater, hoodie, sock, shoe, sneaker, boot, sandal, hat, scarf,
    glove, belt, backpack, wallet, watch, sunglasses, necklace, laptop, tablet, smartphone, headphone, earbud, charger,
    cable, camera, television, tv, monitor, keyboard, speaker, printer, chair, desk, sofa, lamp, pillow, blanket,
    mattress, rug, mug, pan, kettle, knife, toy, pen, pencil, notebook, umbrella, bicycle, drill, hammer`,
};

/** Of the words in one list, a later one replaces an earlier. Those in the last list add up. */
export const VARIANTS = [
  'red, green, blue, yellow, black, white, brown, grey, gray, pink, purple, navy, beige, gold, silver',
  '[extra] (small|large), medium, big, mini, jumbo, xl, xxl, xs',
  'fresh, frozen, dried, canned, tinned',
  'salted, unsalted',
  'sweetened, unsweetened',
  'whole, skimmed, skim, semi skimmed, low fat, full fat, fat free',
  'mild, spicy, plain',
  'mens, womens, kids, boys, girls',
  'cotton, leather, wool, silk, linen, wooden, steel, plastic',
  'wired, wireless',
  `organic, vegan, vegetarian, (gluten|sugar|dairy|lactose) free, free range, decaf, diet, natural, herbal, instant, raw,
    ripe, roasted, smoked, sliced, boneless, seedless, unscented, waterproof, local, imported, premium`,
];

export const MEASURES = {
  kg: 'kg, kgs, kilo, kilos, kilogram, kilograms',
  g: 'g, gm, gms, gram, grams, grammes',
  mg: 'mg, milligram, milligrams',
  l: 'l, ltr, litre, litres, liter, liters',
  ml: 'ml, mls, millilitre, millilitres, milliliter, milliliters',
  lb: 'lb, lbs, pound, pounds',
  oz: '[fl|fluid] (oz|ounce|ounces)',
  gal: 'gal, gallon, gallons',
  pt: 'pint, pints',
  m: 'metre, metres, meter, meters',
  cm: 'cm, centimetre, centimetres, centimeter, centimeters',
  in: 'inch, inches',
  GB: 'gb, gigabyte, gigabytes',
  TB: 'tb, terabyte, terabytes',
};

export const CONTAINERS = {
  bottle: 'bottle, bottles',
  pack: 'pack, packs, packet, packets, package, packages',
  box: 'box, boxes',
  can: 'can, cans, tin, tins',
  bag: 'bag, bags',
  jar: 'jar, jars',
  carton: 'carton, cartons',
  case: 'case of, cases, crate, crates',
  bar: 'bar, bars',
  roll: 'roll, rolls',
  tube: 'tube, tubes',
  loaf: 'loaf, loaves',
  bunch: 'bunch, bunches',
  pair: 'pair, pairs',
  piece: 'piece, pieces, pcs, unit, units',
};

export const CURRENCIES = {
  USD: '$, dollar, dollars, buck, bucks, usd',
  EUR: '€, euro, euros, eur',
  GBP: '£, pound, pounds, quid, gbp',
  INR: '₹, rupee, rupees, rs, inr',
  JPY: '¥, yen',
};

export const FILTERS = {
  IN_STOCK: 'in stock',
  ON_SALE: 'on (sale|offer|discount), discounted, (deals|offers|discounts) on',
  FREE_DELIVERY: `with ${DELIVERY}`,
};

/** Words that are an order by themselves. */
export const SORTINGS = {
  'PRICE ASCENDING': 'cheapest, cheaper, cheap, (least|less) expensive, lowest (price|prices|priced)',
  'PRICE DESCENDING': '(most|more) expensive, priciest, costliest, dearest, highest (price|prices|priced)',
  'RATING DESCENDING': '(best|top|highest) (rated|rating|ratings|reviewed), best',
  'RATING ASCENDING': '(worst|lowest) (rated|rating)',
  'POPULARITY DESCENDING': '[most] popular, (best|top) (selling|sellers), bestselling, bestsellers',
  'DATE DESCENDING': 'newest, latest, most recent',
  'DATE ASCENDING': 'oldest',
  'DISCOUNT DESCENDING': '(biggest|highest|best) (discount|discounts)',
  'NAME ASCENDING': 'alphabetically, [in] alphabetical order',
};

/** What follows "sort by", with the order that it has unless one is said. */
export const SORT_KEYS = {
  'PRICE ASCENDING': 'price, prices, cost',
  'RATING DESCENDING': 'rating, ratings, reviews',
  'POPULARITY DESCENDING': 'popularity',
  'DATE DESCENDING': 'date',
  'DISCOUNT DESCENDING': 'discount',
  'NAME ASCENDING': 'name',
};

export const NUMBERS = {
  small: `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen`.split(/\s+/),
  tens: 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' '),
  scales: { dozen: 12, hundred: 100, thousand: 1000 },
  ordinals: `first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth
    fifteenth sixteenth seventeenth eighteenth nineteenth twentieth`.split(/\s+/),
  ordinalEnd: 'st, nd, rd, th',
  point: 'point',
  fixed: { 0.5: '[a] half [of] [a|an]', 0.25: '[a] quarter [of] [a|an]', 2: 'a couple [of]' },
  andAHalf: 'and a half',
  /** What a recognizer may write for a number that is said alone. */
  misheard: { 1: 'won', 2: 'to, too', 4: 'for', 8: 'ate' },
};

export const ORDER_WORDS = {
  one: 'order, purchase',
  many: 'orders, purchases, (order|purchase) history, what (did|have) i (order|ordered|buy|bought), what i (ordered|bought)',
  reference: 'it, (that|this) [one], one',
  cancel: 'cancel, call off',
  view: `show, view, see, list, open, check [on], track, display, find, look (at|up), (pull|bring) up, tell me about,
    where (is|are), wheres, what (is|are|was|were) [in], whats [in], what about, status, details, do i have`,
  last: 'last, latest, most recent, recent, newest, previous, past',
  number: 'number, no',
  /** Asks whether it could be done, and not for it. */
  wondering: '(can|could|may) i',
  own: 'my, our',
  filler: `${WANT} [to], let me, me, my, our, the, all, of, for, any, every, very, i (placed|made), current`,
  phrases: ['(show|view|see|list) [me] [all] my (orders|order history)'],
};

/** The singular, near enough to make two forms of a word equal. */
export const stem = (word: string): string =>
  word.length < 4
    ? word
    : word
        .replace(/(?<![su])s$/, '')
        .replace(/(?:ie|y)$/, 'i')
        .replace(/(?<=[osxh])e$/, '');

export const HELP = {
  search: {
    description: 'Search the shop, or add to the cart',
    samples: ['search for …', 'add two of them to my cart'],
  },
  orders: { description: 'See or cancel an order', samples: ['cancel my last order'] },
};

/** `{item}`, `{choices}` and `{order}` in prompts. */
export const DETAILS = {
  anyItem: 'that',
  choices: (labels: string[]): string => new Intl.ListFormat('en', { type: 'disjunction' }).format(labels),
  more: 'another',
  order: (index: number): string =>
    index < 0
      ? 'your last order'
      : index > 20
        ? `order ${index}`
        : index
          ? `your ${NUMBERS.ordinals[index - 1]} order`
          : 'your order',
};

export const SEARCH_PROMPTS = {
  SUCCESS: 'Here is what I found for {item}.',
  ITEM_NOT_FOUND: 'Sorry, I could not find {item}.',
  ITEM_OUT_OF_STOCK: 'Sorry, we are out of {item}.',
  ITEM_NOT_SPECIFIED: 'What are you looking for?',
  ITEM_AMBIGUOUS: 'Which do you mean: {choices}?',
  ITEM_AMBIGUOUS_FORCE_UI: 'There are several. Please pick one on the screen.',
  ITEM_QUANTITY_REQUIRED: 'How many are you looking for?',
};

export const CART_PROMPTS: typeof SEARCH_PROMPTS = {
  SUCCESS: 'Added {item} to your cart.',
  ITEM_NOT_FOUND: 'Sorry, I could not find {item} to add to your cart.',
  ITEM_OUT_OF_STOCK: 'Sorry, we are out of {item}, so I added nothing.',
  ITEM_NOT_SPECIFIED: 'What would you like to add to your cart?',
  ITEM_AMBIGUOUS: 'Which should I add: {choices}?',
  ITEM_AMBIGUOUS_FORCE_UI: 'There are several. Please pick the one to add on the screen.',
  ITEM_QUANTITY_REQUIRED: 'How many should I add?',
};

/** For `ITEM_AMBIGUOUS` with no choices. */
export const WHICH_KIND = 'Which kind do you mean?';

const THE_ORDER = '[it|that|(the|my|this|that) order]';

/** After "Do you want to cancel it?", the word "cancel" does not call the question off. */
export const CANCEL_ANSWERS = [
  { answer: true, phrases: [`(yes|yeah|yep|sure|ok|okay) [please] [go ahead and] cancel ${THE_ORDER} [please]`] },
  { answer: false, phrases: [`[no] [please] (don't cancel|do not cancel|keep|leave) ${THE_ORDER} [please]`] },
];

export const ORDER_PROMPTS = {
  START: 'Which order would you like to see?',
  ORDER_HISTORY_EMPTY: 'You have no orders yet.',
  ORDER_NOT_FOUND: 'Sorry, I could not find that order.',
  ORDER_CANCEL_CONFIRMATION_REQUIRED: 'Do you want to cancel {order}?',
  ORDER_CANCEL_USER_CONFIRMED: 'I have cancelled {order}.',
  ORDER_CANCEL_USER_DENIED: 'All right, I have kept {order}.',
};

export const ORDERS_SHOWN = { all: 'Here are your orders.', one: 'Here is {order}.' };
