// The cassette deck on the page.
import { saveChanges } from './autosave.js';
import { askJson, call } from './core.js';
import { eject } from './desk.js';
import { $, $$, durationText, setText } from './dom.js';
import { showChanges, watchMachine } from './loop.js';
import { adopt, bays, DECK, downloadMedium, exportMedium, reportWarning } from './media.js';
import { onClick } from './notices.js';

/** @typedef {{ name?: string, position: number, length: number, motor: boolean, recording: boolean }} Deck times in seconds */

// With the deck empty the guest records on a new tape, and a rewind can take that away again.
function followGuest() {
  if (!call('is_filled', DECK)) {
    bays[DECK] = null;
  } else if (!bays[DECK]) {
    const when = new Date().toLocaleString('sv').slice(0, 16).replace(':', 'h'); // Swedish dates are ISO's
    adopt(DECK, { name: `Tape ${when}`, image: new Uint8Array() }, 0);
  }
}

/** @returns {Deck} */
const readDeck = () => ({ name: bays[DECK]?.name, ...askJson('deck') });

/** @param {Deck} deck */
function showDeck({ name, position, length, motor, recording }) {
  const loaded = name !== undefined;
  $('#deck').classList.toggle('loaded', loaded);
  $('#deck').classList.toggle('running', loaded && motor);
  $('#tape-open').hidden = loaded;
  $('#deck-loaded').hidden = !loaded;
  setText($('#tape-name'), name ?? '');
  setText($('#tape-counter'), recording ? `REC ${durationText(length)}` : `${durationText(position)} / ${durationText(length)}`);
  $('#tape-progress', HTMLProgressElement).value = length > 0 ? position / length : 0;
}

function runTape() {
  const tape = bays[DECK];
  if (!tape) return;
  saveChanges();
  call('open', tape.name, exportMedium(DECK).image);
  reportWarning(tape.name);
  tape.savedRevision = call('revision', DECK);
}

export function initCassette() {
  watchMachine(followGuest);
  const refresh = showChanges(readDeck, showDeck);
  onClick($('#tape-open'), () => $('#file-input').click());
  onClick($('#tape-run'), runTape);
  onClick($('#tape-rewind'), () => call('rewind_tape'));
  onClick($('#tape-eject'), () => {
    eject(DECK);
    refresh();
    $('#tape-open').focus();
  });
  for (const button of $$('#deck [data-format]')) onClick(button, () => downloadMedium(DECK, button.dataset.format));
}
