// A web server for tests and benchmarks, the browser, and the test media.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { listen, sendFile, SITE } from '../../scripts/serve.js';
import { Folder } from '../../web/site/folder.js';
import { firstLoad } from '../../web/site/release.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const SUB_PATH = '/some/folder/';
const MEDIA_FOLDERS = [join(ROOT, '../shared/media'), process.env.GRANULE_MEDIA ?? join(homedir(), '.cache/granule/media')];

const readIfPresent = (paths) => paths.filter(existsSync).map((path) => readFileSync(path)).at(0);

/** The bytes of a test medium, or undefined if it is absent. */
export const media = (name) => readIfPresent(MEDIA_FOLDERS.map((folder) => join(folder, name)));

export const built = (name) => readIfPresent([join(ROOT, 'build', name)]);

/** Test options that skip, saying why, unless all these media are present. */
export function needs(...names) {
  const missing = names.filter((name) => !media(name));
  return { skip: missing.length > 0 && `needs ${missing.join(' and ')}` };
}

// A snap has a /tmp of its own, so it would not see the tests' files. On Ubuntu a script may stand for one.
const isSnap = (path) => path.startsWith('/snap/') || (statSync(path).size < 2 ** 16 && readFileSync(path, 'latin1').includes('/snap/bin/'));

export const findProgram = (...names) => names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find((path) => existsSync(path) && !isSnap(path));

// The headless shell opens a profile in much less time than the whole browser, and with no GPU it is
// cheaper to paint directly than to imitate one.
export function launchChromium() {
  const executablePath = findProgram('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome');
  if (!executablePath) throw new Error('chromium is not on the PATH: run the tests with scripts/test');
  return chromium.launch({ executablePath, args: ['--disable-gpu'] });
}

/** Every file that a first visit fetches, to run or to work offline, each gzipped. */
export const gzippedSiteSize = (folder = SITE) => firstLoad(new Folder(folder))
  .reduce((size, name) => size + gzipSync(readFileSync(join(folder, name))).length, 0);

/** Serves a built site from a sub-path. `routes` maps other paths to bytes or to a handler. */
export async function serveSite(folder = SITE) {
  const routes = new Map();
  const server = createServer((request, response) => {
    const route = routes.get(request.url.split('?')[0]);
    if (typeof route === 'function') route(request, response);
    else if (route) response.end(route);
    else if (request.url.startsWith(SUB_PATH)) sendFile(folder, request.url.slice(SUB_PATH.length - 1), response);
    else response.writeHead(404).end();
  });
  const origin = `http://127.0.0.1:${await listen(server, 0)}`;
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { origin, url: origin + SUB_PATH, routes, close };
}
