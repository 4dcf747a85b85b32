// Snapshots that a release has written must open in every later one. Never make the file again.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { scratch } from './scratch.js';

// The ROM that it was made with copies track 17, sector 0 to the screen, and had got part of the way.
const ROM = Buffer.from('3e0132e1373e1132ef37af32ee3721ec373618cb4620fc368811003ccb4e28fc3aef37121318f5', 'hex');
const VERSION_1 = fileURLToPath(new URL('version-1.granule.gz', import.meta.url));

test('a version 1 snapshot finishes its sector, and still has its tape', (t) => {
  const here = scratch(t);
  here.write('a.rom', ROM);
  const resume = (...steps) => here.ok('run', '--rom', 'a.rom', VERSION_1, ...steps);
  assert.match(resume('--seconds', '0'), /^\S[^]*\n{14}$/);
  assert.match(resume('--seconds', '0.02', '--save-tape', 'a.cas'), /RELEASED/);
  here.ok('run', 'a.cas', '--wait', 'FROM TAPE');
});
