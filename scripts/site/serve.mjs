import { isUtf8 } from 'node:buffer';
import { once } from 'node:events';
import { readFile, stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { ROOT } from '../setup/command.mjs';

export const ENTRY = '/dist/cdn/voice-touchpoint.js';

const TYPES = {
  '.html': 'text/html',
  '.htm': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.txt': 'text/plain',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

async function fromDisk(root, url) {
  const path = decodeURIComponent(url.pathname);
  const [folder, rest] = path.startsWith('/dist/') ? [join(ROOT, 'dist', sep), path.slice(6)] : [join(root, sep), path];
  const file = join(folder, rest, path.endsWith('/') ? 'index.html' : '');
  if (!file.startsWith(folder)) throw new Error('Outside the site.');
  if ((await stat(file)).isDirectory()) {
    return { status: 302, headers: { location: `./${url.pathname.split('/').pop()}/${url.search}` } };
  }
  return { body: await readFile(file), type: TYPES[extname(file).toLowerCase()] ?? 'application/octet-stream' };
}

/**
 * Serves `root` at / and the build at /dist/, to this machine only.
 *
 * `pages` maps further paths to HTML, or to `{ body, type, status, headers }`; it may be changed while serving.
 * `onServe(path, body)` sees each answer.
 */
export async function serve({ root = join(ROOT, 'demo'), port = 0, pages = new Map(), onServe } = {}) {
  const server = createServer(async (request, response) => {
    let answer;
    try {
      const url = new URL(`http://localhost${request.url}`);
      const page = pages.get(url.pathname);
      answer = typeof page === 'string' ? { body: page } : (page ?? (await fromDisk(root, url)));
      onServe?.(url.pathname, answer.body);
    } catch {
      answer = { status: 404, type: 'text/plain', body: 'Not found.' };
    }
    const { status = 200, type = 'text/html', body = '', headers } = answer;
    // A page saved in another encoding is left to declare it.
    const charset = type.startsWith('text/') && isUtf8(Buffer.from(body)) ? '; charset=utf-8' : '';
    response.writeHead(status, { 'content-type': type + charset, 'cache-control': 'no-cache', ...headers }).end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    port: server.address().port,
    origin: `http://127.0.0.1:${server.address().port}`,
    pages,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
