import { isItem } from '../../page/assist/item.js';
import { ASSIST_LIMITS } from '../../page/assist/limits.js';
import { warn } from '../../page/assist/warn.js';
import { isMarkedPrivate } from '../../page/privacy.js';
import { closest, isShadowRoot, parentOf, rootOf, tagOf } from '../../page/tree.js';
import { assistProviders, type AssistProvider } from '../../protocol/assist-providers.js';
import type { Assist } from '../../protocol/context.js';

/** An element that wraps nothing and is inside no other speaks for the whole page, and comes first. */
function rankOf(element: Element): number {
  let depth = 0;
  for (let outer = parentOf(element); outer; outer = parentOf(outer)) if (assistProviders.has(outer)) depth++;
  return depth || element.firstElementChild ? depth + 1 : 0;
}

function inDocument(element: Element): Element {
  const root = rootOf(element);
  return isShadowRoot(root) ? inDocument(root.host) : element;
}

function listProviders(): AssistProvider[] {
  const precedes = (a: Element, b: Element): number =>
    a === b ? 0 : a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  return [...assistProviders]
    .filter(([element]) => !closest(element, (outer) => isMarkedPrivate(outer) && tagOf(outer) !== 'html'))
    .sort(([a], [b]) => rankOf(a) - rankOf(b) || precedes(inDocument(a), inDocument(b)))
    .flatMap(([, entries]) => [...entries].map(({ provider }) => provider));
}

/** What a provider left, as plain JSON of the right shape. */
function checked({ structuredData, webUri, selection, text, extras }: Assist): Assist {
  const json = JSON.stringify({ structuredData, webUri, selection, text, extras });
  if (json.length > ASSIST_LIMITS.assist)
    throw new RangeError(`assist is over ${ASSIST_LIMITS.assist} characters long.`);
  if (!Array.isArray(structuredData) || !structuredData.every(isItem))
    throw new TypeError('structuredData must be a list of objects.');
  if (![webUri, selection ?? '', text ?? ''].every((value) => typeof value === 'string'))
    throw new TypeError('webUri, selection and text must be strings.');
  if (!isItem(extras ?? {})) throw new TypeError('extras must be an object.');
  return JSON.parse(json, (key, value: unknown) => (key === '__proto__' ? undefined : value)) as Assist;
}

async function within(milliseconds: number, work: () => unknown): Promise<void> {
  const late = new Error('It took too long.');
  if (milliseconds <= 0) throw late;
  let timer: number | undefined;
  try {
    await Promise.race([work(), new Promise((_, reject) => (timer = setTimeout(reject, milliseconds, late)))]);
  } finally {
    clearTimeout(timer);
  }
}

/** Each provider works on a copy, so that one that fails or is late leaves nothing behind. */
export async function runProviders(collected: Assist): Promise<Assist> {
  const deadline = performance.now() + ASSIST_LIMITS.allProvidersMs;
  let assist = collected;
  for (const provider of listProviders()) {
    try {
      const draft = structuredClone({ extras: {}, ...assist });
      await within(Math.min(ASSIST_LIMITS.providerMs, deadline - performance.now()), () => provider(draft));
      assist = checked(draft);
      if (!Object.keys(assist.extras ?? {}).length) delete assist.extras;
    } catch (error) {
      warn('A provider of <voice-assist> is skipped.', error);
    }
  }
  return assist;
}
