// The direction of the includes, which docs/development.md explains.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const CORE = fileURLToPath(new URL('../../core', import.meta.url));
// A folder may include itself, and any that stands in an earlier row.
const LAYERS = [['z80', 'media'], ['chips'], ['machine'], ['models', 'boards'], ['assist'], ['debug'], ['host'], ['cli']];
const TOUCH_THE_HOST = /^(unistd|fcntl|time|signal|termios|poll|dirent|sys\/\w+)\.h$/;

const layerOf = (path) => LAYERS.findIndex((folders) => folders.includes(path.split('/')[0]));
// Each model is a folder of its own.
const folderOf = (path) => path.split('/').slice(0, path.startsWith('models/') ? 2 : 1).join('/');

function filesIn(folder) {
  return readdirSync(join(CORE, folder), { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)]));
}

const includes = filesIn('').filter((file) => /\.(c|h|inc)$/.test(file) && !file.startsWith('include/'))
  .flatMap((file) => [...readFileSync(join(CORE, file), 'utf8').matchAll(/^#include ([<"])(.*)[>"]/gm)]
    .map(([, quote, header]) => ({ file, header, system: quote === '<' })));
const named = (list) => list.map(({ file, header }) => `${file}: ${header}`);

test('every file of the core is in a layer', () => {
  assert.ok(includes.length > 100);
  assert.deepEqual(named(includes.filter(({ file }) => layerOf(file) < 0)), []);
});

test('includes point one way', () => {
  const inner = includes.filter(({ header, system }) => !system && header.includes('/') && !header.startsWith('granule/'));
  assert.deepEqual(named(inner.filter(({ file, header }) =>
    folderOf(header) !== folderOf(file) && !(layerOf(header) >= 0 && layerOf(header) < layerOf(file)))), []);
});

test('only host and cli include the headers of the host', () => {
  assert.deepEqual(named(includes.filter(({ file, header, system }) =>
    system && TOUCH_THE_HOST.test(header) && layerOf(file) < layerOf('host'))), []);
});
