import { soundOf } from '../likeness.js';
import { NameIndex, otherNames } from '../name-index.js';
import { wordsOf } from '../tokens.js';
import type { Place, Station } from './request.js';

/** Shorter outlines fit too many cities: Goa and Gaya have the same. */
const SHORTEST_OUTLINE = 4;

/** A name without the vowels that recognizers and spellings disagree on: "Poona" and "Pune" have the same. */
const outlineOf = (name: string): string =>
  soundOf(wordsOf(name).join(''))
    .replace(/(?<=[^cs])h/g, '')
    .replace(/(?<!^)[aeiou]+/g, 'a');

function namesOf({ city, code, terminal, province, country, names }: Station): string[] {
  const others = otherNames(names);
  const cities = [city, ...others];
  const within = [terminal, code, province, country, province && country && `${province} ${country}`];
  const pairs = within.flatMap((part) => (part ? cities.map((name) => `${name} ${part}`) : []));
  return [...cities, code, terminal, terminal && `${terminal} ${city}`, ...pairs].filter(
    (name) => typeof name === 'string',
  );
}

/** The site's stations, by any of their names. */
export class Stations {
  readonly ready: Promise<void>;
  readonly isEmpty: boolean;
  readonly #all: readonly Station[];
  readonly #index: NameIndex<Station>;
  #outlines?: Map<string, Station[]>;

  constructor(stations: readonly Station[] = []) {
    if (!Array.isArray(stations)) throw new TypeError('travel(): "stations" must be a list.');
    const wrong = stations.findIndex((station: Station | null) => typeof station?.city !== 'string');
    if (wrong >= 0) throw new TypeError(`travel(): stations[${wrong}] needs a city.`);
    this.#all = [...(stations as readonly Station[])];
    this.#index = new NameIndex(this.#all, namesOf);
    this.ready = this.#index.ready;
    this.isEmpty = !stations.length;
  }

  named(name: string): readonly Station[] {
    return this.#index.named(name);
  }

  /** For a name that no station has: those with its words ("Delhi" for New Delhi), or that sound like it. */
  like(name: string): readonly Station[] {
    const words = wordsOf(name);
    const holds = (text?: string): boolean => words.every((word) => wordsOf(text ?? '').includes(word));
    // A province or a country is not one of its stations.
    const holding = this.#index
      .containing(name)
      .filter(({ city, terminal, names }) => holds([city, terminal, ...otherNames(names)].join(' ')));
    if (holding.length) return holding;
    const close = this.#index.closest(name);
    const outline = outlineOf(name);
    return close.length || outline.length < SHORTEST_OUTLINE ? close : (this.#byOutline().get(outline) ?? []);
  }

  fitting(name: string): readonly Station[] {
    const named = this.named(name);
    return named.length ? named : this.like(name);
  }

  #byOutline(): Map<string, Station[]> {
    if (this.#outlines) return this.#outlines;
    const outlines = new Map<string, Station[]>();
    for (const station of this.#all)
      for (const key of new Set([station.city, station.terminal ?? '', ...otherNames(station.names)].map(outlineOf)))
        outlines.set(key, [...(outlines.get(key) ?? []), station]);
    return (this.#outlines = outlines);
  }
}

/** The one station, or the city of several, or the name as it was heard. */
export function placeOf(stations: readonly Station[], heard: string): Place {
  const [first] = stations;
  if (first && stations.length === 1) return first;
  if (first && stations.every(({ city }) => city === first.city)) return { city: first.city };
  const capitalized = heard.replace(/(?<![\p{L}\p{M}'’])\p{L}/gu, (letter) => letter.toUpperCase());
  return { city: heard === heard.toLowerCase() ? capitalized : heard };
}
