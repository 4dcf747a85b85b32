// Types for granule.js, which Emscripten generates.
export interface Module {
  HEAPU8: Uint8Array<ArrayBuffer>;
  SDL2?: { audioContext?: AudioContext };
  UTF8ToString(pointer: number): string;
  [exported: `_${string}`]: (...args: number[]) => number;
}

export default function createModule(options: { canvas: HTMLCanvasElement }): Promise<Module>;
