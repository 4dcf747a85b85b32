// Each disk that has a directory, in drive 1 beside Granule DOS. DIR must list what `granule disk ls`
// does, and the file that a copies check names must copy whole.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { granule, run, scratch } from '../granule.js';

/** @typedef {Pick<import('../main.js').Result, 'verdict' | 'why' | 'screens'>} Outcome */

const DISK = /\.(dsk|dmk|jv1|jv3|hfe|imd|td0)$/i;
const DIR_FIELD = /.{1,20}/g;

/** @param {string} why @param {string} screen @returns {Outcome} */
const outcome = (why, screen) => ({ verdict: why ? 'fails' : 'works', why, screens: { Granule: screen } });

/** @param {string} line */
const firstWord = (line) => line.split(' ')[0];

/** @param {string} path @param {string[]} names @returns {Outcome} */
function compareDir(path, names) {
  const paper = scratch('dir.txt');
  const { screen } = run('--disk1', path, '--printer', paper, '--type', 'DIR :1 (S,I,P)\\n', '--seconds', '60');
  const rows = readFileSync(paper, 'latin1').split('\n').filter((row) => !row.startsWith('FILE DIRECTORY'));
  const listed = rows.flatMap((row) => row.match(DIR_FIELD) ?? []).map(firstWord).filter(Boolean);
  const missing = names.filter((name) => !listed.includes(name));
  const extra = listed.filter((name) => !names.includes(name));
  return outcome([
    missing.length > 0 ? `DIR lacks ${missing.length} of ${names.length} files, such as ${missing[0]}` : '',
    extra.length > 0 ? `DIR adds ${extra.length} files, such as ${extra[0]}` : '',
  ].filter(Boolean).join('; '), screen);
}

/** @param {import('../collection.js').File} file @returns {Outcome} */
function copy({ path, expect }) {
  const [name, digits] = expect.split(' ');
  const [source, target, copied] = ['source.dmk', 'target.dmk', 'copied'].map(scratch);
  granule('disk', 'convert', path, source); // so that --write cannot touch the collection
  granule('disk', 'new', target, '--dden', '--sides', '2', '--force');
  const { screen } = run('--disk1', source, '--disk2', target, '--write', '--type', `COPY ${name}:1 :2\\n`, '--seconds', '150');
  if (granule('disk', 'get', target, name, copied).status !== 0) return outcome(`${name} is not copied`, screen);
  const hash = createHash('sha1').update(readFileSync(copied)).digest('hex');
  return outcome(hash.startsWith(digits) ? '' : `the copy of ${name} differs`, screen);
}

/** @param {import('../collection.js').File[]} files @returns {Generator<import('../main.js').Result>} */
export default function* data(files) {
  for (const file of files.filter(({ name, member }) => DISK.test(name) && !member)) {
    // The last line sums up. TRSDOS 1.3, which is not for a Model I, has no DIR/SYS or the like.
    const names = granule('disk', 'ls', file.path).stdout.trimEnd().split('\n').slice(0, -1).map(firstWord);
    if (names.some((name) => name.endsWith('/SYS')) || file.check === 'copies') {
      yield { kind: 'Disks listed by DIR', name: file.name, ...compareDir(file.path, names) };
    }
    if (file.check === 'copies') yield { kind: 'Files copied from data disks', name: file.name, ...copy(file) };
  }
}
