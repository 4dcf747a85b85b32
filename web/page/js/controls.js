// The plain buttons: pause, turbo, reset, power, DOS or ROM BASIC, the debugger. And the start of sound.
import { audioContext, call } from './core.js';
import { $, $$, isPressed, setPressed } from './dom.js';
import { watchMachine } from './loop.js';
import { bays } from './media.js';
import { onClick } from './notices.js';
import { applySettings } from './settings.js';

// Browsers allow sound only from within a gesture, and not every event counts as one.
function startSound() {
  if (navigator.userActivation?.hasBeenActive === false) return;
  call('start_sound');
  if (audioContext()?.state !== 'running') audioContext()?.resume();
}

let shown = '';

function showState() {
  const [paused, hasDrives] = [call('is_paused') > 0, call('has_controller') > 0];
  const ownDos = hasDrives && bays[0]?.original === null;
  if (shown === (shown = `${paused} ${hasDrives} ${ownDos}`)) return;
  setPressed($('#pause'), paused);
  $('#paused').hidden = !paused;
  $('#drives-off').hidden = hasDrives;
  $('#start-basic').hidden = !hasDrives;
  $('#suggestions').hidden = !ownDos;
}

function startBasic() {
  applySettings({ controller: false });
  call('type', '\n'); // the answer to MEMORY SIZE?
}

async function toggleDebugger() {
  const { showPanel } = await import('../debugger/panel.js');
  setPressed($('#show-debugger'), !isPressed($('#show-debugger')));
  showPanel(isPressed($('#show-debugger')));
}

export function initControls() {
  onClick($('#show-debugger'), toggleDebugger);
  onClick($('#pause'), () => call('pause', !call('is_paused')));
  onClick($('#turbo'), () => {
    setPressed($('#turbo'), !isPressed($('#turbo')));
    call('turbo', isPressed($('#turbo')));
  });
  onClick($('#reset'), () => call('reset'));
  for (const button of $$('[data-power]')) onClick(button, () => call('power_cycle'));
  onClick($('#start-basic'), startBasic);
  onClick($('#start-dos'), () => applySettings({ controller: true }));
  for (const gesture of ['keydown', 'pointerdown', 'pointerup']) window.addEventListener(gesture, startSound, true);
  watchMachine(showState);
}
