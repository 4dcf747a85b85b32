// Seeing which keys the guest finds down.
import assert from 'node:assert/strict';
import { MATRIX_ROM, shownBytes } from './guests.js';
import { eventually, host, visit } from './visitor.js';

const MATRIX = [
  ...'@ABCDEFGHIJKLMNOPQRSTUVWXYZ     0123456789:;,-./',
  'ENTER', 'CLEAR', 'BREAK', 'UP', 'DOWN', 'LEFT', 'RIGHT', 'SPACE', 'SHIFT',
];

export async function visitMatrix(t, options, query = '') {
  const tab = await visit(t, `?rom=${host('matrix.rom', MATRIX_ROM)}${query}`, options);
  await tab.shows('AAAA');
  return tab;
}

/** Waits until the guest sees exactly these keys down. */
export const holds = (tab, ...keys) => eventually(async () => {
  const rows = shownBytes(await tab.screen(), 8);
  assert.deepEqual(MATRIX.filter((_, place) => rows[place >> 3] >> (place & 7) & 1), keys);
});
