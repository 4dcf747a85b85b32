// The add-on boards, as options of the command.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scratch } from './scratch.js';

test('--clock gives the DOS its date, and without it there is none', (t) => {
  const here = scratch(t);
  assert.match(here.ok('run', '--clock', '1984-02-29T09:30:00'), /WEDNESDAY\s+FEBRUARY 29, 1984/);
  assert.match(here.ok('run'), /--NO DATE--/);
  for (const time of ['1983-02-29T09:30:00', '1969-12-31T23:59:59', '1984-02-29', 'today', '']) {
    here.refused(/--clock: give now, or a time/, 'run', '--clock', time);
  }
});

test('a board can be left out', (t) => {
  const read = (...options) => scratch(t).ok('run', '--no-disk', ...options, '--type', '\nPRINT INP(4)\n', '--seconds', '1');
  assert.match(read(), /\n 0\n/);
  assert.match(read('--no-hrg'), /\n 255\n/);
});
