import OpenAI, { APIConnectionError, APIError } from 'openai';
import { Refusal } from './http/refusal.js';
import type { Upstream } from './options.js';

/** Everything is spelled out, or the library would take it from OPENAI_* variables meant for another service. */
export class Client extends OpenAI {
  constructor({ url, key }: Upstream) {
    super({
      baseURL: url,
      apiKey: key || 'none',
      adminAPIKey: null,
      organization: null,
      project: null,
      // A visitor who is waiting is better served by a quick failure.
      maxRetries: 0,
      logLevel: 'off',
      fetchOptions: { redirect: 'manual' },
    });
    // Given as an option, these would be merged with OPENAI_CUSTOM_HEADERS.
    this._options.defaultHeaders = { Authorization: key ? `Bearer ${key}` : null };
  }
}

/** Never quotes the error: a service's messages repeat keys and prompts. `service` begins a sentence. */
export function explain(error: unknown, service: string): Refusal {
  if (error instanceof Refusal) return error;
  const failed = (code: string, fault: string, status = 502): Refusal =>
    new Refusal(status, code, `${service} ${fault}`);
  const name = error instanceof Error ? error.name : '';
  if (name === 'TimeoutError') return failed('upstream-timeout', 'took too long. Please try again.', 504);
  if (name === 'AbortError') return failed('cancelled', 'was interrupted. Please try again.', 503);
  if (error instanceof APIConnectionError) return failed('upstream-unreachable', 'cannot be reached right now.');
  const status: unknown = error instanceof APIError ? error.status : undefined;
  if (typeof status !== 'number') return failed('upstream-cut', 'broke off before it had finished. Please try again.');
  const code = `upstream-${status}`;
  if (status === 401 || status === 403) return failed(code, 'refused this site’s key, so it is not available.');
  if (status === 429) return failed(code, 'is busy. Please try again in a moment.', 429);
  if (status >= 500) return failed(code, 'has a problem right now. Please try again later.');
  if (status === 404) return failed(code, 'was not found: this site has a wrong address or model name for it.');
  return failed(code, `could not take the request (status ${status}).`);
}
