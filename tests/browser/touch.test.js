// Phones, tablets and embeds: the layouts, the touch pad, and the way back to the prompt.
import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { listen, sendFile, SITE } from '../../scripts/serve.js';
import { dataDisk, greeter, inspect, MATRIX_ROM } from './guests.js';
import { holds, visitMatrix } from './matrix.js';
import { built } from './site.js';
import { eventually, host, READY, site, visit, visitDos } from './visitor.js';

const touchScreen = (width, height) => ({ viewport: { width, height }, hasTouch: true, isMobile: true });
const PHONE = touchScreen(390, 664);
const THUMB = 44;

/** Serves a page that holds Granule in a frame, and returns its address. */
function hostEmbed(query, attributes, folder = site.url) {
  const page = `<meta name="viewport" content="width=device-width"><body style="margin: 16px">
    <iframe src="${folder}?embed=1${query}" ${attributes} style="width: 100%; aspect-ratio: 4 / 3; min-height: 480px; border: 0"></iframe>`;
  const path = `/embed${site.routes.size}`;
  site.routes.set(path, (request, response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end(page));
  return path;
}

/** Real touches. Each call gives the places of all the fingers that are down, by number. */
async function hand(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, fingers) => session.send('Input.dispatchTouchEvent', {
    type, touchPoints: Object.entries(fingers).map(([id, place]) => ({ id: Number(id), ...place })),
  });
  return { put: (fingers) => send('touchStart', fingers), slide: (fingers) => send('touchMove', fingers), lift: () => send('touchEnd', {}) };
}

/** A place in an element: -1 to 1 from edge to edge. */
async function placeIn(locator, right = 0, down = 0) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width * (1 + right) / 2, y: y + height * (1 + down) / 2 };
}

const boxesOf = (frame, selector) => frame.locator(`${selector} >> visible=true`)
  .evaluateAll((found) => found.map((one) => ({ name: one.id || one.title || one.textContent, ...one.getBoundingClientRect().toJSON() })));

const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;

/** The picture, 4:3 and of a good size, and every control are wholly in view and apart. */
async function assertSharesView(frame, leastWidth) {
  const view = await frame.evaluate(() => ({ width: innerWidth, height: innerHeight, scrollWidth: document.documentElement.scrollWidth }));
  assert.equal(view.scrollWidth, view.width);
  const boxes = await boxesOf(frame, '#canvas, #stick, :is(.controls, #pad, #keypad) :is(button, a, input)');
  const [picture] = boxes;
  assert.ok(Math.abs(picture.width * 3 - picture.height * 4) < 8 && picture.width >= leastWidth, JSON.stringify(picture));
  assert.ok(boxes.some(({ name }) => name === 'to-prompt'));
  const manuals = await boxesOf(frame, 'a[href^="manual/"]');
  assert.ok(manuals.some(({ bottom }) => bottom <= view.height));
  for (const [index, box] of boxes.entries()) {
    assert.ok(box.left >= 0 && box.top >= 0 && box.right <= view.width && box.bottom <= view.height, `${box.name} is out of view`);
    assert.deepEqual(boxes.slice(0, index).filter((other) => overlap(box, other)).map(({ name }) => name), [], `under ${box.name}`);
  }
}

async function assertPadSuitsThumbs(frame, flanks) {
  const [[picture], [ring], [fire], [stop]] = await Promise.all(['#canvas', '#stick .ring', '#fire span', '.break'].map((one) => boxesOf(frame, one)));
  assert.ok(ring.width >= 3 * THUMB && fire.width >= 2 * THUMB, `${ring.width} and ${fire.width}`);
  const keys = await boxesOf(frame, '.pad-keys button');
  assert.deepEqual(keys.map(({ name }) => name).sort(), ['1', '2', 'CLEAR', 'ENTER', 'N', 'Y']);
  assert.ok(keys.every(({ width, height, top }) => width >= THUMB && height >= THUMB && top >= stop.bottom + THUMB));
  assert.equal(ring.right <= picture.left && fire.left >= picture.right, flanks);
}

const CAVERN = Buffer.from(inspect(built('system.dsk'), 'get', 'CAVERN/CMD', '-'), 'latin1');
// Named so that it cannot be the copy on the system disk that runs.
const GAMES = host('games.jv1', dataDisk({ 'FLY/CMD': CAVERN, 'HELLO/CMD': greeter('HELLO') }));

/** From now on, notes at every frame where CAVERN has the ship, and whether any shot is in flight. */
const recordFlight = (frame) => frame.evaluate(async () => {
  const { askBytes, call } = await import('./js/core.js');
  call('use_symbols', await (await fetch('debugger/symbols.txt')).text());
  const ship = call('address', 'ship');
  window.flight = [];
  const note = () => {
    const [across, down, ...shots] = askBytes('memory', ship, 8);
    window.flight.push({ across, down, firing: shots.some((value, index) => index % 2 === 0 && value > 0) });
    requestAnimationFrame(note);
  };
  note();
});

const LAYOUTS = [
  { name: 'a phone on its side', size: [844, 390], flanks: true, picture: 400 },
  { name: 'a tall phone', size: [390, 844], picture: 350 },
  { name: 'a short phone', size: [390, 664], picture: 350 },
  { name: 'a tablet', size: [1180, 750], flanks: true, picture: 660, besideKeyboard: 480 },
  { name: 'full screen', size: [844, 390], flanks: true, picture: 400, fullScreen: true },
  { name: 'an embed', size: [390, 664], picture: 270, besideKeyboard: 240, embedded: true },
];

for (const { name, size, flanks = false, picture, besideKeyboard = 340, fullScreen, embedded } of LAYOUTS) {
  test(`touch alone goes from a link to a games disk to steering and firing: ${name}`, async (t) => {
    const { page } = await visit(t, embedded ? hostEmbed(`&disk1=${GAMES}`, '') : `?disk1=${GAMES}`, touchScreen(...size));
    const frame = page.frames().at(-1);
    await frame.getByRole('button', { name: 'Start FLY/CMD' }).tap();
    await frame.locator('#screen-text', { hasText: 'PRESS SPACE TO START' }).waitFor();
    if (fullScreen) {
      await frame.tap('#full-screen');
      await frame.waitForSelector('.devices', { state: 'hidden' });
    }
    await assertSharesView(frame, picture);
    await assertPadSuitsThumbs(frame, flanks);

    await recordFlight(frame);
    const fingers = await hand(page);
    const [ring, fire] = [frame.locator('#stick .ring'), await placeIn(frame.locator('#fire'))];
    await fingers.put({ 1: fire });
    await frame.locator('#screen-text', { hasNotText: 'PRESS SPACE TO START' }).waitFor();
    await fingers.lift();
    await eventually(async () => assert.ok(await frame.evaluate(() => window.flight.at(-1).across > 0)));
    const start = await frame.evaluate(() => window.flight.splice(0).at(-1));
    await fingers.put({ 0: await placeIn(ring) });
    await fingers.put({ 0: await placeIn(ring), 1: fire });
    await fingers.slide({ 0: await placeIn(ring, 0.6, -0.6), 1: fire });
    await eventually(async () => {
      const flight = await frame.evaluate(() => window.flight);
      assert.ok(flight.some((now) => now.across > start.across && now.down < start.down && now.firing), JSON.stringify([start, flight.at(-1)]));
    });
    await fingers.lift();

    await frame.tap('#show-keypad');
    assert.deepEqual([await frame.isVisible('#stick'), await frame.isVisible('#keypad')], [false, true]);
    await assertSharesView(frame, besideKeyboard);
  });
}

test('the stick slides through eight ways, beside the pad\'s other keys', async (t) => {
  const tab = await visitMatrix(t, PHONE);
  const fingers = await hand(tab.page);
  const ring = tab.page.locator('#stick .ring');
  await fingers.put({ 0: await placeIn(ring) });
  const ways = [[1, 0, 'RIGHT'], [1, 1, 'DOWN', 'RIGHT'], [0, 1, 'DOWN'], [-1, 1, 'DOWN', 'LEFT'], [-1, 0, 'LEFT'],
    [-1, -1, 'UP', 'LEFT'], [0, -1, 'UP'], [1, -1, 'UP', 'RIGHT'], [0, 0], [6, 0, 'RIGHT']];
  for (const [right, down, ...keys] of ways) {
    await fingers.slide({ 0: await placeIn(ring, right / 2, down / 2) });
    await holds(tab, ...keys);
  }
  await fingers.lift();
  for (const key of ['ENTER', 'CLEAR', '1', '2', 'Y', 'N']) {
    await fingers.put({ 0: await placeIn(tab.page.locator('#pad').getByRole('button', { name: key, exact: true })) });
    await holds(tab, key);
    await fingers.lift();
  }
  await holds(tab);
});

test('the pad\'s keys can be chosen, and the address and a shared link carry them', async (t) => {
  const sender = await visitMatrix(t, PHONE, '&pad=left:comma');
  await sender.click('Choose the pad’s keys');
  await sender.page.selectOption('#remap [name=fire]', 'F');
  await sender.click('Close');
  const link = await sender.shareLink();

  const friend = await visit(t, link.replace('#', `?rom=${host('matrix.rom', MATRIX_ROM)}#`), PHONE);
  await friend.shows('AAAA');
  await friend.shows('FIREF', '#fire');
  const fingers = await hand(friend.page);
  await fingers.put({ 0: await placeIn(friend.page.locator('#stick .ring'), -0.7), 1: await placeIn(friend.page.locator('#fire')) });
  await holds(friend, 'F', ',');
});

test('a mapping with a mistake is named, and the rest of the link works', async (t) => {
  const tab = await visitDos(t, '?pad=fire:F1');
  await tab.notice('"F1" is not a key');
});

test('the picture fills the window where the browser has no full screen', async (t) => {
  const tab = await visitDos(t, '', { ...PHONE, prepare: () => Object.defineProperty(document, 'fullscreenEnabled', { value: false }) });
  for (const state of ['hidden', 'visible']) {
    await tab.page.tap('#full-screen');
    await tab.page.waitForSelector('.masthead', { state });
  }
});

test('the rewind buttons leave the picture clear, and typing goes on after a click on the slider', async (t) => {
  for (const options of [touchScreen(844, 390), PHONE, { viewport: { width: 1440, height: 900 } }]) {
    const tab = await visitDos(t, '?crt=1', options);
    await tab.waitsForKey();
    const end = await placeIn(tab.page.locator('#rewind'), 0.98);
    await (options.hasTouch ? tab.page.touchscreen.tap(end.x, end.y) : tab.page.mouse.click(end.x, end.y));
    await tab.page.keyboard.type('hello');
    await tab.shows('HELLO');
    await tab.page.locator('#rewind').fill('-50');
    await tab.page.waitForSelector('#past');
    const [[picture], [buttons], [slider]] = await Promise.all(['#canvas', '#past', '#rewind'].map((one) => boxesOf(tab.page, one)));
    assert.ok(!overlap(picture, buttons) && !overlap(slider, buttons));
  }
});

test('PROMPT leads back from a game that the disk starts, from a disk that boots itself and from ROM BASIC', async (t) => {
  const atPrompt = new RegExp(`${READY}\\s*_?\\s*$`);
  const tab = await visitDos(t);
  await tab.command('AUTO CAVERN');
  await tab.click('RESET');
  await tab.shows('PRESS SPACE TO START');
  await tab.click('PROMPT');
  await tab.shows(atPrompt);
  await tab.command('AUTO');
  await tab.saved();

  const linked = await visit(t, `?disk0=${host('own.jv1', (await exportDrive(tab)))}`);
  await linked.shows(READY);
  await linked.click('Start ROM BASIC');
  await linked.shows('READY\n>');
  await linked.click('PROMPT');
  await linked.shows(atPrompt);
  await linked.drivesHold('Granule DOS', 'own.jv1');
});

async function exportDrive(tab) {
  await tab.openFiles(0);
  return (await tab.download('JV1')).bytes;
}

test('an embed restarts its link, mutes, fills the screen and opens in Granule', async (t) => {
  const { page } = await visit(t, hostEmbed('&type=CAVERN%0A', 'allow="fullscreen"'));
  const frame = page.frameLocator('iframe');
  const shows = (hasText, where = frame) => where.locator('#screen-text', { hasText }).waitFor();
  await shows('PRESS SPACE TO START');
  await frame.getByRole('button', { name: 'PROMPT' }).click();
  await shows(READY);
  await frame.getByRole('button', { name: 'Restart' }).click();
  await shows('PRESS SPACE TO START');
  await frame.getByRole('button', { name: 'Mute' }).click();
  await frame.getByRole('button', { name: 'Mute', pressed: true }).waitFor();

  const [whole] = await Promise.all([page.waitForEvent('popup'), frame.getByRole('link', { name: 'Open in Granule' }).click()]);
  await shows('PRESS SPACE TO START', whole);
  assert.ok(await whole.isVisible('.masthead'));
  await whole.close();
  await frame.getByRole('button', { name: 'Full screen' }).click();
  await page.waitForFunction(() => document.fullscreenElement?.tagName === 'IFRAME');
});

test('a sandboxed embed runs if its host allows that, and otherwise says what it needs', async (t) => {
  const refused = await visit(t, hostEmbed('', 'sandbox="allow-scripts"'));
  await refused.page.frameLocator('iframe').getByText('allow-scripts allow-same-origin').waitFor();

  const open = await serveOpenly(t);
  for (const address of [hostEmbed('&type=DIR%0A', 'sandbox="allow-scripts"', open), hostEmbed('&type=DIR%0A', 'sandbox="allow-scripts allow-same-origin"')]) {
    const frame = (await visit(t, address)).page.frameLocator('iframe');
    await frame.locator('#screen-text', { hasText: /\/CMD[^]*READY/ }).waitFor();
    assert.equal(await frame.locator('.failure >> visible=true').count(), 0);
  }
});

/** Serves the site as a host does that lets any origin read its files. */
async function serveOpenly(t) {
  const server = createServer((request, response) => sendFile(SITE, request.url, response.setHeader('Access-Control-Allow-Origin', '*')));
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${await listen(server, 0)}/`;
}

test('a program that reads the joystick brings its fire button to the pad', async (t) => {
  const tab = await visit(t, '?controller=0&type=%0A', PHONE);
  await tab.shows(/READY\s+>/);
  if (!await tab.page.isVisible('#fire')) await tab.page.tap('#show-pad');
  await tab.page.waitForSelector('#fire');
  assert.equal(await tab.page.isVisible('#second-fire'), false);
  await tab.paste('1 PRINT@960,"LINES";255-INP(0);"KEYS";PEEK(14400);"  ";:GOTO 1\nRUN\n');
  await tab.page.waitForSelector('#second-fire');
  const fingers = await hand(tab.page);
  await fingers.put({ 0: await placeIn(tab.page.locator('#stick .ring'), -0.7), 1: await placeIn(tab.page.locator('#second-fire')) });
  await tab.shows('LINES 23 KEYS 0');
  await fingers.lift();
  await tab.shows('LINES 0 KEYS 0');
});
