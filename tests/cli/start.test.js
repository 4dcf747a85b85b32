// --start and --args.
import assert from 'node:assert/strict';
import test from 'node:test';
import { zipSync } from 'fflate';
import { scratch } from './scratch.js';

const cmd = (...code) => Uint8Array.of(1, code.length + 2, 0x00, 0x60, ...code, 2, 2, 0x00, 0x60);
const SHOW_AND_EXIT = [0xCD, 0x67, 0x44, 0xC3, 0x2D, 0x40];
const ECHO = cmd(0x3E, 0x3C, 0xCD, 0x33, 0x00, ...SHOW_AND_EXIT); // "<" and the text at HL
const LINE = cmd(0x21, 0x18, 0x43, ...SHOW_AND_EXIT); // the text at 4318H
const text = (string) => new TextEncoder().encode(string);

function diskOf(here, files) {
  here.ok('disk', 'new', 'd.dsk');
  for (const [name, contents] of Object.entries(files)) {
    here.write(name, contents);
    here.ok('disk', 'put', 'd.dsk', name);
  }
}

test('an opened program gets its name and its arguments', (t) => {
  const here = scratch(t);
  here.write('echo.cmd', ECHO);
  here.write('my line.cmd', LINE);
  assert.match(here.ok('run', 'echo.cmd', '--args', 'ONE TWO'), /^<ONE TWO$/m);
  assert.match(here.ok('run', 'my line.cmd', '--args', 'A'), /^MYLINE A$/m);
  here.refused(/would have 75 characters/, 'run', 'echo.cmd', '--args', 'x'.repeat(70));
  here.refused(/not plain ASCII/, 'run', 'echo.cmd', '--args', 'a\nb');
  here.refused(/--args: they need a machine-code program/, 'run', '--args', 'A');
});

test('machine code, BASIC and jobs start from a disk, and find its files', (t) => {
  const here = scratch(t);
  diskOf(here, {
    'echo.cmd': ECHO,
    'echo.bas': '10 OPEN"I",1,"NOTE/TXT":INPUT#1,A$:PRINT "<";A$\n',
    'job.jcl': 'ECHO FROM JOB\n',
    'note.txt': 'FOUND\n',
  });
  assert.match(here.ok('run', 'd.dsk', '--start', 'echo', '--args', 'A B'), /^<A B$/m);
  assert.match(here.ok('run', 'd.dsk', '--start', 'Echo.bas:1'), /^<FOUND$/m);
  assert.match(here.ok('run', 'd.dsk', '--start', 'JOB/JCL'), /^<FROM JOB$/m);
  assert.match(here.run('run', '--disk0', 'd.dsk', '--start', 'ECHO/BAS').stderr, /uses Disk BASIC/);
  here.refused(/NOTE.TXT: that file is not a/, 'run', 'd.dsk', '--start', 'NOTE/TXT');
  here.refused(/no disk has a program of that name; try ECHO.BAS, ECHO.CMD, JOB.JCL/, 'run', 'd.dsk', '--start', 'X');
});

test('--start picks a member of an archive, or a program on a disk in it', (t) => {
  const here = scratch(t);
  diskOf(here, { 'echo.cmd': ECHO });
  here.write('a.zip', zipSync({ 'x/one.bas': text('10 PRINT 6*7'), 'x/echo.cmd': ECHO }));
  here.write('b.zip', zipSync({ 'd.dsk': here.read('d.dsk'), 'one.bas': text('10 PRINT 6*7') }));
  here.refused(/name one with --start/, 'run', 'a.zip');
  assert.match(here.ok('run', 'a.zip', '--start', 'ONE/BAS'), /^ 42$/m);
  assert.match(here.ok('run', 'a.zip', '--start', 'x/echo.cmd', '--args', 'A'), /^<A$/m);
  assert.match(here.ok('run', 'b.zip', '--start', 'one'), /^ 42$/m);
  assert.match(here.ok('run', 'b.zip', '--start', 'ECHO/CMD', '--args', 'B'), /^<B$/m);
});
