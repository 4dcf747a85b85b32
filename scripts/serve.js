// Serves build/web on localhost and prints its URL: node scripts/serve.js [PORT]
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SITE = fileURLToPath(new URL('../build/web', import.meta.url));

// Browsers keep stored disks by port, so the same one is used whenever it is free.
const USUAL_PORT = 8080;

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};

/**
 * Answers with the file that the path of a URL names inside a folder.
 * @param {string} folder
 * @param {string} url
 * @param {import('node:http').ServerResponse} response
 */
export async function sendFile(folder, url, response) {
  try {
    const path = normalize(decodeURIComponent(url.split('?')[0]));
    const file = join(folder, join('/', path), path.endsWith('/') ? 'index.html' : '');
    const body = await readFile(file);
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    response.writeHead(200, { 'Content-Type': type, 'Content-Length': body.length }).end(body);
  } catch {
    response.writeHead(404).end('Not found\n');
  }
}

/**
 * Listens on a port, or on the next that is free.
 * @param {import('node:http').Server} server
 * @param {number} port
 * @returns {Promise<number>}
 */
export function listen(server, port) {
  return new Promise((resolve, reject) => {
    server.on('error', (/** @type {NodeJS.ErrnoException} */ error) =>
      error.code === 'EADDRINUSE' ? server.listen(++port, '127.0.0.1') : reject(error));
    server.listen(port, '127.0.0.1', () =>
      resolve(/** @type {import('node:net').AddressInfo} */ (server.address()).port));
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (!existsSync(join(SITE, 'index.html'))) {
    console.error('build/web is missing: run scripts/build-web first');
    process.exit(2);
  }
  const server = createServer((request, response) => sendFile(SITE, request.url ?? '/', response));
  console.log(`http://localhost:${await listen(server, Number(process.argv[2] ?? USUAL_PORT))}/`);
}
