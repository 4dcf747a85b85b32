// Running the command in a folder of its own.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const GRANULE = fileURLToPath(new URL('../../build/granule', import.meta.url));

/** The words of `granule run` that record a program which prints SAVED and its name. */
export const csave = (name) => ['--no-disk', '--type', `\\n10 PRINT "SAVED ${name}"\\nCSAVE "${name}"\\nPRINT 100+1\\n`, '--wait', '101'];

/** An empty folder that lasts as long as the test, and the command to run in it. */
export function scratch(test) {
  const folder = mkdtempSync(join(tmpdir(), 'granule-'));
  test.after(() => rmSync(folder, { recursive: true }));
  const spawn = (program, words) => spawnSync(program, words, { cwd: folder, encoding: 'utf8', timeout: 60_000 });
  return {
    spawn,
    path: (name) => join(folder, name),
    names: () => readdirSync(folder).sort(),
    read: (name) => readFileSync(join(folder, name)),
    write: (name, contents) => writeFileSync(join(folder, name), contents),
    run: (...words) => spawn(GRANULE, words),

    /** The image of an empty data disk. */
    newDisk(label) {
      assert.equal(spawn(GRANULE, ['disk', 'new', 'new.dsk', '--force', '--name', label]).status, 0);
      return readFileSync(join(folder, 'new.dsk'));
    },

    /** A WAV file, with a 44-byte header, that no encoder would make: a program that prints SAVED A. */
    hissingTape() {
      assert.equal(spawn(GRANULE, ['run', ...csave('A'), '--save-tape', 'clean.wav']).status, 0);
      return readFileSync(join(folder, 'clean.wav')).map((sample, index) => (index < 44 ? sample : 64 + sample / 2 + (index * index) % 5));
    },

    /** Must succeed with nothing on stderr. Returns stdout. */
    ok(...words) {
      const { status, stdout, stderr } = spawn(GRANULE, words);
      assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
      return stdout;
    },

    /** Must exit with 2 and one line on stderr that matches `cause`. */
    refused(cause, ...words) {
      const { status, stderr } = spawn(GRANULE, words);
      assert.match(stderr, /^granule: [^\n]*\n$/);
      assert.match(stderr, cause);
      assert.equal(status, 2);
    },
  };
}
