// granule run with tapes, listings and archives.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { csave, scratch } from './scratch.js';

const LISTING = strToU8('10 print "answer";6*7\n');

test('a saved tape starts by itself, as CAS and as WAV, however long it takes', (t) => {
  const here = scratch(t);
  here.ok('run', ...csave('A'), '--save-tape', 'a.cas');
  assert.match(here.read('a.cas').toString('latin1'), /^\0{255,256}\xA5\xD3\xD3\xD3A/);
  here.ok('run', '--tape', 'a.cas', '--save-tape', 'a.wav', '--print');
  assert.equal(here.read('a.wav').toString('latin1', 8, 12), 'WAVE');
  for (const name of ['a.cas', 'a.wav']) {
    assert.match(here.ok('run', name, '--timeout', '5', '--wait', 'SAVED A'), />CLOAD/);
  }
});

test('--write adds to a tape, which need not exist, and --rewind goes back to its start', (t) => {
  const here = scratch(t);
  here.refused(/t.cas: no such file/, 'run', '--tape', 't.cas');
  here.ok('run', '--tape', 't.cas', '--write', ...csave('A'));
  here.ok('run', '--tape', 't.cas', '--write', ...csave('B'));
  const both = here.read('t.cas');
  here.ok('run', '--tape', 't.cas', ...csave('C'));
  assert.deepEqual(here.read('t.cas'), both);
  const run = (steps) => here.ok('run', '--no-disk', '--tape', 't.cas', '--type', '\\nCLOAD\\nCLS\\n', ...steps, '--wait', 'SAVED');
  assert.match(run(['--type', 'CLOAD\\nRUN\\n']), /SAVED B/);
  assert.match(run(['--rewind', '--type', 'CLOAD\\nRUN\\n']), /SAVED A/);
});

test('a 1500-baud tape in the deck makes the machine a Model III, unless it is kept', (t) => {
  const here = scratch(t);
  here.ok('run', '--model', '3', '--type', 'H\\n\\n10 PRINT 111*3\\nCSAVE "A"\\n?6*7\\n', '--wait', '42', '--save-tape', 'a.cas');
  const { status, stderr } = here.run('run', '--tape', 'a.cas', '--type', '\\n\\nCLOAD\\nRUN\\n', '--wait', '333');
  assert.equal(status, 0);
  assert.match(stderr, /so the machine is now one/);
  assert.match(here.run('run', '--tape', 'a.cas', '--model', '1').stderr, /warning: .*but a Model I was asked for/);
});

test('a damaged tape is refused as a FILE, but goes into the deck with a warning', (t) => {
  const here = scratch(t);
  here.write('bad.cas', Buffer.from('\0'.repeat(255) + '\xA5\x55GAME  \x3C\x01\0\x70\xC9\0\x78\0\x70', 'latin1'));
  here.refused(/bad.cas: damaged tape: block 1 of "GAME", for 7000H, has a wrong checksum/, 'run', 'bad.cas');
  const { status, stderr } = here.run('run', '--tape', 'bad.cas', '--print');
  assert.equal(status, 0);
  assert.match(stderr, /warning: damaged tape/);
  here.refused(/nothing was recorded/, 'run', '--no-disk', '--save-tape', 'none.cas');
});

test('a listing runs from a file, a gzip archive, or a folder in a zip', (t) => {
  const here = scratch(t);
  here.write('a.bas', LISTING);
  here.write('a.bas.gz', gzipSync(LISTING));
  here.write('a.zip', zipSync({ 'readme.txt': strToU8('Hello\n'), games: { 'a.bas': LISTING }, '__MACOSX/._a.bas': LISTING }));
  for (const name of ['a.bas', 'a.bas.gz', 'a.zip']) {
    assert.match(here.ok('run', name), /answer 42/i);
  }
});

test('the disks of a zip fill the drives in the order of their names', (t) => {
  const here = scratch(t);
  here.ok('disk', 'new', '1.dsk', '--name', 'FIRST');
  here.ok('disk', 'new', '2.dsk', '--name', 'SECOND');
  here.write('two.zip', zipSync({ 'x/2.dsk': here.read('2.dsk'), 'x/1.dsk': here.read('1.dsk'), 'x/a.bas': LISTING }));
  here.ok('run', 'two.zip', '--type', 'DIR :2\\n', '--wait', 'SECOND');
  here.refused(/holds both x\/1.dsk and x\/2.dsk/, 'disk', 'ls', 'two.zip');
  here.write('1.dsk.gz', gzipSync(here.read('1.dsk')));
  assert.match(here.ok('disk', 'ls', '1.dsk.gz'), /FIRST: 2 files/);
  here.refused(/an archive is only read/, 'disk', 'put', '1.dsk.gz', '2.dsk');
});

test('an archive that is no use says why', (t) => {
  const here = scratch(t);
  const zip = Buffer.from(zipSync({ 'a.bas': LISTING }, { level: 0 }));
  const changed = (offset, value) => Buffer.from(zip).fill(value, offset, offset + 1);
  const cases = [
    [/holds both a.bas and b.bas/, zipSync({ 'a.bas': LISTING, 'b.bas': LISTING })],
    [/page.dsk: an HTML page/, zipSync({ 'page.dsk': strToU8('<html>') })],
    [/the archive is empty/, zipSync({})],
    [/list of files is missing/, zip.subarray(0, 60)],
    [/a.bas does not unpack correctly/, changed(zip.indexOf('answer'), 'x')],
    [/unpacks to more than the limit of 256 MB/, changed(zip.indexOf('PK\x01\x02') + 27, 0x7f)],
    [/more than the limit of 1000 files/, zipSync(Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [i, LISTING])))],
    [/damaged gzip archive: it is cut short/, gzipSync(LISTING).subarray(0, 20)],
    [/unpacks to more than the limit of 256 MB/, Buffer.concat(Array(257).fill(gzipSync(new Uint8Array(2 ** 20))))],
  ];
  for (const [cause, contents] of cases) {
    here.write('archive', contents);
    here.refused(cause, 'run', 'archive');
  }
});

test('a Model I ROM of up to 14 KB runs its part above 3000H, also after a snapshot', (t) => {
  const here = scratch(t);
  for (const size of [0x3600, 0x37e0, 0x3800]) {
    // At 3500H, a loop that copies the letter at 35FFH to the screen.
    const rom = Buffer.alloc(size, 0x76);
    rom.write('f30000c30020', 0, 'hex');
    rom.write('c30035', 0x2000, 'hex');
    rom.write('3aff3532003c18f8', 0x3500, 'hex');
    rom.write('G', 0x35ff);
    here.write('genie.bin', rom);
    here.ok('run', 'genie.bin', '--seconds', '0', '--save-state', 'a.granule');
    for (const more of [[], ['a.granule']]) assert.match(here.ok('run', 'genie.bin', ...more, '--seconds', '0.1'), /^G\n/);
  }
});
