// Snapshots, resuming and rewinding.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, newProfile, READY, visit, visitDos } from './visitor.js';

async function typeHalfALine(tab) {
  await tab.shows(READY);
  await tab.type('HALF A LI');
  await tab.shows('HALF A LI');
  await tab.waitsForKey();
}

async function finishTheLine(tab) {
  await tab.shows('HALF A LI');
  await tab.type('NE');
  await tab.shows('HALF A LINE');
}

test('a snapshot opens as a file and as a link', async (t) => {
  const sender = await visit(t);
  await typeHalfALine(sender);
  const plain = await sender.shareLink();
  const { name, bytes } = await sender.download('Save a snapshot');
  await sender.page.check('#share-moment');
  await eventually(async () => assert.notEqual(await sender.page.inputValue('#share-link'), plain));
  await finishTheLine(await visit(t, await sender.page.inputValue('#share-link')));

  const receiver = await visitDos(t);
  await receiver.drop({ 'cut.granule': bytes.subarray(0, 5000) });
  await receiver.notice(/cut\.granule: .*(cut short|truncated)/);
  await receiver.drop({ [name]: bytes });
  await finishTheLine(receiver);
});

test('the next visit resumes, and can start afresh', async (t) => {
  const profile = await newProfile(t);
  const first = await profile.open();
  await typeHalfALine(first);
  await first.setHidden(true);
  await eventually(async () => assert.ok(await first.page.evaluate(async () => !!await (await import('./js/store.js')).recall('resume'))));
  await first.page.close();
  const second = await profile.open();
  await finishTheLine(second);
  await second.click('Start afresh');
  await second.shows(new RegExp(`^(?![^]*HALF)[^]*${READY}`));
});

test('a killed file is found again by rewinding, and the library follows only then', async (t) => {
  const tab = await visitDos(t);
  const stored = async () => {
    const image = await tab.page.evaluate(async () => [...(await (await import('./js/store.js')).listStored())[0].image]);
    return Buffer.from(image).toString('hex');
  };
  await tab.build('PRECIOUS/TXT', 'DO NOT LOSE');
  await tab.saved();
  const built = await tab.call('seconds');
  await tab.click('Turbo');
  await eventually(async () => assert.ok(await tab.call('seconds') > built + 120));
  await tab.click('Turbo');
  await tab.command('KILL PRECIOUS/TXT', 'KILL PRECIOUS/TXT');
  await tab.command('LIST PRECIOUS/TXT', 'FILE NOT IN DIRECTORY');
  await tab.saved();
  const killed = await stored();

  const rewind = async () => {
    await tab.page.focus('#rewind');
    while (await tab.call('seconds_ago') < 40) await tab.page.keyboard.press('PageDown');
    await tab.shows(/^(?![^]*KILL)/);
  };
  await rewind();
  await tab.frames(30);
  assert.equal(await stored(), killed);
  await tab.click('Back to now');
  await tab.shows('FILE NOT IN DIRECTORY');

  await rewind();
  await tab.click('Continue from here');
  await tab.command('LIST PRECIOUS/TXT', 'LIST PRECIOUS/TXT\\s+DO NOT LOSE');
  await tab.saved();
  assert.notEqual(await stored(), killed);
});
