// Measures the page in headless Chromium. The LDOS figure needs ldos531.jv1 in the test media.
import { join } from 'node:path';
import { dataDisk, MATRIX_ROM } from '../browser/guests.js';
import { gzippedSiteSize, launchChromium, media, serveSite } from '../browser/site.js';
import { median } from './measure.js';
import { disk } from './scaling.js';
import { RELEASED } from './workloads.js';

const RUNS = 5;
const IDLE_MS = 5000;
const IDLE_FRAMES = 600;

async function medianOf(measure) {
  const values = [];
  while (values.length < RUNS) values.push(await measure());
  return median(values);
}

// Runs in the page before its own scripts.
function instrument() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (...args) => {
    const { instance, module } = await instantiate(...args);
    window.memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
    return { instance, module };
  };
  window.nextFrame = () => new Promise(requestAnimationFrame);
  window.until = async (pattern) => {
    const deadline = performance.now() + 120_000;
    while (!pattern.test(document.querySelector('#screen-text')?.textContent)) {
      if (performance.now() > deadline) throw new Error(`no ${pattern} in ${document.querySelector('#screen-text').textContent}`);
      await window.nextFrame();
    }
    return performance.now();
  };
  window.readyAt = window.until(/VTOS READY/).catch(() => undefined);
}

/** Opens the page in a fresh profile, for `work`. */
async function withPage({ browser, site }, query, work) {
  const context = await browser.newContext({ serviceWorkers: 'block' });
  try {
    await context.addInitScript(instrument);
    const page = await context.newPage();
    await page.goto(site.url + query);
    await page.evaluate(async () => {
      await window.until(/\n/);
      window.core = await import('./js/core.js');
    });
    return await work(page);
  } finally {
    await context.close();
  }
}

const inPage = (rig, query, script) => withPage(rig, query, (page) => page.evaluate(script));

/** The processor time of all the page's scripts, core, drawing and sound included, over real time. */
async function scriptShare(page) {
  await page.keyboard.press('a');
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const sample = async () => {
    await page.waitForTimeout(IDLE_MS);
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };
  const [before, after] = [await sample(), await sample()];
  return (after.ScriptDuration - before.ScriptDuration) / (after.Timestamp - before.Timestamp);
}

/** The time inside the C code, drawing included, over real time. It takes over the page's loop. */
async function coreShare(frames) {
  await window.readyAt;
  const request = window.requestAnimationFrame.bind(window);
  window.requestAnimationFrame = () => 0;
  const start = performance.now();
  let busy = 0;
  while (frames-- > 0) {
    const time = await new Promise(request);
    const before = performance.now();
    window.core.call('frame', time);
    busy += performance.now() - before;
  }
  return busy / (performance.now() - start);
}

async function framesFromKeyToCanvas() {
  const context = document.querySelector('#canvas').getContext('2d');
  let worst = 0;
  for (const key of 'abcdefghij') {
    for (let frame = 0; frame < 15; frame++) await window.nextFrame();
    await new Promise((resolve) => setTimeout(resolve));
    let drawn = false;
    context.putImageData = () => { drawn = true; };
    window.dispatchEvent(new KeyboardEvent('keydown', { key, code: key }));
    let frames = 0;
    for (; !drawn; frames++) await window.nextFrame();
    worst = Math.max(worst, frames);
    window.dispatchEvent(new KeyboardEvent('keyup', { key, code: key }));
  }
  return worst;
}

/** Emulated time over real time, from power-on to the end of a BACKUP. */
async function ldosSpeed() {
  const { call } = window.core;
  await window.until(/Date \?/);
  const [start, startSeconds] = [performance.now(), call('seconds')];
  call('power_cycle');
  call('type', '12/20/86\n12:00:00\nFORMAT :1 (NAME="LDOS531",Q=N,ABS)\nBACKUP :0 :1\n');
  const end = await window.until(/Backup complete/i);
  return (call('seconds') - startSeconds) * 1000 / (end - start);
}

/** The WebAssembly memory in MB after one emulated hour in turbo, and after ten. */
async function memoryUse() {
  const { call } = window.core;
  call('turbo', true);
  const sizes = [];
  for (const hours of [1, 10]) {
    while (call('seconds') < hours * 3600) call('frame', performance.now());
    sizes.push(window.memory.buffer.byteLength / 2 ** 20);
  }
  return sizes;
}

// A DMK of the longest tracks that the format usually has, on 96 cylinders and two sides.
function largestDisk() {
  const [cylinders, trackLength] = [96, 0x2940];
  const image = Buffer.alloc(16 + cylinders * 2 * trackLength, 0x4e);
  image.fill(0, 0, 16).writeUInt16LE(trackLength, 2);
  image[1] = cylinders;
  for (let track = 16; track < image.length; track += trackLength) {
    image.fill(0, track, track + 128).writeUInt16LE(0x8000 | 200, track);
    image.set([0xa1, 0xa1, 0xa1, 0xfe], track + 197);
  }
  return image;
}

/** The length of a link that carries a disk of this scale, and the time and memory it takes to open. */
async function linkCost(rig, scale) {
  rig.site.routes.set('/linked.jv1', disk(scale));
  const link = await withPage(rig, '', async (page) => {
    await page.waitForSelector('html:not([aria-busy])', { state: 'attached' });
    const dataTransfer = await page.evaluateHandle(async () => { // a disk from a URL would travel as that URL
      const transfer = new DataTransfer();
      transfer.items.add(new File([await (await fetch('/linked.jv1')).blob()], 'linked.jv1'));
      return transfer;
    });
    await page.dispatchEvent('.bay[data-drive="1"]', 'drop', { dataTransfer });
    await page.getByText('linked.jv1').first().waitFor();
    await page.getByRole('button', { name: 'Share', exact: true }).click();
    await page.waitForSelector('#share[open]');
    return page.inputValue('#share-link');
  });
  const { hash } = new URL(link);
  const time = await medianOf(() => inPage(rig, hash, () => window.readyAt));
  const memory = await inPage(rig, hash, () => window.memory.buffer.byteLength);
  return `${(link.length / 1024).toFixed(0)} KB in ${time.toFixed(0)} ms and ${(memory / 2 ** 20).toFixed(0)} MB`;
}

/** The time to the prompt, and its ratio to the first release's. The two take turns. */
async function timeToReady(rig) {
  const released = { ...rig, site: await serveSite(join(RELEASED, 'build/web')) };
  const [now, then] = [[], []];
  while (now.length < 3 * RUNS) {
    now.push(await inPage(rig, '', () => window.readyAt));
    then.push(await inPage(released, '', () => window.readyAt));
  }
  released.site.close();
  return `${median(now).toFixed(0)} ms, ${(median(now) / median(then)).toFixed(2)} times c9026ea's`;
}

/** Rows of [measure, figure]. */
export async function browserFigures() {
  const rig = { browser: await launchChromium(), site: await serveSite() };
  const ldos = media('ldos531.jv1');
  for (const [name, bytes] of Object.entries({ 'matrix.rom': MATRIX_ROM, 'large.dmk': largestDisk(), 'data.jv1': dataDisk(), ldos })) {
    rig.site.routes.set(`/${name}`, bytes);
  }
  try {
    const ready = await timeToReady(rig);
    const [scripts, core] = await withPage(rig, '', async (page) =>
      [await scriptShare(page), await page.evaluate(coreShare, IDLE_FRAMES)]);
    const latency = await inPage(rig, '?rom=/matrix.rom', framesFromKeyToCanvas);
    const speed = ldos && await medianOf(() => inPage(rig, '?disk0=/ldos&disk1=/data.jv1', ldosSpeed));
    const [early, late] = await inPage(rig, `?rewind=0&${[0, 1, 2, 3].map((drive) => `disk${drive}=/large.dmk`).join('&')}`, memoryUse);
    return [
      ['Navigation to VTOS READY', ready],
      ['First load, gzipped', `${(gzippedSiteSize() / 1000).toFixed(0)} KB`],
      ['Core time at the prompt', `${(core * 100).toFixed(2)}% of a processor`],
      ['All script time at the prompt', `${(scripts * 100).toFixed(2)}% of a processor`],
      ['Key press to canvas, worst of ten', `${latency} frame(s)`],
      ['LDOS boot, FORMAT and BACKUP', speed ? `${speed.toFixed(0)} x real time` : 'skipped: needs ldos531.jv1'],
      ['Memory with four 2 MB disks and no rewind, hours 1 and 10', `${early.toFixed(1)} MB, ${late.toFixed(1)} MB`],
      ['Opening a link, and one ten times as long', `${await linkCost(rig, 1)}; ${await linkCost(rig, 10)}`],
    ];
  } finally {
    await rig.browser.close();
    rig.site.close();
  }
}
