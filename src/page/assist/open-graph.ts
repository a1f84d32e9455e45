import { attribute } from '../tree.js';
import { SCHEMA, type Item } from './item.js';
import type { Markup } from './markup.js';
import { tidy } from './shown-text.js';

const TYPES = new Map(
  Object.entries({
    article: 'Article',
    book: 'Book',
    product: 'Product',
    profile: 'Person',
    video: 'VideoObject',
    music: 'MusicRecording',
  }),
);
const AVAILABILITY = new Map(
  Object.entries({ instock: 'InStock', oos: 'OutOfStock', outofstock: 'OutOfStock', preorder: 'PreOrder' }),
);

const stated = (item: Item): Item => Object.fromEntries(Object.entries(item).filter(([, value]) => value));

/** The page's Open Graph tags in the words of schema.org. */
export function readOpenGraph(markup: Markup): Item[] {
  const tags = new Map<string, string>();
  for (const meta of markup.all('meta[content]').reverse()) {
    const name = attribute(meta, 'property') ?? attribute(meta, 'name') ?? '';
    tags.set(name.toLowerCase(), tidy(attribute(meta, 'content')!));
  }
  const ofProduct = (name: string): string | undefined => tags.get(`product:${name}`) ?? tags.get(`og:${name}`);
  const availability = AVAILABILITY.get(ofProduct('availability')?.toLowerCase().replace(/[ _]/g, '') ?? '');
  const offer = stated({
    price: ofProduct('price:amount'),
    priceCurrency: ofProduct('price:currency'),
    availability: availability && `${SCHEMA}/${availability}`,
  });
  const site = tags.get('og:site_name');
  const item = stated({
    name: tags.get('og:title'),
    description: tags.get('og:description'),
    url: tags.get('og:url'),
    image: tags.get('og:image'),
    author: tags.get('article:author') ?? tags.get('book:author'),
    datePublished: tags.get('article:published_time'),
    dateModified: tags.get('article:modified_time'),
    brand: ofProduct('brand'),
    publisher: site && { '@type': 'Organization', name: site },
    offers: Object.keys(offer).length && { '@type': 'Offer', ...offer },
  });
  const type = TYPES.get(tags.get('og:type')?.toLowerCase().split('.')[0] ?? '') ?? 'WebPage';
  return Object.keys(item).length ? [{ '@context': SCHEMA, '@type': type, ...item }] : [];
}
