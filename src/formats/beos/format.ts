import type { Format } from '../contract/format';
import { recognizeBeos } from './container/carrier';
import type { BeosLayout, BeosResource } from './container/layout';
import { readBeos } from './container/reader';
import { emptyBeosFile, writeBeos } from './container/writer';
import { beosEditing } from './editing/editing';
import { decodeBeos } from './payloads/decode';
import { rdefScript } from './script/rdef';
import { typeName } from './types';

export const beosFormat: Format<BeosResource, BeosLayout> = {
  id: 'beos',
  family: 'beos',
  name: 'BeOS resource',
  extensions: ['rsrc'],
  ids: { minimum: -0x80000000, maximum: 0x7fffffff },
  // The 16-bit size of a name counts its NUL.
  names: { storage: 'bytes', maximumLength: 0xfffe },
  recognize: recognizeBeos,
  read: readBeos,
  write: writeBeos,
  emptyFile: emptyBeosFile,
  codePageOf: () => 'utf-8',
  editing: beosEditing,
  decode: decodeBeos,
  script: rdefScript,
  title: ({ layout }) => `BeOS/Haiku resources, ${layout.carrier.name}`,
  typeName,
  fileFacts: ({ layout: { section } }) =>
    section
      ? [
          { label: 'Byte order', value: `${section.byteOrder}-endian` },
          { label: 'Checksum', value: section.table.hasChecksum ? 'correct' : 'none' },
        ]
      : [],
};
