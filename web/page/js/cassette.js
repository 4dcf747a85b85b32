// The cassette deck on the page.
import { askJson, call } from './core.js';
import { eject } from './desk.js';
import { $, $$, chooseFiles, durationText, setText } from './dom.js';
import { openHostFiles } from './drop.js';
import { runTape } from './insertion.js';
import { showChanges } from './loop.js';
import { bays, DECK, downloadMedium } from './media.js';
import { onClick } from './notices.js';

/** @typedef {{ name?: string, position: number, length: number, motor: boolean, recording: boolean }} Deck times in seconds */

/** @returns {Deck} */
const readDeck = () => ({ name: call('is_filled', DECK) ? bays[DECK]?.name : undefined, ...askJson('deck') });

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

export function initCassette() {
  const refresh = showChanges(readDeck, showDeck);
  onClick($('#tape-open'), async () => openHostFiles(await chooseFiles(), { bay: DECK }));
  onClick($('#tape-run'), runTape);
  onClick($('#tape-rewind'), () => call('rewind_tape'));
  onClick($('#tape-eject'), () => {
    eject(DECK);
    refresh();
    $('#tape-open').focus();
  });
  for (const button of $$('#deck [data-format]')) onClick(button, () => downloadMedium(DECK, button.dataset.format));
}
