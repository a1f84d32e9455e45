import type { CommandRegistry } from '../commands/registry.js';
import { listDestinations } from '../page/links.js';
import { Scan } from '../page/scan.js';

/** Stands for a place that only the page's handler knows. It is declared only while there is one, so it is never opened. */
const KNOWN_TO_THE_PAGE = '#voice-plus-destination';

/** Names that sound the same have the same key. */
const keyOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '') || name;

function schemeOf(address: string): string {
  try {
    return new URL(address, location.href).protocol;
  } catch {
    return '';
  }
}

const runsCode = (address: string): boolean => /^(javascript|vbscript|data|blob):$/.test(schemeOf(address));

function nameOf(link: HTMLAnchorElement): string {
  const names = [link.getAttribute('aria-label'), link.textContent, link.querySelector('img')?.alt, link.title];
  return (names.find((name) => name?.trim()) ?? '').replace(/\s+/g, ' ').trim();
}

const namedLinks = (): [string, HTMLAnchorElement][] =>
  [...document.querySelectorAll<HTMLAnchorElement>('a[href]')]
    .filter((link) => !link.closest('[data-voice-private]') && !runsCode(link.href))
    .map((link) => [nameOf(link), link]);

/** Each link's name with its `href`. */
export const linkAddresses = (): Record<string, string> =>
  Object.fromEntries(
    namedLinks()
      .reverse()
      .map(([name, link]) => [name, link.getAttribute('href')!]),
  );

/** Makes the names that a page declares usable by voice, though they come with no addresses. */
export class Destinations {
  readonly #commands: CommandRegistry;
  #declared = new Map<string, string>();
  #links = new Map<string, string>();
  #added: string[] = [];

  constructor(commands: CommandRegistry) {
    this.#commands = commands;
  }

  declare(names: string[]): void {
    this.#declared = new Map(names.filter((name) => name.trim() && !runsCode(name)).map((name) => [keyOf(name), name]));
  }

  /**
   * A name that a link has is left to the link, which keeps its confirmation and does not tie with itself. With no
   * handler, a name is its own address: a path is opened, and anything else is refused as unknown.
   */
  update(isHandled: boolean): void {
    const { destinations } = this.#commands;
    for (const name of this.#added.splice(0)) delete destinations[name];
    this.#links.clear();
    if (!this.#declared.size) return;
    // A link that is drawn but out of reach, as behind a modal dialog, must not be reached by its declared name either.
    const drawn = namedLinks().flatMap(([name, link]) =>
      link.getClientRects().length && !link.closest('[inert]') ? name : [],
    );
    for (const name of [...drawn, ...listDestinations(new Scan())])
      if (this.#declared.has(keyOf(name))) this.#links.set(keyOf(name), name);
    for (const [key, declared] of this.#declared) {
      const name = declared.trim();
      if (this.#links.has(key) || Object.hasOwn(destinations, name)) continue;
      destinations[name] = isHandled ? KNOWN_TO_THE_PAGE : name;
      this.#added.push(name);
    }
  }

  /** As the page spelled it. */
  toPage(name: string): string {
    return this.#declared.get(keyOf(name)) ?? name;
  }

  /** As the widget knows it. */
  toWidget(name: string): string {
    return this.#links.get(keyOf(name)) ?? name;
  }
}
