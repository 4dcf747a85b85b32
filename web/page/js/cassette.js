// The cassette deck on the page.
import { askText, call } from './core.js';
import { eject } from './desk.js';
import { $, $$, durationText, setText } from './dom.js';
import { watchMachine } from './loop.js';
import { adopt, bays, DECK, downloadMedium } from './media.js';
import { onClick } from './notices.js';

/** @typedef {{ position: number, length: number, motor: boolean, recording: boolean }} Deck times in seconds */

// With the deck empty, the guest records on a new tape.
function adoptRecording() {
  const when = new Date().toLocaleString('sv').slice(0, 16).replace(':', 'h');
  adopt(DECK, { name: `Tape ${when}`, image: new Uint8Array() }, 0);
}

let shown = '';

function showDeck() {
  if (!bays[DECK] && call('is_filled', DECK)) adoptRecording();
  if (bays[DECK] && !call('is_filled', DECK)) bays[DECK] = null; // rewound to before the recording
  const tape = bays[DECK];
  const state = askText('deck');
  if (shown === (shown = `${state} ${tape?.name}`)) return;
  /** @type {Deck} */
  const { position, length, motor, recording } = JSON.parse(state);
  $('#deck').className = `unit ${tape ? 'loaded' : ''} ${tape && motor ? 'running' : ''}`;
  $('#tape-open').hidden = tape !== null;
  $('#deck-loaded').hidden = tape === null;
  setText($('#tape-name'), tape?.name ?? '');
  setText($('#tape-counter'), recording ? `REC ${durationText(length)}` : `${durationText(position)} / ${durationText(length)}`);
  $('#tape-progress', HTMLProgressElement).value = length > 0 ? position / length : 0;
}

export function initCassette() {
  watchMachine(showDeck);
  onClick($('#tape-open'), () => $('#file-input').click());
  onClick($('#tape-rewind'), () => call('rewind_tape'));
  onClick($('#tape-eject'), () => {
    eject(DECK);
    showDeck();
    $('#tape-open').focus();
  });
  for (const button of $$('#deck [data-format]')) onClick(button, () => downloadMedium(DECK, button.dataset.format));
}
