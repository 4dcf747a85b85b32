// The list of programs to run with one tap. It lies over the screen, and gives way to typing.
import { call } from './core.js';
import { insert, systemDiskToUse } from './desk.js';
import { $, element, iconButton } from './dom.js';
import { focusScreen } from './keyboard.js';
import { watchMachine } from './loop.js';
import { BAY_TABLE, bays, DATA_BAYS, DISK_BAYS, isHard } from './media.js';
import { actionButton, onClick } from './notices.js';
import { programsOn, showing, startFile } from './running.js';
import { applySettings } from './settings.js';
import { undoPoint } from './undo.js';

/** @typedef {{ title: string, programs: { name: string, start: () => unknown }[] }} Group */

/** @type {Group[]} The programs of the latest archive that had several. */
let archived = [];
/** @type {typeof bays} The list goes when one of these leaves its drive. */
let listed = [];

const panel = element('section', { id: 'programs', 'aria-labelledby': 'programs-title', hidden: '' });

export function hidePrograms() {
  panel.hidden = true;
}

/**
 * Runs a program from a disk, giving it a DOS if there is none that reaches it.
 * @param {number} bay
 * @param {string} name
 */
export async function runFromDisk(bay, name) {
  const systemDisk = await systemDiskToUse();
  call('to_present');
  const { atPrompt } = showing();
  const offerUndo = undoPoint();
  applySettings({ controller: true });
  if (bay > 0 && !call(isHard(bay) ? 'has_hard_driver' : 'has_dos')) insert(0, systemDisk);
  startFile(`${name}:${BAY_TABLE[bay].drive}`);
  offerUndo(`${name} has started.`, { quietly: atPrompt }); // a notice would cover a phone's pad
  hidePrograms();
}

/** @type {(bay: number) => Group} */
const groupOn = (bay) => ({
  title: bays[bay]?.name ?? '',
  programs: programsOn(bay).map((name) => ({ name, start: () => runFromDisk(bay, name) })),
});

/** @param {Group['programs'][0]} program */
function button({ name, start }) {
  const run = async () => {
    hidePrograms();
    focusScreen();
    await start();
  };
  return Object.assign(actionButton(name, run), { ariaLabel: `Start ${name}`, title: name });
}

/**
 * Shows the programs, if there are any.
 * @param {Group[]} groups
 */
function show(groups) {
  const filled = groups.filter(({ programs }) => programs.length > 0);
  if (filled.length === 0) return;
  const close = onClick(iconButton('close', 'Hide the programs'), () => {
    hidePrograms();
    focusScreen();
  });
  panel.replaceChildren(
    element('header', {}, element('h2', { id: 'programs-title' }, 'Choose a program'), close),
    element('div', {}, ...filled.flatMap(({ title, programs }) => [element('h3', {}, title), ...programs.map(button)])));
  panel.hidden = false;
  listed = [...bays];
}

/** @param {Group} group from an archive, or from several files that were opened together */
export function rememberPrograms(group) {
  archived = [group];
}

/**
 * @param {number[]} filled bays
 * @param {boolean} withArchive
 */
export const offerPrograms = (filled, withArchive) => show([...withArchive ? archived : [], ...filled.map(groupOn)]);

export function showAllPrograms() {
  offerPrograms([...DATA_BAYS, 0], true);
  if (panel.hidden) throw new Error('the disks in the drives hold no programs');
  $('div button', HTMLElement, panel).focus();
}

export function initPrograms() {
  $('#tube').append(panel);
  onClick($('#show-programs'), showAllPrograms);
  for (const input of ['keydown', 'input', 'paste']) {
    $('#typist').addEventListener(input, (event) => /** @type {KeyboardEvent} */ (event).key?.match(/^(Tab|Shift)$/) || hidePrograms());
  }
  watchMachine(() => DISK_BAYS.some((bay) => listed[bay] && listed[bay] !== bays[bay]) && hidePrograms());
}
