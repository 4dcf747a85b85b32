// The package works away from the checkout, and a program can be built against it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { scratch } from './scratch.js';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

test('an unpacked package boots a disk, and the example builds with pkg-config and with CMake', (t) => {
  const here = scratch(t);
  const sh = (command, ...words) => {
    const { status, stdout, stderr } = here.spawn('sh', ['-ec', command, 'sh', ...words]);
    assert.equal(status, 0, stdout + stderr);
    return stdout;
  };
  sh('cpack --config "$1" -B packages', inProject('build/CPackConfig.cmake'));
  sh('mkdir prefix; tar -xf packages/granule-*-"$(uname)"-*.tar.gz -C prefix --strip-components=1');
  assert.match(sh('prefix/bin/granule run prefix/share/granule/system.dsk'), /VTOS READY/);

  const example = inProject('docs/examples/embed');
  const flags = '$(PKG_CONFIG_PATH=$(echo prefix/lib*/pkgconfig) pkg-config --cflags --libs granule)';
  assert.match(sh(`cc "$1/directory.c" ${flags}; ./a.out`, example), /FILE DIRECTORY[^]*CAVERN\/CMD/);
  assert.match(sh('cmake -S "$1" -B b -DCMAKE_PREFIX_PATH="$PWD/prefix"; cmake --build b; b/directory', example), /CAVERN\/CMD/);

  const names = sh('nm --extern-only --defined-only --format=just-symbols prefix/lib*/libgranule.a').match(/^\w+$/gm);
  assert.ok(names.includes('granule_new'));
  assert.deepEqual(names.filter((name) => !name.startsWith('granule_')), []);
});
