// Fetching a file that a link names.
import { call } from './core.js';
import { element, sizeText } from './dom.js';
import { notify } from './notices.js';
import { readAll, tooLarge } from './streams.js';

const ADVICE = 'Download the file yourself and drop it on this page.';

/** @param {string} address */
export function nameInAddress(address) {
  if (address.startsWith('data:')) return 'file';
  const name = address.replace(/[?#].*/, '').replace(/\/+$/, '').replace(/.*\//, '') || address;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/**
 * @param {string} address
 * @param {AbortSignal} signal
 */
async function request(address, signal) {
  const url = new URL(address, location.href);
  if (!['https:', 'http:', 'data:'].includes(url.protocol)) throw new Error('only http and https addresses can be opened');
  const response = await fetch(url, { signal, credentials: 'omit' }).catch(() => {
    if (!navigator.onLine) throw new Error('you are offline. Reload when the network is back.');
    if (url.protocol === 'http:' && location.protocol === 'https:') throw new Error(`it is not on https. ${ADVICE}`);
    throw new Error(`${url.host} cannot be reached, or does not let other sites read its files (CORS). ${ADVICE}`);
  });
  if (response.status === 404) throw new Error(`not found at ${url.host} (404). Check the address in the link.`);
  if (!response.ok) throw new Error(`${url.host} refused it (${response.status}). ${ADVICE}`);
  return response;
}

/**
 * Shows its progress, with a button to give up.
 * @param {string} address
 * @returns {Promise<import('./running.js').HostFile>}
 */
export async function fetchFile(address) {
  const name = nameInAddress(address);
  const control = new AbortController();
  const notice = notify('warning', `Fetching ${name}`, { Cancel: () => control.abort() });
  const bar = element('progress', { 'aria-label': 'Download' });
  notice.firstElementChild?.after(bar);
  try {
    const { body, headers } = await request(address, control.signal);
    const length = Number(headers.get('Content-Length'));
    const limit = call('file_limit');
    if (length > limit) throw tooLarge(limit);
    const bytes = await readAll(body ?? new Blob().stream(), limit, (size) => {
      bar.title = sizeText(size);
      if (length) bar.value = size / length;
    }).catch((error) => {
      throw error instanceof RangeError ? error : new Error('the download broke off. Reload to try again.');
    });
    const { href, protocol } = new URL(address, location.href);
    return { name, bytes, url: protocol === 'data:' ? undefined : href };
  } catch (error) {
    throw control.signal.aborted ? new Error('the download was cancelled') : error;
  } finally {
    control.abort();
    notice.remove();
  }
}
