export { createGateway, type Gateway } from './gateway.js';
export type { Clip, GatewayOptions, Transcriber, Upstream } from './options.js';
