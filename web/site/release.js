// Tells the service worker which files make up this release.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

/** @param {string | Buffer} content */
const hash = (content) => createHash('sha256').update(content).digest('base64');

/** The manual is never kept for use offline. */
const KEPT = /^(?!manual\/)/;
/** What few visitors need is kept when it is first used, or on their second visit. */
const LATER = /^(archives\.|debugger\/)/;

/** @param {import('./folder.js').Folder} site */
export const firstLoad = (site) => site.list(KEPT).filter((name) => !LATER.test(name));

/**
 * Some hosts rewrite HTML as they serve it, so that is listed without a hash.
 * @param {import('./folder.js').Folder} site
 */
export function listRelease(site) {
  const hashes = site.list(KEPT).map((name) => [name, hash(readFileSync(site.path(name)))]);
  const files = hashes.filter(([name]) => name !== 'sw.js')
    .map(([name, sum]) => [name === 'index.html' ? './' : `./${name}`, name.endsWith('.html') ? '' : `sha256-${sum}`]);
  const later = site.list(LATER).map((name) => `./${name}`);
  const release = JSON.stringify({ version: hash(JSON.stringify(hashes)), files: Object.fromEntries(files), later }, null, 2);
  site.edit('sw.js', (worker) => worker.replace(/^const RELEASE = .*$/m, `const RELEASE = ${release};`));
}
