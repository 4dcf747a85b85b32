// The real software that is on this host, none of which is in the repository.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * @typedef {object} File
 * @property {string} name
 * @property {string} path
 * @property {string} check from its row in wild.tsv, if it has one: starts, asks, copies or model3
 * @property {string} expect what that check looks for
 * @property {string} [member] the only program on the disk that is to be tried
 */

const SHARED = fileURLToPath(new URL('../../../shared/media', import.meta.url));
const CACHE = process.env.GRANULE_MEDIA ?? join(homedir(), '.cache/granule/media');
const MEDIA = /\.(cmd|hex|bas|cas|wav|dsk|dmk|jv1|jv3|hfe|imd|td0|zip)$/i;

function checks() {
  const table = join(SHARED, 'wild.tsv');
  const rows = existsSync(table) ? readFileSync(table, 'utf8').split('\n').map((line) => line.split('\t')) : [];
  return new Map(rows.map(([name, , , , check, expect]) => [name, { check, expect }]));
}

/**
 * Every file, or those that are wanted.
 * @param {string[]} wanted each a path or a part of a name, with perhaps ":NAME/EXT" after it
 * @returns {File[]}
 */
export function collection(wanted) {
  const known = checks();
  const paths = [SHARED, CACHE].filter(existsSync).flatMap((folder) =>
    readdirSync(folder).filter((name) => MEDIA.test(name)).map((name) => join(folder, name)));
  /** @param {string} path @param {string} [member] */
  const describe = (path, member) => ({ name: basename(path), path, member, check: '', expect: '', ...known.get(basename(path)) });
  if (wanted.length === 0) return paths.map((path) => describe(path));
  return wanted.flatMap((word) => {
    const [part, member] = word.split(':');
    const isPath = statSync(part, { throwIfNoEntry: false })?.isFile();
    return (isPath ? [part] : paths.filter((path) => basename(path).includes(part))).map((path) => describe(path, member?.toUpperCase()));
  });
}
