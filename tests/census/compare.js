// Judging a run on Granule's ROM by the same run on the original.
//
// The two keep different time and draw different random numbers, so they are compared by the words
// that they show at any moment, and by how much they draw.
import { ORIGINAL_ROM, run } from './granule.js';

/** @typedef {import('./granule.js').Run} Run */

const ENOUGH = 0.8; // of the words that stay on one run's screen must be seen in the other
const ROW = 64; // characters, by which start-up messages and a cursor may differ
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

/** The words of `one` that `other` never shows, if they are too many. @param {Run} one @param {Run} other @param {Set<string>} common */
function unmatched(one, other, common) {
  const seen = wordsSeen(other);
  const words = [...lastingWords(one)].filter((word) => !common.has(word));
  const missing = words.filter((word) => !seen.has(word));
  return missing.length > (1 - ENOUGH) * words.length ? missing.slice(0, 6).join(' ') : '';
}

/** @param {Run} which */
const mostDrawn = ({ screens }) => Math.max(...screens.map((screen) => screen.match(/\S/gu)?.length ?? 0));

/** @param {Run} ours @param {Run} original @param {Set<string>} common */
function difference(ours, original, common) {
  const missing = unmatched(original, ours, common);
  const extra = unmatched(ours, original, common);
  if (missing) return `only the original ROM shows ${missing}`;
  if (extra) return `only Granule's ROM shows ${extra}`;
  const [drawn, due] = [ours, original].map(mostDrawn);
  return Math.max(drawn, due) > 2 * Math.min(drawn, due) + ROW ? `draws ${drawn} characters, and ${due} on the original ROM` : '';
}

/**
 * @param {string[]} words for `granule run`, with steps that print the screen now and then
 * @param {Set<string>} common words that are shown before the program starts, and so prove nothing
 * @param {string[]} rom the words that ask for the original
 * @returns {Pick<import('./main.js').Result, 'verdict' | 'why' | 'screens'>}
 */
export function compareRoms(words, common = new Set(), rom = ORIGINAL_ROM) {
  const ours = run(...words);
  if (ours.notice) return { verdict: 'explained', why: ours.notice, screens: { Granule: ours.screen } };
  const original = run(...rom, ...words);
  const why = difference(ours, original, common);
  return { verdict: why ? 'fails' : 'works', why, screens: { Granule: ours.screen, 'Original ROM': original.screen } };
}
