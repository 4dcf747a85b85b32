// A set-up as the fragment of a link. docs/page-formats.md describes it.
import { checkVersion, parseManifest, versionFor } from './setup.js';
import { deflate, inflate, joinBytes, sizeOfAll, slices, tooLarge } from './streams.js';

/** @typedef {import('./setup.js').Setup} Setup */

const FRAGMENT = /^#v(\d+)\.(.*)$/s;
const NEWLINE = 10;
const LIMITS = { link: 2 * 2 ** 20, linkContent: 16 * 2 ** 20 };

/** @param {string} hash */
export const carriesSetup = (hash) => FRAGMENT.test(hash);

/** @param {Uint8Array} bytes */
function toBase64Url(bytes) {
  const binary = [...slices(bytes)].map((slice) => String.fromCharCode(...slice)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/**
 * Forgives what mail and chat do to a link: line breaks inside it, and punctuation after it.
 * @param {string} text
 */
function fromBase64Url(text) {
  const clean = text.replace(/%(0A|0D|20|3E|22)|[.,;:!?)\]']/gi, '');
  try {
    return Uint8Array.from(atob(clean.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
  } catch {
    throw new Error('it is damaged or cut short');
  }
}

/** @param {string} url As short and as readable as a parameter's value can be. */
function asParameter(url) {
  const onThisHost = url.startsWith(`${location.origin}/`) && !url.startsWith(`${location.origin}//`);
  return encodeURIComponent(onThisHost ? url.slice(location.origin.length) : url).replace(/%2F|%3A/g, decodeURIComponent);
}

/**
 * @param {import('./sending.js').Packed} packed
 * @returns {Promise<string | undefined>} undefined if it is too large for any link
 */
export async function linkTo({ manifest, files, query }) {
  const sizes = [...files].map(([path, bytes]) => [path, bytes.length]);
  const header = new TextEncoder().encode(`${JSON.stringify({ ...manifest, files: sizes })}\n`);
  const parts = [header, ...files.values()];
  if (sizeOfAll(parts) > LIMITS.linkContent) return undefined;
  const content = joinBytes(parts);
  const search = query.map(([name, url], index) => `${index > 0 ? '&' : '?'}${name}=${asParameter(url)}`).join('');
  const link = `${location.origin}${location.pathname}${search}#v${versionFor(manifest)}.${toBase64Url(await deflate(content))}`;
  return link.length > LIMITS.link ? undefined : link;
}

/**
 * @param {string} hash one that carries a set-up
 * @returns {Promise<Setup>}
 */
export async function setupInLink(hash) {
  if (hash.length > LIMITS.link) throw tooLarge(LIMITS.link);
  const [, version, text] = FRAGMENT.exec(hash) ?? [];
  checkVersion(Number(version));
  const content = await inflate(fromBase64Url(text), 'deflate', LIMITS.linkContent);
  let offset = content.indexOf(NEWLINE) + 1;
  const manifest = parseManifest(content.subarray(0, offset));
  const files = new Map();
  for (const file of Array.isArray(manifest.files) ? manifest.files : []) {
    const size = file?.[1];
    if (!Number.isInteger(size) || size < 0 || offset + size > content.length) throw new Error('it is damaged');
    files.set(file[0], content.slice(offset, offset += size));
  }
  return { manifest, files };
}
