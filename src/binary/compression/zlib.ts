import { deflate, Inflate, Z_OK } from 'pako';
import { counted } from '../../text/numbers';
import { concatBytes } from '../bytes';
import { damaged } from '../format-error';
import { checkLimit } from '../limits';

const CHUNK_SIZE = 16 * 1024;

/** Gives nothing for a stream that is broken, or that unpacks to more than `mostBytes`. */
type Unpacker = (stream: Uint8Array, mostBytes: number) => Uint8Array | undefined;

let nativeUnpacker: Unpacker | undefined;

/** For a platform that has a quicker zlib. Whatever that fails on is unpacked again here, for the same error. */
export function unpackNativelyWith(unpacker: Unpacker): void {
  nativeUnpacker = unpacker;
}

/** Unpacks a zlib stream to exactly `size` bytes and verifies its checksum. Memory follows the output, not `size`. */
export function inflateZlib(stream: Uint8Array, size: number): Uint8Array {
  checkLimit('unpackedSize', size);
  const unpacked = nativeUnpacker?.(stream, size);
  // With the window size given, a gzip stream is refused.
  return unpacked?.length === size ? unpacked : inflateTo(stream, size, 15);
}

/** The same for a stream without zlib's header and checksum, as in a ZIP archive. */
export function inflateRaw(stream: Uint8Array, size: number): Uint8Array {
  checkLimit('unpackedSize', size);
  return inflateTo(stream, size, -15);
}

function inflateTo(stream: Uint8Array, size: number, windowBits: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const inflater = new Inflate({ windowBits, chunkSize: CHUNK_SIZE });
  inflater.onData = (chunk): void => {
    length += chunk.length;
    if (length > size)
      throw damaged(`the zlib data unpacks to more than the declared ${counted(size, 'byte')}`);
    chunks.push(chunk);
  };
  inflater.push(stream, true);
  if (inflater.err !== Z_OK || !inflater.ended) {
    throw damaged(`the zlib data is broken (${inflater.msg || 'it ends too early'})`);
  }
  if (length < size)
    throw damaged(`the zlib data unpacks to less than the declared ${counted(size, 'byte')}`);
  return concatBytes(chunks);
}

/** The same bytes that classic zlib gives at its default level. */
export function deflateZlib(bytes: Uint8Array): Uint8Array {
  return deflate(bytes, { legacyHash: true });
}
