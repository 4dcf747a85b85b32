// The three workloads, each as 64 KB of memory that starts from a Z80 reset (see prepare.c).
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { built, media, ROOT } from '../browser/site.js';

export const FOLDER = join(ROOT, 'build/workloads');

const SCREEN = 0x3c00;

// `end` bounds the memory that every contestant must leave alike. The exerciser turns interrupts
// on, which only a whole machine has, so there it is the screen: a line for each CRC that was right.
const RECIPES = [
  { name: 'BASIC loop', kind: 'basic', source: () => built('reference.rom'), end: 0x10000, target: 5 },
  { name: 'Exerciser', kind: 'program', source: () => media('zexlax2.cmd'), end: 0x4000, target: 4 },
  { name: 'Life', kind: 'raw', source: () => built('life.bin'), end: 0x10000, target: 4 },
];

export function prepareWorkloads() {
  mkdirSync(FOLDER, { recursive: true });
  return RECIPES.flatMap(({ name, kind, source, end, target }) => {
    if (!source()) {
      console.log(`skipped: the workload "${name}" needs a file of the test media`);
      return [];
    }
    const [input, path] = [join(FOLDER, `${kind}.in`), join(FOLDER, kind)];
    writeFileSync(input, source());
    execFileSync(join(ROOT, 'build/bench_prepare'), [kind, input, path]);
    const result = (memory) => Buffer.from(memory.slice(SCREEN, end));
    return [{ name, kind, path, target, result, bytes: readFileSync(path) }];
  });
}
