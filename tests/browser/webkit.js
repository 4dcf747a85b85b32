// WebKitGTK, driven through WebDriver on a display of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../../scripts/serve.js';
import { findProgram } from './site.js';

/** Test options that skip, saying why, unless WebKit can be driven. */
export const needsWebKit = { skip: !(findProgram('WebKitWebDriver') && findProgram('Xvfb')) && 'needs webkit2gtk-driver and xvfb' };

async function freePort() {
  const server = createServer();
  const port = await listen(server, 0);
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts the browser. Resolves to `command`, which sends its session a WebDriver command, and `close`. */
export async function launchWebKit() {
  const display = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x900x24'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const env = { ...process.env, DISPLAY: `:${`${await once(display.stdout, 'data')}`.trim()}` };
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });
  const stop = () => [driver, display].forEach((child) => child.kill());

  const send = async (path, body, method = body ? 'POST' : 'GET') => {
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  try {
    while (driver.exitCode === null && !await send('/status').catch(() => undefined)) await sleep(50);
    const session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    return {
      command: (path, body) => send(session + path, body),
      close: () => send(session, undefined, 'DELETE').finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
