// Types for archives.js, which Emscripten generates.
export default function createModule(): Promise<import('./granule.js').Module>;
