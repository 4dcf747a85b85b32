// The Settings dialog, and the other controls that show a setting.
import { call } from './core.js';
import { showDialog } from './dialogs.js';
import { $, $$, chooseFiles, isPressed, setPressed } from './dom.js';
import { readHostFile } from './drop.js';
import { attempt, onClick } from './notices.js';
import { doublers, fittings, followSettings, keepRom, keepSettings, roms, settings, validSettings } from './settings.js';
import { undoably } from './undo.js';

const fields = () => /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ($$('#settings [name]'));

function showRoms() {
  const { 1: one, 3: three } = roms();
  const [rom, other, otherModel] = call('model') === 3 ? [three, one, 'Model I'] : [one, three, 'Model III'];
  $('#rom-name').textContent = `${rom?.name ?? 'Granule’s own'}${other ? `; as a ${otherModel}, ${other.name}` : ''}`;
  $('#rom-own').hidden = !rom;
}

function showSettings() {
  const now = settings();
  for (const field of fields()) {
    if (field instanceof HTMLInputElement) field.checked = now[field.name] === true;
    else field.value = String(now[field.name]);
  }
  showRoms();
  $('#rewind', HTMLInputElement).disabled = !now.rewind;
  Object.assign(document.body.dataset, { phosphor: now.phosphor, crt: now.crt });
  setPressed($('#mute'), now.muted === true);
}

/** @param {import('./archive.js').NamedBytes | null} rom */
function changeRom(rom) {
  undoably(`${rom?.name ?? 'Granule’s own'} is now the ROM.`, () => keepRom(rom));
  showSettings();
}

/** @param {HTMLInputElement | HTMLSelectElement} field */
function change(field) {
  const keep = () => keepSettings(validSettings({ [field.name]: field instanceof HTMLInputElement ? field.checked : field.value }));
  if (field.name in fittings()) undoably('The change restarted the machine.', keep);
  else keep();
}

async function chooseRom() {
  const [file] = await chooseFiles();
  await attempt(async () => changeRom(await readHostFile(file)), file.name);
}

export function initOptions() {
  $('#settings [name=doubler]').append(...doublers().map((name) => new Option(name[0].toUpperCase() + name.slice(1), name)));
  followSettings(showSettings);
  onClick($('#show-settings'), () => {
    showSettings();
    showDialog('settings');
  });
  for (const field of fields()) field.onchange = () => attempt(() => change(field));
  onClick($('#mute'), () => keepSettings({ muted: !isPressed($('#mute')) }));
  onClick($('#rom-open'), chooseRom);
  onClick($('#rom-own'), () => changeRom(null));
}
