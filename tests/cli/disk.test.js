// granule disk.
import assert from 'node:assert/strict';
import { chmodSync, lstatSync, mkdirSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { test } from 'node:test';
import { GRANULE, scratch } from './scratch.js';

const BINARY = Buffer.from(Array.from({ length: 3000 }, (_, i) => (i * 7) % 256));
const FIRST_USER_ENTRY = 17 * 2560 + 2 * 256 + 64; // in a JV1 image

/** A scratch folder with the disk a.jv1, which holds DATA/BIN. */
function withDisk(t) {
  const here = scratch(t);
  here.write('data.bin', BINARY);
  here.ok('disk', 'new', 'a.jv1', '--name', 'work');
  here.ok('disk', 'put', 'a.jv1', 'data.bin');
  return here;
}

function patch(here, name, offset, text) {
  const image = here.read(name);
  image.write(text, offset, 'latin1');
  here.write(name, image);
}

test('a file is put, listed, fetched and removed', (t) => {
  const here = withDisk(t);
  assert.match(here.ok('disk', 'ls', 'a.jv1'), /^DATA\/BIN +3000 .*\n(.*\n)*WORK: 3 files, 81920 bytes free\n$/m);
  here.ok('disk', 'get', 'a.jv1', 'data/bin');
  assert.deepEqual(here.read('DATA.BIN'), BINARY);
  here.refused(/DATA.BIN: already exists/, 'disk', 'get', 'a.jv1', 'data/bin');
  here.refused(/is the image itself/, 'disk', 'get', 'a.jv1', 'data/bin', './a.jv1');
  here.ok('disk', 'rm', 'a.jv1', 'DATA/BIN');
  here.refused(/a.jv1: there is no file DATA\/BIN/, 'disk', 'get', 'a.jv1', 'DATA/BIN');
  assert.equal(here.ok('disk', 'check', 'a.jv1'), 'WORK: 2 files, consistent\n');
});

test('text is converted, with a note, unless --binary is given', (t) => {
  const here = withDisk(t);
  here.write('my notes.txt', '\uFEFFone\r\ntwo\r\n');
  assert.match(here.ok('disk', 'put', 'a.jv1', 'my notes.txt'), /^MYNOTES\/TXT is stored as text/);
  assert.equal(here.ok('disk', 'get', 'a.jv1', 'MYNOTES/TXT', '-'), 'one\rtwo\r');
  assert.equal(here.ok('disk', 'get', 'a.jv1', 'MYNOTES/TXT', '-', '--text'), 'one\ntwo\n');
  assert.equal(here.ok('disk', 'put', 'a.jv1', 'my notes.txt', 'RAW', '--binary'), '');
  here.write('odd.txt', 'a\0b\n');
  assert.match(here.ok('disk', 'put', 'a.jv1', 'odd.txt'), /^ODD\/TXT does not look like text/);
  here.ok('disk', 'get', 'a.jv1', 'RAW', 'raw');
  assert.deepEqual(here.read('raw'), here.read('my notes.txt'));
});

test('convert goes round every format and back', (t) => {
  const here = withDisk(t);
  for (const [from, to, format] of [['a.jv1', 'b.DMK', 'DMK'], ['b.DMK', 'c.jv3', 'JV3'], ['c.jv3', 'c.hfe', 'HFE'], ['c.hfe', 'c.imd', 'IMD'], ['c.imd', 'd.dsk', 'JV1']]) {
    here.ok('disk', 'convert', from, to);
    assert.match(here.ok('disk', 'info', to), RegExp(`Format: +${format}\nGeometry: +35 tracks, 1 side, single density`));
  }
  assert.deepEqual(here.read('d.dsk'), here.read('a.jv1'));
  here.refused(/must end in .jv1/, 'disk', 'convert', 'a.jv1', 'e.img');
});

test('new makes other sizes and unformatted disks, and replaces nothing unasked', (t) => {
  const here = withDisk(t);
  here.refused(/a.jv1: already exists/, 'disk', 'new', 'a.jv1');
  here.ok('disk', 'new', 'a.jv1', '--force', '--tracks', '80');
  assert.match(here.ok('disk', 'info', 'a.jv1'), /Free: +200960 of 204800 bytes/);
  here.ok('disk', 'new', 'blank.dsk', '--unformatted');
  assert.match(here.ok('disk', 'info', 'blank.dsk'), /DMK\nGeometry: +unformatted/);
  here.refused(/the disk is unformatted/, 'disk', 'ls', 'blank.dsk');
  here.refused(/JV1 cannot hold an unformatted disk/, 'disk', 'convert', 'blank.dsk', 'blank.jv1');
  assert.ok(!here.names().includes('blank.jv1'));
});

test('a new disk may have double density and two sides', (t) => {
  const here = withDisk(t);
  here.ok('disk', 'new', 'big.dsk', '--dden', '--sides', '2');
  assert.match(here.ok('disk', 'info', 'big.dsk'), /40 tracks, 2 sides, double density[^]*Free: +357888 of 368640 bytes/);
  here.refused(/JV1 cannot hold/, 'disk', 'new', 'b.jv1', '--dden');
  here.refused(/1 or 2 sides/, 'disk', 'new', 'b.dsk', '--sides', '3');
  here.refused(/no name or layout/, 'disk', 'new', 'b.dsk', '--dden', '--unformatted');
});

test('a new hard disk takes files, which the DOS finds on drive 4', (t) => {
  const here = withDisk(t);
  here.ok('disk', 'new', 'a.hdv', '--name', 'big');
  here.ok('disk', 'put', 'a.hdv', 'data.bin');
  here.ok('run', '--hard0', 'a.hdv', '--write', '--type', 'COPY DATA/BIN COPY:4\\nDIR :4\\n', '--wait', 'COPY/BIN');
  here.ok('disk', 'get', 'a.hdv', 'COPY/BIN');
  assert.deepEqual(here.read('COPY.BIN'), here.read('data.bin'));
  here.ok('disk', 'new', 'b.hdv', '--unformatted');
  here.refused(/hard disk is unformatted/, 'disk', 'ls', 'b.hdv');
});

test('get warns of a damaged chain', (t) => {
  const here = withDisk(t);
  patch(here, 'a.jv1', 17 * 2560 + 2 * 256 + 64 + 24, '\xFE\x41');
  const { status, stderr } = here.run('disk', 'get', 'a.jv1', 'DATA/BIN');
  assert.equal(status, 0);
  assert.match(stderr, /warning: DATA\/BIN links to a directory entry that is not an extension/);
});

test('check exits with 1 and a line for each fault', (t) => {
  const here = withDisk(t);
  patch(here, 'a.jv1', 17 * 2560 + 1, '\xFC');
  const { status, stdout } = here.run('disk', 'check', 'a.jv1');
  assert.deepEqual({ status, stdout }, { status: 1, stdout: 'DATA/BIN has granules that are marked as free: 2\n' });
});

test('a write-protected image changes only by force, and stays protected', (t) => {
  const here = withDisk(t);
  here.ok('disk', 'convert', 'a.jv1', 'a.dmk');
  patch(here, 'a.dmk', 0, '\xFF');
  here.refused(/write-protected; add --force/, 'disk', 'rm', 'a.dmk', 'DATA/BIN');
  here.ok('disk', 'rm', 'a.dmk', 'DATA/BIN', '--force');
  assert.match(here.ok('disk', 'info', 'a.dmk'), /Writable: +no(.*\n)*Directory: 2 files/);
});

test('an image is replaced whole or not at all', (t) => {
  const here = withDisk(t);
  const before = here.read('a.jv1');
  const { status, stderr } = here.spawn('sh', ['-c', 'ulimit -f 20 && "$0" disk rm a.jv1 DATA/BIN', GRANULE]);
  assert.deepEqual({ status, stderr }, { status: 2, stderr: 'granule: a.jv1: file too large\n' });
  here.write('big', Buffer.alloc(90_000));
  here.refused(/the disk is full/, 'disk', 'put', 'a.jv1', 'big', 'DATA/BIN');
  assert.deepEqual(here.read('a.jv1'), before);
  assert.deepEqual(here.names(), ['a.jv1', 'big', 'data.bin']);
});

test('a link to an image, and its permissions, survive a change', (t) => {
  const here = withDisk(t);
  chmodSync(here.path('a.jv1'), 0o640);
  symlinkSync('a.jv1', here.path('link'));
  here.ok('disk', 'rm', 'link', 'DATA/BIN');
  assert.ok(lstatSync(here.path('link')).isSymbolicLink());
  assert.equal(statSync(here.path('a.jv1')).mode & 0o777, 0o640);
  assert.doesNotMatch(here.ok('disk', 'ls', 'a.jv1'), /DATA/);
});

test('names on a disk neither leave the folder nor reach the terminal as control codes', (t) => {
  const here = withDisk(t);
  patch(here, 'a.jv1', FIRST_USER_ENTRY + 5, '../\x1B[2J ');
  assert.match(here.ok('disk', 'ls', 'a.jv1'), /^\.\.\/\?\[2J\/BIN /);
  mkdirSync(here.path('out'));
  here.ok('disk', 'get', 'a.jv1', '../?[2J/BIN', 'out');
  assert.deepEqual(here.read('out/_____2J.BIN'), BINARY);
  here.refused(/^granule: x\?\[31m\?y: no such file/, 'disk', 'ls', 'x\x1B[31m\ny');
});

test('bad usage and bad files get one line', (t) => {
  const here = withDisk(t);
  here.write('empty', '');
  here.write('page.dsk', '<html><body>Not found');
  here.write('short.dsk', here.read('a.jv1').subarray(0, 5000));
  here.write('huge', '');
  truncateSync(here.path('huge'), 2 ** 32);
  const cases = [
    [/expected info, ls/],
    [/dir: expected info, ls/, 'dir', 'a.jv1'],
    [/usage: granule disk get IMAGE NAME/, 'get', 'a.jv1'],
    [/--text: not an option of granule disk ls/, 'ls', 'a.jv1', '--text'],
    [/--name: needs a value/, 'new', 'b.dsk', '--name'],
    [/35 to 96 tracks/, 'new', 'b.dsk', '--tracks', 'many'],
    [/is not a DOS file name/, 'put', 'a.jv1', 'data.bin', '9LIVES'],
    [/empty: the file is empty/, 'info', 'empty'],
    [/page.dsk: an HTML page/, 'info', 'page.dsk'],
    [/short.dsk: truncated JV1/, 'info', 'short.dsk'],
    [/huge: too large \(the limit is 16 MB\)/, 'info', 'huge'],
    [/is a directory/, 'info', '.'],
  ];
  for (const [cause, ...words] of cases) {
    here.refused(cause, 'disk', ...words);
  }
  assert.match(here.ok('disk', '--help'), /^usage: granule disk/);
});
