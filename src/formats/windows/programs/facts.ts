/** What the file's facts say of a program. They are compared between files, so they hold nothing that each edit changes. */
import { counted, hex } from '../../../text/numbers';
import type { Fact } from '../../contract/format';
import { MACHINES } from '../containers/machines';
import { hasValidChecksum } from '../containers/pe/checksum';
import { DIRECTORY, directoryOf } from '../containers/pe/headers';
import { isDll } from '../containers/pe/is-dll';
import type { PeContainer, PeLayout } from '../containers/pe/read-pe';
import { certificatesOf } from '../containers/pe/trailing-data';
import { packerOf } from './packers';
import { SPECIAL_RESOURCES } from './special-resources';
import { hasStrongName, isManaged, overlayTraitsOf } from './traits';

const SUBSYSTEM = { native: 1, console: 3, efiProgram: 10, efiBootDriver: 11, efiRuntimeDriver: 12 };

export function programFacts(container: PeContainer): Fact[] {
  const { layout } = container;
  const { machine } = layout.headers;
  const { overlay } = overlayTraitsOf(layout);
  const marks = marksOf(container);
  return [
    { label: 'Machine', value: MACHINES.get(machine) ?? hex(machine, 4) },
    { label: 'Kind', value: kindOf(container) },
    { label: 'Signature', value: signatureOf(container) },
    { label: 'Checksum', value: checksumStateOf(layout) },
    { label: 'Overlay', value: overlay ? counted(overlay.length, 'byte') : 'None' },
    ...(marks.length > 0 ? [{ label: 'Marks', value: marks.join(', ') }] : []),
  ];
}

function kindOf(container: PeContainer): string {
  switch (container.layout.headers.subsystem) {
    case SUBSYSTEM.native:
      return 'Driver or native program';
    case SUBSYSTEM.efiProgram:
      return 'EFI program';
    case SUBSYSTEM.efiBootDriver:
    case SUBSYSTEM.efiRuntimeDriver:
      return 'EFI driver';
    case SUBSYSTEM.console:
      return isDll(container) ? 'Library' : 'Console program';
    default:
      return isDll(container) ? 'Library' : 'Program';
  }
}

function signatureOf({ layout, dropsSignature }: PeContainer): string {
  if (certificatesOf(layout)) return dropsSignature ? 'Removed by your edits' : 'Authenticode (not verified)';
  return directoryOf(layout.headers, DIRECTORY.certificates)
    ? 'None (the header points to one that is not there)'
    : 'None';
}

function checksumStateOf(layout: PeLayout): string {
  if (layout.headers.checksum === 0) return 'None';
  return hasValidChecksum(layout) ? 'Valid' : 'Stale';
}

function marksOf({ layout, resources }: PeContainer): string[] {
  const { nsis, inno, isBundle, isPyInstaller } = overlayTraitsOf(layout);
  const packer = packerOf(layout.headers);
  return [
    packer && `Packed with ${packer}`,
    isManaged(layout) && '.NET assembly',
    hasStrongName(layout) && 'Strong name',
    isBundle && '.NET single file',
    nsis && (nsis.isUninstaller ? 'NSIS uninstaller' : 'NSIS installer'),
    inno && 'Inno Setup installer',
    isPyInstaller && 'PyInstaller archive',
    ...SPECIAL_RESOURCES.map(({ mark, matches }) => resources.some(matches) && mark),
  ].filter((mark) => typeof mark === 'string');
}
