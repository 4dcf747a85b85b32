// granule-desktop, on SDL's dummy drivers.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { GRANULE, scratch } from './scratch.js';

const DESKTOP = `${GRANULE}-desktop`;
const options = { skip: !existsSync(DESKTOP) && 'needs SDL2', timeout: 60_000 };
Object.assign(process.env, { SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy', SDL_VIDEO_DUMMY_SAVE_FRAMES: '1' });

const SAVES_A_FILE = '10 OPEN "O",1,"MADE/TXT":PRINT#1,"HI":CLOSE\n';
const CHANGES_THE_SCREEN = '20 N=N+1:PRINT N:GOTO 20\n';

/** Closes the window once it has drawn so many pictures, and returns its exit status and signal. */
async function show(t, folder, pictures, ...words) {
  const desktop = spawn(DESKTOP, words, { cwd: folder.path('.'), signal: t.signal });
  const exit = once(desktop, 'exit');
  while (desktop.exitCode === null && folder.names().filter((name) => name.endsWith('.bmp')).length < pictures) {
    await setTimeout(50, null, { signal: t.signal });
  }
  desktop.kill('SIGTERM');
  return exit;
}

test('the window draws, and saves a changed disk when it closes', options, async (t) => {
  const folder = scratch(t);
  copyFileSync(join(dirname(GRANULE), 'system.dsk'), folder.path('work.dsk'));
  folder.write('write.bas', SAVES_A_FILE + CHANGES_THE_SCREEN);
  assert.deepEqual(await show(t, folder, 80, '--write', 'work.dsk', 'write.bas'), [0, null]);
  assert.equal(folder.ok('disk', 'get', 'work.dsk', 'MADE/TXT', '-'), 'HI\r');
});

test('the window saves what was recorded on a tape', options, async (t) => {
  const folder = scratch(t);
  folder.ok('run', '--no-disk', '--type', `\n10 PRINT#-1,"RECORDED"\n${CHANGES_THE_SCREEN}CSAVE "A"\n?6*7\n`, '--wait', '42', '--save-tape', 'a.cas');
  assert.deepEqual(await show(t, folder, 80, '--write', 'a.cas'), [0, null]);
  assert.match(folder.read('a.cas').toString('latin1'), /"RECORDED"[^]*\0\xA5RECORDED\r/);
});

test('the disk of a snapshot, or its empty drive, never goes to the file that it displaced', options, async (t) => {
  for (const disks of [['theirs.dsk'], []]) {
    const folder = scratch(t);
    folder.ok('disk', 'new', 'mine.dsk', '--name', 'MINE');
    folder.ok('disk', 'new', 'theirs.dsk');
    const mine = folder.read('mine.dsk');
    folder.ok('run', ...disks, '--type', `BUILD NOTE/TXT:${disks.length}\nHELLO\n{BREAK}`, '--seconds', '10', '--save-state', 's.granule');
    assert.deepEqual(await show(t, folder, 1, '--write', 'mine.dsk', 's.granule'), [0, null]);
    assert.ok(folder.read('mine.dsk').equals(mine));
  }
});

test('--model chooses the model', options, async (t) => {
  const folder = scratch(t);
  folder.write('model.bas', `10 PRINT#-1,"ROM";PEEK(293)\n${CHANGES_THE_SCREEN}`);
  assert.deepEqual(await show(t, folder, 80, '--model', '3', '--write', '--tape', 'a.cas', 'model.bas'), [0, null]);
  assert.match(folder.read('a.cas').toString('latin1'), /ROM 73/);
  assert.match(folder.spawn(DESKTOP, ['--model', '4']).stderr, /--model: the value must be 1 or 3/);
});

test('a missing file is named, with exit status 2', options, (t) => {
  const { status, stderr } = scratch(t).spawn(DESKTOP, ['absent.dsk']);
  assert.equal(status, 2);
  assert.match(stderr, /^granule: absent\.dsk: /);
});
