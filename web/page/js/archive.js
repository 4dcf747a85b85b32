// Zip and gzip archives. web/archive does the work, with the command's own code.
import { call, callIn } from './core.js';

/** @typedef {{ name: string, bytes: Uint8Array, path?: string }} NamedBytes a member's path has its folders too */

const SIGNATURE_SIZE = 4;

// A module's memory never shrinks, so each archive has one of its own.
const newModule = () => import('../archives.js').then((loaded) => loaded.default()).catch(() => {
  throw new Error('the part of Granule that handles archives could not be loaded. Check the connection, and reload the page');
});

/**
 * @param {import('./core.js').Module} module
 * @param {number} file
 */
function fileIn(module, file) {
  const start = module._web_bytes(file);
  return {
    name: module.UTF8ToString(module._web_name(file)),
    path: module.UTF8ToString(module._web_path(file)),
    bytes: module.HEAPU8.slice(start, start + module._web_size(file)),
  };
}

/**
 * The files in an archive, in the order to take them in, or the file itself if it is none.
 * @param {NamedBytes} file
 * @returns {Promise<NamedBytes[]>}
 */
export async function unpack(file) {
  if (!call('is_archive', file.bytes.subarray(0, SIGNATURE_SIZE))) return [file];
  const module = await newModule();
  return Array.from({ length: callIn(module, 'unpack', file.name, file.bytes) }, (_, index) => fileIn(module, index));
}

/** @param {Record<string, Uint8Array>} files */
export async function zip(files) {
  const module = await newModule();
  for (const [path, bytes] of Object.entries(files)) callIn(module, 'add', path, bytes);
  return fileIn(module, callIn(module, 'pack')).bytes;
}
