// Writes a few small, valid files for each fuzzer to start from: node seeds.js GRANULE FOLDER
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { gzipSync, zipSync } from 'fflate';

const [granule, folder] = process.argv.slice(2);
const bytes = (text) => Buffer.from(text, 'latin1');
const tape = (contents) => bytes('\0'.repeat(16) + '\xA5' + contents);

// Runs the command with a scratch file in place of "FILE", and returns that file.
function made(extension, ...words) {
  const file = join(folder, `scratch.${extension}`);
  execFileSync(granule, words.map((word) => (word === 'FILE' ? file : word)));
  return readFileSync(file);
}

// One track that holds an FM ID and data mark, or MFM's, in the bit order of the file.
function hfe(marks, signature = 'HXCPICFE') {
  const header = bytes(`${signature}\0\x01\x01\0\xFA\0\0\0\x07\x01\x01\0\xFF`.padEnd(512, '\0'));
  const table = bytes('\x02\0\0\x04'.padEnd(512, '\0'));
  return Buffer.concat([header, table, bytes(marks.padEnd(1024, '\x22'))]);
}

mkdirSync(folder, { recursive: true });
const disk = (format) => made(format, 'disk', 'new', 'FILE', '--force');
const jv3 = disk('jv3').subarray(0, 0x2200 + 2560).fill(0xff, 30, 0x2200);
const images = [
  disk('jv1').subarray(0, 2560),
  jv3,
  disk('dmk').subarray(0, 16 + 0x1900),
  hfe('\x22'.repeat(8) + '\xAA\x88\xA8\x2A' + '\x22'.repeat(60) + '\xAA\x88\x28\xAA'),
  hfe('\x22\x91\x22\x91\x22\x91\xAA\x2A' + '\x55'.repeat(40) + '\x22\x91\x22\x91\x22\x91\xAA\xA2'),
  hfe('\x4F\x12\x8F\x0F\xCF\xC0\x55\x22\x91\x22\x91\x22\x91\xAA\x2A\x2F', 'HXCHFEV3'),
  Buffer.concat([disk('hdv'), Buffer.alloc(600, 'ab')]),
  disk('imd').subarray(0, 700),
  bytes('IMD 1.18\x1A\x05\x01\xC1\x03\x01\x01\x02\x03\x09\x09\x09\0\0\x01\0\x04\xE5\x08\x55'),
];
const tapes = [
  tape('\x55NAME  \x3C\x01\0\x70\xC9\x39\x78\0\x70'),
  tape('\xD3\xD3\xD3A\xEF\x42\x0A\0\x80\0\0\0'),
  tape('\x42\0\x42\x04\x0A\0E.\x83'),
];
const cas = join(folder, 'scratch.cas');
writeFileSync(cas, tapes[0]);
tapes.push(made('wav', 'run', '--tape', cas, '--save-tape', 'FILE', '--print'));
const programs = [
  bytes('\x05\x01A\x01\x03\0\x70\xC9\x02\x02\0\x70'),
  bytes(':020000040000FA\n:037000003E01C985\n:040000050000700186\n:00000001FF\n'),
  bytes('\xFF\xEF\x42\x0A\0\x80\0\0\0'),
  Buffer.from('10 DATA "A",B:IF X THEN ?2^3 ELSE GO TO 5\'é█\r\n20 MID$(A$,1)=""\n'),
  Buffer.from('\uFEFF10 END\r\n', 'utf16le'),
];
const archives = [gzipSync(programs[0]), zipSync({ 'a/b.cmd': programs[0], 'c.cas': tapes[0] })];

const seeds = {
  image: images,
  tape: tapes,
  program: programs,
  debugger: [
    'break @OPEN+1 HL\nwatch read 3C0A 3FFF\nwatch out FF\npoints\ncontinue\ndelete 1\nnext\nfinish\nstop',
    "step 9\nback 2\nrewind .1\nset DE' X'A0F'\nset A=1\npoke 4A0A 1 2\nmemory SP 9\nstack\nd power_on 3",
    'trace dos,fdc\ntype é{BREAK}“A”\\n\nreset\nregisters\nscreen\nwhere\nhelp',
  ],
  any_file: [...images, ...tapes, ...programs, ...archives],
};
for (const [fuzzer, files] of Object.entries(seeds)) {
  mkdirSync(join(folder, fuzzer), { recursive: true });
  files.forEach((file, index) => writeFileSync(join(folder, fuzzer, `seed-${index}`), file));
}
