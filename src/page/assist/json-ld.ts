import { isItem, type Item } from './item.js';
import { parseLeniently } from './lenient-json.js';
import { ASSIST_LIMITS } from './limits.js';
import type { Markup } from './markup.js';
import { warn } from './warn.js';

/** The items of a value, out of their arrays and graphs, each with the context that it stood under. */
function unwrap(value: unknown, outerContext?: unknown): Item[] {
  if (Array.isArray(value)) return value.flatMap((member) => unwrap(member, outerContext));
  if (!isItem(value)) return [];
  const { '@context': context = outerContext, '@graph': graph, ...own } = value;
  const saysSomething = Object.keys(own).some((key) => key !== '@id');
  return [...(saysSomething ? [{ ...(!!context && { '@context': context }), ...own }] : []), ...unwrap(graph, context)];
}

export function readJsonLd(markup: Markup): Item[] {
  let room: number = ASSIST_LIMITS.structuredData;
  return markup.all('script[type*="application/ld+json" i]').flatMap(({ textContent: text }, at) => {
    try {
      if (text.length <= ASSIST_LIMITS.block && (room -= text.length) < 0)
        throw new RangeError(`The blocks are over ${ASSIST_LIMITS.structuredData} characters long in all.`);
      return unwrap(parseLeniently(text));
    } catch (error) {
      warn(`JSON-LD block ${at + 1} is skipped.`, error);
      return [];
    }
  });
}
