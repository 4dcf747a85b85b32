// Starts the page. A newcomer's machine depends on no link and nothing stored, so it starts before
// most of the page's code is even fetched. Any other waits for parts.js to set it up.
import { loadCore } from './core.js';
import { $ } from './dom.js';
import { initDropping, inTurn } from './drop.js';
import { initKeyboard } from './keyboard.js';
import { startLoop } from './loop.js';
import { adopt, SYSTEM_DISK } from './media.js';
import { causeOf } from './notices.js';
import { initScreen } from './screen.js';
import { applySettings } from './settings.js';
import { isEmpty } from './store.js';

function loadParts() {
  document.head.append($('#part-links', HTMLTemplateElement).content);
  return import('./parts.js').catch(() => {
    throw new Error('Granule did not download whole. Reload to try again.');
  });
}

/** Keeps back clicks on buttons that do nothing yet. Returns a function that lets them through. */
function holdClicks() {
  /** @type {Set<HTMLElement>} */
  const held = new Set();
  const hold = (/** @type {Event} */ event) => {
    const button = event.target instanceof Element && event.target.closest('button');
    if (!button) return;
    event.stopImmediatePropagation();
    held.add(button);
  };
  window.addEventListener('click', hold, true);
  document.documentElement.ariaBusy = 'true';
  return () => {
    window.removeEventListener('click', hold, true);
    document.documentElement.ariaBusy = null;
    for (const button of held) button.click();
  };
}

// A frame is still being drawn as the next begins. A hidden page has none.
const afterPaint = () => new Promise((resolve) => {
  requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)));
  setTimeout(resolve, 500);
});

async function start() {
  const releaseClicks = holdClicks();
  const core = loadCore($('#canvas', HTMLCanvasElement)).catch((error) => {
    throw new Error(`Granule could not start. Reload, or try a newer browser. (${causeOf(error)})`);
  });
  // Storage that does not answer holds nothing up, and is asked again once the parts have come.
  const visitor = location.search || location.hash ? 'linked'
    : await isEmpty().then((empty) => (empty ? 'newcomer' : 'returning'), () => 'unknown');
  const startsAtOnce = visitor === 'newcomer' || visitor === 'unknown';
  try {
    await Promise.all([core, startsAtOnce || loadParts()]);
    initScreen();
    initKeyboard();
    adopt(0, SYSTEM_DISK);
    if (startsAtOnce) {
      applySettings({ rewind: false }); // recording the start would only slow it
      startLoop();
      await afterPaint();
      applySettings({ rewind: true });
    }
    await (await loadParts()).startParts(visitor === 'newcomer');
    if (!startsAtOnce) startLoop();
  } finally {
    releaseClicks();
  }
}

initDropping(); // a file dropped while the page starts waits its turn
inTurn(start);
