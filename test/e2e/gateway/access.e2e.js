import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createGateway } from 'voice-touchpoint/gateway';
import { post } from './support.js';

const SITE = 'https://shop.example';
const call = (gateway, headers, address, init) =>
  gateway(new Request('http://127.0.0.1/agent', post([], { headers, ...init })), { address });

test('lets in only the listed origins, and answers their preflight', async () => {
  const gateway = createGateway({ allowOrigins: [`${SITE}/`] });
  const asking = { origin: SITE, 'access-control-request-headers': 'content-type,authorization' };
  const { status, headers } = await call(gateway, asking, 'a', { method: 'OPTIONS', body: null });
  assert.deepEqual(
    [status, ...['origin', 'methods', 'headers'].map((name) => headers.get(`access-control-allow-${name}`))],
    [204, SITE, 'POST', 'content-type,authorization'],
  );
  for (const origin of ['https://other.example', `${SITE}:8443`, `${SITE}.example`, 'null']) {
    const refused = await call(gateway, { origin });
    assert.deepEqual([refused.status, refused.headers.get('access-control-allow-origin')], [403, null]);
  }
  assert.equal((await call(createGateway(), { origin: SITE })).status, 403);
  assert.equal((await call(createGateway({ allowOrigins: ['*'] }), { origin: SITE })).status, 200);
});

test('limits each address for a minute, in a reply that the page can read', async (t) => {
  const gateway = createGateway({ rateLimit: 1, allowOrigins: [SITE] });
  const statuses = [];
  const addresses = [
    '192.0.2.1',
    '::ffff:192.0.2.1',
    '192.0.2.1:55',
    '192.0.2.2',
    '2001:db8::1',
    '[2001:db8:0:0:5::2]:55',
    '2001:db8:0:1::1',
  ];
  for (const address of addresses) statuses.push((await call(gateway, {}, address)).status);
  assert.deepEqual(statuses, [200, 429, 429, 200, 200, 429, 200]);
  const { headers } = await call(gateway, { origin: SITE }, '192.0.2.1');
  assert.equal(headers.get('access-control-allow-origin'), SITE);
  assert.ok(headers.get('retry-after') > 0);
  const later = Date.now() + 60_000;
  t.mock.method(Date, 'now', () => later);
  assert.equal((await call(gateway, {}, '192.0.2.1')).status, 200);
});

test('reads a proxy’s header only when told to, and only its last entry', async () => {
  for (const [trustProxy, expected] of [
    [undefined, [200, 429, 429]],
    ['X-Forwarded-For', [200, 200, 429]],
  ]) {
    const gateway = createGateway({ rateLimit: 1, trustProxy });
    const statuses = [];
    for (const chain of ['192.0.2.1', '192.0.2.2', '192.0.2.3, 192.0.2.1'])
      statuses.push((await call(gateway, { 'x-forwarded-for': chain }, '127.0.0.1')).status);
    assert.deepEqual(statuses, expected);
  }
});

test('has a health route, and names the others', async () => {
  const get = (path) => createGateway()(new Request(`http://127.0.0.1${path}`));
  assert.deepEqual(await (await get('/health')).json(), { ok: true, agent: false, transcription: false });
  assert.equal((await get('/agent')).status, 405);
  assert.match((await (await get('/')).json()).error.message, /\/agent/);
});

test('names a wrong option', () => {
  assert.throws(() => createGateway({ chat: { model: 'small' } }), /chat\.url must be/);
  assert.throws(() => createGateway({ allowOrigins: SITE }), /allowOrigins must be a list/);
});
