// The archives of tests/archives, in the page.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { badArchives, soundArchives } from '../archives/cases.js';
import { scratch } from '../cli/scratch.js';
import { newProfile, READY, visitDos } from './visitor.js';

test('the disks of an archive fill the drives in order', async (t) => {
  const tab = await visitDos(t);
  let first = 'Granule DOS';
  for (const [name, [bytes, disks, system]] of Object.entries(soundArchives(scratch(t).newDisk))) {
    first = system ?? first;
    await tab.drop({ [name]: bytes });
    await tab.drivesHold(first, ...disks, ...['', '', ''].slice(disks.length));
    for (const drive of disks.keys()) await tab.click(`Eject drive ${drive + 1}`);
  }
});

test('a bad archive is refused with its cause, by code that only an archive loads', async (t) => {
  const profile = await newProfile(t);
  const requests = [];
  profile.context.on('request', (request) => requests.push(request.url()));
  const tab = await profile.open();
  await tab.shows(READY);
  assert.doesNotMatch(requests.join(), /archives\./);
  for (const [name, [bytes, cause]] of Object.entries(badArchives(scratch(t).newDisk))) {
    await tab.drop({ [name]: bytes });
    await tab.shows(new RegExp(`^${name}: .*${cause.source}`), '.notice.error');
  }
  assert.match(requests.join(), /archives\.wasm/);
  await tab.drivesHold('Granule DOS', '', '', '');
});
