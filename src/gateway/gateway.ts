import { agentRoute } from './agent/route.js';
import { addCommonHeaders, addressOf, checkHost, checkOrigin, preflight } from './http/access.js';
import { rateLimiter } from './http/rate-limit.js';
import { Refusal } from './http/refusal.js';
import { settle, type GatewayOptions } from './options.js';
import { transcriptionRoute } from './transcription/route.js';

/** `address` is that of the connection's other end, for the rate limit. */
export type Gateway = (request: Request, connection?: { address?: string }) => Promise<Response>;

/** Throws a TypeError that names the option, if one is wrong. */
export function createGateway(options: GatewayOptions = {}): Gateway {
  const settings = settle(options);
  const count = rateLimiter(settings.rateLimit);
  const routes = new Map([
    ['/agent', agentRoute(settings)],
    ['/v1/audio/transcriptions', transcriptionRoute(settings)],
  ]);

  async function answer(request: Request, url: URL, peer?: string): Promise<Response> {
    const route = routes.get(url.pathname);
    const methods = route ? ['POST'] : ['GET', 'HEAD'];
    if (!route && url.pathname !== '/health')
      throw new Refusal(404, 'not-found', `The routes are ${[...routes.keys()].join(', ')} and /health.`);
    if (route) checkHost(url, settings);
    checkOrigin(request, settings);
    if (request.method === 'OPTIONS') return preflight(request, methods);
    if (!methods.includes(request.method))
      throw new Refusal(405, 'wrong-method', `This route takes ${methods[0]}.`, { allow: methods.join(', ') });
    if (!route) return Response.json({ ok: true, agent: !!settings.chat, transcription: !!settings.transcribe });
    count(addressOf(request, peer, settings));
    return route(request);
  }

  return async (request, connection) => {
    const url = new URL(request.url);
    let code = '';
    const response = await answer(request, url, connection?.address).catch((error: unknown) => {
      const refusal = error instanceof Refusal ? error : new Refusal(500, 'internal', 'The gateway failed.');
      code = ` ${refusal.code}`;
      return refusal.toResponse();
    });
    addCommonHeaders(response, request, settings);
    // Any other path is the caller's own text.
    if (routes.has(url.pathname)) settings.log(`${request.method} ${url.pathname} ${response.status}${code}`);
    return response;
  };
}
