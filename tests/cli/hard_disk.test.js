// Hard disks on the command line.
import assert from 'node:assert/strict';
import { statSync, truncateSync } from 'node:fs';
import { test } from 'node:test';
import { media, needs } from '../browser/site.js';
import { scratch } from './scratch.js';

const NEWDOS = '1062f8-ND80-HD1.DSK';

test('NEWDOS/80 2.5 formats a new hard disk, and a file on it is there at the next start', needs(NEWDOS), (t) => {
  const here = scratch(t);
  here.write('newdos.dsk', media(NEWDOS));
  here.ok('disk', 'new', 'a.hdv', '--unformatted', '--tracks', '153', '--sides', '4');
  const run = (...steps) => here.ok('run', 'newdos.dsk', 'a.hdv', '--write', ...steps);
  run('--type', 'HDFMTAPP\\n0\\n0\\n4\\n153\\n0\\n153\\n6\\n32\\n3\\nY\\n', '--timeout', '300', '--wait', 'FORMAT COMPLETED');
  run('--timeout', '200', '--type', 'FORMAT,4,HARD,01/01/80,PASSWORD,NDMW\\nCOPY,PARK306/SRC:0,MINE/SRC:4\\nDIR 4\\n', '--wait', 'FDES');
  assert.match(run('--type', 'DIR 4\\n', '--seconds', '5'), /1511 GRANS\s+MINE\/SRC/);
});

test('a hard disk and a floppy each go only into their own kind of drive', (t) => {
  const here = scratch(t);
  for (const name of ['a.hdv', 'b.hdv', 'c.hdv', 'a.dsk']) here.ok('disk', 'new', name);
  assert.match(here.ok('disk', 'info', 'a.hdv'), /a hard disk of \d+ cylinders/);
  here.ok('run', '--no-disk', '--hard1', 'a.hdv', '--type', '\\nOUT 206,8:OUT 207,32:?"IS";INP(207)\\n', '--wait', 'IS 88');
  here.refused(/a.hdv: a hard disk; give it to --hard0/, 'run', '--disk1', 'a.hdv');
  here.refused(/a.dsk: a floppy disk/, 'run', '--hard0', 'a.dsk');
  here.refused(/c.hdv: no drive is free/, 'run', 'a.hdv', 'b.hdv', 'c.hdv');
  here.refused(/the same file is in drive/, 'run', '--write', 'a.hdv', 'a.hdv');
  here.refused(/HDV is for hard disks/, 'disk', 'convert', 'a.dsk', 'd.hdv');
  here.refused(/1 to 8 heads/, 'disk', 'new', 'd.hdv', '--sides', '9');
});

test('--write spends no room on a hard disk\'s zeros, on either model', (t) => {
  const here = scratch(t);
  for (const [megabytes, model, answers] of [[4, '1', '\\n'], [40, '3', '\\n\\n']]) {
    here.ok('disk', 'new', 'a.hdv', '--force', '--unformatted', '--tracks', String(megabytes * 16));
    const expected = Buffer.concat([here.read('a.hdv'), Buffer.alloc(megabytes * 2 ** 20)]);
    truncateSync(here.path('a.hdv'), expected.length);
    const hasHoles = statSync(here.path('a.hdv')).blocks * 512 < expected.length;
    here.ok('run', '--model', model, '--no-disk', '--hard0', 'a.hdv', '--write',
      '--type', `${answers}OUT 204,9:OUT 207,48:FOR I=0 TO 255:OUT 200,7:NEXT:PRINT 100+1\\n`, '--wait', '101');
    const sector = 256 + 9 * 2 ** 16;
    assert.ok(here.read('a.hdv').equals(expected.fill(7, sector, sector + 256)));
    const room = statSync(here.path('a.hdv')).blocks * 512;
    t.diagnostic(`${megabytes} MB takes ${room} bytes${hasHoles ? '' : ', since this file system has no holes'}`);
    assert.ok(!hasHoles || room < 300_000);
  }
});
