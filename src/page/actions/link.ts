import { failure, type Result } from '../../protocol/command.js';
import { safeUrl } from '../links.js';
import { attribute, closest, matches } from '../tree.js';
import type { Target } from './targets.js';
import { saysTop } from './words.js';

const NO_SCRIPT = /^javascript:(void(0|\(0?\))|undefined|false|null)?;*$/i;

/** The link that a click on an element follows. */
export const linkAround = (element: Element): Element | null =>
  closest(element, (outer) => matches(outer, 'a[href],area[href]'));

/** It is a link only so that it takes focus, and its handlers do the work. */
export function goesNowhere({ element, name }: Target): boolean {
  const link = linkAround(element);
  const href = link ? attribute(link, 'href')!.replace(/\s/g, '') : '';
  return NO_SCRIPT.test(href) || (href === '#' && !saysTop(name));
}

export function refuseLink(target: Target): Result | undefined {
  const link = linkAround(target.element);
  const isSafe = !link || goesNowhere(target) || safeUrl(link);
  return isSafe ? undefined : failure('unsafe-destination', 'That link is not safe to open.');
}
