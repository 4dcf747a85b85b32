// Installs the service worker, and offers a new release once it is wholly downloaded.
import { notify } from './notices.js';
import { saveEverything } from './resume.js';

/** @param {ServiceWorker} worker */
function offerUpdate(worker) {
  if (!navigator.serviceWorker.controller) return; // a first visit, not an update
  notify('warning', 'A new version of Granule is ready.', {
    async Update() {
      await saveEverything();
      worker.addEventListener('statechange', () => worker.state === 'activated' && location.reload());
      navigator.serviceWorker.onmessage = () => notify('warning', 'Close Granule’s other tabs to finish the update.');
      worker.postMessage('take over');
    },
  });
}

export async function initOffline() {
  if (window !== window.top) return;
  const registration = await navigator.serviceWorker?.register('sw.js').catch(() => undefined);
  if (!registration) return;
  const offerWaiting = () => registration.waiting && offerUpdate(registration.waiting);
  const watchInstall = () => registration.installing?.addEventListener('statechange', offerWaiting);
  registration.addEventListener('updatefound', watchInstall);
  watchInstall();
  offerWaiting();
}
