import type { RequestHeaders } from '../protocol/agent.js';

export interface Endpoint {
  url: string;
  conversationId: string;
  /** Read at each use, so that the site can set them at any time. */
  headers(): RequestHeaders | undefined;
}

export async function headersFor(endpoint: Endpoint): Promise<Record<string, string> | undefined> {
  const headers = endpoint.headers();
  return typeof headers === 'function' ? headers(endpoint.url) : headers;
}
