import { voiceEvent } from '../protocol/events.js';
import { GLOBAL, readOptions, warn } from './options.js';

/** The modules of this script that a pack uses, by their source files. */
type Held = Record<string, object>;

interface PackModule {
  default: (require: (source: string) => object | undefined) => unknown;
}

const ADVICE = `Set ${GLOBAL}.baseUrl to the address of the dist/cdn folder.`;

let scriptUrl = '';
/** A relative base URL goes by the page that ran the script, wherever a router has gone since. */
let pageUrl: string;
let failures = 0;
let hasReported = false;
const loading = new Map<string, Promise<unknown>>();

export function noteScript(script: unknown): void {
  pageUrl = document.baseURI;
  // An image named `currentScript` hides the real one.
  if (script instanceof HTMLScriptElement && /^https?:/.test(script.src)) scriptUrl = script.src;
}

function addressOf(file: string): URL | undefined {
  const { baseUrl } = readOptions();
  if (!baseUrl) return scriptUrl ? new URL(file, scriptUrl) : undefined;
  try {
    const folder = new URL(baseUrl, pageUrl);
    if (!folder.pathname.endsWith('/')) folder.pathname += '/';
    return new URL(file, folder);
  } catch {
    warn(`${GLOBAL}.baseUrl is not the address of a folder: ${baseUrl}`);
    return undefined;
  }
}

async function fetchPack(file: string, address: URL, held: Held): Promise<unknown> {
  // A browser remembers that an address failed, and would not ask for it again.
  const retry = failures ? `?retry=${failures}` : '';
  try {
    const pack = (await import(address.href + retry)) as PackModule;
    return pack.default((source) => held[source]);
  } catch (cause) {
    failures++;
    loading.delete(file);
    warn(`${address.href} could not be loaded. ${ADVICE} On another origin, it must allow CORS.`);
    throw new Error('The files for this language could not be loaded. Check the connection and try again.', { cause });
  }
}

/**
 * Loads a part of another language, which the build puts in place of its `import()`. With nowhere to load it from,
 * English stands in.
 */
export async function loadPack(file: string, held: Held, loadEnglish?: () => Promise<unknown>): Promise<unknown> {
  const address = addressOf(file);
  if (address) {
    if (!loading.has(file)) loading.set(file, fetchPack(file, address, held));
    return loading.get(file);
  }
  const message = `This script holds only English, and does not know where the other languages are. ${ADVICE}`;
  warn(message);
  if (!loadEnglish) throw new Error(message);
  if (!hasReported) {
    hasReported = true;
    const source = document.querySelector('voice-touchpoint') ?? document;
    source.dispatchEvent(voiceEvent('voice-error', { code: 'load-failed', message }));
  }
  return loadEnglish();
}
