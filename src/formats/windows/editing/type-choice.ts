/** The type of a resource that is added. */
import { hasSignature } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { composed } from '../../../text/accents';
import { unitsToString } from '../../../text/code-units';
import { upperCased } from '../../../text/letter-case';
import type { ImportedFile } from '../../contract/editing';
import type { ResourceType } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { os2PictureType } from '../containers/os2';
import { LONGEST_NAME_16 } from '../containers/res16';
import { isAnimation } from '../previews/animation';
import { splitBitmapFile } from '../../../media/bitmap/bitmap-file';
import { readIconFile } from '../structures/icon-file';
import { OS2_TYPE, OS2_TYPE_NAMES, TYPE, TYPE_NAMES } from '../types';

const SAMPLE_SIZE = 1024;

/** The named types are those that Visual Studio gives. */
const BY_CONTENT: readonly (readonly [RegExp, ResourceType])[] = [
  [/^RIFF.{4}WAVE/s, 'WAVE'],
  [/^RIFF.{4}AVI /s, 'AVI'],
  [/^\x89PNG\r\n/, 'PNG'],
  [/^(MSFT|SLTG).\0/s, TYPE.typeLibrary],
  [/^[^\0]*<(\w+:)?assembly\s/, TYPE.manifest],
  [/^[^\0]*<(!doctype html|html)[\s>]/i, TYPE.html],
];

const BY_EXTENSION: readonly (readonly [RegExp, ResourceType])[] = [
  [/\.manifest$/i, TYPE.manifest],
  [/\.html?$/i, TYPE.html],
  [/\.rgs$/i, TYPE.registryScript],
  [/\.fnt$/i, TYPE.font],
];

/** The keywords of a script, and the RT_ constants of the Windows headers, that differ from our plain names. */
const KEYWORDS: readonly (readonly [ResourceType, string])[] = [
  [TYPE.rawData, 'RCDATA'],
  [TYPE.version, 'VERSIONINFO'],
  [TYPE.dialogInit, 'DLGINIT'],
  [TYPE.fontDirectory, 'FONTDIR'],
  [TYPE.accelerators, 'ACCELERATOR'],
  [TYPE.cursorGroup, 'GROUP_CURSOR'],
  [TYPE.iconGroup, 'GROUP_ICON'],
  [TYPE.dialogInclude, 'DLGINCLUDE'],
  [TYPE.plugAndPlay, 'PLUGPLAY'],
  [TYPE.virtualDevice, 'VXD'],
  [TYPE.animatedCursor, 'ANICURSOR'],
  [TYPE.animatedIcon, 'ANIICON'],
  [TYPE.menu, 'MENUEX'],
  [TYPE.dialog, 'DIALOGEX'],
];

const OS2_KEYWORDS: typeof KEYWORDS = [
  [OS2_TYPE.rawData, 'RCDATA'],
  [OS2_TYPE.fontDirectory, 'FONTDIR'],
  [OS2_TYPE.accelerators, 'ACCELTABLE'],
  [OS2_TYPE.messageTable, 'MESSAGE'],
  [OS2_TYPE.dialogInclude, 'DLGINCLUDE'],
  [OS2_TYPE.dialog, 'DLGTEMPLATE'],
];

export function suggestOs2Type({ bytes }: ImportedFile): ResourceType {
  return os2PictureType(bytes) ?? OS2_TYPE.rawData;
}

export function suggestType({ name, bytes }: ImportedFile): ResourceType {
  if (unlessFaulty(() => readIconFile(bytes)))
    return hasSignature(bytes, '\0\0\x02') ? TYPE.cursorGroup : TYPE.iconGroup;
  if (unlessFaulty(() => splitBitmapFile(bytes))) return TYPE.bitmap;
  if (isAnimation(bytes)) return TYPE.animatedCursor;
  const start = unitsToString(bytes.subarray(0, SAMPLE_SIZE));
  const match =
    BY_CONTENT.find(([pattern]) => pattern.test(start)) ??
    BY_EXTENSION.find(([pattern]) => pattern.test(name));
  return match?.[1] ?? TYPE.rawData;
}

/** `24` or `#24`, a known name such as `Icon group` or `RT_MANIFEST`, or a name, which is put in upper case unless it is in quotes. */
export function parseType(typed: string, system: 'win32' | 'win16' | 'os2'): ResourceType | Refusal {
  const text = composed(typed.trim());
  if (/^#?[+-]?(\d+|0x[\da-f]+)$/i.test(text)) {
    const number = Number(text.replace('#', ''));
    return number >= 1 && number <= 0xffff ? number : new Refusal('A type’s number must be from 1 to 65535.');
  }
  const simplified = (words: string): string => upperCased(words).replace(/[ _]/g, '');
  // STRING without RT_ is a name that programs give to types of their own.
  const wanted = simplified(text.replace(/^RT_STRING$/i, 'STRINGTABLE').replace(/^RT_/i, ''));
  const names = system === 'os2' ? [...OS2_TYPE_NAMES, ...OS2_KEYWORDS] : [...TYPE_NAMES, ...KEYWORDS];
  const known = names.find(([, words]) => simplified(words) === wanted);
  if (known) return known[0];

  const name = /^"(.*)"$/s.exec(text)?.[1] ?? upperCased(text);
  if (name === '') return new Refusal('Type a number, or a name such as PNG.');
  if (name.length > LONGEST_NAME_16)
    return new Refusal(`A type’s name can have at most ${LONGEST_NAME_16} characters.`);
  if (system !== 'win32' && /[^ -~]/.test(name))
    return new Refusal('In a 16-bit file, a new type’s name must be printable ASCII.');
  return /[\p{Cc}\p{Cs}\uFFFF]/u.test(name)
    ? new Refusal('A type’s name cannot hold control characters.')
    : name;
}
