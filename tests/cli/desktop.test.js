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

test('the window draws, and saves a changed disk when it closes', options, async (t) => {
  const folder = scratch(t);
  copyFileSync(join(dirname(GRANULE), 'system.dsk'), folder.path('work.dsk'));
  // After the file is closed, the screen changes for ever.
  folder.write('write.bas', '10 OPEN "O",1,"MADE/TXT":PRINT#1,"HI":CLOSE\n20 N=N+1:PRINT N:GOTO 20\n');
  const desktop = spawn(DESKTOP, ['--write', 'work.dsk', 'write.bas'], { cwd: folder.path('.'), signal: t.signal });
  while (folder.names().filter((name) => name.endsWith('.bmp')).length < 80) await setTimeout(50, null, { signal: t.signal });
  desktop.kill('SIGTERM');
  assert.deepEqual(await once(desktop, 'exit'), [0, null]);
  assert.equal(folder.ok('disk', 'get', 'work.dsk', 'MADE/TXT', '-'), 'HI\r');
});

test('a missing file is named, with exit status 2', options, (t) => {
  const { status, stderr } = scratch(t).spawn(DESKTOP, ['absent.dsk']);
  assert.equal(status, 2);
  assert.match(stderr, /^granule: absent\.dsk: /);
});
