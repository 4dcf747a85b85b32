// The archives of tests/archives, in the command.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { badArchives, soundArchives } from '../archives/cases.js';
import { scratch } from './scratch.js';

test('the disks of an archive fill the drives in order', (t) => {
  const here = scratch(t);
  for (const [name, [bytes, disks]] of Object.entries(soundArchives(here.newDisk))) {
    here.write(name, bytes);
    const screen = here.ok('run', name, '--type', 'FREE\\n', '--seconds', '12');
    assert.equal(screen.match(/DRIVE [1-3]/g).length, disks.length, name);
    if (disks.length > 1) assert.match(screen, /DRIVE 1.*PLACE1[^]*DRIVE 2.*(PLACE2|GRANULE)[^]*DRIVE 3.*PLACE3/, name);
  }
});

test('the disks of an archive that find no drive get a warning', (t) => {
  const here = scratch(t);
  here.write('a.zip', zipSync(Object.fromEntries([1, 2, 3, 4].map((number) => [`${number}.dsk`, here.newDisk('DATA')]))));
  const { status, stderr } = here.run('run', 'a.zip');
  assert.deepEqual({ status, stderr }, { status: 0, stderr: 'granule: a.zip:4.dsk: warning: no drive is free for this disk\n' });
});

test('a bad archive is refused with its cause', (t) => {
  const here = scratch(t);
  for (const [name, [bytes, cause]] of Object.entries(badArchives(here.newDisk))) {
    here.write(name, bytes);
    here.refused(cause, 'run', name);
  }
});

test('a Windows program in a zip takes no drive', (t) => {
  const here = scratch(t);
  const program = Buffer.alloc(89_600, 'MZ\x90\0\x03\0\0\0', 'latin1');
  here.write('a.zip', zipSync({ 'emulator.exe': program, 'games.dsk': here.newDisk('GAMES') }));
  assert.match(here.ok('disk', 'ls', 'a.zip'), /GAMES/);
  here.write('b.zip', zipSync({ 'emulator.exe': program }));
  here.refused(/emulator\.exe: a Windows or MS-DOS program/, 'run', 'b.zip');
});
