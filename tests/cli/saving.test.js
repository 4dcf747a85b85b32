// What --write and `granule disk` do to the files of the host.
import assert from 'node:assert/strict';
import { chmodSync, chownSync, linkSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { csave, GRANULE, scratch } from './scratch.js';

const BUILD = ['--type', 'BUILD NOTE/TXT:1\\nHELLO\\n{BREAK}', '--seconds', '10'];

function withDisk(t) {
  const here = scratch(t);
  here.ok('disk', 'new', 'a.dsk');
  return here;
}

test('one image cannot be written from two drives, by any name', (t) => {
  const here = withDisk(t);
  symlinkSync('a.dsk', here.path('soft.dsk'));
  linkSync(here.path('a.dsk'), here.path('hard.dsk'));
  for (const other of ['a.dsk', './a.dsk', 'soft.dsk', 'hard.dsk']) {
    here.refused(/the same file is in drive 1/, 'run', '--write', 'a.dsk', other);
    here.refused(/the same file is in drive 3/, 'run', '--write', other, '--disk3', 'a.dsk');
  }
  here.ok('run', 'a.dsk', 'soft.dsk');
});

test('with --write, a disk that could not be saved is write-protected from the start', (t) => {
  const here = withDisk(t);
  here.write('a.dsk.gz', gzipSync(here.read('a.dsk')));
  chmodSync(here.path('a.dsk'), 0o444);
  for (const [name, cause] of [['a.dsk', 'the file is read-only'], ['a.dsk.gz', 'an archive is only read']]) {
    const { status, stdout, stderr } = here.run('run', '--write', name, ...BUILD);
    assert.match(stdout, /WRITE.PROTECTED/);
    assert.ok(stderr.endsWith(`a.dsk: warning: ${cause}, so the disk is write-protected\n`), stderr);
    assert.equal(status, 0);
    assert.doesNotMatch(here.ok('run', name, ...BUILD), /WRITE.PROTECTED/);
  }
});

test('a replaced file keeps its owner', { skip: process.getuid() !== 0 && 'only root can give a file away' }, (t) => {
  const here = withDisk(t);
  chownSync(here.path('a.dsk'), 1234, 5678);
  here.ok('run', '--write', 'a.dsk', ...BUILD);
  const { uid, gid } = statSync(here.path('a.dsk'));
  assert.deepEqual([uid, gid], [1234, 5678]);
  assert.match(here.ok('disk', 'ls', 'a.dsk'), /NOTE\/TXT/);
});

test('a replaced file keeps all of its mode, and its hard links', (t) => {
  const here = withDisk(t);
  chmodSync(here.path('a.dsk'), 0o2640);
  here.ok('run', '--write', 'a.dsk', ...BUILD);
  assert.equal(statSync(here.path('a.dsk')).mode & 0o7777, 0o2640);
  linkSync(here.path('a.dsk'), here.path('hard.dsk'));
  here.ok('disk', 'rm', 'a.dsk', 'NOTE/TXT');
  assert.doesNotMatch(here.ok('disk', 'ls', 'hard.dsk'), /NOTE/);
  assert.deepEqual(here.names(), ['a.dsk', 'hard.dsk']);
});

test('a link to a file that does not exist yet stays a link', (t) => {
  const here = scratch(t);
  symlinkSync('second', here.path('first'));
  symlinkSync(here.path('new.granule'), here.path('second'));
  here.ok('run', '--save-state', 'first');
  assert.ok(lstatSync(here.path('first')).isSymbolicLink());
  assert.match(here.ok('run', 'new.granule'), /READY/);
});

test('the draft is synchronised before it is renamed, and the folder after', (t) => {
  const here = withDisk(t);
  here.write('note', 'HELLO\r');
  const { status, stderr, error } = here.spawn('strace', ['-y', '-e', 'trace=fsync,/^rename', GRANULE, 'disk', 'put', 'a.dsk', 'note']);
  if (error || /ptrace/i.test(stderr)) return t.skip('needs strace, and leave to trace');
  assert.equal(status, 0);
  assert.match(stderr, /^fsync\(\d+<(.*)\/granule-draft-\w+>\).*\nrename.*a\.dsk.*\nfsync\(\d+<\1>\)/);
});

test('a disk that cannot be saved goes to a folder that the message names', (t) => {
  const here = withDisk(t);
  // The printer's file is opened after the disk has been read, which stands for another program.
  const { status, stderr } = here.spawn('env', [`TMPDIR=${here.path('.')}`, GRANULE, 'run', '--write', 'a.dsk', '--printer', 'a.dsk', ...BUILD]);
  assert.equal(status, 2);
  const [, rescued] = /another program has changed it.*\n.*the changes are saved in (.*) instead\n$/.exec(stderr);
  assert.equal(readFileSync(here.path('a.dsk')).length, 0);
  assert.match(here.ok('disk', 'ls', rescued), /NOTE\/TXT/);
});

test('a failed write to standard output is an error', (t) => {
  const here = withDisk(t);
  for (const words of ['run', 'debug < /dev/null', 'disk ls a.dsk', 'disk info a.dsk', '--help']) {
    const { status, stderr } = here.spawn('sh', ['-c', `"$0" ${words} > /dev/full`, GRANULE]);
    assert.match(stderr, /^granule: standard output: [^\n]+\n$/, words);
    assert.equal(status, 2);
  }
});

test('HFE and IMD images keep their format when the guest or the command changes them', (t) => {
  const here = scratch(t);
  here.write('note', 'HELLO\r');
  for (const [name, signature] of [['a.hfe', 'HXCPICFE'], ['a.imd', 'IMD 1.18']]) {
    here.ok('disk', 'new', name);
    here.ok('run', '--write', name, ...BUILD);
    here.ok('disk', 'put', name, 'note', 'OTHER/TXT');
    assert.equal(here.read(name).toString('latin1', 0, 8), signature);
    assert.match(here.ok('disk', 'ls', name), /NOTE\/TXT[^]*OTHER\/TXT|OTHER\/TXT[^]*NOTE\/TXT/);
  }
});

test('a DMK keeps its blank back and its blank tracks', (t) => {
  const here = scratch(t);
  here.ok('disk', 'new', 'front.dmk');
  const front = here.read('front.dmk');
  const length = front.readUInt16LE(2);
  const image = Buffer.alloc(16 + 40 * 2 * length);
  image.writeUInt8(40, 1);
  image.writeUInt16LE(length, 2);
  for (let track = 0; track < 35; track++) front.copy(image, 16 + 2 * track * length, 16 + track * length, 16 + (track + 1) * length);
  here.write('a.dmk', image);
  here.ok('run', '--write', 'a.dmk', ...BUILD);
  assert.match(here.ok('disk', 'ls', 'a.dmk'), /NOTE\/TXT/);
  assert.deepEqual([here.read('a.dmk').subarray(0, 16), here.read('a.dmk').length], [image.subarray(0, 16), image.length]);
});

test('a CSAVE adds to a WAV recording and changes none of its samples, whatever its name', (t) => {
  const here = scratch(t);
  const hissing = here.hissingTape();
  for (const name of ['real.wav', 'misnamed.cas']) {
    here.write(name, hissing);
    here.ok('run', '--tape', name, '--write', ...csave('B'));
    assert.ok(here.read(name).subarray(44, hissing.length).equals(hissing.subarray(44)));
    here.ok('run', '--no-disk', '--tape', name, '--type', '\\nCLOAD\\nRUN\\n', '--wait', 'SAVED A', '--type', 'CLOAD\\nRUN\\n', '--wait', 'SAVED B');
  }
});
