import type { CommandDefinition } from '../../commands/call.js';
import type { Page } from '../../page/page.js';

const trimmed = (path: string): string => path.replace(/\/$/, '');

function isOnRoute(route: string | RegExp): boolean {
  const { pathname, hash } = location;
  if (route instanceof RegExp) return [pathname, pathname + hash].some((path) => path.search(route) >= 0);
  const wanted = new URL(route, location.href);
  const [path, here] = wanted.hash ? [wanted.pathname + wanted.hash, pathname + hash] : [wanted.pathname, pathname];
  return path.endsWith('*') ? `${here}/`.startsWith(path.slice(0, -1)) : trimmed(path) === trimmed(here);
}

function isWithin(focused: Element | undefined, within: string | Element): boolean {
  for (let node = focused; node; node = (node.getRootNode() as ShadowRoot).host) {
    if (typeof within === 'string' ? node.closest(within) : within.contains(node)) return true;
  }
  return false;
}

/** Whether a command's state, route and focus hold now. */
export function isInScope({ when, route, within }: CommandDefinition, states: string[], page: Page): boolean {
  try {
    return (
      (!when || [when].flat().some((state) => states.includes(state))) &&
      (!route || isOnRoute(route)) &&
      (!within || isWithin(page.focused(), within))
    );
  } catch {
    // A selector or a route that cannot be parsed matches nothing, and must not fail every turn.
    return false;
  }
}
