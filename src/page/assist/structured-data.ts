import type { Scan } from '../scan.js';
import type { Item } from './item.js';
import { readJsonLd } from './json-ld.js';
import { ASSIST_LIMITS } from './limits.js';
import { Markup } from './markup.js';
import { readMicrodata } from './microdata.js';
import { readOpenGraph } from './open-graph.js';
import { readRdfa } from './rdfa.js';
import { resolveReferences } from './references.js';
import { warn } from './warn.js';

/** All that the page says of itself in JSON-LD, microdata and RDFa, or else in Open Graph, as JSON-LD objects. */
export function readStructuredData(scan: Scan): Item[] {
  const markup = new Markup(scan);
  const found = [readJsonLd, readMicrodata, readRdfa].flatMap((read) => read(markup.renew()));
  const items: Item[] = [];
  let room: number = ASSIST_LIMITS.structuredData;
  for (const item of found.length ? found : readOpenGraph(markup)) {
    const size = JSON.stringify(item).length + 1;
    if (size > room) {
      warn(`Structured data past ${ASSIST_LIMITS.structuredData} characters is skipped.`);
      break;
    }
    room -= size;
    items.push(item);
  }
  return resolveReferences(items, Math.min(room, ASSIST_LIMITS.copies));
}
