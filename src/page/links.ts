import type { Problem } from '../protocol/command.js';
import { fold } from './controls/choices.js';
import type { Scan } from './scan.js';
import { hasWords, squeeze } from './text.js';
import { attribute, closest, matches, native, parentOf, referenced } from './tree.js';

export interface Destination {
  url: string;
  link?: Element;
  /** The page itself links to it. */
  linked: boolean;
  name: string;
}

interface Link {
  link: Element;
  name: string;
  /** Absent if it is not safe to follow. */
  url?: URL;
}

const LOOKS_LIKE_ADDRESS = /^([/\\#?]|\.\.?\/|[a-z][a-z\d+.-]*:|[\w/-]+\.(html?|php|aspx?)([?#]|$))/i;

/** The parser sees through every disguise of a scheme: case, tabs, line breaks and leading controls. */
function parse(address: string, base: string): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}

const isSafe = ({ protocol }: URL): boolean =>
  /^(https?|mailto|tel|sms):$/.test(protocol) ||
  (protocol === location.protocol && !/^(about|blob|data):/.test(protocol));

/** Makes a test of whether a link that does not show is in a menu or a disclosure that a person can open. */
function foldedAway({ sight, survey }: Scan): (link: Element) => boolean {
  const panels = new Set(
    survey.openers
      .filter((opener) => sight.isVisible(opener))
      .flatMap((opener) => [...referenced(opener, 'aria-controls'), ...referenced(opener, 'popovertarget')]),
  );
  const opens = (panel: Element): boolean => {
    if (panels.has(panel)) return true;
    if (matches(panel, 'details:not([open])')) return sight.isVisible(panel);
    const title =
      matches(panel, 'nav li>:not(a),[role=navigation] li>:not(a)') && native(panel, 'previousElementSibling');
    return !!title && sight.isVisible(title);
  };
  return (link) => {
    const stop = closest(link, (outer) => (outer !== link && opens(outer)) || sight.style(outer).display === 'none');
    return (
      !!stop &&
      stop !== link &&
      opens(stop) &&
      !closest(link, (outer) => attribute(outer, 'inert') !== null) &&
      !sight.isVisible(matches(stop, 'details') ? link : stop)
    );
  };
}

/** The links that a person can see, then those that they can reach by opening a menu. */
export function listLinks(scan: Scan): Link[] {
  const { sight, reader } = scan;
  const isFoldedAway = foldedAway(scan);
  const shown: Link[] = [];
  const folded: Link[] = [];
  for (const link of scan.survey.links) {
    if (scan.isPrivate(link) || scan.isBehindModal(link) || attribute(link, 'aria-disabled') === 'true') continue;
    // A link around floated or positioned content has no size of its own.
    const face = matches(link, 'area') ? parentOf(parentOf(link) ?? link) : link.firstElementChild;
    const list = sight.isVisible(link) || (face && sight.isVisible(face)) ? shown : isFoldedAway(link) && folded;
    if (!list) continue;
    const text = reader.statedName(link) || reader.read(link, (part) => attribute(part, 'aria-hidden') === 'true');
    const name = hasWords(text) ? text : squeeze(attribute(link, 'title') ?? attribute(link, 'alt')) || text;
    const url = parse(attribute(link, 'href')!, link.baseURI);
    list.push({ link, name, url: url && isSafe(url) ? url : undefined });
  }
  return [...shown, ...folded];
}

export function listDestinations(scan: Scan): string[] {
  const names = new Map<string, string>();
  for (const { name, url } of listLinks(scan)) if (url && name && !names.has(fold(name))) names.set(fold(name), name);
  return [...names.values()];
}

export function findDestination(scan: Scan, destination: string): Destination | { problem: Problem } {
  const refuse = (code: string, message: string): { problem: Problem } => ({ problem: { code, message } });
  const unsafe = refuse('unsafe-destination', 'That address is not safe to open.');
  const links = listLinks(scan);
  const follow = ({ link, name, url }: Link): Destination => ({
    url: url!.href,
    link,
    linked: true,
    name: name || url!.pathname,
  });

  const address = destination.trim();
  const key = fold(address);
  const named = links.filter(({ name }) => name && fold(name) === key);
  const match = [...named, ...links.filter(({ link }) => address && attribute(link, 'href') === address)].find(
    ({ url }) => url,
  );
  if (match) return follow(match);

  const url = parse(address, location.href);
  if (named.length || (url && !isSafe(url))) return unsafe;
  if (!url || !LOOKS_LIKE_ADDRESS.test(address))
    return refuse('unknown-destination', 'This page has no link by that name.');
  const linked = links.find((link) => link.url?.href === url.href);
  if (linked) return follow(linked);
  if (url.protocol !== location.protocol || url.host !== location.host || url.username || url.password) {
    return refuse('unsafe-destination', 'That address is on another site, and this page does not link to it.');
  }
  return { url: url.href, linked: false, name: url.pathname };
}
