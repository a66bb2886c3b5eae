// The utilities that several plugins share. They know nothing of parsing.
export { createDecoder, decodeText } from './decoding/decode.js';
export type { Decoder } from './decoding/decode.js';
export { heapHasRoom } from './io/heap.js';
export { LongText } from './io/long-text.js';
export { onExit } from './io/on-exit.js';
export { expandHome, expandWildcards } from './io/paths.js';
export { reportError } from './io/report-error.js';
export { isRealStdin, readChunksSync, stdinStream } from './io/stdin.js';
export { reasonOf } from './reason.js';
