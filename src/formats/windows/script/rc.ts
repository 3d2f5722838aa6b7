/** An .rc script that llvm-rc compiles to the same resources, with no header file, preprocessor or code page. */
import { equalBytes, hasSignature } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { hex } from '../../../text/numbers';
import type { Contents, ResourceType } from '../../contract/format';
import type { ScriptLanguage, ScriptOutput } from '../../contract/script';
import { groupBy } from '../../shared/group-by';
import { isOs2 } from '../containers/os2';
import { DISCARDABLE, MOVEABLE, PRELOAD, PURE } from '../memory-flags';
import { identifierOf, isWide, type WindowsResource } from '../resource';
import type { ResourceInFile } from '../structures/payload-reader';
import { TYPE } from '../types';
import { dialogStatement } from './dialog';
import { acceleratorsStatement, menuStatement, stringTableStatement } from './lists';
import { bitmapFileOf, type GroupFile, groupFiles } from './pictures';
import { canSpellName, canSpellType, type Statement } from './syntax';
import { versionStatement } from './version';

const STATEMENTS = new Map<ResourceType, (source: ResourceInFile) => Statement | undefined>([
  [TYPE.stringTable, stringTableStatement],
  [TYPE.accelerators, acceleratorsStatement],
  [TYPE.menu, menuStatement],
  [TYPE.dialog, dialogStatement],
  [TYPE.version, versionStatement],
]);
const FILE_KEYWORDS = new Map<ResourceType, string>([
  [TYPE.rawData, 'RCDATA'],
  [TYPE.html, 'HTML'],
]);
const EXTENSIONS = new Map<ResourceType, string>([
  [TYPE.animatedCursor, 'ani'],
  [TYPE.animatedIcon, 'ani'],
  [TYPE.html, 'html'],
  [TYPE.manifest, 'manifest'],
  [TYPE.typeLibrary, 'tlb'],
  [TYPE.registryScript, 'rgs'],
  ['WAVE', 'wav'],
  ['AVI', 'avi'],
]);
const SIGNATURES = Object.entries({ png: '\x89PNG', jpg: '\xFF\xD8\xFF', gif: 'GIF8' });
const DISCARDED_BY_DEFAULT = ['STRINGTABLE', 'MENU', 'DIALOG', 'DIALOGEX'];
const SIXTEEN_BITS =
  'This is a 16-bit file. Its menus, dialogs, strings and the like are side files in their 16-bit layout, which a 32-bit program cannot load.';

export const rcScript: ScriptLanguage<WindowsResource> = { extension: 'rc', write: writeRc };

function writeRc(contents: Contents<WindowsResource>, output: ScriptOutput): string[] {
  const paragraphs: string[] = [];
  if (!isWide(contents)) {
    output.warn(SIXTEEN_BITS);
    paragraphs.push(`// ${SIXTEEN_BITS}`);
  }
  const resources = contents.resources.filter((resource) => {
    const note = leaveOut(resource, output);
    if (note) paragraphs.push(`// Left out: ${note}`);
    return !note;
  });
  const hasWindowsTypes = isWide(contents) || !isOs2(contents);
  const groups = hasWindowsTypes ? groupFiles(contents, resources) : [];
  const groupPlaces = new Set(groups.map(({ group }) => group));
  const members = new Set(groups.flatMap((file) => file.members));
  // The compiler would merge two string tables of one id.
  const twins = groupBy(resources, identityOf);
  const nextGroup = groups.values();

  let language: number | undefined;
  for (const inPlace of resources) {
    const group = groupPlaces.has(inPlace) ? nextGroup.next().value : undefined;
    const resource = group?.group ?? inPlace;
    const mayBeStatement = isWide(contents) && twins.get(identityOf(resource))!.length === 1;
    const statement = mayBeStatement ? exactStatement({ resource, contents }) : undefined;
    const holdsOptions = statement !== undefined && resource.type !== TYPE.version;
    if (resource.dataVersion || (!holdsOptions && optionLines(resource).length > 0))
      output.warn('The version or characteristics in its header cannot be written.', resource);
    if (members.has(resource)) continue;
    if (resource.language !== undefined && resource.language !== language) {
      language = resource.language;
      paragraphs.push(`LANGUAGE ${language & 0x3ff}, ${language >> 10}`);
    }
    if (group) paragraphs.push(groupLine(group, output));
    else if (statement) paragraphs.push(statementText(resource, statement));
    else paragraphs.push(fileLine(resource, hasWindowsTypes, output));
  }
  return paragraphs;
}

/** For a resource that no script can hold: reports it, keeps its payload, and gives a note without text from the file. */
function leaveOut(resource: WindowsResource, output: ScriptOutput): string | undefined {
  if (resource.isAbsent) {
    output.warn('It is left out, because the file does not hold its data.', resource);
    return 'a resource whose data the file does not hold';
  }
  const part = !canSpellType(resource.type) ? 'type' : !canSpellName(identifierOf(resource)) && 'name';
  if (!part) return undefined;
  const file = output.addFile(resource, extensionOf(resource), resource.stored);
  output.warn(`It is left out, because a script cannot spell its ${part}. Its data is in ${file}.`, resource);
  return `${file}, whose ${part} a script cannot spell`;
}

function identityOf(resource: WindowsResource): string {
  return `${resource.type} ${identifierOf(resource)} ${resource.language}`;
}

function exactStatement(source: ResourceInFile): Statement | undefined {
  const { type, stored } = source.resource;
  const statement = unlessFaulty(() => STATEMENTS.get(type)?.(source));
  return statement && equalBytes(statement.payload, stored) ? statement : undefined;
}

function statementText(resource: WindowsResource, { keyword, parameters, lines }: Statement): string {
  const name = resource.type === TYPE.stringTable ? [] : [identifierOf(resource)];
  // It takes no options, and windres refuses its memory flags.
  if (resource.type === TYPE.version) return [`${identifierOf(resource)} ${keyword}`, ...lines].join('\n');
  const head = [...name, keyword, ...memoryWords(resource, keyword), ...(parameters ? [parameters] : [])];
  return [head.join(' '), ...optionLines(resource), ...lines].join('\n');
}

function optionLines({ version, characteristics }: WindowsResource): string[] {
  return [
    ...(version ? [`VERSION ${version}`] : []),
    ...(characteristics ? [`CHARACTERISTICS ${hex(characteristics, 8)}`] : []),
  ];
}

function groupLine({ group, bytes }: GroupFile, output: ScriptOutput): string {
  const [keyword, extension] = group.type === TYPE.cursorGroup ? ['CURSOR', 'cur'] : ['ICON', 'ico'];
  const preload = (group.memoryFlags ?? 0) & PRELOAD ? ' PRELOAD' : '';
  return `${identifierOf(group)} ${keyword}${preload} "${output.addFile(group, extension, bytes)}"`;
}

function fileLine(resource: WindowsResource, hasWindowsTypes: boolean, output: ScriptOutput): string {
  const { type, stored } = resource;
  const line = (keyword: string, extension: string, bytes: Uint8Array): string => {
    const file = output.addFile(resource, extension, bytes);
    return [identifierOf(resource), keyword, ...memoryWords(resource, keyword), `"${file}"`].join(' ');
  };
  if (!hasWindowsTypes) return line(String(type), 'bin', stored);
  const bitmap = type === TYPE.bitmap && unlessFaulty(() => bitmapFileOf(stored));
  if (bitmap) return line('BITMAP', 'bmp', bitmap);
  return line(FILE_KEYWORDS.get(type) ?? String(type), extensionOf(resource), stored);
}

function extensionOf({ type, stored }: WindowsResource): string {
  const bySignature = SIGNATURES.find(([, signature]) => hasSignature(stored, signature));
  return bySignature?.[0] ?? EXTENSIONS.get(type) ?? 'bin';
}

/** DISCARDABLE also sets MOVEABLE and PURE, and FIXED and IMPURE each clear it. */
function memoryWords({ memoryFlags: flags }: WindowsResource, keyword: string): string[] {
  if (flags === undefined) return [];
  const isDiscarded = DISCARDED_BY_DEFAULT.includes(keyword);
  const words = flags & PRELOAD ? ['PRELOAD'] : [];
  if (flags & DISCARDABLE) return isDiscarded ? words : [...words, 'DISCARDABLE'];
  if (!(flags & MOVEABLE)) words.push('FIXED');
  if (!(flags & PURE)) words.push('IMPURE');
  return isDiscarded && flags & MOVEABLE && flags & PURE ? [...words, 'FIXED', 'MOVEABLE'] : words;
}
