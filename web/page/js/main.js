// Starts the page.
import { initBays } from './bays.js';
import { initCassette } from './cassette.js';
import { initControls } from './controls.js';
import { loadCore } from './core.js';
import { initDialogs } from './dialogs.js';
import { $ } from './dom.js';
import { initDropping, inTurn } from './drop.js';
import { initFiles } from './files.js';
import { initKeyboard } from './keyboard.js';
import { initKeypad } from './keypad.js';
import { initLibrary } from './library.js';
import { startLoop } from './loop.js';
import { causeOf, onClick } from './notices.js';
import { initOffline } from './offline.js';
import { initOptions } from './options.js';
import { initPrinter } from './printer.js';
import { initPrograms } from './programs.js';
import { initQuestions } from './question.js';
import { initRewind } from './rewind.js';
import { initScreen } from './screen.js';
import { startMachine } from './start.js';
import { initView } from './view.js';

const PARTS = [
  initScreen, initKeyboard, initKeypad, initView, initControls, initRewind, initOptions,
  initBays, initLibrary, initFiles, initCassette, initPrinter, initPrograms, initQuestions,
];

initDialogs();
initDropping(); // a file dropped while the page starts waits its turn
inTurn(async () => {
  await loadCore($('#canvas', HTMLCanvasElement)).catch((error) => {
    throw new Error(`Granule could not start. Reload, or try a newer browser. (${causeOf(error)})`);
  });
  for (const init of PARTS) init();
  onClick($('#show-share'), async () => (await import('./share.js')).showShare());
  await startMachine();
  startLoop();
  initOffline();
});
