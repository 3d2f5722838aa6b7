import { plainBytes } from '../binary/bytes';
import { unpackNativelyWith } from '../binary/compression/zlib';

/** A short run is over before the engine has optimized a zlib that is written in JavaScript. */
export function useNativeZlib(): void {
  unpackNativelyWith((stream, mostBytes) => {
    try {
      return plainBytes(
        process.getBuiltinModule('node:zlib').inflateSync(stream, { maxOutputLength: mostBytes }),
      );
    } catch {
      return undefined;
    }
  });
}
