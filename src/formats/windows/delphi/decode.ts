/** What Delphi, C++Builder and Lazarus store as raw data. Forms are known by their content, the rest by name. */
import { ByteReader } from '../../../binary/byte-reader';
import { bytesToHex } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import type { TreeNode } from '../../../previews/preview';
import { decodeText } from '../../../text/code-pages';
import { counted, flagsText, hex } from '../../../text/numbers';
import { checkEnd } from '../../shared/payload-checks';
import type { ResourceInFile } from '../structures/payload-reader';
import { TYPE } from '../types';
import { decodeForm, isForm } from './form';

const PLATFORMS: Readonly<Record<number, string>> = {
  0x1: 'Win32',
  0x2: 'Win64',
  0x4: 'OSX32',
  0x8: 'iOSSimulator',
  0x10: 'Android',
  0x40: 'iOSDevice32',
  0x80: 'Linux64',
  0x100: 'WinNX32',
  0x200: 'WinIoT32',
  0x400: 'iOSDevice64',
  0x1000: 'OSX64',
  0x8000: 'Android64',
};
const EDITIONS = new Map([
  ['23785d23b6a5f31943f3400226d111c7', 'Personal'],
  ['a28cdf987b3c3a7926713f090f2a2517', 'Professional'],
  ['263d4f38c28237b8f3244203179b3a83', 'Enterprise'],
]);
const MODULE_KINDS = ['Program', 'Package', 'Library', 'Module'];
const PACKAGE_FLAGS = {
  1: 'never build',
  2: 'design time only',
  4: 'run time only',
  8: 'ignore duplicate units',
};
const UNIT_FLAGS = {
  1: 'main unit',
  2: 'package unit',
  4: 'weak',
  8: 'originally weak',
  0x10: 'implicitly imported',
};

const BY_NAME = new Map<string | null, (source: ResourceInFile) => Decoded | undefined>([
  ['PLATFORMTARGETS', decodePlatforms],
  ['PACKAGEINFO', decodePackageInfo],
  ['DVCLAL', decodeEdition],
]);

export function decodeDelphiData(source: ResourceInFile): Decoded | undefined {
  const { type, name, stored } = source.resource;
  if (isForm(stored)) return decodeForm(source);
  // Any program may use these names, so data that does not fit is no fault.
  return type === TYPE.rawData ? unlessFaulty(() => BY_NAME.get(name)?.(source)) : undefined;
}

/** A set of bits, in 2 or 4 bytes. */
function decodePlatforms({ resource: { stored } }: ResourceInFile): Decoded | undefined {
  if (stored.length !== 2 && stored.length !== 4) return undefined;
  const reader = new ByteReader(stored, 'little');
  const set = stored.length === 2 ? reader.u16() : reader.u32();
  const bits = Array.from({ length: 32 }, (_, index) => 2 ** index).filter((bit) => set & bit);
  return oneLine(`${hex(set)}: ${bits.map((bit) => PLATFORMS[bit] ?? hex(bit)).join(', ') || 'none'}`);
}

function decodeEdition({ resource: { stored } }: ResourceInFile): Decoded | undefined {
  const edition = stored.length === 16 ? EDITIONS.get(bytesToHex(stored)) : undefined;
  return edition ? oneLine(`${edition} edition`) : undefined;
}

/** u32 flags; u32 count, and for each required package a hash byte and a name; the same for units, after a byte of flags. */
function decodePackageInfo({ resource: { stored }, contents }: ResourceInFile): Decoded {
  const reader = new ByteReader(stored, 'little');
  const name = (): string => decodeText(reader.skip(1).nulEndedBytes(), contents.codePage);
  const list = (read: () => TreeNode): TreeNode[] => {
    const length = reader.u32();
    reader.need(length * 2);
    return Array.from({ length }, read);
  };
  const flags = reader.u32();
  const packages = list(() => ({ label: name() }));
  const units = list(() => ({ value: flagsText(reader.u8(), 2, UNIT_FLAGS), label: name() }));
  checkEnd(stored, reader.offset);
  const kind = MODULE_KINDS[flags >>> 30]!;
  const nodes = [
    { label: 'Kind', value: kind },
    { label: 'Flags', value: flagsText(flags, 8, PACKAGE_FLAGS) },
    { label: 'Requires', value: counted(packages.length, 'package'), children: packages },
    { label: 'Contains', value: counted(units.length, 'unit'), children: units },
  ];
  return { label: `${kind}, ${counted(units.length, 'unit')}`, preview: { kind: 'tree', nodes } };
}

function oneLine(text: string): Decoded {
  return { label: text, preview: { kind: 'text', text } };
}
