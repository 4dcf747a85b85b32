// Puts the static site together: node web/assemble.js WASM_FOLDER SITE_FOLDER
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [wasmFolder, site] = process.argv.slice(2);

/** @param {string} path from the top of the project */
const source = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** @param {string | Buffer} content */
const hash = (content) => createHash('sha256').update(content).digest('base64');

function copyFiles() {
  rmSync(site, { recursive: true, force: true });
  cpSync(source('web/page'), site, { recursive: true, filter: (path) => !path.endsWith('.d.ts') });
  for (const name of ['granule.js', 'granule.wasm']) cpSync(join(wasmFolder, name), join(site, name));
  cpSync(source('node_modules/fflate/esm/browser.js'), join(site, 'fflate.js'));
  const licences = [['Granule', 'LICENSE'], ['fflate', 'node_modules/fflate/LICENSE']]
    .map(([name, path]) => `${name}\n\n${readFileSync(source(path), 'utf8')}`);
  const linked = 'granule.wasm and granule.js also contain SDL2 (zlib licence), and parts of Emscripten and musl (MIT licence).\n';
  writeFileSync(join(site, 'licences.txt'), [...licences, linked].join('\n\n'));
}

// Otherwise the browser would learn of each layer of imports only after fetching the one before.
function announceModules() {
  const links = readdirSync(join(site, 'js')).filter((name) => name !== 'early.js')
    .map((name) => `  <link rel="modulepreload" href="js/${name}">\n`);
  const page = join(site, 'index.html');
  writeFileSync(page, readFileSync(page, 'utf8').replace('</head>', `${links.join('')}</head>`));
}

// Some hosts rewrite HTML as they serve it, so the page itself is listed without a hash.
function listRelease() {
  const paths = readdirSync(site, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(site, path)).isFile()).sort();
  const hashes = Object.fromEntries(paths.map((path) => [`./${path}`, `sha256-${hash(readFileSync(join(site, path)))}`]));
  const version = hash(JSON.stringify(hashes));
  delete hashes['./sw.js'];
  delete hashes['./index.html'];
  const release = JSON.stringify({ version, files: { './': '', ...hashes } }, null, 2);
  const worker = join(site, 'sw.js');
  writeFileSync(worker, readFileSync(worker, 'utf8').replace(/^const RELEASE = .*$/m, `const RELEASE = ${release};`));
}

copyFiles();
announceModules();
listRelease();
