// granule-desktop, on SDL's dummy drivers.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const built = (name) => fileURLToPath(new URL(`../../build/${name}`, import.meta.url));
const options = { skip: !existsSync(built('granule-desktop')) && 'needs SDL2', timeout: 60_000 };
const env = { ...process.env, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy', SDL_VIDEO_DUMMY_SAVE_FRAMES: '1' };

test('the window draws, and saves a changed disk when it closes', options, async (t) => {
  const cwd = mkdtempSync(join(tmpdir(), 'granule-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  copyFileSync(built('system.dsk'), join(cwd, 'work.dsk'));
  // After the file is closed, the screen changes for ever.
  writeFileSync(join(cwd, 'write.bas'), '10 OPEN "O",1,"MADE/TXT":PRINT#1,"HI":CLOSE\n20 N=N+1:PRINT N:GOTO 20\n');
  const window = spawn(built('granule-desktop'), ['--write', 'work.dsk', 'write.bas'], { cwd, env });
  t.after(() => window.kill('SIGKILL'));
  while (readdirSync(cwd).filter((name) => name.endsWith('.bmp')).length < 80) await setTimeout(50, null, { signal: t.signal });
  window.kill('SIGTERM');
  assert.deepEqual(await once(window, 'exit'), [0, null]);
  assert.equal(spawnSync(built('granule'), ['disk', 'get', 'work.dsk', 'MADE/TXT', '-'], { cwd }).stdout.toString(), 'HI\r');
});

test('a missing file is named, with exit status 2', options, () => {
  const { status, stderr } = spawnSync(built('granule-desktop'), ['absent.dsk'], { env });
  assert.equal(status, 2);
  assert.match(stderr.toString(), /^granule: absent\.dsk: /);
});
