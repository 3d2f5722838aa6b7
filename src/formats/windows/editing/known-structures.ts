/** What Windows expects of each type, beyond what a preview needs. */
import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { PNG_SIGNATURE } from '../../../media/encoded-pictures';
import { sniffText } from '../../../previews/sniff';
import type { Structure } from '../../contract/editing';
import type { Contents, ResourceType } from '../../contract/format';
import { checkEnd, checkFilled, checkPictureFile, checkPlainText, demand } from '../../shared/payload-checks';
import { withStored } from '../../shared/replace-stored';
import { isOs2 } from '../containers/os2';
import { FORM_STRUCTURE, isForm } from '../delphi/form';
import { DECODERS } from '../previews/decode';
import { findResource } from '../references/find-resource';
import { isWide, type WindowsResource } from '../resource';
import { LAST_ACCELERATOR, parseAccelerators } from '../structures/accelerators';
import { parseDialogInit } from '../structures/dialogs/dialog-init';
import { parseDialog } from '../structures/dialogs/dialog-template';
import { parseDib } from '../../../media/bitmap/dib';
import { FONT_VERSIONS } from '../structures/font-header';
import { HOTSPOT_SIZE } from '../structures/icon';
import { parseIconGroup } from '../structures/icon-group';
import { parseMenu } from '../structures/menu';
import { parseMessageTable } from '../structures/message-table';
import { parseNameTable } from '../structures/name-table';
import type { ResourceInFile } from '../structures/payload-reader';
import { parseStringTable, SLOTS } from '../structures/string-table';
import { parseToolbar } from '../structures/toolbar';
import { parseVersion } from '../structures/version-tree';
import { TYPE } from '../types';

type Known = Structure<WindowsResource>;

const OUTLINE_FONTS = ['\0\x01\0\0', 'OTTO', 'ttcf', 'true'];

const STRUCTURES = new Map<ResourceType, Known>([
  [
    TYPE.cursor,
    {
      accepts: 'a PNG or BMP file, a .cur file with one image',
      check: ({ stored }) => checkIcon(stored.subarray(HOTSPOT_SIZE)),
    },
  ],
  [
    TYPE.icon,
    {
      accepts: 'a PNG or BMP file, an .ico file with one image',
      holds: ['PNG'],
      check: ({ stored }) => checkIcon(stored),
    },
  ],
  [TYPE.bitmap, { accepts: 'a PNG or BMP file', check: ({ stored }) => void parseDib(stored) }],
  [TYPE.cursorGroup, { accepts: 'a .cur, PNG or BMP file', check: checkGroup }],
  [TYPE.iconGroup, { accepts: 'an .ico, PNG or BMP file', check: checkGroup }],
  [TYPE.menu, filledBy(parseMenu)],
  [TYPE.dialog, filledBy(parseDialog)],
  [TYPE.stringTable, { check: checkStringTable }],
  [TYPE.font, { accepts: 'a font file', check: checkFont }],
  [TYPE.accelerators, { check: checkAccelerators }],
  [TYPE.messageTable, filledBy(parseMessageTable)],
  [TYPE.nameTable, { check: checkNameTable }],
  [TYPE.version, { check: checkVersion }],
  [TYPE.dialogInclude, { check: checkDialogInclude }],
  [TYPE.animatedCursor, { accepts: 'an .ani file' }],
  [TYPE.animatedIcon, { accepts: 'an .ani file' }],
  [TYPE.manifest, { accepts: 'an XML file', holds: ['text'], check: checkManifest }],
  [TYPE.dialogInit, filledBy(parseDialogInit)],
  [TYPE.toolbar, filledBy(parseToolbar)],
  [TYPE.typeLibrary, { accepts: 'a .tlb file', check: checkTypeLibrary }],
]);

export function structureOf(
  { type, stored }: WindowsResource,
  contents: Contents<WindowsResource>,
): Known | undefined {
  // A page's pictures and scripts have its type too.
  if (isOs2(contents) || type === TYPE.html) return undefined;
  return STRUCTURES.get(type) ?? (DECODERS.has(type) ? {} : isForm(stored) ? FORM_STRUCTURE : undefined);
}

function filledBy(parse: (source: ResourceInFile) => unknown): Known {
  return {
    check: (resource, contents) =>
      checkFilled(resource.stored, (stored) => parse({ resource: withStored(resource, stored), contents })),
  };
}

function checkIcon(bytes: Uint8Array): void {
  if (hasSignature(bytes, PNG_SIGNATURE)) checkPictureFile(bytes, 'PNG');
  else parseDib(bytes);
}

function checkGroup(resource: WindowsResource, contents: Contents<WindowsResource>): void {
  const source = { resource, contents };
  const { memberType, members } = parseIconGroup(source);
  const isCursor = memberType === TYPE.cursor;
  demand(
    hasSignature(resource.stored, isCursor ? '\0\0\x02\0' : '\0\0\x01\0'),
    'it does not start like such a group',
  );
  for (const { value } of members)
    demand(
      !!findResource(source, memberType, value),
      `${isCursor ? 'cursor' : 'icon'} ${value} is not in this file`,
    );
}

function checkStringTable(resource: WindowsResource, contents: Contents<WindowsResource>): void {
  const last = parseStringTable({ resource, contents })[SLOTS - 1];
  demand(last !== undefined, `it has fewer than ${SLOTS} strings`);
  checkEnd(resource.stored, last!.offset + last!.length);
}

function checkAccelerators(resource: WindowsResource, contents: Contents<WindowsResource>): void {
  const entries = parseAccelerators({ resource, contents });
  demand(!!((entries.at(-1)?.flags ?? 0) & LAST_ACCELERATOR), 'no accelerator is marked as the last');
  demand(
    entries.every(({ flags }) => flags <= 0xff),
    'an accelerator has unknown flags',
  );
  checkEnd(resource.stored, entries.length * (isWide(contents) ? 8 : 5));
}

function checkNameTable(resource: WindowsResource, contents: Contents<WindowsResource>): void {
  const last = parseNameTable({ resource, contents }).at(-1)?.name;
  checkEnd(resource.stored, last ? last.offset + last.length : 0);
}

function checkVersion(resource: WindowsResource, contents: Contents<WindowsResource>): void {
  const { key, length } = parseVersion({ resource, contents });
  demand(key === 'VS_VERSION_INFO', 'it does not start with VS_VERSION_INFO');
  demand(length <= resource.size + 3, 'it is cut short');
}

function checkDialogInclude({ stored }: WindowsResource): void {
  const name = new ByteReader(stored, 'little').begin('the name of the header file').nulEndedBytes();
  checkPlainText(name);
  checkEnd(stored, name.length);
}

function checkFont({ stored }: WindowsResource): void {
  if (OUTLINE_FONTS.some((signature) => hasSignature(stored, signature))) return;
  demand(FONT_VERSIONS.includes(new ByteReader(stored, 'little').u16()), 'it does not start like a font');
}

function checkManifest({ stored }: WindowsResource, { codePage }: Contents<WindowsResource>): void {
  const preview = sniffText(stored, codePage, 'manifest', { expectsUtf16: true })?.preview;
  demand(
    preview?.kind === 'text' &&
      /^\s*</.test(preview.text) &&
      /<\/(\w+:)?assembly\s*>|<(\w+:)?assembly\b[^<>]*\/>/.test(preview.text),
    'it is not XML with a whole assembly element',
  );
}

function checkTypeLibrary({ stored }: WindowsResource): void {
  demand(
    hasSignature(stored, 'MSFT') || hasSignature(stored, 'SLTG'),
    'it does not start like a type library',
  );
}
