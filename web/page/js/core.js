// The way into the C code: the functions of web/bridge, named here without their web_ prefix.
import createModule from '../granule.js';

/** @typedef {number | boolean | string | Uint8Array} Argument Bytes pass as a pointer and a size. */

/** @typedef {import('../granule.js').Module} Module */

/** @type {Module} */
let wasm;

/** @param {HTMLCanvasElement} canvas */
export async function loadCore(canvas) {
  const { title } = document;
  const loading = createModule({ canvas });
  canvas.getContext('2d'); // which takes a while the first time
  wasm = await loading;
  call('start');
  document.title = title; // SDL sets its own
}

/**
 * @param {Module} module
 * @param {Uint8Array} bytes
 */
function copyIn(module, bytes) {
  const pointer = module._malloc(bytes.length + 1);
  if (!pointer) throw new Error('there is not enough memory');
  module.HEAPU8.set(bytes, pointer);
  module.HEAPU8[pointer + bytes.length] = 0;
  return pointer;
}

/**
 * Calls a module's function for its result. A failure is thrown, with its cause as the message.
 * @param {Module} module
 * @param {string} name
 * @param {Argument[]} args
 */
export function callIn(module, name, ...args) {
  /** @type {number[]} */
  const pointers = [];
  try {
    const numbers = args.flatMap((arg) => {
      if (typeof arg === 'number' || typeof arg === 'boolean') return Number(arg);
      const pointer = copyIn(module, typeof arg === 'string' ? new TextEncoder().encode(arg) : arg);
      pointers.push(pointer);
      return typeof arg === 'string' ? pointer : [pointer, arg.length];
    });
    const result = module[`_web_${name}`](...numbers);
    if (result < 0) throw new Error(module.UTF8ToString(module._web_message()));
    return result;
  } finally {
    pointers.forEach((pointer) => module._free(pointer));
  }
}

/** @type {(name: string, ...args: Argument[]) => number} */
export function call(name, ...args) {
  wasm._web_begin();
  return callIn(wasm, name, ...args);
}

/** The warning that the last call left, or ''. */
export function lastMessage() {
  return wasm.UTF8ToString(wasm._web_message());
}

/**
 * Calls a function for its reply.
 * @param {string} name
 * @param {Argument[]} args
 */
export function askBytes(name, ...args) {
  call(name, ...args);
  const start = wasm._web_reply();
  return wasm.HEAPU8.slice(start, start + wasm._web_reply_size());
}

/** @type {(name: string, ...args: Argument[]) => string} */
export const askText = (name, ...args) => new TextDecoder().decode(askBytes(name, ...args));

/** @type {(name: string, ...args: Argument[]) => any} */
export const askJson = (name, ...args) => JSON.parse(askText(name, ...args));

/** The audio device's context, once SDL has opened it. */
export const audioContext = () => wasm.SDL2?.audioContext;
