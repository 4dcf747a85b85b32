// All of the page but the screen and the keys.
import { initBays } from './bays.js';
import { initCassette } from './cassette.js';
import { initControls } from './controls.js';
import { call } from './core.js';
import { initDialogs } from './dialogs.js';
import { $ } from './dom.js';
import { initFiles } from './files.js';
import { initKeypad } from './keypad.js';
import { initLibrary } from './library.js';
import { onClick } from './notices.js';
import { initOffline } from './offline.js';
import { initOptions } from './options.js';
import { initPrinter } from './printer.js';
import { initPrograms } from './programs.js';
import { initQuestions } from './question.js';
import { initRewind } from './rewind.js';
import { startMachine } from './start.js';
import { initView } from './view.js';

function initGamepads() {
  try {
    navigator.getGamepads();
  } catch {
    return; // the page is denied them, which SDL does not expect
  }
  call('start_gamepads');
}

const PARTS = [
  initDialogs, initKeypad, initGamepads, initView, initControls, initRewind, initOptions,
  initBays, initLibrary, initFiles, initCassette, initPrinter, initPrograms, initQuestions,
];

/** @param {boolean} isNewcomer whose machine has started without them */
export async function startParts(isNewcomer) {
  for (const init of PARTS) init();
  onClick($('#show-share'), async () => (await import('./share.js')).showShare());
  await startMachine(isNewcomer);
  initOffline();
}
