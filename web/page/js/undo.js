// Whatever replaces the running machine can be undone. An undo takes back no write to a disk or tape:
// the machine gets each one as the library has it.
import { currentLibrary, isStarting, rememberBay, saveBay, settled } from './autosave.js';
import { askBytes, call } from './core.js';
import { tidyDesk } from './desk.js';
import { flatten } from './layers.js';
import { bays, BAYS, currentLayers, DECK, markOf, mount } from './media.js';
import { notify } from './notices.js';
import { opened } from './running.js';
import { applySettings, changedFrom, noteFittings, settings } from './settings.js';
import { refused } from './store.js';

/** @typedef {import('./media.js').Medium} Medium */

/**
 * @typedef {object} Moment a machine that was replaced
 * @property {string} event what replaced it
 * @property {number} time
 * @property {Uint8Array} snapshot without the hard disks
 * @property {(import('./layers.js').Layers | undefined)[]} layers of those, for each bay
 * @property {() => void} refit
 * @property {typeof opened.program} program
 * @property {import('./settings.js').Settings} settings those that the event changed, as they were
 * @property {(Medium | null)[]} media
 * @property {Promise<(string | undefined)[]>} stamps the snapshot's media are current while the library has these
 * @property {number[]} rewound bays whose media the event itself took back in time
 */

const MOMENTS_KEPT = 8;

/** @type {Moment[]} The newest first. They last until the tab closes. */
export const moments = [];

/** @param {(Medium | null)[]} media */
const stampsOnceSaved = (media) => settled().then(() => media.map((medium) => medium?.stamp));

/**
 * Gives a bay back to the medium whose disk or tape the snapshot has just put there, or whose layers these are.
 * @param {number} bay
 * @param {Medium} medium
 * @param {import('./store.js').Stored | undefined} record
 * @param {string | undefined} stamp
 * @param {Moment['layers'][0]} layers
 * @returns {boolean} whether the library's was newer, and has taken its place
 */
function reseat(bay, medium, record, stamp, layers) {
  const newer = record !== undefined && (record.stamp !== stamp || refused.has(record.id));
  if (newer) mount(bay, record);
  else if (layers) call('insert', bay, flatten(layers), false);
  if (record) Object.assign(medium, { name: record.name, stamp: record.stamp });
  bays[bay] = Object.assign(medium, { savedMark: markOf(bay), layers: newer ? record.layers : layers });
  return newer;
}

/** @param {Moment} moment */
export async function goBackTo(moment) {
  const offerRedo = undoPoint();
  call('pause', true); // so that nothing is written while the library is read
  const itsMedia = currentLibrary(({ id }) => moment.media.some((medium) => medium?.id === id));
  const [library, stamps] = await Promise.all([itsMedia, moment.stamps]).finally(() => call('pause', false));
  tidyDesk();
  moment.refit();
  applySettings(moment.settings);
  call('load_snapshot', moment.snapshot);
  applySettings({});
  opened.program = moment.program;
  bays.fill(null);
  for (const [bay, medium] of moment.media.entries()) {
    if (!medium) continue;
    const record = library.find(({ id }) => id === medium.id);
    const newer = reseat(bay, medium, record, stamps[bay], moment.layers[bay]);
    const image = bay === DECK && !newer && (record?.image ?? medium.original);
    if (image) call('keep_recording', image, record !== undefined && !moment.rewound.includes(bay));
    const deleted = medium.id && !record;
    if (newer && moment.rewound.includes(bay)) notify('warning', `${medium.name} has been written to since, so it stays as it is now.`);
    else if (deleted || moment.rewound.includes(bay)) saveBay(bay);
  }
  BAYS.forEach(rememberBay);
  offerRedo('The earlier machine is back.', { label: 'Redo' });
}

/**
 * @typedef {object} Offer
 * @property {string} [label] of the button that undoes
 * @property {import('./notices.js').Actions} [actions] further buttons
 * @property {number[]} [rewound]
 * @property {boolean} [quietly] only the library offers to undo it
 */

/**
 * Keeps the machine as it is now. Returns a function that tells of what has replaced it, with a button to undo that.
 * @returns {(event: string, offer?: Offer) => void}
 */
export function undoPoint() {
  if (isStarting()) return () => undefined;
  tidyDesk();
  const media = [...bays];
  const before = {
    time: Date.now(), snapshot: askBytes('lean_snapshot'), layers: BAYS.map(currentLayers),
    refit: noteFittings(), settings: settings(), media, program: opened.program,
  };
  const stamps = stampsOnceSaved(media);
  return (event, { label = 'Undo', rewound = [], actions, quietly } = {}) => {
    const moment = {
      ...before, event, rewound,
      settings: changedFrom(before.settings, settings()),
      stamps: rewound.length > 0 ? stampsOnceSaved(media) : stamps,
    };
    moments.unshift(moment);
    moments.splice(MOMENTS_KEPT);
    if (!quietly) notify('info', event, { [label]: () => goBackTo(moment), ...actions });
  };
}

/**
 * Does something that replaces the machine, and tells of it with a button to undo it.
 * @param {string} event
 * @param {() => unknown} replace
 */
export function undoably(event, replace) {
  const offerUndo = undoPoint();
  replace();
  offerUndo(event);
}

export const restart = () => undoably('The machine was switched off and on.', () => call('power_cycle'));

export const startDos = () => undoably('The machine has started afresh.', () => {
  applySettings({ controller: true });
  call('power_cycle');
});
