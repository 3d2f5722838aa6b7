/** A fork that is the whole file. It has no signature, but the four numbers of its header must add up. */
import { ByteReader } from '../../../../binary/byte-reader';
import { HEADER_SIZE, LARGEST_FORK, MAP_HEADER_SIZE, USUAL_DATA_OFFSET } from '../layout';
import { readForkHeader, sectionsOverlap } from '../reader';
import type { WrapperKind } from './wrapper';

export const rawFork: WrapperKind = {
  recognize(head, fileSize) {
    if (head.length < HEADER_SIZE) return undefined;
    const header = readForkHeader(new ByteReader(head, 'big'));
    const { dataOffset, mapOffset, dataLength, mapLength } = header;
    if (mapLength < MAP_HEADER_SIZE || mapLength > LARGEST_FORK || sectionsOverlap(header)) return undefined;
    const startsAsUsual = dataOffset === USUAL_DATA_OFFSET;
    const areAdjacent = dataOffset + dataLength === mapOffset || mapOffset + mapLength === dataOffset;
    if (startsAsUsual && areAdjacent) return 'certain';
    const fits = Math.max(dataOffset + dataLength, mapOffset + mapLength) <= fileSize;
    return fits && (startsAsUsual || mapOffset === USUAL_DATA_OFFSET || areAdjacent) ? 'possible' : undefined;
  },
  unwrap: (file) => ({ wrapper: { name: 'raw', facts: [], wrap: (fork) => [...fork] }, fork: file }),
};
