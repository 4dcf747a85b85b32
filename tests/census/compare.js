// Judging a run on Granule's ROM by the same run on the original.
//
// The two keep different time and draw different random numbers, so they are compared by the words
// that they show at any moment, and by how much they draw.
import { ORIGINAL_ROM, run, watching } from './granule.js';

/** @typedef {import('./granule.js').Run} Run */
/** @typedef {Pick<import('./main.js').Result, 'verdict' | 'why' | 'screens'>} Outcome */

const ENOUGH = 0.8; // of the words that stay on one run's screen must be seen in the other
const ROW = 64; // characters, by which start-up messages and a cursor may differ
const DUMP_ROWS = 8;
const BANNER = /^(RADIO SHACK (LEVEL II|MODEL III)|GRANULE) BASIC.*|^\(C\) '80 TANDY/gm; // which each ROM has its own of

/** @param {string} screen */
const wordsOn = (screen) => screen.toUpperCase().replace(BANNER, '').match(/[A-Z]{3,}/g) ?? [];

/** Leaves out a word that is caught half printed, or only flashes by. @param {Run} which */
function lastingWords({ screens }) {
  const sets = screens.map((screen) => new Set(wordsOn(screen)));
  return new Set(sets.flatMap((words, i) => [...words].filter((word) => sets[i + 1]?.has(word))));
}

/** @param {Run} which */
export const wordsSeen = ({ screens }) => new Set(screens.flatMap(wordsOn));

/**
 * The words of `one` that `other` never shows, if they are too many. Text that moves is caught in pieces.
 * @param {Run} one @param {Run} other @param {Set<string>} common
 */
function unmatched(one, other, common) {
  const seen = [...wordsSeen(other)].join(' ');
  const words = [...lastingWords(one)].filter((word) => !common.has(word));
  const missing = words.filter((word) => !seen.includes(word));
  return missing.length > (1 - ENOUGH) * words.length ? missing.slice(0, 6).join(' ') : '';
}

/** @param {Run} which */
const mostDrawn = ({ screens }) => Math.max(...screens.map((screen) => screen.match(/\S/gu)?.length ?? 0));

/** The addresses that start the rows of a dump of the ROM, whose bytes are bound to differ. @param {Run} which */
const dumpedRom = ({ screen }) => screen.match(/^[0-2][0-9A-F]{2}0(?=\W+(?:[0-9A-F]{2} ?){8})/gm) ?? [];

/** @param {Run} ours @param {Run} original @param {Set<string>} common */
function difference(ours, original, common) {
  if (dumpedRom(ours).length >= DUMP_ROWS && `${dumpedRom(ours)}` === `${dumpedRom(original)}`) return '';
  const missing = unmatched(original, ours, common);
  const extra = unmatched(ours, original, common);
  if (missing) return `only the original ROM shows ${missing}`;
  if (extra) return `only Granule's ROM shows ${extra}`;
  const [drawn, due] = [ours, original].map(mostDrawn);
  return Math.max(drawn, due) > 2 * Math.min(drawn, due) + ROW ? `draws ${drawn} characters, and ${due} on the original ROM` : '';
}

/**
 * A program may crash on the original, or take another course by chance, so it may be run there in several ways.
 * @param {string[]} words for `granule run`, with steps that print the screen now and then
 * @param {Set<string>} common words that are shown before the program starts, and so prove nothing
 * @param {string[][]} references each the words that ask for the original
 * @returns {Outcome}
 */
function compareOnce(words, common, references) {
  const ours = run(...words);
  if (ours.notice) return { verdict: 'explained', why: ours.notice, screens: { Granule: ours.screen } };
  const screens = { Granule: ours.screen, 'Original ROM': '' };
  let why = '';
  for (const reference of references) {
    const original = run(...words, ...reference);
    const differs = difference(ours, original, common);
    if (!differs) return { verdict: 'works', why: '', screens: { ...screens, 'Original ROM': original.screen } };
    why ||= differs;
    screens['Original ROM'] ||= original.screen;
  }
  return { verdict: 'fails', why, screens };
}

/**
 * Watches for `seconds` after `words`, and for a minute more if one ROM may only be slower.
 * @param {string[]} words @param {number} seconds @param {Set<string>} common @param {string[][]} references
 */
export function compareRoms(words, seconds, common = new Set(), references = [ORIGINAL_ROM]) {
  const outcome = compareOnce([...words, ...watching(seconds)], common, references);
  return outcome.verdict === 'fails' ? compareOnce([...words, ...watching(seconds + 60)], common, references) : outcome;
}
