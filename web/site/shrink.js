// Fewer and smaller downloads. Each module stays a file of its own, with its exports' names.
import { rmSync } from 'node:fs';
import { posix } from 'node:path';
import { minify } from 'terser';

/** @typedef {import('./folder.js').Folder} Folder */

const PAGE = 'index.html';

/**
 * Besides saving a request, this gives icons to a sandboxed frame, which may not use another file's.
 * The logo would otherwise arrive late, and have the page painted again while the machine starts.
 * @param {Folder} site
 */
export function inlineIcons(site) {
  const sprite = site.read('icons.svg').replace(/<svg[^>]*>/, '<svg hidden>').replaceAll(' id="', ' id="icon-');
  rmSync(site.path('icons.svg'));
  for (const name of site.list(/\.(html|js)$/)) site.edit(name, (text) => text.replaceAll('icons.svg#', '#icon-'));
  const logo = site.read('icon.svg').replace('<svg', '<svg aria-hidden="true"');
  site.edit(PAGE, (page) => page.replace(/<img src="icon.svg"[^>]*>/, logo).replace('</body>', `${sprite}</body>`));
}

/** @param {Folder} site */
export function joinStyles(site) {
  const links = [...site.read(PAGE).matchAll(/ *<link rel="stylesheet" href="(.*)">\n/g)];
  site.write('css/page.css', links.map(([, name]) => site.read(name).replace(/\/\*[^]*?\*\/|^ +/gm, '')).join(''));
  for (const [index, [link, name]] of links.entries()) {
    rmSync(site.path(name));
    site.edit(PAGE, (page) => page.replace(link, index === 0 ? link.replace(name, 'css/page.css') : ''));
  }
}

/** @type {(site: Folder, first: string) => string[]} A module and all that it imports, other than by import(). */
function modulesFrom(site, first) {
  const needed = new Set([first]);
  for (const name of needed) {
    for (const [, path] of site.read(name).matchAll(/^(?:import|export) [^;'(]*'(\.[^']+)';/gm)) {
      needed.add(posix.join(name, '..', path));
    }
  }
  return [...needed];
}

/**
 * Otherwise the browser would learn of each layer of imports only after fetching the one before.
 * main.js puts the template's links in the page when it wants parts.js.
 * @param {Folder} site
 */
export function announceModules(site) {
  const links = (/** @type {string[]} */ names) => names.map((name) => `  <link rel="modulepreload" href="${name}">\n`).join('');
  const first = modulesFrom(site, 'js/main.js');
  const rest = modulesFrom(site, 'js/parts.js').filter((name) => !first.includes(name));
  site.edit(PAGE, (page) => page.replace('</head>', `${links(first.slice(1))}<template id="part-links">\n${links(rest)}</template>\n</head>`));
}

/**
 * Drops comments and shortens local names. Functions keep theirs, for the sake of stack traces.
 * @param {Folder} site
 */
export async function shrinkScripts(site) {
  for (const name of site.list(/^(?!sw\.js).*\.js$/)) {
    const { code = '' } = await minify(site.read(name), { module: true, compress: false, keep_fnames: name.includes('/') });
    site.write(name, code);
  }
}
