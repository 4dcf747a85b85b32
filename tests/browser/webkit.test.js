// The page in WebKit, which is every browser on an iPhone.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, site } from './visitor.js';
import { launchWebKit, needsWebKit } from './webkit.js';

// Nothing on the page but the picture has the green phosphor's colour.
function litPixels(pixels) {
  let count = 0;
  for (let i = 0; i < pixels.length; i += 4) count += pixels[i + 1] > 150 && pixels[i + 1] > 2 * pixels[i + 2];
  return count;
}

test('in WebKit the picture stays through each change of layout', needsWebKit, async (t) => {
  const { command, pixels, close } = await launchWebKit();
  t.after(close);
  const run = (script) => command('/execute/sync', { script, args: [] });
  const click = async (selector) => {
    const [id] = Object.values(await command('/element', { using: 'css selector', value: selector }));
    await command(`/element/${id}/click`, {});
  };

  // The display lags behind the page, so a count is believed once it fits the picture's new size.
  const litShare = async () => litPixels(pixels()) / await run('return document.querySelector("#canvas").offsetWidth ** 2');
  await command('/url', { url: `${site.url}?phosphor=green&crt=0` });
  await eventually(async () => assert.match(await run('return document.querySelector("#screen-text").textContent'), /READY/), 60_000);
  await eventually(async () => assert.ok(await litShare() > 0.01), 60_000);
  const changes = {
    'the keyboard': () => click('#show-keypad'),
    'an upright window': () => command('/window/rect', { width: 500, height: 800 }),
    'full screen': () => click('#full-screen'),
    'full screen without the keyboard': () => click('#show-keypad'),
  };
  for (const [name, change] of Object.entries(changes)) {
    const before = litPixels(pixels());
    await change();
    await eventually(async () => assert.ok(litPixels(pixels()) !== before && await litShare() > 0.01, `black with ${name}`), 60_000);
  }
});
