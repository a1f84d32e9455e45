import { isPrivate } from '../privacy.js';
import { attribute, firstMatch, native } from '../tree.js';

/** Resolves an address without the page's own query and credentials, which an empty or `#` address would inherit. */
export function resolveAddress(address: string, near: Element): string | undefined {
  try {
    const url = new URL(address, native(near, 'baseURI').split(/[?#]/, 1)[0]);
    url.username = url.password = '';
    return url.href;
  } catch {
    return undefined;
  }
}

/** The page's canonical URL, or else its origin and path. */
export function webUri(): string {
  const link = firstMatch(native(document, 'documentElement'), 'link[rel~=canonical i][href]');
  const url = link && !isPrivate(link) && resolveAddress(attribute(link, 'href')!, link);
  return url && /^https?:/.test(url) ? url : location.href.split(/[?#]/, 1)[0]!.replace(/\/\/[^/]*@/, '//');
}
