/** Which application to talk to, and as whom. */
export interface Application {
  url: string;
  headers: Record<string, string>;
  /** The URL has the language in it already. */
  isComplete: boolean;
  /** Commands come over a socket of their own. */
  bidirectional: boolean;
  environment?: string;
  channelType?: string;
  userId: string;
  conversationId: string;
  languageCode: string;
}

export interface Addresses {
  /** Takes text turns, unless there is a `turnSocket`. */
  turns: string;
  context: string;
  turnSocket?: string;
  commandSocket?: string;
}

const SERVICE = /(?:^|\.)((?:dev\.)?apps\.nlx\.ai|bots\.(?:dev\.)?studio\.nlx\.ai)$/;

/**
 * NLX's own hosts keep their sockets on a second host. Any other host, such as a site's proxy, is asked for both, so
 * that its key and its conversation never go to a host that the site did not name.
 */
export function addressesOf(application: Application): Addresses {
  const { languageCode, conversationId, isComplete, headers } = application;
  const given = new URL(application.url);
  const isSocket = given.protocol.startsWith('ws');
  const service = SERVICE.exec(given.hostname)?.[1];
  const secure = service || /^(https|wss):/.test(given.protocol) ? 's' : '';
  const suffix = isComplete ? '' : `-${languageCode}`;
  const path = given.pathname.replace(/\/$/, '');
  const [deploymentKey = '', channelKey = ''] = isSocket
    ? ['deploymentKey', 'channelKey'].map((key) => given.searchParams.get(key) ?? '')
    : path.split('/').slice(-2);

  const base = isSocket
    ? `http${secure}://${service ?? given.host}/c/${deploymentKey}/${channelKey}${suffix}`
    : given.origin + path + suffix;
  const query = isSocket ? '' : given.search;

  const socket = new URL(isSocket ? given : `ws${secure}://${service ? `us-east-1-ws.${service}` : given.host}`);
  const parameters = socket.searchParams;
  socket.hash = '';
  parameters.set('deploymentKey', deploymentKey);
  parameters.set('channelKey', channelKey + suffix);
  if (!isComplete) parameters.set('languageCode', languageCode);
  parameters.set('conversationId', conversationId);
  const turnSocket = isSocket ? socket.href : undefined;

  parameters.set('type', 'voice-plus');
  const key = new Headers(headers).get('nlx-api-key');
  if (key && !isSocket) parameters.set('apiKey', key);
  return {
    turns: base + query,
    context: `${base}/context${query}`,
    turnSocket,
    commandSocket: application.bidirectional ? socket.href : undefined,
  };
}
