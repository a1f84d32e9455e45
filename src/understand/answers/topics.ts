import type { Topic } from '../../language/answering.js';
import { listOf } from '../../language/locale.js';
import { numberOf, sayDate, sayDuration, sayMoney, sayUnit } from './formats.js';
import { isThing, localName, plainText, typesOf, type Graph, type Thing } from './graph.js';
import type { Inquiry } from './inquiry.js';

type Reader = (thing: Thing, graph: Graph, inquiry: Inquiry) => string | undefined;

const ADDRESS = ['streetAddress', 'addressLocality', 'addressRegion', 'postalCode', 'addressCountry'];
/** Prices that nobody pays for the thing itself. */
const NOT_THE_PRICE =
  /^(ListPrice|StrikethroughPrice|MSRP|SRP|DeliveryChargeSpecification|PaymentChargeSpecification)$/;
const DEEPEST_STEPS = 3;

const unique = (texts: string[]): string[] => [...new Set(texts)];
const list = (texts: string[], { setting }: Inquiry): string | undefined =>
  listOf(unique(texts), setting.lang) || undefined;

function offersOf(thing: Thing, graph: Graph): Thing[] {
  const offers = [thing, ...graph.things(thing, 'hasVariant')].flatMap((each) => graph.things(each, 'offers'));
  return [thing, ...offers, ...offers.flatMap((offer) => graph.things(offer, 'offers'))];
}

const price: Reader = (thing, graph, { words, setting: { lang } }) => {
  const prices = offersOf(thing, graph).flatMap((offer) => {
    const specifications = graph
      .things(offer, 'priceSpecification')
      .filter(
        (each) =>
          ![...typesOf(each), ...graph.texts(each, 'priceType').map(localName)].some((type) =>
            NOT_THE_PRICE.test(type),
          ),
      );
    return (graph.text(offer, 'price', 'lowPrice') ? [offer] : specifications).flatMap((source) => {
      const currency = graph.text(source, 'priceCurrency') ?? graph.text(offer, 'priceCurrency');
      const range = [graph.text(source, 'lowPrice', 'minPrice'), graph.text(source, 'highPrice', 'maxPrice')];
      const unit = graph.text(source, 'unitText') ?? sayUnit(graph.text(source, 'unitCode') ?? '', lang);
      const amounts = range[0] ? range : [graph.text(source, 'price')];
      const isOpenEnded = !!range[0] && !range[1];
      return amounts.flatMap((amount) => {
        if (!amount) return [];
        const money = sayMoney(amount, currency, lang);
        return {
          said: unit ? words.per(money, unit) : money,
          number: numberOf(amount),
          scale: `${currency} ${unit}`,
          isOpenEnded,
        };
      });
    });
  });
  const [first] = prices;
  if (!first) return undefined;
  if (prices.some(({ number, scale }) => number === undefined || scale !== first.scale))
    return listOf(unique(prices.map(({ said }) => said)), lang, 'disjunction');
  prices.sort((a, b) => a.number! - b.number!);
  const [low, high] = [prices[0]!.said, prices.at(-1)!.said];
  if (prices.some(({ isOpenEnded }) => isOpenEnded)) return words.from(low);
  return low === high ? low : words.between(low, high);
};

const availability: Reader = (thing, graph, { words, setting }) => {
  const known = new Map(Object.entries(words.availability).map(([key, said]) => [key.toLowerCase(), said]));
  const variants = graph.things(thing, 'hasVariant');
  const offers = offersOf(thing, graph).flatMap((offer) => {
    const variant = variants.find((each) => graph.things(each, 'offers').includes(offer));
    const name = graph.nameOf(offer) || graph.nameOf(variant ?? {});
    return graph.terms(offer, 'availability').flatMap((term) => {
      const state = known.get(term.replace(/[ _]/g, '').toLowerCase());
      return state ? { name, state } : [];
    });
  });
  const states = unique(offers.map(({ state }) => state));
  if (states.length < 2 || offers.some(({ name }) => !name))
    return listOf(states, setting.lang, 'disjunction') || undefined;
  const namesIn = (state: string): string[] =>
    unique(offers.flatMap((offer) => (offer.state === state ? offer.name : [])));
  return listOf(
    states.map((state) => words.forOffers(state, listOf(namesIn(state), setting.lang))),
    setting.lang,
  );
};

function addressOf(place: Thing, graph: Graph): string | undefined {
  const [address] = graph.values(place, 'address');
  if (!isThing(address)) return graph.text(place, 'address');
  return ADDRESS.flatMap((key) => graph.texts(address, key)).join(', ') || graph.text(address, 'name');
}

const address: Reader = (thing, graph) => {
  const [place] = graph.things(thing, 'location');
  if (!place) return addressOf(thing, graph) ?? graph.text(thing, 'location');
  const parts = [graph.nameOf(place), addressOf(place, graph) ?? addressOf({ address: place }, graph)];
  return addressOf(thing, graph) ?? (unique(parts.flatMap((part) => part || [])).join(', ') || undefined);
};

function stepsOf(values: unknown[], graph: Graph, depth = 0): string[] {
  return values.flatMap((step) => {
    if (!isThing(step)) return (typeof step === 'string' && plainText(step)) || [];
    const inner = depth < DEEPEST_STEPS ? stepsOf(graph.values(step, 'itemListElement'), graph, depth + 1) : [];
    return inner.length ? inner : (graph.text(step, 'text', 'name') ?? []);
  });
}

const steps: Reader = (thing, graph, { words }) => {
  const all = stepsOf([...graph.values(thing, 'recipeInstructions'), ...graph.values(thing, 'step')], graph);
  return all.length > 1 ? all.map((text, at) => words.step(at + 1, text)).join(' ') : all[0];
};

const rating: Reader = (thing, graph, { words }) => {
  const [given = {}] = graph.things(thing, 'aggregateRating');
  const value = graph.text(given, 'ratingValue');
  return (
    value && words.rated(value, graph.text(given, 'bestRating') ?? '5', graph.text(given, 'reviewCount', 'ratingCount'))
  );
};

const names =
  (...keys: string[]): Reader =>
  (thing, graph, inquiry) =>
    list(
      keys
        .map((key) => graph.texts(thing, key).filter((text) => !/^https?:/.test(text)))
        .find(({ length }) => length) ?? [],
      inquiry,
    );

const contact =
  (key: string): Reader =>
  (thing, graph) =>
    [thing, ...graph.things(thing, 'contactPoint')]
      .flatMap((each) => graph.texts(each, key))[0]
      ?.replace(/^(tel|mailto):/, '');

const formatted =
  (format: (text: string, lang: string) => string | undefined, ...keys: string[]): Reader =>
  (thing, graph, { setting }) => {
    const text = graph.text(thing, ...keys);
    return text && format(text, setting.lang);
  };

const sayMoment = (text: string, lang: string): string => sayDate(text, lang, true);

/** What a thing's data says of each topic, ready to go into a sentence. */
export const READERS: Record<Exclude<Topic, 'hours'>, Reader> = {
  price,
  availability,
  address,
  steps,
  rating,
  author: names('author', 'creator'),
  brand: names('brand', 'manufacturer'),
  ingredients: names('recipeIngredient', 'ingredients'),
  phone: contact('telephone'),
  email: contact('email'),
  published: formatted(sayDate, 'datePublished', 'releaseDate', 'datePosted', 'uploadDate'),
  starts: formatted(sayMoment, 'startDate'),
  ends: formatted(sayMoment, 'endDate'),
  prepTime: formatted(sayDuration, 'prepTime'),
  cookTime: formatted(sayDuration, 'cookTime'),
  totalTime: formatted(sayDuration, 'totalTime', 'duration', 'timeRequired'),
};
