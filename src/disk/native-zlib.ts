import { plainBytes } from '../binary/bytes';
import { unpackNativelyWith } from '../binary/compression/zlib';

const LARGEST_CHUNK = 256 * 1024;

/** A short run is over before the engine has optimized a zlib that is written in JavaScript. */
export function useNativeZlib(): void {
  unpackNativelyWith((stream, mostBytes) => {
    // Output that fits one chunk is not copied. A file may lie about the size, so the chunk has a limit.
    const chunkSize = Math.min(Math.max(mostBytes + 1, 64), LARGEST_CHUNK);
    try {
      return plainBytes(
        process.getBuiltinModule('node:zlib').inflateSync(stream, { maxOutputLength: mostBytes, chunkSize }),
      );
    } catch {
      return undefined;
    }
  });
}
