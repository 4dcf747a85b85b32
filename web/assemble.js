// Puts the static site together: node web/assemble.js WASM_FOLDER SITE_FOLDER
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Folder, project } from './site/folder.js';
import { writeManual } from './site/manual.js';
import { listRelease } from './site/release.js';
import { announceModules, inlineIcons, joinStyles, shrinkScripts, trimFflate } from './site/shrink.js';

const [wasmFolder, siteFolder] = process.argv.slice(2);
const site = new Folder(siteFolder);

function copyFiles() {
  rmSync(site.path(), { recursive: true, force: true });
  cpSync(project.path('web/page'), site.path(), { recursive: true, filter: (path) => !path.endsWith('.d.ts') });
  for (const name of ['granule.js', 'granule.wasm']) cpSync(join(wasmFolder, name), site.path(name));
  const licences = [['Granule', 'LICENSE'], ['fflate', 'node_modules/fflate/LICENSE']]
    .map(([name, path]) => `${name}\n\n${project.read(path)}`);
  const linked = 'granule.wasm and granule.js also contain SDL2 (zlib licence), and parts of Emscripten and musl (MIT licence).\n';
  site.write('licences.txt', [...licences, linked].join('\n\n'));
}

copyFiles();
inlineIcons(site);
joinStyles(site);
announceModules(site);
await shrinkScripts(site);
await trimFflate(site);
writeManual(site);
listRelease(site);
