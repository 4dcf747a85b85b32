// The workloads. One that computes is 64 KB of memory that starts from a Z80 reset (see prepare.c),
// and one that waits is a snapshot made by the first release, which both builds can open.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { built, media, ROOT } from '../browser/site.js';

export const RELEASED = join(ROOT, 'build/released');
export const FOLDER = join(ROOT, 'build/workloads');

const SCREEN = 0x3c00;

// `end` bounds the memory that every contestant must leave alike. The exerciser turns interrupts
// on, which only a whole machine has, so there it is the screen: a line for each CRC that was right.
const RECIPES = [
  { name: 'BASIC loop', kind: 'basic', source: () => built('reference.rom'), end: 0x10000 },
  { name: 'Exerciser', kind: 'program', source: () => media('zexlax2.cmd'), end: 0x4000 },
  { name: 'Life', kind: 'raw', source: () => built('life.bin'), end: 0x10000 },
];

// Each starts where its steps end, and lasts until the clock reads `seconds`.
const WAITS = [
  {
    name: 'LDOS copying files', kind: 'copy', file: 'ldos531.jv1', seconds: 100,
    steps: ['data.jv1', '--type', '12/20/86\n12:00:00\nBACKUP :0 :1 (INV,Q=N)\n', '--wait', 'Backup by class'],
  },
  { name: 'A tape loading', kind: 'tape', file: 'sstrek.cas', seconds: 250, steps: ['--wait', 'CLOAD'] },
  { name: 'An idle prompt', kind: 'idle', seconds: 300, steps: ['--wait', 'VTOS READY'] },
];
const CLOCK_HZ = 1774080;

function skipped(name) {
  console.log(`skipped: the workload "${name}" needs a file of the test media`);
  return [];
}

export function prepareWaits() {
  mkdirSync(FOLDER, { recursive: true });
  const released = (...words) => execFileSync(join(RELEASED, 'build/granule'), words, { cwd: FOLDER });
  rmSync(join(FOLDER, 'data.jv1'), { force: true });
  released('disk', 'new', 'data.jv1');
  return WAITS.flatMap(({ name, kind, file, seconds, steps }) => {
    if (file && !media(file)) return skipped(name);
    if (file) writeFileSync(join(FOLDER, file), media(file));
    released('run', ...file ? [file] : [], ...steps, '--save-state', kind);
    const result = (memory) => Buffer.from(memory.slice(SCREEN, 0x10000));
    return [{ name, kind, result, tStates: seconds * CLOCK_HZ, bytes: readFileSync(join(FOLDER, kind)) }];
  });
}

export function prepareWorkloads() {
  mkdirSync(FOLDER, { recursive: true });
  return RECIPES.flatMap(({ name, kind, source, end }) => {
    if (!source()) return skipped(name);
    const [input, path] = [join(FOLDER, `${kind}.in`), join(FOLDER, kind)];
    writeFileSync(input, source());
    execFileSync(join(ROOT, 'build/bench_prepare'), [kind, input, path]);
    const result = (memory) => Buffer.from(memory.slice(SCREEN, end));
    return [{ name, kind, result, tStates: 1e9, bytes: readFileSync(path) }];
  });
}
