import { webUri } from '../../page/assist/address.js';
import { listPassages, outline } from '../../page/assist/passages.js';
import { readSelection } from '../../page/assist/selection.js';
import { readStructuredData } from '../../page/assist/structured-data.js';
import { isCollectionOff } from '../../page/assist/withheld.js';
import { Scan } from '../../page/scan.js';
import type { Assist } from '../../protocol/context.js';
import { runProviders } from './providers.js';
import { sharesPageText } from './sharing.js';

/** `own` is for answers on the page itself. `shared` may reach an agent, and heeds the visitor's switch. */
export type Use = 'own' | 'shared';

function readPage(): Assist {
  const scan = new Scan();
  const selection = readSelection(scan);
  const text = outline(listPassages(scan));
  const structuredData = readStructuredData(scan);
  return { structuredData, webUri: webUri(), ...(selection && { selection }), ...(text && { text }) };
}

async function collect(use: Use): Promise<Assist> {
  const mayRead = (): boolean => use === 'own' || sharesPageText();
  const reads = mayRead() && !isCollectionOff();
  const assist = await runProviders(reads ? readPage() : { structuredData: [], webUri: webUri() });
  if (mayRead()) return assist;
  // The visitor turned sharing off while a provider was at work.
  if (reads) return collect(use);
  delete assist.text;
  delete assist.selection;
  return assist;
}

let latest: Promise<unknown> = Promise.resolve();
const waiting: Partial<Record<Use, Promise<Assist>>> = {};

/** One collection runs at a time, so that no provider overlaps itself. Callers that wait for the next one share it. */
export async function collectAssist(use: Use): Promise<Assist> {
  const next = (waiting[use] ??= latest.then(() => {
    waiting[use] = undefined;
    return collect(use);
  }));
  latest = Promise.allSettled([latest, next]).then(() => undefined);
  return structuredClone(await next);
}
