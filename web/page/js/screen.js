// The screen as text, for scripts, screen readers and the clipboard; screenshots.
import { askText, call } from './core.js';
import { $, element, saveFile, setText } from './dom.js';
import { watchMachine } from './loop.js';
import { notify, onClick } from './notices.js';

// Output is narrated when it pauses, or after a while if it never does.
const PAUSE_MS = 400;
const LONGEST_WAIT_MS = 3000;
const NARRATIONS_KEPT = 20;

let timer = 0;
let deadline = 0;

function narrate() {
  deadline = 0;
  const news = askText('narration');
  if (!news) return;
  const log = $('#narration');
  log.append(element('p', {}, news));
  if (log.children.length > NARRATIONS_KEPT) log.children[0].remove();
}

function showText() {
  setText($('#screen-text'), askText('screen_text'));
  deadline ||= performance.now() + LONGEST_WAIT_MS;
  clearTimeout(timer);
  timer = window.setTimeout(narrate, Math.min(PAUSE_MS, deadline - performance.now()));
}

const copiedText = () => `${askText('screen_text').trimEnd()}\n`;
const confirmCopy = () => notify('info', 'The screen was copied as text.');

/** @param {string} text */
export async function copyText(text) {
  if (!navigator.clipboard) throw new Error('this browser allows copying only with Ctrl+C here');
  await navigator.clipboard.writeText(text);
}

// WebKit shows a canvas as empty after a change of layout, until it is next drawn on.
function redrawAfterLayout() {
  const redraw = () => requestAnimationFrame(() => call('redraw'));
  new ResizeObserver(redraw).observe($('#canvas'));
  new MutationObserver(redraw).observe(document.documentElement, { attributes: true });
}

export function initScreen() {
  redrawAfterLayout();
  watchMachine((redrawn) => redrawn && showText());
  onClick($('#copy'), () => copyText(copiedText()).then(confirmCopy));
  $('#typist').addEventListener('copy', (event) => {
    event.clipboardData?.setData('text/plain', copiedText());
    event.preventDefault();
    confirmCopy();
  });
  onClick($('#screenshot'), () =>
    $('#canvas', HTMLCanvasElement).toBlob((picture) => picture && saveFile('granule.png', picture)));
}
