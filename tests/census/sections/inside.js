// The programs on each disk, under the disk's own DOS or else Granule's. Each must do what it does
// on the original ROM. A program that comes with the same DOS on several disks is tried once.
import { createHash } from 'node:crypto';
import { compareRoms, wordsSeen } from '../compare.js';
import { filesOn, granule, run, watching } from '../granule.js';

/** @param {string} path @param {string} file */
const digest = (path, file) => createHash('sha1').update(granule('disk', 'get', path, file, '-').stdout).digest('hex');

const tried = new Set();

/**
 * @param {import('../collection.js').File} file
 * @param {string[][]} [references] as for compareRoms
 * @returns {Generator<import('../main.js').Result>}
 */
export function* programsOn({ name, path, member }, references) {
  const programs = filesOn(path).filter((program) => member ? program === member : /\/(CMD|BAS)$/.test(program));
  if (programs.length === 0) return;
  const info = granule('disk', 'info', path).stdout;
  const boots = /^Boots: +yes/m.test(info);
  // In seconds. An AUTO command comes first, and Granule DOS is slow to find a strange disk's directory.
  const patience = !boots || /^AUTO:/m.test(info) ? 70 : 36;
  const dos = boots && digest(path, 'SYS0/SYS');
  const common = wordsSeen(run(path, ...watching(15)));
  for (const program of programs) {
    const pair = `${dos} ${digest(path, program)}`;
    if (tried.has(pair)) continue;
    tried.add(pair);
    const result = compareRoms([path, '--start', `${program}:${boots ? 0 : 1}`], patience, common, references);
    if (/is not a .CMD program|no disk has a program/.test(result.why ?? '')) continue;
    const language = program.endsWith('/CMD') ? 'Machine code' : 'BASIC';
    yield { kind: `${language} on ${boots ? 'system disks' : 'data disks'}`, name: `${name}:${program}`, ...result };
  }
}

/** @param {import('../collection.js').File[]} files @returns {Generator<import('../main.js').Result>} */
export default function* inside(files) {
  for (const file of files.filter(({ check }) => check !== 'model3')) yield* programsOn(file);
}
