import type { Decoded } from '../../../previews/decoded';
import { sniff } from '../../../previews/sniff';
import type { DecodeContext } from '../../contract/format';
import { isCompressed, type MacResource } from '../container/layout';
import type { MacContents } from '../lookup';
import { decodeMemoryNeeds, decodeSignature } from './application';
import { decodeColourIcon } from './colour-icon';
import { COLOUR_TABLES, decodeColourTable, decodePalette, decodePixelPattern } from './colours';
import { decodeCursor } from './cursors';
import { decodeControl, decodeItemList, decodeWindow } from './dialogs';
import { decodeBitmapFont, decodeOutlineFont } from './fonts';
import { decodeIconSuite } from './icon-suite';
import { decodeIcon, decodeSquares, ICON_KINDS } from './icons';
import { decodeMenu, decodeMenuBar } from './menus';
import { decodePicture } from './pict/picture';
import { decodeBundle, decodeFileReference, decodeTemplate } from './records';
import { decodeSound } from './sounds/sound';
import { decodeString, decodeStringList, decodeUnicodeText, decodeVersion } from './strings';

type Decoder = (resource: MacResource, contents: MacContents) => Decoded;

export const DECODERS = new Map<string, Decoder>([
  ...[...ICON_KINDS.keys()].map((type) => [type, decodeIcon] as const),
  ...[...COLOUR_TABLES.keys()].map((type) => [type, decodeColourTable] as const),
  ['ALRT', decodeWindow],
  ['BNDL', decodeBundle],
  ['CNTL', decodeControl],
  ['CURS', decodeCursor],
  ['DITL', decodeItemList],
  ['DLOG', decodeWindow],
  ['FONT', decodeBitmapFont],
  ['FREF', decodeFileReference],
  ['MBAR', decodeMenuBar],
  ['MENU', decodeMenu],
  ['NFNT', decodeBitmapFont],
  ['PAT ', decodeSquares],
  ['PAT#', decodeSquares],
  ['PICT', decodePicture],
  ['SICN', decodeSquares],
  ['SIZE', decodeMemoryNeeds],
  ['STR ', decodeString],
  ['STR#', decodeStringList],
  ['TEXT', decodeString],
  ['TMPL', decodeTemplate],
  ['WIND', decodeWindow],
  ['cicn', decodeColourIcon],
  ['crsr', decodeCursor],
  ['icns', decodeIconSuite],
  ['pltt', decodePalette],
  ['ppat', decodePixelPattern],
  ['sfnt', decodeOutlineFont],
  ['snd ', decodeSound],
  ['utf8', decodeUnicodeText],
  ['utxt', decodeUnicodeText],
  ['vers', decodeVersion],
]);

export function decodeMac(
  resource: MacResource,
  { contents }: DecodeContext<MacResource>,
): Decoded | undefined {
  const { type, stored } = resource;
  if (isCompressed(resource)) return { label: 'Compressed', preview: { kind: 'bytes' } };
  // Resource editors make a new resource with no bytes, whatever its type.
  if (stored.length === 0 && type !== 'TEXT') return undefined;
  return (
    DECODERS.get(type)?.(resource, contents) ??
    decodeSignature(resource, contents) ??
    sniff(stored, contents.codePage)
  );
}
