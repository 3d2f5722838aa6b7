/** Chooses a decoder by type, after unpacking the payload if it is zlib. */
import { attempt, FormatError, unlessFaulty } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import type { CodePage } from '../../../text/code-pages';
import type { Contents, DecodeContext, Resource, ResourceType } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import { mapResource } from '../data/data-space-map';
import { NESTED_PANE_TYPES, TABLE_PANE_TYPES } from '../data/file-types';
import { decodeDirectory } from '../library/directory';
import { decodeMember, holdsFile } from '../library/member';
import { LINK_TYPES, parseLinks } from '../links/link-table';
import { decodePane, decodeTypeTable } from './data-types';
import { decodeControlDefaults, decodeDataSpaceMap, decodeDefaultData } from './default-data';
import { decodeIcon } from './icon';
import { decodedLinks } from './links';
import { checkTotalPlainSize, decodeMaskedZip, looksLikeZlib, unpackZlib, withPacking } from './packing';
import { decodePassword } from './password';
import { decodePath, decodePathList } from './path';
import { decodeEmbeddedPng, decodeMetafile } from './picture';
import { decodeSaveRecord } from './save-record';
import { savedVersion } from './saved-version';
import {
  decodedText,
  decodeLibraryNames,
  decodeList,
  decodeTextBlock,
  LIST_COUNTS,
  parseShortString,
  TEXT_LENGTH_SIZES,
} from './strings';
import { decodeVersionRecord } from './version';
import { hasClosedDiagram, isWithheld, WITHHELD } from './withheld';

type Decoder = (payload: Uint8Array, codePage: CodePage) => Decoded | undefined;

/** Types that are never compressed, and that need nothing but their payload. */
const DECODERS = new Map<ResourceType, Decoder>(
  Object.entries<Decoder>({
    ADir: decodeDirectory,
    BDPW: decodePassword,
    DLLP: decodePath,
    DSIM: decodeEmbeddedPng,
    HLPP: decodePath,
    ICON: (payload) => decodeIcon(payload, 'ICON'),
    LIBN: decodeLibraryNames,
    LPTH: decodePathList,
    LVSR: decodeSaveRecord,
    LVzp: decodeMaskedZip,
    MNGI: decodeEmbeddedPng,
    PATH: decodePath,
    PNGI: decodeEmbeddedPng,
    RTMP: decodePath,
    // In a VI, the type has other layouts too.
    'STR ': (payload, codePage) =>
      payload[0] === payload.length - 1 ? decodedText(parseShortString(payload, codePage)) : undefined,
    WEMF: decodeMetafile,
    icl4: (payload) => decodeIcon(payload, 'icl4'),
    icl8: (payload) => decodeIcon(payload, 'icl8'),
    vers: decodeVersionRecord,
  }),
);

const PANE_TYPES: readonly ResourceType[] = [...NESTED_PANE_TYPES, ...TABLE_PANE_TYPES];
/** In any other type, what looks like zlib and does not unpack is taken for chance. */
const COMPRESSED_TYPES: readonly ResourceType[] = 'BDHb BDHc DFDS FPHb FPHc GCDI TM80 VCTP VICD'.split(' ');

export function decodeLabview(resource: Resource, { contents }: DecodeContext): Decoded | undefined {
  const { type, stored } = resource;
  const { codePage } = contents;
  if (stored.length === 0) return undefined;
  if (isWithheld(resource, contents)) return WITHHELD;
  checkTotalPlainSize(resource, contents);
  if (type === 'DFDS' && hasClosedDiagram(contents)) return decodeControlDefaults(contents);
  const decoder = DECODERS.get(type);
  if (decoder) return decoder(stored, codePage);
  if (LIST_COUNTS.has(type)) return decodeList(resource, contents);
  if (TEXT_LENGTH_SIZES.has(type)) return decodeTextBlock(resource, contents);
  if (PANE_TYPES.includes(type)) return decodePane(resource, contents);
  if (LINK_TYPES.includes(String(type)))
    return decodedLinks(parseLinks(stored, codePage, savedVersion(contents)?.major));
  if (holdsFile(resource)) return decodeMember(resource, contents);
  if (!looksLikeZlib(stored)) return decodeUnpacked(resource, stored, contents);

  const unpacked = COMPRESSED_TYPES.includes(type)
    ? unpackZlib(stored)
    : unlessFaulty(() => unpackZlib(stored));
  if (!unpacked) return undefined;
  // The unpacked bytes are worth having even if they make no sense to us.
  const decoded = attempt(() => decodeUnpacked(resource, unpacked, contents));
  if (!(decoded instanceof FormatError)) return withPacking(stored, unpacked, decoded);
  const packed = withPacking(stored, unpacked);
  return { ...packed, facts: [{ label: 'Not decoded', value: decoded.message }, ...(packed.facts ?? [])] };
}

export function decodeUnpacked(
  resource: Resource,
  payload: Uint8Array,
  contents: Contents,
): Decoded | undefined {
  if (resource.type === 'VCTP') return decodeTypeTable(payload, contents);
  const map = mapResource(contents);
  if (resource === map) return decodeDataSpaceMap(map, contents);
  return map && resource === findResource(contents, 'DFDS') ? decodeDefaultData(contents) : undefined;
}
