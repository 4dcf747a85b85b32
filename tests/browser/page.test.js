// The page as a whole: accessibility, size, privacy, embedding, offline use and Firefox.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import axe from 'axe-core';
import { SITE } from '../../scripts/serve.js';
import { Folder } from '../../web/site/folder.js';
import { firstLoad } from '../../web/site/release.js';
import { openDos, put, storedFiles } from './library.js';
import { findProgram, gzippedSiteSize, ROOT, serveSite } from './site.js';
import { eventually, newProfile, READY, site, visit, visitDos } from './visitor.js';

function temporaryFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), 'granule-'));
  t.after(() => rmSync(folder, { recursive: true, maxRetries: 10 }));
  return folder;
}

async function serveCopy(t, place = '') {
  const folder = temporaryFolder(t);
  cpSync(SITE, join(folder, place), { recursive: true });
  const server = await serveSite(folder);
  t.after(server.close);
  return { folder, server };
}

for (const width of [390, 1440]) {
  test(`axe-core finds nothing serious at ${width} pixels`, async (t) => {
    const tab = await visitDos(t, '', { viewport: { width, height: 900 } });
    await tab.page.evaluate(axe.source);
    const check = async (state) => {
      const { violations } = await tab.page.evaluate(() => window.axe.run({ preload: false }));
      const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
      assert.deepEqual(serious.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${state}: ${id} at ${target}`)), []);
    };
    await tab.click('On-screen keyboard');
    await tab.drop({ 'empty.dsk': [] });
    await tab.notice('empty.dsk');
    await check('the page');
    await tab.click('Dismiss');
    for (const opener of ['#show-library', '#show-settings', '#show-help', '#show-share', '#show-printout', '.bay .label']) {
      await tab.page.locator(opener).first().click();
      await tab.page.waitForSelector('dialog[open]');
      await check(opener);
      await tab.page.keyboard.press('Escape');
    }
    await tab.click('Settings');
    await tab.click('Choose keys…');
    await tab.page.waitForSelector('#remap[open]');
    await check('the pad\'s keys');
    for (const key of ['Escape', 'Escape']) await tab.page.keyboard.press(key);
    await tab.click('Debugger');
    for (const view of ['Code', 'Disk map']) {
      await tab.click(view);
      await check(view);
    }
  });
}

test('a screen reader hears new output, once', async (t) => {
  const tab = await visitDos(t);
  await tab.shows(READY, '#narration[aria-live=polite]');
  await tab.command('NOSUCH', 'NOT');
  await tab.shows(/NOT FOUND\s+VTOS READY/, '#narration');
  assert.equal((await tab.text('#narration')).match(/VTOS READY/g).length, 2);
});

test('the keyboard alone reaches the controls and comes back', async (t) => {
  const tab = await visitDos(t);
  const focused = () => tab.page.evaluate(() => document.activeElement.id);
  assert.equal(await focused(), 'typist');
  await tab.page.keyboard.press('Shift+Tab');
  await tab.page.keyboard.press('Enter');
  await tab.page.waitForSelector('#share[open]');
  await tab.page.keyboard.press('Escape');
  assert.equal(await focused(), 'show-share');
  await tab.page.keyboard.press('Tab');
  assert.equal(await focused(), 'typist');
});

test('each suggestion to a first-time visitor does something', async (t) => {
  const tab = await visitDos(t);
  for (const button of await tab.page.locator('#suggestions button').all()) {
    await button.click();
    await eventually(async () => assert.equal(await tab.call('typing'), 0));
    await tab.shows(new RegExp(`^(?![^]*${await button.textContent()}\\s*_?\\s*$)`));
    await tab.frames(30);
    assert.doesNotMatch(await tab.screen(), /NOT FOUND|NOT IN DIRECTORY/);
    await tab.click('RESET');
    await tab.shows(READY);
  }
});

/** Makes a file in a tab whose parts are held back until `arrive` is called. */
async function writeEarly(profile) {
  let arrive;
  const arrived = new Promise((resolve) => { arrive = resolve; });
  await profile.context.route('**/parts.js', (route) => arrived.then(() => route.continue()));
  const tab = await profile.open();
  await tab.shows(READY);
  await tab.build('EARLY/TXT', 'FIRST WORDS');
  return { tab, arrive };
}

test('a newcomer can type before the rest of the page has come, and loses no click or write meanwhile', async (t) => {
  const profile = await newProfile(t);
  const { tab, arrive } = await writeEarly(profile);
  await tab.click('Help');
  arrive();
  await tab.page.waitForSelector('#help[open]');
  await tab.saved();
  await tab.page.reload();
  await tab.shows(READY);
  await tab.command('LIST EARLY/TXT', 'LIST EARLY/TXT\\s+FIRST WORDS');
});

test('a newcomer keeps their work when another tab saves before the rest of the page has come', async (t) => {
  const profile = await newProfile(t);
  const other = await openDos(profile);
  const { tab, arrive } = await writeEarly(profile);
  await put(other, 'other.txt');
  await other.saved();
  arrive();
  await tab.notice('saved as Granule DOS (2)');
  assert.match(await storedFiles(tab, 'Granule DOS (2)'), /EARLY\/TXT/);
});

test('a first visit downloads under 400 KB gzipped', () => {
  assert.ok(gzippedSiteSize() < 400_000, `${gzippedSiteSize()} bytes`);
});

test('the page asks nothing of other hosts, and runs no injected script', async (t) => {
  const profile = await newProfile(t);
  const origins = new Set();
  profile.context.on('request', (request) => origins.add(new URL(request.url()).origin));
  const tab = await profile.open();
  await tab.shows(READY);
  await tab.shareLink();
  assert.deepEqual([...origins], [site.origin]);

  profile.context.removeAllListeners('console');
  assert.equal(await tab.page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    return window.ran;
  }), undefined);
});

test('the example blog post embeds a bare, working screen', async (t) => {
  const { folder, server } = await serveCopy(t, 'granule');
  cpSync(join(ROOT, 'docs/examples/blog-post.html'), join(folder, 'index.html'));
  const { page } = await visit(t, server.url);
  const frame = page.frameLocator('iframe');
  await frame.locator('#screen-text', { hasText: /\/CMD[^]*READY/ }).waitFor();
  assert.equal(await page.evaluate(() => document.activeElement.tagName), 'BODY');
  assert.equal(await frame.locator('.masthead').isVisible(), false);
  await page.click('iframe');
  await page.keyboard.type('hello');
  await frame.locator('#screen-text', { hasText: 'HELLO' }).waitFor();
});

test('the page starts in a frame that is denied gamepads', async (t) => {
  site.routes.set('/strict', (request, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(`<iframe src="${site.url}?embed=1" allow="gamepad 'none'"></iframe>`));
  const { page } = await visit(t, '/strict');
  await page.frameLocator('iframe').locator('#screen-text', { hasText: READY }).waitFor();
});

test('the page installs, works offline, and updates only to a whole release', async (t) => {
  const { folder, server } = await serveCopy(t);
  const tab = await visitDos(t, server.url, { serviceWorkers: 'allow' });
  const session = await tab.page.context().newCDPSession(tab.page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  assert.deepEqual(installabilityErrors.map(({ errorId }) => errorId).filter((id) => id !== 'in-incognito'), []);
  await eventually(async () => assert.ok(await tab.page.evaluate(() => navigator.serviceWorker.controller !== null)));

  const update = () => tab.page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === 'installing') await new Promise((resolve) => setTimeout(resolve, 20));
    return worker?.state ?? 'redundant';
  });
  const style = join(folder, 'css/page.css');
  const whole = readFileSync(style);
  writeFileSync(join(folder, 'sw.js'), readFileSync(join(folder, 'sw.js'), 'utf8').replace('"version": "', '"version": "next '));
  appendFileSync(style, 'from another release');
  assert.equal(await update(), 'redundant');
  writeFileSync(style, whole);
  assert.equal(await update(), 'installed');
  await Promise.all([tab.page.waitForEvent('load'), tab.click('Update')]);
  assert.deepEqual(await tab.page.evaluate(async () => (await caches.keys()).map((name) => name.includes(' next '))), [true]);

  server.close();
  await tab.page.goto(`${server.url}?type=FREE`);
  await tab.shows(new RegExp(`${READY}\\s+FREE`));
});

test('the page installs from a host that rewrites HTML, and a second visit completes it', async (t) => {
  const { folder, server } = await serveCopy(t);
  const copy = new Folder(folder);
  for (const name of copy.list(/\.html$/)) copy.edit(name, (page) => `${page}<!-- added by the host -->`);
  const tab = await visitDos(t, server.url, { serviceWorkers: 'allow' });
  await eventually(async () => assert.ok(await tab.page.evaluate(() => navigator.serviceWorker.controller !== null)));
  const kept = () => tab.page.evaluate(async () =>
    (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url.replace(location.href, '') || 'index.html').sort());
  assert.deepEqual(await kept(), firstLoad(copy).filter((name) => name !== 'sw.js'));
  await tab.page.reload();
  await eventually(async () => assert.deepEqual(await kept(), copy.list(/^(?!manual|sw\.js)/)));
  server.close();
  await tab.page.reload();
  await tab.shows(READY);
  await tab.click('Debugger');
  await tab.shows('Running', '#debug-state');
});

test('the manual has every page of docs/, and each link in it leads somewhere', () => {
  const manual = new Folder(join(SITE, 'manual'));
  const pages = new Folder(join(ROOT, 'docs')).list(/^[^/]*\.md$/).map((name) => name.replace(/md$/, 'html'));
  assert.deepEqual(manual.list(/\.html$/), [...pages, 'index.html'].sort());
  assert.match(manual.read('index.html'), /<a href="dos.html">/);
  const broken = manual.list(/\.html$/).flatMap((name) => [...manual.read(name).matchAll(/ (?:href|src)="(?!https?:)([^"#]*)#?([^"]*)"/g)]
    .filter(([, path, anchor]) => !existsSync(manual.path(path)) || (anchor && !manual.read(path || name).includes(` id="${anchor}"`)))
    .map(([link]) => name + link));
  assert.deepEqual(broken, []);
});

const firefox = findProgram('firefox-esr', 'firefox');

test('the page boots and takes a command in Firefox', { skip: !firefox && 'needs a Firefox that is not a snap', timeout: 120_000 }, async (t) => {
  const report = new Promise((resolve) => site.routes.set('/report', async (request, response) => {
    resolve(await text(request));
    response.end();
  }));
  site.routes.set('/watcher', (request, response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end(`
    <iframe src="${site.url}?type=DIR%0A" width="900" height="700"></iframe>
    <script>setInterval(() => {
      const screen = frames[0].document.querySelector('#screen-text')?.textContent;
      if (/\\/CMD[^]*READY/.test(screen)) fetch('/report', { method: 'POST', body: screen });
    }, 200)</script>`));
  const profile = mkdtempSync(join(tmpdir(), 'granule-'));
  // Whatever Firefox would ask of other hosts goes to our own server, as its proxy.
  const port = Number(new URL(site.origin).port);
  const proxy = { type: 1, http: '127.0.0.1', http_port: port, ssl: '127.0.0.1', ssl_port: port, failover_direct: false, allow_bypass: false };
  writeFileSync(join(profile, 'user.js'), [
    ...Object.entries(proxy).map(([name, value]) => `user_pref("network.proxy.${name}", ${JSON.stringify(value)});`),
    'user_pref("network.dns.disabled", true);',
  ].join('\n'));
  const child = spawn(firefox, ['--headless', '--no-remote', '--profile', profile, `${site.origin}/watcher`], { stdio: 'ignore' });
  t.after(async () => {
    child.kill();
    await once(child, 'exit');
    rmSync(profile, { recursive: true, maxRetries: 10 });
  });
  assert.match(await report, new RegExp(READY));
});
