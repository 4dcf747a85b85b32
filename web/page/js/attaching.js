// Attaching a hard disk, and telling the visitor how to use it.
import { isStarting } from './autosave.js';
import { askText, call } from './core.js';
import { insert } from './desk.js';
import { BAY_TABLE, bayHolding, bays, HARD_BAYS } from './media.js';
import { applySettings } from './settings.js';

/**
 * The bay for a hard disk: its own, a free one, or else the last. Undefined if all are kept.
 * @param {import('./media.js').Source} source
 * @param {number[]} [kept]
 */
export function hardBayFor({ id }, kept = []) {
  const open = HARD_BAYS.filter((bay) => !kept.includes(bay));
  return bayHolding(id) ?? open.find((bay) => !bays[bay]) ?? open.at(-1);
}

/**
 * What to type, or why nothing will do.
 * @param {number} bay holds a hard disk
 */
export function adviceOn(bay) {
  const { drive } = BAY_TABLE[bay];
  const state = askText('hard_disk_state', bay);
  if (state === 'foreign') return 'Granule DOS cannot read it: it needs the DOS that made it, in drive 0.';
  if (call('model') === 3) return 'A Model III needs a DOS of its own with a hard-disk driver.';
  if (!call('has_hard_driver')) return 'To use it, drive 0 needs the current Granule DOS, or another DOS with a driver.';
  if (state === 'blank') return `It is unformatted: type FORMAT\u00A0:${drive} to prepare it.`;
  return `To save on it, end a file’s name with :${drive}, as in SAVE "GAME:${drive}" in BASIC. DIR\u00A0:${drive} lists its files.`;
}

/**
 * A DOS measures its hard disks only as it starts, and would ruin one that it took for another. So
 * the machine restarts. Returns words that say so.
 * @param {number} bay
 * @param {import('./media.js').Source} source
 */
export function attach(bay, source) {
  insert(bay, source);
  if (!isStarting() || call('seconds') > 0) { // a link's snapshot has run already
    applySettings({ controller: true });
    call('power_cycle');
  }
  return `The machine has restarted with ${bays[bay]?.name} as ${BAY_TABLE[bay].title}. ${adviceOn(bay)}`;
}
