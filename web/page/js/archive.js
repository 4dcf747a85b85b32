// Zip and gzip archives.
import { expandsTooFar, inflate, joinBytes, LIMITS, slices } from './streams.js';

/** @typedef {{ name: string, bytes: Uint8Array }} NamedBytes */

const GZIP = [0x1f, 0x8b, 0x08];
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const EMPTY_ZIP = [0x50, 0x4b, 0x05, 0x06];

// Folders, and the hidden files that operating systems add.
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$|$)/;

/** @type {(bytes: Uint8Array, signature: number[]) => boolean} */
const startsWith = (bytes, signature) => signature.every((byte, index) => bytes[index] === byte);

/**
 * Reads the zip's directory alone, to refuse a bad one before any work is done.
 * @param {typeof import('../fflate.js')} fflate
 * @param {Uint8Array} bytes
 */
function checkDirectory(fflate, bytes) {
  let files = 0;
  let size = 0;
  fflate.unzipSync(bytes, {
    filter({ originalSize }) {
      size += originalSize;
      if (size > LIMITS.expansion) throw expandsTooFar(LIMITS.expansion);
      if (++files > LIMITS.archiveFiles) throw new RangeError(`it holds more than ${LIMITS.archiveFiles} files`);
      return false;
    },
  });
}

/**
 * Counts what really comes out, because a directory can lie.
 * @param {typeof import('../fflate.js')} fflate
 * @param {Uint8Array} bytes
 */
function extract(fflate, bytes) {
  /** @type {NamedBytes[]} */
  const files = [];
  let size = 0;
  /** @type {unknown} */
  let failure;
  const reader = new fflate.Unzip((entry) => {
    const path = entry.name.replaceAll('\\', '/');
    if (CLUTTER.test(path)) return;
    /** @type {Uint8Array[]} */
    const chunks = [];
    entry.ondata = (error, chunk, last) => {
      failure ??= error ?? ((size += chunk.length) > LIMITS.expansion ? expandsTooFar(LIMITS.expansion) : undefined);
      chunks.push(chunk);
      if (last && !failure) files.push({ name: path.replace(/.*\//, ''), bytes: joinBytes(chunks) });
    };
    entry.start();
  });
  reader.register(fflate.UnzipInflate);
  for (const slice of slices(bytes)) {
    reader.push(slice);
    if (failure) throw failure;
  }
  return files;
}

/** @param {Uint8Array} bytes */
async function unzip(bytes) {
  const fflate = await import('../fflate.js');
  try {
    checkDirectory(fflate, bytes);
    return extract(fflate, bytes).sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  } catch (error) {
    throw error instanceof RangeError ? error : new Error('the zip is damaged, encrypted or packed by an old method');
  }
}

/**
 * The files in an archive, or the file itself if it is none.
 * @param {NamedBytes} file
 * @returns {Promise<NamedBytes[]>}
 */
export async function unpack(file) {
  const { name, bytes } = file;
  if (startsWith(bytes, GZIP)) {
    return [{ name: name.replace(/\.gz$/i, ''), bytes: await inflate(bytes, 'gzip', LIMITS.expansion) }];
  }
  if (!startsWith(bytes, ZIP) && !startsWith(bytes, EMPTY_ZIP)) return [file];
  const files = await unzip(bytes);
  if (files.length === 0) throw new Error('the zip holds no files');
  return files;
}

/** @param {Record<string, Uint8Array>} files */
export const zip = async (files) => (await import('../fflate.js')).zipSync(files);
