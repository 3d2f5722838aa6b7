/**
 * The content of a .lvlibp, big-endian: `LEIF`, u32 header size, 2 bytes, u32 total size, the version word.
 * After the header come frames of u32 length and data. The first unpacks to a length of 7 bits a byte,
 * a u32 count, and for each exported member its path and its qualified name. The VIs are pooled in the others.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { attempt, FormatError } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import { type CodePage, decodeText } from '../../../text/code-pages';
import { counted } from '../../../text/numbers';
import type { FileSummary } from '../../contract/file-summary';
import { plainPayload } from '../payloads/packing';
import { pathText, readPath } from '../payloads/path';
import { LabviewPayloadReader } from '../payloads/payload-reader';
import { asSavedVersion, readVersion, versionFacts, versionName } from '../payloads/version';

const VERSION_OFFSET = 14;
const MORE_BYTES_FLAG = 0x80;

export function isPackedLibrary(payload: Uint8Array): boolean {
  return hasSignature(payload, 'LEIF\0\0');
}

/** Of the VIs inside, only their version is known. */
export function packedLibrarySummary(payload: Uint8Array): FileSummary {
  const version = attempt(() =>
    readVersion(new ByteReader(payload, 'big').begin('the packed library', VERSION_OFFSET)),
  );
  return {
    version: () => (version instanceof FormatError ? { because: version.message } : asSavedVersion(version)),
    setting: () => false,
    owner: () => '',
    dependencies: () => ({ list: [] }),
  };
}

export function decodePackedLibrary(payload: Uint8Array, codePage: CodePage): Decoded {
  const reader = new LabviewPayloadReader(payload, codePage, 'the packed library');
  const headerSize = reader.skip(4).u32();
  const version = readVersion(reader.seek(VERSION_OFFSET));
  const label = `Packed library, LabVIEW ${versionName(version)}`;
  const rows = attempt(() =>
    readMembers(plainPayload(reader.bytes(reader.seek(headerSize).u32())), codePage),
  );
  if (rows instanceof FormatError) {
    const facts = [...versionFacts(version), { label: 'Members', value: `Unreadable: ${rows.message}` }];
    return { label, preview: { kind: 'bytes' }, facts };
  }
  return {
    label: `${label}, ${counted(rows.length, 'member')}`,
    preview: { kind: 'table', columns: ['Member', 'Path'], rows },
    facts: versionFacts(version),
    toFile: () => ({ extension: 'bin', bytes: payload }),
  };
}

function readMembers(frame: Uint8Array, codePage: CodePage): string[][] {
  const reader = new LabviewPayloadReader(frame, codePage, 'the list of members');
  while (reader.u8() & MORE_BYTES_FLAG);
  return reader.list(reader.u32(), () => {
    const path = pathText(readPath(reader));
    return [decodeText(reader.pascalBytes(), codePage), path];
  });
}
