// The service worker. It keeps one whole release, so that the page works offline and never mixes
// the files of two releases.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** @type {{ version: string, files: Record<string, string> }} Paths and their hashes, from the build. */
const RELEASE = { version: '', files: {} };

const PREFIX = `granule ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE.version;

// The hashes fail the installation while a release is only half uploaded.
async function install() {
  const requests = Object.entries(RELEASE.files).map(([path, integrity]) =>
    new Request(path, { cache: 'no-cache', integrity }));
  await (await caches.open(CACHE)).addAll(requests);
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
  event.respondWith(caches.match(path, { cacheName: CACHE }).then((kept) => kept ?? fetch(event.request)));
});
