import type { Problem } from '../protocol/command.js';
import { fold } from './controls/choices.js';
import type { Scan } from './scan.js';
import { hasWords, squeeze } from './text.js';
import { attribute, closest, documentOf, isOurs, matches, native, parentOf, referenced, tagOf } from './tree.js';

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

/** What says by its markup that it can be clicked, other than links and fields. */
export const BUTTONS =
  'button,summary,input:is([type=button],[type=submit],[type=reset],[type=image]),[role=button],[role=link],[role=tab],[role^=menuitem],[role=option],[role=treeitem]';

export const isDisabled = (element: Element): boolean => matches(element, ':disabled,[aria-disabled=true]');

const PLAIN_PATH = /^(\/\w|[#?])/;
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

/** A link's address, if it is safe to follow. */
export function safeUrl(link: Element): URL | undefined {
  const url = parse(attribute(link, 'href')!, link.baseURI);
  return url && isSafe(url) ? url : undefined;
}

/** The visitor has just tapped or typed. Speech does not count for the browser. */
export const isActivated = (): boolean => navigator.userActivation?.isActive ?? false;

/** Whether a link or a form asks for a new window, which the browser would not open now. */
export function isBlockedPopUp(element: Element, override?: string | null): boolean {
  const page = documentOf(element);
  const find = (selector: string): Element | null => Document.prototype.querySelector.call(page, selector);
  const target = override ?? attribute(element, 'target') ?? find('base[target]')?.getAttribute('target') ?? '';
  const isHere = /^(_self|_top|_parent|)$/i.test(target) || target === window.name;
  return !isHere && !isActivated() && !find(`:is(iframe,frame)[name="${CSS.escape(target)}"]`);
}

/** Returns whether the page's handlers left the default action alone. `withhold` stops it after they have run. */
export function dispatchClick(element: Element, withhold: boolean, init?: MouseEventInit): boolean {
  const view = native(documentOf(element), 'defaultView') ?? window;
  const click = new view.MouseEvent('click', { bubbles: true, cancelable: true, composed: true, ...init });
  let wasWithheld = false;
  const stop = (event: Event): void => {
    if (event !== click || event.defaultPrevented) return;
    wasWithheld = true;
    event.preventDefault();
  };
  if (withhold) view.addEventListener('click', stop);
  const isLeft = element.dispatchEvent(click);
  view.removeEventListener('click', stop);
  return isLeft || wasWithheld;
}

/** What a person would call a link or a button. */
export function nameOf(element: Element, { reader }: Scan): string {
  const { type, value } = element as HTMLInputElement;
  const text =
    reader.statedName(element) ||
    (tagOf(element) === 'input'
      ? squeeze((type === 'image' && attribute(element, 'alt')) || value) ||
        (type === 'button' ? '' : type === 'reset' ? 'Reset' : 'Submit')
      : reader.read(element, (part) => attribute(part, 'aria-hidden') === 'true'));
  return hasWords(text) ? text : squeeze(attribute(element, 'title') ?? attribute(element, 'alt')) || text;
}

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

/** Makes a test of whether a link shows, or else can be reached by opening a menu. */
function reach(scan: Scan): (link: Element) => 'shown' | 'folded' | false {
  const { sight } = scan;
  const isFoldedAway = foldedAway(scan);
  return (link) => {
    if (scan.isPrivate(link) || scan.isBehindModal(link) || attribute(link, 'aria-disabled') === 'true') return false;
    if (sight.isVisible(link)) return 'shown';
    // A link around floated or positioned content has no size of its own.
    const face = matches(link, 'area') ? parentOf(parentOf(link) ?? link) : link.firstElementChild;
    return face && sight.isVisible(face) ? 'shown' : isFoldedAway(link) && 'folded';
  };
}

/** The links that a person can see, then those that they can reach by opening a menu. */
function listLinks(scan: Scan): Link[] {
  const reachOf = reach(scan);
  const links: Record<'shown' | 'folded', Link[]> = { shown: [], folded: [] };
  for (const link of scan.survey.links) {
    const list = reachOf(link);
    if (list) links[list].push({ link, name: nameOf(link, scan), url: safeUrl(link) });
  }
  return [...links.shown, ...links.folded];
}

/** Every turn pays for this, so it measures no link whose name it has, and parses no address that is plainly safe. */
export function listDestinations(scan: Scan): string[] {
  const reachOf = reach(scan);
  const names = { shown: new Map<string, string>(), folded: new Map<string, string>() };
  const isOnTheWeb = scan.survey.roots.every((root) => /^https?:/.test(native(root, 'baseURI')));
  for (const link of scan.survey.links) {
    const name = nameOf(link, scan);
    const key = fold(name);
    if (!name || names.shown.has(key)) continue;
    const list = ((isOnTheWeb && PLAIN_PATH.test(attribute(link, 'href')!)) || safeUrl(link)) && reachOf(link);
    if (list && !names[list].has(key)) names[list].set(key, name);
  }
  for (const [key, name] of names.folded) if (!names.shown.has(key)) names.shown.set(key, name);
  return [...names.shown.values()];
}

/** Leaves out what only a pointer's look gives away, which would take the style of every element. */
export function listButtons(scan: Scan): string[] {
  const names = new Map<string, string>();
  const selector = `:is(${BUTTONS},[onclick]:not(body,form,label,input,select,textarea,:has(a,button,input)),a[href^="javascript:" i])`;
  for (const root of scan.survey.roots as ParentNode[]) {
    for (const button of native(root, 'querySelectorAll').call(root, selector)) {
      if (scan.isPrivate(button) || scan.isBehindModal(button) || isDisabled(button)) continue;
      if (scan.survey.controls.has(button as HTMLElement) || (matches(button, 'a[href]') && safeUrl(button))) continue;
      const name = scan.sight.isRendered(button) ? nameOf(button, scan) : '';
      if (hasWords(name) && !names.has(fold(name)) && scan.sight.isVisible(button) && !isOurs(button))
        names.set(fold(name), name);
    }
  }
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
