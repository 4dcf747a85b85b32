// The way back to the prompt from anything: a game, a disk that boots itself, a tape in ROM BASIC.
import { call } from './core.js';
import { insert, systemDiskToUse } from './desk.js';
import { bays, DATA_BAYS, exportMedium, freeDrive, isProtected } from './media.js';
import { offerPrograms } from './programs.js';
import { applySettings } from './settings.js';
import { undoPoint } from './undo.js';

/**
 * Puts Granule DOS in drive 0. Returns a sentence on what became of the disk that was there.
 * @param {import('./media.js').Source} dos
 */
function makeWayFor(dos) {
  const [other, spare] = [bays[0], freeDrive()];
  if (other?.original === null) return '';
  if (other && spare) insert(spare, { ...other, image: exportMedium(0).image, protected: isProtected(0) });
  insert(0, dos);
  return other ? ` ${other.name} ${spare ? `is in drive ${spare}` : 'was ejected'}.` : '';
}

export async function goToPrompt() {
  const dos = await systemDiskToUse();
  const offerUndo = undoPoint();
  const moved = makeWayFor(dos);
  applySettings({ controller: true });
  call('boot_to_prompt');
  offerUndo(`Granule DOS has started afresh.${moved}`);
  offerPrograms(DATA_BAYS, true);
}
