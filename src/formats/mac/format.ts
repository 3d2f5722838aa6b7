import { ByteReader } from '../../binary/byte-reader';
import { flagsText } from '../../text/numbers';
import type { Collector } from '../contract/collector';
import type { Format } from '../contract/format';
import { emptyFork } from './container/empty-fork';
import { COMPRESSED, type MacLayout, type MacResource } from './container/layout';
import { placeNewcomers } from './container/map-order';
import { readFork } from './container/reader';
import { appleSingle } from './container/wrappers/apple-single';
import { binHex } from './container/wrappers/binhex';
import { macBinary } from './container/wrappers/mac-binary';
import { rawFork } from './container/wrappers/raw-fork';
import { writeMac } from './container/writer';
import { macEditing } from './editing/editing';
import { decodeMac } from './payloads/decode';
import { CODE_TYPES, knownAs, typeName } from './types';

/** An AppleSingle header could pass for that of MacBinary, so it is asked first. */
const WRAPPERS = [appleSingle, binHex, macBinary, rawFork];

const MAP_ATTRIBUTES = { 0x80: 'read-only', 0x40: 'compact', 0x20: 'changed' };
const ATTRIBUTES = {
  0x40: 'system heap',
  0x20: 'purgeable',
  0x10: 'locked',
  0x08: 'protected',
  0x04: 'preload',
  0x02: 'changed',
  [COMPRESSED]: 'compressed',
};

export const macFormat: Format<MacResource, MacLayout> = {
  id: 'mac',
  family: 'mac',
  name: 'Mac resource',
  extensions: ['rsrc', 'dfont', 'hqx', 'binhex'],
  ids: { minimum: -0x8000, maximum: 0x7fff },
  names: { storage: 'bytes', maximumLength: 255 },
  codePageIsGuessed: true,
  recognize: (head, fileSize) => WRAPPERS.map((kind) => kind.recognize(head, fileSize)).find(Boolean),
  // A mail's header may come before the marker.
  recognizeWhole: (bytes) => binHex.recognize(bytes, bytes.length),
  read,
  write: writeMac,
  emptyFile: emptyFork,
  codePageOf: () => 'macintosh',
  arrange: placeNewcomers,
  editing: macEditing,
  decode: decodeMac,
  texts: {
    showsOthers: ({ type }) => ['ALRT', 'DLOG', 'MBAR'].includes(String(type)),
    isSearchedAlone: ({ type }) => !CODE_TYPES.includes(type),
  },
  knownAs,
  title: ({ layout }) => `Classic Mac resource fork, ${layout.wrapper.name}`,
  typeName,
  fileFacts: ({ layout: { wrapper, fork } }) => [
    ...wrapper.facts,
    ...(fork ? [] : [{ label: 'Resource fork', value: 'none' }]),
    ...(fork?.map.attributes
      ? [{ label: 'Attributes', value: flagsText(fork.map.attributes, 4, MAP_ATTRIBUTES) }]
      : []),
  ],
  resourceFacts: ({ attributes }) =>
    attributes ? [{ label: 'Attributes', value: flagsText(attributes, 2, ATTRIBUTES) }] : [],
};

function read(bytes: Uint8Array, collector: Collector<MacResource>): MacLayout {
  const kind = WRAPPERS.find((each) => each.recognize(bytes, bytes.length)) ?? rawFork;
  const { wrapper, fork } = kind.unwrap(new ByteReader(bytes, 'big'), collector);
  return { wrapper, fork: kind === rawFork || fork.remaining > 0 ? readFork(fork, collector) : undefined };
}
