/** What an edit of its resources does to a program: what is mended, what is refused, and what can only be said. */
import { counted } from '../../../text/numbers';
import type { Change } from '../../contract/editing';
import type { Hazards } from '../../contract/hazards';
import { Refusal } from '../../contract/refusal';
import { withStored } from '../../shared/replace-stored';
import { hasValidChecksum } from '../containers/pe/checksum';
import { extentAt, FIELD } from '../containers/pe/headers';
import type { PeContainer, PeLayout } from '../containers/pe/read-pe';
import { whyReadOnly } from '../containers/pe/stored-pieces';
import { certificatesOf } from '../containers/pe/trailing-data';
import { overlayShift, refuseUnwritable } from '../containers/pe/write-pe';
import type { WindowsResource } from '../resource';
import { TYPE } from '../types';
import { canMoveInnoTable, movedInnoTable } from './inno-setup';
import { NSIS_BLOCK } from './nsis';
import { packerOf } from './packers';
import { MUI, SPECIAL_RESOURCES } from './special-resources';
import { hasStrongName, overlayTraitsOf } from './traits';

type Changes = readonly Change<WindowsResource>[];

const WARNING = {
  strongName:
    'This .NET assembly has a strong name, which any edit makes invalid. Where that is checked, it loads only once it is signed again with its key (sn -R).',
  nsis: 'This is an NSIS installer. It still installs after an edit, but an uninstaller that it writes fails its integrity check, and may get damaged icons. If it has one, change the script and build it again instead.',
  mui: 'This file’s resources are split by language. Windows may take its text from a .mui file, and its icons from a .mun file, whatever is changed here.',
};

export const programHazards: Hazards<WindowsResource, PeLayout> = {
  lockReason,
  isSigned: ({ layout }) => certificatesOf(layout) !== undefined,
  warnings,
  mend: mendInnoTable,
  refuse: refuseMove,
  cautions: (changes, before, result) => [
    ...specialCautions(changes),
    ...uninstallerCautions(result),
    ...moveCautions(before, result),
  ],
};

function lockReason({ layout }: PeContainer): string | undefined {
  const packer = packerOf(layout.headers);
  if (packer) {
    const remedy = packer === 'UPX' ? 'Unpack it with upx -d' : 'Take the program from before it was packed';
    return `This program is packed with ${packer}, so it is read-only. ${remedy}, edit that, and pack it again.`;
  }
  const checksumsCoverEachOther =
    layout.headers.offset + FIELD.checksum + 4 > NSIS_BLOCK &&
    overlayTraitsOf(layout).nsis?.crcOffset !== undefined &&
    hasValidChecksum(layout);
  return checksumsCoverEachOther
    ? 'The checksum and the CRC of this installer cover each other, so they cannot be renewed. Change its script and build it again.'
    : whyReadOnly(layout);
}

function warnings({ layout, resources }: PeContainer): string[] {
  const { nsis } = overlayTraitsOf(layout);
  return [
    ...(hasStrongName(layout) ? [WARNING.strongName] : []),
    ...(nsis && !nsis.isUninstaller ? [WARNING.nsis] : []),
    ...(resources.some(MUI.matches) ? [WARNING.mui] : []),
  ];
}

function mendInnoTable(changes: Changes, result: PeContainer): WindowsResource[] | Refusal {
  const { key, table } = overlayTraitsOf(result.layout).inno ?? {};
  if (!table) return [];
  if (changes.some(({ before }) => before?.key === key))
    return new Refusal(
      'This Inno Setup installer finds its files by raw data 11111, so leave that resource as it is.',
    );
  if (!canMoveInnoTable(table) || refuseUnwritable(result)) return [];
  const current = result.resources.find((resource) => resource.key === key)!;
  const mended = withStored(current, movedInnoTable(table, overlayShift(result)));
  return mended === current ? [] : [mended];
}

function refuseMove(result: PeContainer): string | undefined {
  const { isBundle, inno, nsis } = overlayTraitsOf(result.layout);
  const shift = overlayShift(result);
  if (shift === 0) return undefined;
  const effect = `this edit would move them by ${counted(Math.abs(shift), 'byte')}. Keep the resources at about their size, or`;
  if (isBundle)
    return `This .NET single-file program finds its assemblies at fixed offsets, and ${effect} set the icon and version in the project and publish it again.`;
  if (inno && !(inno.table && canMoveInnoTable(inno.table)))
    return `This Inno Setup installer finds its files by a table of an unknown kind, and ${effect} change the script and compile it again.`;
  return nsis && shift % NSIS_BLOCK !== 0
    ? `This NSIS installer finds its files only at a multiple of ${NSIS_BLOCK} bytes, and ${effect} change the script and build it again.`
    : undefined;
}

function specialCautions(changes: Changes): string[] {
  return SPECIAL_RESOURCES.filter(({ matches }) =>
    changes.some(({ before }) => before && matches(before)),
  ).map(({ caution }) => caution);
}

/** To make its uninstaller, an installer copies all before its archive, and writes icons to where they were when it was built. */
function uninstallerCautions(result: PeContainer): string[] {
  const { layout } = result;
  const { nsis } = overlayTraitsOf(layout);
  if (!nsis || nsis.isUninstaller) return [];
  const end = nsis.offset + overlayShift(result);
  const overruns = layout.tree?.leaves.some(
    ({ type, address, size }) =>
      type === TYPE.icon && (extentAt(layout.headers, address, size)?.offset ?? 0) + size > end,
  );
  return overruns
    ? [
        'The installer now ends before its icons used to. If it writes an uninstaller, it may crash on the way, so use a larger icon or change the script.',
      ]
    : [];
}

/** Said by the edit that first moves an overlay of unknown kind. */
function moveCautions(before: PeContainer, result: PeContainer): string[] {
  const { overlay, inno, nsis, isPyInstaller } = overlayTraitsOf(result.layout);
  if (!overlay || inno || nsis || isPyInstaller || overlayShift(result) === 0 || overlayShift(before) !== 0)
    return [];
  return [
    `The overlay, ${counted(overlay.length, 'byte')} after the program’s sections, is kept but moves. A program that looks for it at a fixed offset no longer finds it, so try the result.`,
  ];
}
