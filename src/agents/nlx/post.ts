import type { Application } from './addresses.js';
import { LONGEST_MESSAGE, TOO_LARGE, type Json } from './messages.js';

export const TIMEOUT = 8_000;
/** The version of NLX's client whose protocol this is. */
const PROTOCOL_VERSION = '1.1.4';

async function readBounded({ body }: Response): Promise<string> {
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let size = 0, part; (part = await reader?.read()) && !part.done;) {
    size += part.value.length;
    if (size > LONGEST_MESSAGE) {
      void reader?.cancel();
      throw new RangeError(TOO_LARGE);
    }
    text += decoder.decode(part.value, { stream: true });
  }
  return text;
}

/** Posts a message in the application's conversation, and resolves with the body of the answer. */
export async function post(url: string, body: Json, given: Application['headers'], stop: AbortSignal): Promise<string> {
  const headers = new Headers(given);
  headers.set('accept', 'application/json');
  headers.set('content-type', 'application/json');
  headers.set('nlx-sdk-version', PROTOCOL_VERSION);
  const signal = AbortSignal.any([stop, AbortSignal.timeout(TIMEOUT)]);
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body), signal }).catch(
    (cause: unknown) => {
      throw new Error('The NLX application could not be reached.', { cause });
    },
  );
  if (!response.ok) throw new Error(`The NLX application answered with status ${response.status}.`);
  return readBounded(response);
}
