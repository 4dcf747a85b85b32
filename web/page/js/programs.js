// The list of programs to run with one tap. It lies over the screen, and gives way to typing.
import { call } from './core.js';
import { insert, systemDiskToUse } from './desk.js';
import { $, element, iconButton } from './dom.js';
import { focusScreen } from './keyboard.js';
import { watchMachine } from './loop.js';
import { bays, DATA_DRIVES, DRIVES } from './media.js';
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
 * Runs a program from a disk, giving it a DOS if there is none.
 * @param {number} drive
 * @param {string} name
 */
export async function runFromDisk(drive, name) {
  const systemDisk = await systemDiskToUse();
  call('to_present');
  const { atPrompt } = showing();
  const offerUndo = undoPoint();
  applySettings({ controller: true });
  if (!call('has_dos') && drive > 0) insert(0, systemDisk);
  startFile(`${name}:${drive}`);
  offerUndo(`${name} has started.`, { quietly: atPrompt }); // a notice would cover a phone's pad
  hidePrograms();
}

/** @type {(drive: number) => Group} */
const groupOn = (drive) => ({
  title: bays[drive]?.name ?? '',
  programs: programsOn(drive).map((name) => ({ name, start: () => runFromDisk(drive, name) })),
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
 * @param {number[]} drives
 * @param {boolean} withArchive
 */
export const offerPrograms = (drives, withArchive) => show([...withArchive ? archived : [], ...drives.map(groupOn)]);

export function showAllPrograms() {
  offerPrograms([...DATA_DRIVES, 0], true);
  if (panel.hidden) throw new Error('the disks in the drives hold no programs');
  $('div button', HTMLElement, panel).focus();
}

export function initPrograms() {
  $('#tube').append(panel);
  onClick($('#show-programs'), showAllPrograms);
  for (const input of ['keydown', 'input', 'paste']) {
    $('#typist').addEventListener(input, (event) => /** @type {KeyboardEvent} */ (event).key?.match(/^(Tab|Shift)$/) || hidePrograms());
  }
  watchMachine(() => DRIVES.some((drive) => listed[drive] && listed[drive] !== bays[drive]) && hidePrograms());
}
