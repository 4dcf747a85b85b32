// The text files of a folder, by their paths from its top.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export class Folder {
  /** @param {string} top */
  constructor(top) {
    this.top = top;
  }

  path(name = '') {
    return join(this.top, name);
  }

  /** Every file, at any depth, whose path matches. */
  list(pattern = /./) {
    return readdirSync(this.top, { recursive: true, encoding: 'utf8' })
      .filter((name) => pattern.test(name) && statSync(this.path(name)).isFile()).sort();
  }

  /** @param {string} name */
  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  /** @type {(name: string, text: string) => void} */
  write(name, text) {
    writeFileSync(this.path(name), text);
  }

  /** @type {(name: string, change: (text: string) => string) => void} */
  edit(name, change) {
    this.write(name, change(this.read(name)));
  }
}

export const project = new Folder(fileURLToPath(new URL('../..', import.meta.url)));
