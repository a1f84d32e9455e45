import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';

/** An NLX application on loopback. `answer` gets each turn's body, and returns a reply or an HTTP status. */
export async function startNlxMock() {
  const mock = {
    contexts: [],
    turns: [],
    sockets: [],
    answer: () => ({ messages: [{ text: 'Noted.' }], metadata: {} }),
  };
  const server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-allow-headers', '*');
    if (request.method !== 'POST') return response.end();
    const entry = { url: request.url, headers: request.headers, body: await json(request) };
    const isContext = request.url.endsWith('/context');
    (isContext ? mock.contexts : mock.turns).push(entry);
    const reply = isContext ? {} : await mock.answer(entry.body);
    response.writeHead(typeof reply === 'number' ? reply : 200).end(JSON.stringify(reply));
  });
  const sockets = new WebSocketServer({ server });
  sockets.on('connection', (socket, request) => {
    const query = Object.fromEntries(new URL(request.url, 'ws://127.0.0.1').searchParams);
    mock.sockets.push({ socket, query });
    socket.on('message', async (data) => {
      mock.turns.push({ body: JSON.parse(data) });
      socket.send(JSON.stringify(await mock.answer(JSON.parse(data))));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(mock, {
    host: `127.0.0.1:${server.address().port}`,
    push(message) {
      const { socket } = mock.sockets.findLast(({ query }) => query.type === 'voice-plus');
      socket.send(typeof message === 'string' ? message : JSON.stringify(message));
    },
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      server.close();
    },
  });
}
