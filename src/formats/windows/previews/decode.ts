import type { Decoded } from '../../../previews/decoded';
import type { DecodeContext, ResourceType } from '../../contract/format';
import { isOs2 } from '../containers/os2';
import type { WindowsResource } from '../resource';
import { readIconResource } from '../structures/icon';
import type { ResourceInFile } from '../structures/payload-reader';
import { TYPE } from '../types';
import { decodeAccelerators } from './accelerators';
import { decodeAnimation } from './animation';
import { decodeBitmap } from './bitmap';
import { decodeByContent, decodeManifest, decodeWebFile } from './by-content';
import { decodeDialog } from './dialogs/dialog';
import { decodeDialogInclude } from './dialogs/dialog-include';
import { decodeDialogInit } from './dialogs/dialog-init';
import { decodeFont } from './font';
import { decodeFontDirectory } from './font-directory';
import { decodeIconGroup, describeIcon } from './icons';
import { decodeMenu } from './menu';
import { decodeMessageTable } from './message-table';
import { decodeNameTable } from './name-table';
import { decodeStringTable } from './string-table';
import { decodeToolbar } from './toolbar';
import { decodeVersion } from './version';

type Decoder = (source: ResourceInFile) => Decoded | undefined;

const decodeIcon: Decoder = (source) => describeIcon(readIconResource(source));
const decodeAnimated: Decoder = ({ resource, contents }) =>
  decodeAnimation(resource.stored, contents.codePage);

export const DECODERS = new Map<ResourceType, Decoder>([
  [TYPE.cursor, decodeIcon],
  [TYPE.bitmap, decodeBitmap],
  [TYPE.icon, decodeIcon],
  [TYPE.menu, decodeMenu],
  [TYPE.dialog, decodeDialog],
  [TYPE.stringTable, decodeStringTable],
  [TYPE.fontDirectory, decodeFontDirectory],
  [TYPE.font, decodeFont],
  [TYPE.accelerators, decodeAccelerators],
  [TYPE.messageTable, decodeMessageTable],
  [TYPE.cursorGroup, decodeIconGroup],
  [TYPE.iconGroup, decodeIconGroup],
  [TYPE.nameTable, decodeNameTable],
  [TYPE.version, decodeVersion],
  [TYPE.dialogInclude, decodeDialogInclude],
  [TYPE.animatedCursor, decodeAnimated],
  [TYPE.animatedIcon, decodeAnimated],
  [TYPE.html, decodeWebFile],
  [TYPE.manifest, decodeManifest],
  [TYPE.dialogInit, decodeDialogInit],
  [TYPE.toolbar, decodeToolbar],
]);

export function decodePayload(
  resource: WindowsResource,
  { contents }: DecodeContext<WindowsResource>,
): Decoded | undefined {
  if (isOs2(contents)) return undefined;
  return (DECODERS.get(resource.type) ?? decodeByContent)({ resource, contents });
}
