// Running the command, as a user would.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @param {string} name */
const built = (name) => fileURLToPath(new URL(`../../build/${name}`, import.meta.url));
const SCREEN = /(?:.*\n){16}/g;
const STOPPED = /THIS PROGRAM (NEEDS|HAS) .*/;
const DOUBTED = /(?<=warning: )it(.* probably | tests the ROM).*/;
// What a DOS answers when it cannot load the program that has just been typed.
const NOT_LOADED = /(?<=\/CMD:\d\n+)(.*(DENIED|FORMAT ERROR|READ ONLY MEMORY|NOT FOUND|NICHT GEFUNDEN))/i;

export const ORIGINAL_ROM = ['--rom', built('reference.rom')];
export const ORIGINAL_ROM_3 = ['--rom', built('reference3.rom')];

const folder = mkdtempSync(join(tmpdir(), 'granule-census-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** A path for a file that lasts as long as the census. @param {string} name */
export const scratch = (name) => join(folder, name);

const GRANULE = scratch('granule'); // a copy, so that building does not disturb a long run
copyFileSync(process.env.GRANULE ?? built('granule'), GRANULE);

/** @param {...string} words */
export function granule(...words) {
  const { status, stdout, stderr } = spawnSync(GRANULE, words, { encoding: 'utf8', maxBuffer: 1 << 26, timeout: 300_000 });
  return { status, stdout, stderr: stderr.trim() };
}

/**
 * @typedef {object} Run
 * @property {number | null} status
 * @property {string[]} screens one for each --print, and the last
 * @property {string} screen the last
 * @property {string} stderr
 * @property {string | undefined} notice why the file was refused or doubted, or the program stopped, if it was
 */

/** `granule run`. @param {...string} words @returns {Run} */
export function run(...words) {
  const { status, stdout, stderr } = granule('run', ...words);
  const screens = stdout.match(SCREEN) ?? [];
  const screen = screens.at(-1) ?? '';
  const notice = status === 2 ? stderr.split('\n').at(-1)?.replace(/^granule: .*?: /, '')
    : (stderr.match(DOUBTED) ?? screen.match(STOPPED) ?? screen.match(NOT_LOADED))?.[0];
  return { status, screens, screen, stderr, notice };
}

/** Steps that print the screen four times a second. @param {number} seconds */
export const watching = (seconds) => Array(4 * seconds).fill(['--seconds', '0.25', '--print']).flat();

/** The names of the files on a disk; none if it is no disk. @param {string} path */
export const filesOn = (path) => granule('disk', 'ls', path).stdout.match(/^\S+\/\w+/gm) ?? [];
