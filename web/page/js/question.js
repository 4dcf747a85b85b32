// The old DOSes ask for the date as they start, and refuse today's without a word. This offers one that they take.
import { askText, call } from './core.js';
import { focusScreen } from './keyboard.js';
import { showChanges } from './loop.js';
import { notify } from './notices.js';
import { showing } from './running.js';

/** @type {HTMLElement | undefined} */
let notice;
let dateGivenAt = -Infinity; // in the machine's seconds

const TIME_FOLLOWS_WITHIN = 5;

/** @param {string} question as JSON, or '' */
function offerAnswer(question) {
  notice?.remove();
  if (!question || !call('has_dos') || showing().kind !== 'disks') return; // a program's questions are its own
  const { subject, answer } = JSON.parse(question);
  const give = () => call('type', `${answer}\n`);
  if (subject === 'time' && Math.abs(call('seconds') - dateGivenAt) < TIME_FOLLOWS_WITHIN) {
    dateGivenAt = -Infinity;
    give();
    return;
  }
  const text = subject === 'date' ? 'This DOS asks for the date, and may refuse any after 1987.' : 'This DOS asks for the time.';
  notice = notify('warning', text, {
    [`Answer ${answer}`]() {
      give();
      dateGivenAt = call('seconds');
      focusScreen();
    },
  });
}

export function initQuestions() {
  showChanges(() => (call('is_paused') ? '' : askText('question')), offerAnswer);
}
