// Time and memory of the native command on each kind of input, at a usual size and at ten times it.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { ROOT } from '../browser/site.js';
import { median } from './measure.js';
import { FOLDER } from './workloads.js';

const GRANULE = join(ROOT, 'build/granule');
const path = (name) => join(FOLDER, name);
const granule = (...words) => execFileSync(GRANULE, words, { cwd: FOLDER, stdio: 'ignore' });

/** A JV1 image of 25 tracks times `scale`, which does not compress. */
export const disk = (scale) => Buffer.concat([Buffer.from([0, 0xfe, 17]), randomBytes(25 * 2560 * scale - 3)]);
const listing = (scale) => Buffer.from(Array.from({ length: 150 * scale }, (_, line) => `${line + 1} PRINT "A LINE OF TEXT"\n`).join(''));

function cas(scale) {
  const block = Buffer.concat([Buffer.from([0x3c, 0, 0, 0x70]), Buffer.alloc(256, 1), Buffer.from([0x70])]);
  const blocks = Array(16 * scale).fill(block);
  return Buffer.concat([Buffer.alloc(255), Buffer.from('\xa5\x55SAMPLE', 'latin1'), ...blocks, Buffer.from([0x78, 0, 0x70])]);
}

function madeBy(words, name) {
  granule(...words, name, '--seconds', '0');
  return readFileSync(path(name));
}

function wav(scale) {
  writeFileSync(path('a.cas'), cas(scale));
  return madeBy(['run', '--tape', 'a.cas', '--save-tape'], 'a.wav');
}

function snapshot(scale) {
  writeFileSync(path('a.jv1'), disk(scale));
  return madeBy(['run', ...[0, 1, 2, 3].flatMap((drive) => [`--disk${drive}`, 'a.jv1']), '--save-state'], 'a.granule');
}

const open = (option) => (file) => ['run', option, file, '--seconds', '0'];
const INPUTS = [
  ['Disk', disk, open('--disk1')],
  ['CAS tape', cas, open('--tape')],
  ['WAV tape', wav, open('--tape')],
  ['Zip archive of a disk', (scale) => zipSync({ 'a.jv1': disk(scale) }), open('--disk1')],
  ['BASIC listing', listing, (file) => ['run', file, '--seconds', '0']],
  ['Snapshot', snapshot, open('--load-state')],
  ['Typed text', (scale) => Buffer.from('REM A LINE OF TEXT\n'.repeat(100 * scale)),
    (file) => ['run', '--no-disk', '--type', `\n${readFileSync(file)}`]],
];

// GNU time gives the peak memory; its clock is too coarse, so the time is taken here.
function measure(make, wordsFor, scale) {
  const bytes = make(scale);
  writeFileSync(path('input'), bytes);
  const words = ['-f', '%M', '-o', path('peak'), GRANULE, ...wordsFor(path('input'))];
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    execFileSync('time', words, { stdio: 'ignore' });
    return performance.now() - start;
  });
  return { size: bytes.length / 1024, time: median(times), memory: Number(readFileSync(path('peak'))) / 1024 };
}

export function* scalingFigures() {
  mkdirSync(FOLDER, { recursive: true });
  yield ['Input', 'Size, KB', 'Time, ms', 'Peak memory, MB', 'Growth of size, time, memory'];
  for (const [name, make, wordsFor] of INPUTS) {
    const [usual, large] = [1, 10].map((scale) => measure(make, wordsFor, scale));
    const keys = ['size', 'time', 'memory'];
    yield [name, ...keys.map((key) => `${usual[key].toFixed(0)} to ${large[key].toFixed(0)}`),
      keys.map((key) => (large[key] / usual[key]).toFixed(1)).join(', ')];
  }
}
