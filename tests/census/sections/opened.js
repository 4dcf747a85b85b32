// Each file, opened as a drop would open it. One with a starts or asks check must pass that. Any
// other must do what it does on the original ROM.
import { compareRoms, wordsSeen } from '../compare.js';
import { ORIGINAL_ROM, run, watching } from '../granule.js';

const REFERENCES = [ORIGINAL_ROM, [...ORIGINAL_ROM, '--no-disk']];

/** @type {[RegExp, string][]} */
const KINDS = [
  [/\.(cmd|hex)$/i, 'Machine-code programs'],
  [/\.bas$/i, 'BASIC listings'],
  [/\.(cas|wav)$/i, 'Tapes'],
  [/./, 'Disks'],
];

/**
 * @param {import('../collection.js').File} file
 * @returns {Pick<import('../main.js').Result, 'verdict' | 'why' | 'screens'>}
 */
function check({ path, check: kind, expect }) {
  const answer = ['--seconds', '8', '--print', '--type', 'N\\n', '--seconds', '8'];
  const { status, screens, screen, notice } = run(path, '--wait', expect, ...(kind === 'asks' ? answer : []), '--timeout', '450');
  const why = status !== 0 ? notice ?? (screens.length > 1 ? 'takes no keys' : `never shows "${expect}"`)
    : kind !== 'asks' ? ''
      : !screens[0].includes(expect) ? `does not wait at "${expect}"`
        : screen === screens[0] ? 'ignores the answer' : '';
  return { verdict: why ? 'fails' : 'works', why, screens: { Granule: screen } };
}

/** @param {import('../collection.js').File[]} files @returns {Generator<import('../main.js').Result>} */
export default function* opened(files) {
  const common = wordsSeen(run(...watching(10)));
  for (const file of files.filter(({ check: kind, member }) => kind !== 'model3' && !member)) {
    const kind = KINDS.find(([pattern]) => pattern.test(file.name))?.[1] ?? '';
    const loading = kind === 'Tapes' ? ['--seconds', '400'] : [];
    const checked = file.check === 'starts' || file.check === 'asks';
    yield { kind, name: file.name, ...(checked ? check(file) : compareRoms([file.path, ...loading], 40, kind === 'Disks' ? undefined : common, REFERENCES)) };
  }
}
