// Starting programs, and knowing which one is running. The core decides both.
import { askJson, call } from './core.js';
import { reportWarning } from './media.js';

/** @typedef {import('./archive.js').NamedBytes & { url?: string }} HostFile `url` fetches just this file */

/**
 * @typedef {object} Showing what the visitor is looking at; see granule/showing.h
 * @property {'disks' | 'listing' | 'opened' | 'file' | 'tape'} kind
 * @property {number} bay
 * @property {string} name
 * @property {string} args
 * @property {boolean} diskBasic
 * @property {boolean} atPrompt
 */

/** @type {{ program?: HostFile }} The last that was opened. The machine does not keep the file, and Share needs it. */
export const opened = {};

/**
 * @param {HostFile} file machine code or a listing
 * @param {{ args?: string, diskBasic?: boolean }} [how]
 */
export function startProgram({ name, bytes, url }, { args = '', diskBasic = false } = {}) {
  call('start_program', name, bytes, args, diskBasic);
  reportWarning(name);
  opened.program = { name, bytes, url };
}

/**
 * @param {string} name of a program on a disk, which may end in ":DRIVE"
 * @param {string} [args]
 */
export function startFile(name, args = '') {
  call('start_file', name, args);
  reportWarning(name);
  opened.program = undefined;
}

/** @returns {Showing} */
export const showing = () => askJson('showing', opened.program?.name ?? '', opened.program?.bytes ?? new Uint8Array());

/** @type {(bay: number) => string[]} */
export const programsOn = (bay) => askJson('disk_programs', bay);
