import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Gateway } from '../gateway.js';
import { badRequest } from '../http/refusal.js';

const UPLOAD_MS = 30_000;
const HEADERS_MS = 10_000;
/** Below the ten seconds that a container is usually given to stop. */
const GRACE_MS = 8_000;

export interface Listening {
  url: string;
  /** Lets the requests in hand finish. Called again, it cuts them off. */
  close(): void;
}

export const inUrl = (host: string): string => (host.includes(':') ? `[${host}]` : host);

function toRequest(incoming: IncomingMessage, signal: AbortSignal): Request {
  const { method = 'GET', url = '/' } = incoming;
  const headers = Object.entries(incoming.headers).map(([name, value]): [string, string] => [name, String(value)]);
  const chunks = incoming.iterator({ destroyOnReturn: false }) as AsyncIterable<Uint8Array>;
  const { origin } = new URL(`http://${incoming.headers.host ?? 'localhost'}`);
  if (!url.startsWith('/')) throw new TypeError('Only a proxy takes a whole URL.');
  return new Request(origin + url, {
    method,
    headers,
    signal,
    body: method === 'POST' ? chunks : null,
    duplex: 'half',
  });
}

async function relay(gateway: Gateway, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const visitor = new AbortController();
  let request: Request | undefined;
  let response: Response;
  // The listener also keeps the request alive: its signal stops following ours once it is collected.
  outgoing.on('close', () => request && visitor.abort());
  try {
    request = toRequest(incoming, visitor.signal);
    response = await gateway(request, { address: incoming.socket.remoteAddress });
  } catch {
    response = badRequest('The request’s address or method is not valid.').toResponse();
  }
  // A browser reads a refusal only once it has sent all of its body.
  incoming.on('data', () => {}).removeAllListeners('readable');
  outgoing.writeHead(response.status, Object.fromEntries(response.headers)).flushHeaders();
  await pipeline(response.body ? Readable.fromWeb(response.body) : [], outgoing);
}

export async function listen(gateway: Gateway, host: string, port: number): Promise<Listening> {
  const timeouts = { requestTimeout: UPLOAD_MS, headersTimeout: HEADERS_MS, connectionsCheckingInterval: 2_000 };
  const server = createServer(timeouts, (incoming, outgoing) => {
    outgoing.on('close', () => server.listening || server.closeIdleConnections());
    relay(gateway, incoming, outgoing).catch(() => outgoing.destroy());
  });
  // Longer than a load balancer's usual minute, so that it never reuses a connection that we are closing.
  server.keepAliveTimeout = 65_000;
  await once(server.listen(port, host), 'listening');
  return {
    url: `http://${inUrl(host)}:${(server.address() as AddressInfo).port}`,
    close() {
      if (!server.listening) return server.closeAllConnections();
      server.close();
      setTimeout(() => server.closeAllConnections(), GRACE_MS).unref();
    },
  };
}
