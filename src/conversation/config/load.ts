import { applyConfig, type Configurable } from './apply.js';
import { decode } from './decode.js';
import { parseJson } from './parse-json.js';

const LARGEST = 2_000_000;
/** In milliseconds. Turns wait for the configuration, so it may not take long. */
const LONGEST_FETCH = 5_000;
const MOST_REPORTS = 50;

const tooLarge = (): Error => new Error(`it may have at most ${LARGEST} bytes.`);

async function download(url: string): Promise<string> {
  const response = await fetch(url, { signal: AbortSignal.timeout(LONGEST_FETCH) });
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  if (Number(response.headers.get('content-length')) > LARGEST) throw tooLarge();
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (bytes.length > LARGEST) throw tooLarge();
  return decode(bytes, response.headers.get('content-type') ?? '');
}

/** Applies the JSON at a URL and that inside the element. Never rejects; resolves with a function that removes both. */
export async function loadConfig(
  target: Configurable,
  { url, inline }: { url?: string | null; inline?: string },
  report: (message: string) => void,
): Promise<() => void> {
  const undo: (() => void)[] = [];
  let reports = 0;
  const load = async (source: string, read: () => string | Promise<string>): Promise<void> => {
    const tell = (mistake: string): void => void (++reports <= MOST_REPORTS && report(`${source}: ${mistake}`));
    try {
      const text = await read();
      if (text.length > LARGEST) throw tooLarge();
      undo.push(applyConfig(parseJson(text), target, tell));
    } catch (error) {
      tell((error as Error).message);
    }
  };
  if (inline) await load('The JSON inside <voice-touchpoint>', () => inline);
  if (url) await load(url, () => download(url));
  return () => undo.forEach((step) => step());
}
