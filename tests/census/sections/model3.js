// The Model III: its disks on both ROMs, and programs that do on Granule's what they do on the original.
import { compareRoms } from '../compare.js';
import { ORIGINAL_ROM, ORIGINAL_ROM_3, run } from '../granule.js';
import { programsOn } from './inside.js';

const ROMS = { "Granule's ROM": [], 'the original ROM': ORIGINAL_ROM_3 };

/** @param {import('../collection.js').File[]} files @returns {Generator<import('../main.js').Result>} */
export default function* model3(files) {
  for (const file of files.filter(({ check }) => check === 'model3')) {
    for (const [rom, words] of Object.entries(ROMS)) {
      const { status, screen } = run(...words, file.path, '--wait', file.expect, '--timeout', '450');
      const why = status === 0 ? '' : `never shows "${file.expect}"`;
      yield { kind: `Model III disks, on ${rom}`, name: file.name, verdict: why ? 'fails' : 'works', why, screens: { [rom]: screen } };
    }
    for (const result of programsOn(file, [ORIGINAL_ROM_3])) yield { ...result, kind: 'Programs on Model III disks' };
  }
  const common = new Set(['CASS', 'MEMORY', 'SIZE', 'READY']);
  // Nearly all are for the Model I, and some do not run on the original Model III ROM.
  const references = [ORIGINAL_ROM_3, [...ORIGINAL_ROM_3, '--no-disk'], [...ORIGINAL_ROM, '--model', '1', '--no-disk']];
  for (const { name, path } of files.filter((file) => /\.cmd$/i.test(file.name))) {
    yield { kind: 'Machine-code programs, made to run on a Model III', name, ...compareRoms(['--model', '3', path], 15, common, references) };
  }
}
