// The programs on each disk, under the disk's own DOS or else Granule's. Each must do what it does
// on the original ROM.
import { compareRoms } from '../compare.js';
import { filesOn, ORIGINAL_ROM, run, scratch, watching } from '../granule.js';

const PROMPT = /(READY|DOS>?|COMMAND \?|Befehlseingabe:)\W*$/i;

/** What to type on the way to the DOS's prompt, if there is a way. @param {string} path */
function findPrompt(path) {
  const steps = ['--seconds', '20'];
  for (let question = 0; question < 5; question++) {
    const { screen } = run(path, ...ORIGINAL_ROM, ...steps);
    const last = screen.trimEnd().split('\n').at(-1) ?? '';
    if (PROMPT.test(screen.replace(/[^\n -~]|_/gu, ''))) return { steps, own: !screen.includes('VTOS READY') };
    steps.push('--type', /dat\w+ ?\?/i.test(last) ? '01/01/86\\n' : /(time|zeit) ?\?/i.test(last) ? '12:00:00\\n' : '\\n', '--seconds', '8');
  }
  return undefined;
}

/** @param {import('../collection.js').File[]} files @returns {Generator<import('../main.js').Result>} */
export default function* inside(files) {
  for (const { name, path, member } of files.filter((file) => file.check !== 'model3')) {
    const programs = filesOn(path).filter((program) => program.endsWith('/CMD') && (member ?? program) === program);
    const prompt = programs.length > 0 && findPrompt(path);
    if (!prompt) continue;
    run(path, ...prompt.steps, '--save-state', scratch('ours'));
    run(path, ...ORIGINAL_ROM, ...prompt.steps, '--save-state', scratch('original'));
    for (const program of programs) {
      const steps = ['--print', '--type', `${program}\\n`, ...watching(30)];
      yield {
        kind: prompt.own ? 'Programs under their own DOS' : 'Programs on data disks',
        name: `${name}:${program}`,
        ...compareRoms(['--load-state', scratch('ours'), ...steps], ['--load-state', scratch('original'), ...steps]),
      };
    }
  }
}
