// Reading and compressing bytes, always within a limit.
import { sizeText } from './dom.js';

/** @param {number} limit */
export const tooLarge = (limit) => new RangeError(`it is too large: the limit is ${sizeText(limit)}`);

/** @param {Uint8Array[]} chunks */
export const sizeOfAll = (chunks) => chunks.reduce((size, { length }) => size + length, 0);

/** @param {Uint8Array[]} chunks */
export function joinBytes(chunks) {
  const whole = new Uint8Array(sizeOfAll(chunks));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** @type {(a: Uint8Array, b: Uint8Array) => boolean} */
export function sameBytes(a, b) {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/**
 * @param {ReadableStream<Uint8Array>} stream
 * @param {number} limit passing it throws a RangeError
 * @param {(size: number) => void} [progress]
 */
export async function readAll(stream, limit, progress) {
  const reader = stream.getReader();
  const chunks = [];
  for (let size = 0; size <= limit;) {
    const { done, value } = await reader.read();
    if (done) return joinBytes(chunks);
    chunks.push(value);
    size += value.length;
    progress?.(size);
  }
  reader.cancel();
  throw tooLarge(limit);
}

/**
 * Bytes in slices. A decompressor expands each slice whole, so a small slice bounds its memory.
 * @param {Uint8Array} bytes
 */
export function* slices(bytes) {
  const size = 8192;
  for (let start = 0; start < bytes.length; start += size) yield bytes.slice(start, start + size);
}

/** @param {Uint8Array} bytes */
function streamOf(bytes) {
  const source = slices(bytes);
  return new ReadableStream({
    pull(controller) {
      const { done, value } = source.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

/** @param {Uint8Array} bytes */
export const deflate = (bytes) => readAll(streamOf(bytes).pipeThrough(new CompressionStream('deflate')), Infinity);

/**
 * @param {Uint8Array} bytes
 * @param {CompressionFormat} format
 * @param {number} limit
 */
export async function inflate(bytes, format, limit) {
  try {
    return await readAll(streamOf(bytes).pipeThrough(new DecompressionStream(format)), limit);
  } catch (error) {
    throw error instanceof RangeError ? expandsTooFar(limit) : new Error('it is damaged or cut short');
  }
}

/** @param {number} limit */
const expandsTooFar = (limit) => new RangeError(`it is too large: it expands past the limit of ${sizeText(limit)}`);
