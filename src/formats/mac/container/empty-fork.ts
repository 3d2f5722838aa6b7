import { ByteWriter } from '../../../binary/byte-writer';
import { HEADER_SIZE, MAP_HEADER_SIZE, USUAL_DATA_OFFSET } from './layout';

/** The header and the count of types, which is stored less one. */
const MAP_SIZE = MAP_HEADER_SIZE + 2;
const NO_TYPES = 0xffff;

export function emptyFork(): Uint8Array {
  const header = new ByteWriter('big')
    .u32(USUAL_DATA_OFFSET)
    .u32(USUAL_DATA_OFFSET)
    .u32(0)
    .u32(MAP_SIZE)
    .toBytes();
  const fork = new ByteWriter('big').bytes(header).bytes(new Uint8Array(USUAL_DATA_OFFSET - HEADER_SIZE));
  return fork.bytes(header).u32(0).u32(0).u16(MAP_HEADER_SIZE).u16(MAP_SIZE).u16(NO_TYPES).toBytes();
}
