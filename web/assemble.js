// Puts the static site together: node web/assemble.js WASM_FOLDER SITE_FOLDER
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Folder, project } from './site/folder.js';
import { writeManual } from './site/manual.js';
import { listRelease } from './site/release.js';
import { announceModules, inlineIcons, joinStyles, shrinkScripts } from './site/shrink.js';

const [wasmFolder, siteFolder] = process.argv.slice(2);
const site = new Folder(siteFolder);

function copyFiles() {
  rmSync(site.path(), { recursive: true, force: true });
  cpSync(project.path('web/page'), site.path(), { recursive: true, filter: (path) => !path.endsWith('.d.ts') });
  for (const name of ['granule.js', 'granule.wasm', 'archives.js', 'archives.wasm']) cpSync(join(wasmFolder, name), site.path(name));
  cpSync(join(wasmFolder, '../symbols/symbols.txt'), site.path('debugger/symbols.txt'));
  site.write('licences.txt', [
    `Granule\n\n${project.read('LICENSE')}`,
    'granule.wasm and granule.js also contain SDL2 (zlib licence), and parts of Emscripten and musl (MIT licence).\n',
    `archives.wasm and archives.js contain those parts too, and zlib (zlib licence), libzip and bzip2:\n\n${new Folder(wasmFolder).read('libzip.txt')}`,
  ].join('\n\n'));
}

copyFiles();
inlineIcons(site);
joinStyles(site);
announceModules(site);
await shrinkScripts(site);
writeManual(site);
listRelease(site);
