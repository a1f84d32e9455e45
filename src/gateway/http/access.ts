import type { Settings } from '../options.js';
import { Refusal } from './refusal.js';

function mayCall(origin: string, { allowOrigins }: Settings): boolean {
  return allowOrigins.includes('*') || allowOrigins.includes(origin);
}

/** A page can point a name of its own at this machine (DNS rebinding), but cannot change the Host header. */
export function checkHost(url: URL, { allowHosts }: Settings): void {
  if (allowHosts && !allowHosts.includes(url.hostname))
    throw new Refusal(403, 'host-not-allowed', 'The gateway does not answer to this host name. See --allow-host.');
}

/** CORS alone would hide the answer, but still let a page spend the key. Browsers send Origin with every POST. */
export function checkOrigin(request: Request, settings: Settings): void {
  const origin = request.headers.get('origin');
  if (origin !== null && !mayCall(origin, settings))
    throw new Refusal(403, 'origin-not-allowed', 'This origin may not use the gateway. See --allow-origin.');
}

export function preflight(request: Request, methods: string[]): Response {
  const headers = {
    'access-control-allow-methods': methods.join(', '),
    // A site may add headers for a proxy that signs its visitors in.
    'access-control-allow-headers': request.headers.get('access-control-request-headers') ?? 'content-type',
    'access-control-allow-private-network': 'true',
    'access-control-max-age': '600',
  };
  return new Response(null, { status: 204, headers });
}

export function addCommonHeaders({ headers }: Response, request: Request, settings: Settings): void {
  const origin = request.headers.get('origin');
  headers.set('vary', 'Origin');
  headers.set('cache-control', 'no-store');
  headers.set('x-content-type-options', 'nosniff');
  if (origin === null || !mayCall(origin, settings)) return;
  headers.set('access-control-allow-origin', origin);
  headers.set('access-control-expose-headers', 'Retry-After');
}

/** Only the last entry is the proxy's own word: the visitor can write those before it. */
export function addressOf(request: Request, peer: string | undefined, { trustProxy }: Settings): string {
  return (trustProxy && request.headers.get(trustProxy)?.split(',').at(-1)?.trim()) || peer || 'unknown';
}
