// The whole library as one zip of ordinary images. docs/page-formats.md describes it.
import { zip } from './archive.js';
import { currentLibrary, fileNameOf } from './autosave.js';
import { call } from './core.js';
import { sameInLibrary, shelve } from './desk.js';
import { saveFile } from './dom.js';
import { BAY_TABLE, systemImage } from './media.js';
import { shortName, unusedName, withRemark } from './names.js';
import { attempt, notify } from './notices.js';
import { checkVersion, manifestBytes, parseManifest } from './setup.js';
import { sameBytes, sizeOfAll } from './streams.js';

/** @typedef {import('./archive.js').NamedBytes} NamedBytes */

const VERSION = 1;
const CATALOGUE = 'granule-library.json';

/** @param {number} count */
const countText = (count) => (count === 1 ? '1 disk or tape' : `${count} disks and tapes`);

export async function downloadBackup() {
  /** @type {Record<string, Uint8Array>} */
  const files = {};
  /** @type {(name: string, bytes: Uint8Array) => string} */
  const add = (name, bytes) => {
    const path = unusedName(name.replace(/^\.|[^\p{L}\p{N} .,()[\]+_-]/gu, '_'), Object.keys(files));
    files[path] = bytes;
    return path;
  };
  const media = (await currentLibrary()).map((record) => {
    const { name, openedAs, kind, original } = record;
    const image = record.image ?? systemImage();
    const path = add(fileNameOf(record), image);
    const first = original && (sameBytes(original, image) ? path : add(withRemark(path, 'original'), original));
    return { name, openedAs, kind, protected: record.protected, image: path, original: first };
  });
  saveFile('granule-library.zip', await zip({ [CATALOGUE]: manifestBytes({ version: VERSION, media }), ...files }));
  const contents = Object.values(files);
  if (contents.length >= call('member_limit') || sizeOfAll(contents) > call('file_limit')) {
    notify('warning', 'The zip holds everything, but is too large to open whole. To use it, unpack it and drop the images.');
  }
}

/** @param {NamedBytes[]} members of an archive */
export const isBackup = (members) => members.some(({ name }) => name === CATALOGUE);

/**
 * Checks an entry of a catalogue, and gives the medium that it describes.
 * @param {any} entry
 * @param {Map<string, Uint8Array>} files
 */
function sourceIn(entry, files) {
  const bay = BAY_TABLE.findIndex(({ kind }) => kind === entry?.kind);
  const image = files.get(entry?.image);
  if (bay < 0 || !image || typeof entry.name !== 'string') throw new Error('it is missing from the zip');
  call('insert', bay, image, true);
  return {
    kind: BAY_TABLE[bay].kind, name: shortName(entry.name), openedAs: shortName(String(entry.openedAs ?? entry.name)),
    image, original: entry.original === null ? null : files.get(entry.original) ?? image, protected: entry.protected === true,
  };
}

/** @param {NamedBytes[]} members Adds what the library lacks, and replaces nothing. */
export async function restoreBackup(members) {
  const files = new Map(members.map(({ name, bytes }) => [name, bytes]));
  const { version, media } = parseManifest(files.get(CATALOGUE) ?? new Uint8Array());
  checkVersion(version, VERSION);
  if (!Array.isArray(media)) throw new Error('it is damaged');
  const library = (await currentLibrary()).map((record) => ({ ...record, image: record.image ?? systemImage() }));
  let added = 0;
  for (const entry of media.slice(0, call('member_limit')).reverse()) {
    await attempt(async () => {
      const source = sourceIn(entry, files);
      if (sameInLibrary(library, source) ?? sameInLibrary(library, { ...source, name: source.openedAs })) return;
      await shelve(source);
      added++;
    }, shortName(String(entry?.name)));
  }
  notify('info', added > 0 ? `The library has gained ${countText(added)}.` : 'The library has gained nothing new.', {
    'Show it': () => document.getElementById('show-library')?.click(),
  });
}
