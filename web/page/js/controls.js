// The plain buttons: pause, turbo, prompt, reset, power, DOS or ROM BASIC, the debugger. And the start of sound.
import { audioContext, call } from './core.js';
import { $, $$, isPressed, setPressed, setText } from './dom.js';
import { showChanges } from './loop.js';
import { onClick } from './notices.js';
import { applySettings } from './settings.js';
import { restart, startDos, undoably } from './undo.js';

// Browsers allow sound only from within a gesture, and not every event counts as one.
function startSound() {
  if (navigator.userActivation?.hasBeenActive === false) return;
  call('start_sound');
  if (audioContext()?.state !== 'running') audioContext()?.resume();
}

const readState = () => ({
  paused: call('is_paused') > 0,
  model: call('model'),
  hasDrives: call('has_controller') > 0,
  atPrompt: /VTOS READY\s*_?\s*$/.test($('#screen-text').textContent?.slice(-50) ?? ''),
});

/** @param {ReturnType<typeof readState>} state */
function showState({ paused, model, hasDrives, atPrompt }) {
  setText($('#model-numeral'), 'I'.repeat(model));
  setPressed($('#pause'), paused);
  $('#paused').hidden = !paused;
  $('#drives-off').hidden = hasDrives;
  $('#start-basic').hidden = !hasDrives;
  for (const button of $$('#suggestions button')) button.toggleAttribute('disabled', !atPrompt);
}

function startBasic() {
  applySettings({ controller: false });
  call('type', call('model') === 3 ? '\n\n' : '\n'); // the answers to Cass? and MEMORY SIZE?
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
  onClick($('#to-prompt'), async () => (await import('./prompt.js')).goToPrompt());
  onClick($('#reset'), () => undoably('The machine was reset.', () => call('reset')));
  for (const button of $$('[data-power]')) onClick(button, restart);
  onClick($('#start-basic'), () => undoably('ROM BASIC has started.', startBasic));
  onClick($('#start-dos'), startDos);
  for (const gesture of ['keydown', 'pointerdown', 'pointerup']) window.addEventListener(gesture, startSound, true);
  showChanges(readState, showState);
}
