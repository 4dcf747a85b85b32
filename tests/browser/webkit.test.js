// The page in WebKit, which is every browser on an iPhone.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, site } from './visitor.js';
import { launchWebKit, needsWebKit } from './webkit.js';

// Runs in the page, which has a PNG decoder. Nothing but the picture has the green phosphor's colour.
async function countLitPixels(screenshot, done) {
  const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(screenshot), (char) => char.charCodeAt(0))]));
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(bitmap, 0, 0);
  const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) count += data[i + 1] > 150 && data[i + 1] > 2 * data[i];
  done(count);
}

test('in WebKit the picture stays through each change of layout', needsWebKit, async (t) => {
  const { command, close } = await launchWebKit();
  t.after(close);
  const run = (script) => command('/execute/sync', { script, args: [] });
  const click = (selector) => run(`document.querySelector('${selector}').click()`);
  const litPixels = async () => command('/execute/async', { script: `(${countLitPixels})(...arguments)`, args: [await command('/screenshot')] });

  await command('/url', { url: `${site.url}?phosphor=green` });
  await eventually(async () => assert.match(await run('return document.querySelector("#screen-text").textContent'), /READY/), 60_000);
  const changes = {
    'the keyboard': () => click('#show-keypad'),
    'an upright window': () => command('/window/rect', { width: 500, height: 800 }),
    'the keyboard put away': () => click('#show-keypad'),
    'a bare screen': () => run('document.documentElement.classList.add("bare", "fitted")'),
  };
  for (const [name, change] of Object.entries(changes)) {
    await change();
    await eventually(async () => assert.ok(await litPixels() > 1000, `black with ${name}`));
  }
});
