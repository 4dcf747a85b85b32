// The Settings dialog, and the other controls that show a setting.
import { showDialog } from './dialogs.js';
import { $, $$, chooseFiles, isPressed, setPressed } from './dom.js';
import { attempt, notify, onClick } from './notices.js';
import { fittedRom, followSettings, keepRom, keepSettings, settings, validSettings } from './settings.js';
import { LIMITS, tooLarge } from './streams.js';

const fields = () => /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ($$('#settings [name]'));

function showSettings() {
  const now = settings();
  for (const field of fields()) {
    if (field instanceof HTMLInputElement) field.checked = now[field.name] === true;
    else field.value = String(now[field.name]);
  }
  $('#rom-name').textContent = fittedRom()?.name ?? 'Granule’s own';
  $('#rom-own').hidden = !fittedRom();
  $('#rewind', HTMLInputElement).disabled = !now.rewind;
  Object.assign(document.body.dataset, { phosphor: now.phosphor, crt: now.crt });
  setPressed($('#mute'), now.muted === true);
}

/** @param {import('./archive.js').NamedBytes | null} rom */
export function changeRom(rom) {
  keepRom(rom);
  if (rom) notify('info', `${rom.name} is now the ROM. Settings can put Granule’s back.`);
  showSettings();
}

async function chooseRom() {
  const [file] = await chooseFiles();
  await attempt(async () => {
    if (file.size > LIMITS.file) throw tooLarge(LIMITS.file);
    changeRom({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  }, file.name);
}

export function initOptions() {
  followSettings(showSettings);
  onClick($('#show-settings'), () => {
    showSettings();
    showDialog('settings');
  });
  for (const field of fields()) {
    field.onchange = () =>
      keepSettings(validSettings({ [field.name]: field instanceof HTMLInputElement ? field.checked : field.value }));
  }
  onClick($('#mute'), () => keepSettings({ muted: !isPressed($('#mute')) }));
  onClick($('#rom-open'), chooseRom);
  onClick($('#rom-own'), () => changeRom(null));
}
