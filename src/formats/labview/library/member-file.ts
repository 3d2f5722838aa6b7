/** What a library must know of a file that it holds. */
import { hasSignature, hexToBytes } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { unitsToString } from '../../../text/code-units';
import { Collector } from '../../contract/collector';
import type { Resource } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import { type LabviewResource, SIGNATURE } from '../container/layout';
import { readLabview } from '../container/reader';
import { restoreZeros, unpackZlib } from '../payloads/packing';

/** A library repeats these beside a member, byte for byte. */
const REPEATED_TYPES = ['ICON', 'icl4', 'icl8', 'STRG', 'TITL', 'CPTM'];
const XML_HEAD_SIZE = 512;
const FILE_TYPE_OFFSET = 8;

export interface MemberFile {
  readonly fileType: string;
  readonly versionWord: Uint8Array;
  readonly repeated: readonly LabviewResource[];
}

export function unpackMember({ type, stored }: Resource): Uint8Array {
  return type === 'UCRF' ? stored : (type === 'CPRF' ? restoreZeros : unpackZlib)(stored);
}

/** Nothing unless it is a sound VI or control, or a project library. */
export function inspectMember(member: Resource): MemberFile | undefined {
  return unlessFaulty(() => {
    const bytes = unpackMember(member);
    return hasSignature(bytes, SIGNATURE) ? inspectContainer(bytes) : inspectProjectLibrary(bytes);
  });
}

function inspectContainer(bytes: Uint8Array): MemberFile | undefined {
  const collector = new Collector<LabviewResource>(bytes.length);
  const { fileType } = readLabview(bytes, collector);
  const record = findResource(collector, 'LVSR') ?? findResource(collector, 'vers', 4);
  if (!['LVIN', 'LVCC'].includes(fileType) || !record || record.size < 4) return undefined;
  const repeated = REPEATED_TYPES.flatMap((type) => findResource(collector, type) ?? []);
  return { fileType, versionWord: record.stored.subarray(0, 4), repeated };
}

/** `<Library LVVersion="17008000">` is the version word in hex. */
function inspectProjectLibrary(bytes: Uint8Array): MemberFile | undefined {
  const head = unitsToString(bytes.subarray(0, XML_HEAD_SIZE));
  const digits = /<Library LVVersion="([\da-f]{7,8})"/i.exec(head)?.[1]?.padStart(8, '0');
  if (!digits) return undefined;
  const versionWord = hexToBytes(digits);
  return { fileType: 'LIBR', versionWord, repeated: [] };
}

/** `LVIN` for a VI, `LVCC` for a control, `LVAR` for a library. Nothing unless the bytes start like a LabVIEW file. */
export function fileTypeOf(file: Uint8Array): string | undefined {
  if (!hasSignature(file, SIGNATURE)) return undefined;
  return unitsToString(file.subarray(FILE_TYPE_OFFSET, FILE_TYPE_OFFSET + 4));
}
