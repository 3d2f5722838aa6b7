import type { Decoded } from '../../../previews/decoded';
import { sniff } from '../../../previews/sniff';
import type { DecodeContext } from '../../contract/format';
import { isCompressed, type MacResource } from '../container/layout';
import type { MacContents } from '../lookup';
import { decodeColourIcon } from './colour-icon';
import { decodeCursor } from './cursors';
import { decodeControl, decodeItemList, decodeWindow } from './dialogs';
import { decodeIconSuite } from './icon-suite';
import { decodeIcon, decodeSquares, ICON_KINDS } from './icons';
import { decodeMenu, decodeMenuBar } from './menus';
import { decodePicture } from './picture';
import { decodeBundle, decodeFileReference, decodeTemplate } from './records';
import { decodeSound } from './sound';
import { decodeString, decodeStringList, decodeUnicodeText, decodeVersion } from './strings';

type Decoder = (resource: MacResource, contents: MacContents) => Decoded;

export const DECODERS = new Map<string, Decoder>([
  ...[...ICON_KINDS.keys()].map((type) => [type, decodeIcon] as const),
  ['ALRT', decodeWindow],
  ['BNDL', decodeBundle],
  ['CNTL', decodeControl],
  ['CURS', decodeCursor],
  ['DITL', decodeItemList],
  ['DLOG', decodeWindow],
  ['FREF', decodeFileReference],
  ['MBAR', decodeMenuBar],
  ['MENU', decodeMenu],
  ['PAT ', decodeSquares],
  ['PAT#', decodeSquares],
  ['PICT', decodePicture],
  ['SICN', decodeSquares],
  ['STR ', decodeString],
  ['STR#', decodeStringList],
  ['TEXT', decodeString],
  ['TMPL', decodeTemplate],
  ['WIND', decodeWindow],
  ['cicn', decodeColourIcon],
  ['crsr', decodeCursor],
  ['icns', decodeIconSuite],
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
  return DECODERS.get(type)?.(resource, contents) ?? sniff(stored, contents.codePage);
}
