// A visitor to the page, with a clean profile, for tests. Any uncaught error or breach of the
// Content-Security-Policy fails the test.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after } from 'node:test';
import { launchChromium, serveSite } from './site.js';

export const READY = 'VTOS READY';

export const site = await serveSite();
const browser = await launchChromium();
after(async () => {
  await browser.close();
  site.close();
});

/** Serves bytes and returns their address. */
export function host(name, bytes) {
  const path = `/files/${encodeURIComponent(name)}`;
  site.routes.set(path, bytes);
  return path;
}

/** Retries a check, which asserts, until it passes. */
export async function eventually(check, timeout = 20_000) {
  for (const deadline = Date.now() + timeout; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  }
}

class Tab {
  constructor(page) {
    this.page = page;
  }

  text(selector) {
    return this.page.locator(selector).textContent();
  }

  screen() {
    return this.text('#screen-text');
  }

  /** Waits for an element, by default the screen, to hold a text or match a pattern. */
  shows(wanted, selector = '#screen-text') {
    return eventually(async () => {
      const text = await this.text(selector);
      assert.ok(wanted.test?.(text) ?? text.includes(wanted), `${wanted} is not in ${selector}:\n${text}`);
    });
  }

  /** Waits for the DOS's prompt and the page's controls. */
  async started() {
    await this.shows(READY);
    await this.page.waitForSelector('html:not([aria-busy])', { state: 'attached' });
  }

  notice(wanted) {
    return this.shows(wanted, '#notices');
  }

  saved() {
    return this.shows('Saved in this browser', '#saved');
  }

  click(name) {
    return this.page.getByRole('button', { name, exact: true }).first().click();
  }

  /** Types with real key events. */
  async type(text) {
    await this.page.focus('#typist');
    await this.page.keyboard.type(text);
  }

  /** Types a DOS command, and waits for the prompt that follows its output. */
  async command(line, output = '') {
    await this.waitsForKey();
    await this.type(`${line}\n`);
    await this.waitsForKey();
    await this.shows(new RegExp(`${output}[^]*${READY}\\s*_?\\s*$`));
  }

  /** Makes a one-line file with the DOS's own BUILD. */
  async build(name, line) {
    await this.paste(`BUILD ${name}\n${line}\n`);
    await this.waitsForKey();
    await this.page.keyboard.press('Escape');
    await this.shows(new RegExp(`${line}[^]*${READY}`));
  }

  waitsForKey() {
    return eventually(async () => assert.ok(await this.call('is_idle'), `the machine is busy:\n${await this.screen()}`));
  }

  /** Drops files, given as { name: bytes }, on an element. */
  async drop(files, selector = '#tube') {
    const encoded = Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')]);
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, text] of entries) transfer.items.add(new File([Uint8Array.from(atob(text), (char) => char.charCodeAt(0))], name));
      return transfer;
    }, encoded);
    await this.page.dispatchEvent(selector, 'drop', { dataTransfer });
  }

  paste(text) {
    return this.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      document.querySelector('#typist').dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);
  }

  /** Clicks a button and returns the file that it saves. */
  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.click(button)]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  /** Waits for the drives to hold these names; '' is an empty drive. */
  drivesHold(...names) {
    return eventually(async () =>
      assert.deepEqual((await this.page.locator('.bay .label span').allTextContents()).slice(0, names.length), names));
  }

  openFiles(drive) {
    return this.page.click(`.bay[data-drive="${drive}"] .label`);
  }

  async shareLink() {
    await this.click('Share');
    await this.page.waitForSelector('#share[open]');
    return this.page.inputValue('#share-link');
  }

  setHidden(hidden) {
    return this.page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);
  }

  frames(count) {
    return this.page.evaluate(async (left) => {
      while (left-- > 0) await new Promise(requestAnimationFrame);
    }, count);
  }

  /** Asks the page's own C code. */
  call(...args) {
    return this.page.evaluate(async (given) => (await import('./js/core.js')).call(...given), args);
  }
}

/** A clean profile, closed when the test ends. `prepare` runs in each page before its scripts. */
export async function newProfile(t, { prepare, ...options } = {}) {
  const context = await browser.newContext({ serviceWorkers: 'block', viewport: { width: 1100, height: 800 }, ...options });
  const faults = [];
  context.setDefaultTimeout(20_000);
  context.on('weberror', (error) => faults.push(error.error().stack));
  context.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
  context.on('dialog', (dialog) => dialog.accept());
  if (prepare) await context.addInitScript(prepare);
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return {
    context,
    async open(address = '') {
      const page = await context.newPage();
      await page.goto(new URL(address, site.url).href);
      return new Tab(page);
    },
  };
}

export const visit = async (t, address, options) => (await newProfile(t, options)).open(address);

export async function visitDos(t, address, options) {
  const tab = await visit(t, address, options);
  await tab.started();
  return tab;
}
