// Tells the service worker which files make up this release.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

/** @param {string | Buffer} content */
const hash = (content) => createHash('sha256').update(content).digest('base64');

/**
 * Some hosts rewrite HTML as they serve it, so that is listed without a hash. The manual is not
 * listed: few visitors read it, and every visitor would download it.
 * @param {import('./folder.js').Folder} site
 */
export function listRelease(site) {
  const hashes = site.list(/^(?!manual\/)/).map((name) => [name, hash(readFileSync(site.path(name)))]);
  const files = hashes.filter(([name]) => name !== 'sw.js')
    .map(([name, sum]) => [name === 'index.html' ? './' : `./${name}`, name.endsWith('.html') ? '' : `sha256-${sum}`]);
  const release = JSON.stringify({ version: hash(JSON.stringify(hashes)), files: Object.fromEntries(files) }, null, 2);
  site.edit('sw.js', (worker) => worker.replace(/^const RELEASE = .*$/m, `const RELEASE = ${release};`));
}
