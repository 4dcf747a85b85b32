// scripts/setup, in a copy of its folder, with stand-ins for the system's programs.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { scratch } from './scratch.js';

const SETUP = readFileSync(new URL('../../scripts/setup', import.meta.url), 'utf8');

/** Returns what `scripts/setup --dev` asks of apt and npm, on a system with no browser. */
function setUp(t, release, nodeVersion) {
  const here = scratch(t);
  cpSync(new URL('../../scripts/fallbacks', import.meta.url), here.path('scripts/fallbacks'), { recursive: true, filter: (path) => !path.endsWith('node_modules') });
  here.write('os-release', release);
  here.write('scripts/setup', SETUP.replace('/etc/os-release', 'os-release'));
  mkdirSync(here.path('bin'));
  for (const name of ['dirname', 'env', 'grep', 'sort']) symlinkSync(`/usr/bin/${name}`, here.path(`bin/${name}`));
  const log = (text) => `echo "${text}" >> "${here.path('log')}"`;
  const standIns = { 'apt-get': log('apt-get $*'), npm: log('npm in ${PWD##*/}'), node: `echo ${nodeVersion}`, sudo: '"$@"', uname: 'echo x86_64' };
  for (const [name, body] of Object.entries(standIns)) writeFileSync(here.path(`bin/${name}`), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  const { status, stderr } = here.spawn('env', [`PATH=${here.path('bin')}`, '/bin/bash', 'scripts/setup', '--dev']);
  assert.equal(status, 0, stderr);
  return here.read('log').toString();
}

test('on Debian 12 the browsers come from apt, and a newer Node from npm', (t) => {
  const log = setUp(t, 'ID=debian\n', 'v18.20.4');
  assert.match(log, /apt-get install .* chromium-headless-shell firefox-esr\n[^]*npm in node\n$/);
  assert.doesNotMatch(setUp(t, 'ID=debian\n', 'v22.1.0'), /npm in node/);
});

test('on Ubuntu no browser is asked of apt, and Chromium comes from npm', (t) => {
  const log = setUp(t, 'ID=ubuntu\nID_LIKE=debian\n', 'v18.19.1');
  assert.doesNotMatch(log, /apt-get .*(chromium|firefox)/);
  assert.match(log, /npm in node\nnpm in chromium\n/);
});
