import { attempt, FormatError, unlessFaulty } from '../../../binary/format-error';
import { Collector } from '../../contract/collector';
import type {
  Dependencies,
  Dependency,
  FileSummary,
  SavedVersion,
  Setting,
  Unknown,
} from '../../contract/file-summary';
import type { Container, Contents } from '../../contract/format';
import { findResource, resourcesOfType } from '../../shared/resources-by-type';
import type { LabviewLayout, LabviewResource } from '../container/layout';
import { readLabview } from '../container/reader';
import { holdsFile } from '../library/member';
import { dependenciesOf, gapsInDependencies } from '../links/dependencies';
import type { LinkKind } from '../links/link-kinds';
import { LINK_TYPES } from '../links/link-table';
import type { LinkTarget } from '../links/link-target';
import { leadsIntoProgram, storedLocation } from '../links/stored-location';
import { hasType } from '../lookup';
import { hasPassword } from '../payloads/password';
import { targetText } from '../payloads/path';
import { qualifiedName } from '../payloads/payload-reader';
import { parseSaveRecord, type SaveRecord, type Settings } from '../payloads/save-record';
import { ownVersion } from '../payloads/saved-version';
import { parseStringList } from '../payloads/strings';
import { asSavedVersion } from '../payloads/version';

const NATIVE_KINDS: readonly LinkKind[] = ['Shared library', '.NET assembly', 'ActiveX type library'];
/** They have no diagram, and never run whatever their flags say. */
const KINDS_THAT_NEVER_RUN: readonly SaveRecord['kind'][] = [
  'global',
  'control',
  'typedef',
  'strictTypedef',
  'polymorphic',
];
const FLAGS_OF_RUNNING = {
  hasBreakpoints: 'hasBreakpoints',
  allowsDebugging: 'debuggingAllowed',
  runsWhenOpened: 'runWhenOpened',
  suspendsWhenCalled: 'suspendWhenCalled',
} satisfies Partial<Record<Setting, keyof Settings>>;
const DEEPEST_INSTANCE = 3;

/** For a VI or a control. */
export function labviewSummary(file: Container<LabviewResource, LabviewLayout>): FileSummary | undefined {
  const { fileType } = file.layout;
  if (fileType !== 'LVIN' && fileType !== 'LVCC' && !findResource(file, 'LVSR')) return undefined;
  return {
    version: () => versionOf(file),
    setting: (name) => settingOf(file, name),
    owner: () => withTexts(file, ownerOf, (owner) => [owner]),
    dependencies: () =>
      withTexts(file, allDependencies, ({ list }) => list.flatMap(({ name, path }) => [name, path])),
  };
}

/** Guessing the code page takes far longer than all the rest, and most names are ASCII. */
function withTexts<T>(file: Contents, read: (contents: Contents) => T, textsOf: (result: T) => string[]): T {
  const result = read({ format: file.format, resources: file.resources, codePage: 'cp437' });
  return textsOf(result).some((text) => /\P{ASCII}/u.test(text)) ? read(file) : result;
}

function versionOf(file: Contents): SavedVersion | Unknown {
  const version = ownVersion(file);
  return version?.major ? asSavedVersion(version) : { because: 'it records no version that can be read' };
}

function settingOf(file: Contents, name: Setting): boolean | Unknown {
  if (name === 'hasCompiledCode') return hasType(file, 'VICD');
  if (name === 'hasPassword') return parsed(file, 'BDPW', hasPassword) ?? false;
  const record = parsed(file, 'LVSR', parseSaveRecord);
  if (record && 'because' in record) return record;
  if (name === 'keepsCodeInSource') return record?.settings.separateCompiledCode === false;
  if (!record) return { because: 'it has no save record, like the files of LabVIEW 5 and older' };
  return !KINDS_THAT_NEVER_RUN.includes(record.kind) && record.settings[FLAGS_OF_RUNNING[name]] === true;
}

function parsed<T>(file: Contents, type: string, parse: (payload: Uint8Array) => T): T | Unknown | undefined {
  const resource = findResource(file, type);
  const result = resource && attempt(() => parse(resource.stored));
  return result instanceof FormatError ? { because: `${type} cannot be read: ${result.message}` } : result;
}

function ownerOf(contents: Contents): string {
  const names = findResource(contents, 'LIBN');
  return (
    (names && unlessFaulty(() => qualifiedName(parseStringList(names.stored, contents.codePage, 'u32')))) ??
    ''
  );
}

function allDependencies(contents: Contents): Dependencies {
  const all = dependenciesWithin(contents, 0);
  const distinct = new Map(all.map((each) => [JSON.stringify([each.name, each.location]), each]));
  // LabVIEW leaves out a table that would be empty.
  const gap = LINK_TYPES.some((type) => hasType(contents, type)) ? gapsInDependencies(contents) : undefined;
  return { list: [...distinct.values()], gap: gap ? { because: gap.replace(/\.$/, '') } : undefined };
}

/** A call of a malleable or an Express VI is stored as an embedded instance, which alone names the real file. */
function dependenciesWithin(contents: Contents, depth: number): Dependency[] {
  const instances = depth < DEEPEST_INSTANCE ? resourcesOfType(contents, 'VINS').filter(holdsFile) : [];
  return [
    ...dependenciesOf(contents).map((target) => asDependency(target, depth)),
    ...instances.flatMap(({ stored }) => {
      const collector = new Collector<LabviewResource>(stored.length);
      unlessFaulty(() => readLabview(stored, collector));
      const { format, codePage } = contents;
      return dependenciesWithin({ format, codePage, resources: collector.resources }, depth + 1);
    }),
  ];
}

function asDependency({ name, kind, path }: LinkTarget, depth: number): Dependency {
  const location = storedLocation(path, depth);
  return {
    name,
    kind,
    path: location.from === 'holder' ? location.steps.join('/') : targetText(path),
    location,
    isInstalled: location.from === 'program' || leadsIntoProgram(path),
    isNative: NATIVE_KINDS.includes(kind),
  };
}
