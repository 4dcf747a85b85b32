// The debugger panel. Nothing in this folder is loaded until the panel is first opened.
import { saveChanges } from '../js/autosave.js';
import { askText, call } from '../js/core.js';
import { $, $$, element, setPressed, setText } from '../js/dom.js';
import { watchMachine } from '../js/loop.js';
import { onClick } from '../js/notices.js';
import { initCode, showCode } from './code.js';
import { initLogs, showTrace, startTrace } from './logs.js';
import { initMap, showHead, showMap } from './map.js';
import { initMemory, showMemory } from './memory.js';
import { initRegisters, showRegisters } from './registers.js';

const LIVE_REFRESH_MS = 200;

let view = 'code';
let shownMoment = '';
let shownAt = 0;

function refresh() {
  const stopped = call('is_paused') > 0;
  const reason = askText('stop_reason');
  setText($('#debug-run'), stopped ? 'Continue' : 'Stop');
  setText($('#debug-state'), stopped ? `Stopped${reason && `: ${reason}`}` : 'Running');
  $('#debug-state').classList.toggle('stopped', stopped);
  for (const button of $$('[data-step]')) button.toggleAttribute('disabled', !stopped && button !== document.activeElement);
  showTrace();
  if (view === 'map') showMap();
  if (view !== 'code') return;
  showCode(showRegisters(stopped), stopped);
  showMemory();
}

// A stopped machine is shown at once. A running one is sampled.
function follow() {
  if ($('#debugger').hidden) return;
  if (view === 'map') showHead();
  const moment = call('is_paused') ? `stopped at ${call('seconds')}` : 'running';
  if (moment === shownMoment && performance.now() < shownAt + LIVE_REFRESH_MS) return;
  [shownMoment, shownAt] = [moment, performance.now()];
  refresh();
}

/** @param {string} chosen */
function showView(chosen) {
  view = chosen;
  for (const tab of $$('[data-view]')) {
    setPressed(tab, tab.dataset.view === view);
    $(`#view-${tab.dataset.view}`).hidden = tab.dataset.view !== view;
  }
  refresh();
}

/** @param {string} how the name of a function in bridge/debug.c */
function step(how) {
  saveChanges();
  call('pause', true);
  call(how);
}

async function addToPage() {
  const style = element('link', { rel: 'stylesheet', href: 'debugger/panel.css' });
  const styled = new Promise((resolve) => { style.onload = style.onerror = resolve; });
  document.head.append(style);
  const markup = await (await fetch('debugger/panel.html')).text();
  await styled;
  $('.computer').after($('#debugger', HTMLElement, new DOMParser().parseFromString(markup, 'text/html')));
}

async function fetchSymbols() {
  const response = await fetch('debugger/symbols.txt');
  if (response.ok) call('use_symbols', await response.text());
}

await Promise.all([addToPage(), fetchSymbols()]);
for (const init of [initCode, initRegisters, initMemory, initLogs, initMap]) init();
onClick($('#debug-run'), () => (call('is_paused') ? call('debug_run') : call('pause', true)));
for (const button of $$('[data-step]')) onClick(button, () => step(button.dataset.step ?? ''));
for (const tab of $$('[data-view]')) onClick(tab, () => showView(tab.dataset.view ?? ''));
for (const action of ['click', 'change', 'keyup']) $('#debugger').addEventListener(action, () => { shownAt = 0; });
watchMachine(follow);

/** @param {boolean} shown */
export function showPanel(shown) {
  $('#debugger').hidden = !shown;
  if (!shown) return void call('debug_close');
  if (document.documentElement.matches('.fitted')) $('#debugger').scrollIntoView(); // it is below the machine
  startTrace();
  refresh();
}
