// The service worker. It keeps one whole release, so that the page works offline and never mixes
// the files of two releases.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/**
 * From the build: paths and their hashes, and the paths that a first visit does without.
 * @type {{ version: string, files: Record<string, string>, later: string[] }}
 */
const RELEASE = { version: '', files: {}, later: [] };

const PREFIX = `granule ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE.version;

/**
 * Fetches those that are not kept yet. The hashes refuse the files of another release.
 * @param {string[]} paths
 */
async function keep(paths) {
  const cache = await caches.open(CACHE);
  const kept = await Promise.all(paths.map((path) => cache.match(path)));
  await cache.addAll(paths.filter((_, index) => !kept[index])
    .map((path) => new Request(path, { cache: 'no-cache', integrity: RELEASE.files[path] })));
}

// This fails while a release is only half uploaded.
function install() {
  const isUpdate = worker.registration.active !== null;
  return keep(Object.keys(RELEASE.files).filter((path) => isUpdate || !RELEASE.later.includes(path)));
}

/** @type {(path: string, request: Request) => Promise<Response>} */
async function answer(path, request) {
  const isLater = RELEASE.later.includes(path);
  if (isLater) await keep([path]).catch(() => undefined);
  return await caches.match(path, { cacheName: CACHE }) ?? fetch(request, isLater ? { integrity: RELEASE.files[path] } : {});
}

async function activate() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * Another open tab would go on to load parts of the new release into the old.
 * @param {ExtendableMessageEvent} event
 */
async function takeOver({ source }) {
  const tabs = await worker.clients.matchAll({ includeUncontrolled: true });
  if (tabs.filter(({ url }) => releasePath(url) === './').length > 1) source?.postMessage('other tabs');
  else await worker.skipWaiting();
}

/**
 * The key in RELEASE.files that a URL would have.
 * @param {string} url
 */
function releasePath(url) {
  return url.replace(/[?#].*/s, '').replace(worker.registration.scope, './').replace(/^\.\/index\.html$/, './');
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('message', (event) => event.waitUntil(takeOver(event)));
worker.addEventListener('fetch', (event) => {
  const path = releasePath(event.request.url);
  if (!Object.hasOwn(RELEASE.files, path)) return;
  event.respondWith(answer(path, event.request));
  if (path === './') event.waitUntil(keep(RELEASE.later).catch(() => undefined)); // a second visit
});
