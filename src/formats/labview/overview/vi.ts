import { attempt, FormatError, unlessFaulty } from '../../../binary/format-error';
import type { Fact } from '../../../previews/preview';
import type { Contents, FileOverview } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import { dependenciesOf, linksOf } from '../links/dependencies';
import { hasType } from '../lookup';
import { bestIcon } from '../payloads/icon';
import { hasPassword } from '../payloads/password';
import { targetText } from '../payloads/path';
import { nameOf, qualifiedName } from '../payloads/payload-reader';
import { yesOrNo } from '../payloads/properties';
import { type Kind, KIND_NAMES, kindName, parseSaveRecord, UNKNOWN_SETTINGS } from '../payloads/save-record';
import { savedVersion } from '../payloads/saved-version';
import { parseLongString, parseShortString, parseStringList } from '../payloads/strings';
import { versionFacts, versionName } from '../payloads/version';
import { summarizeDiagram } from '../vi/diagram-summary';
import { nameLabelOf } from '../vi/panel/read-control';
import { panelControlsOf } from '../vi/panel/read-panel';
import { type ViFile, viFileOf } from '../vi/vi-file';
import { versionFields } from './version-fields';
import { viSections } from './vi-sections';
import { ranked, rankedSettings } from './vi-settings';

/** `kindInHeader` serves where there is no save record. */
export function viOverview(contents: Contents, kindInHeader: Kind): FileOverview {
  const { codePage } = contents;
  const problems: Fact[] = [];
  const read = <T>(type: string, parse: (payload: Uint8Array) => T): T | undefined => {
    const resource = findResource(contents, type);
    const result = resource && attempt(() => parse(resource.stored));
    if (!(result instanceof FormatError)) return result;
    problems.push({ label: `Unreadable ${type}`, value: result.message });
    return undefined;
  };

  const record = read('LVSR', parseSaveRecord);
  const version = savedVersion(contents);
  const name = ownName(contents);
  const kind = record ? kindName(record) : KIND_NAMES[kindInHeader];
  const library = read('LIBN', (payload) => qualifiedName(parseStringList(payload, codePage, 'u32')));
  const windowTitle = read('TITL', (payload) => parseShortString(payload, codePage).text);
  const description = read('STRG', (payload) => parseLongString(payload, codePage).text);
  const password = hasType(contents, 'BDPW') ? (read('BDPW', hasPassword) ?? null) : false;
  const hasCompiledCode = hasType(contents, 'VICD');

  return {
    overview: {
      title: name ?? kind,
      subtitle: version ? `${kind}, LabVIEW ${versionName(version)}` : kind,
      picture: bestIcon(contents, 0),
      description: description || undefined,
      facts: [
        ...ranked([{ label: 'Kind', value: kind }]),
        ...(library ? [{ label: 'Library', value: library }] : []),
        ...ranked(windowTitle ? [{ label: 'Window title', value: windowTitle }] : []),
        ...ranked(version ? versionFacts(version) : []),
        ...ranked(yesOrNo('Password', password), password === true),
        ...ranked(yesOrNo('Holds compiled code', hasCompiledCode)),
        ...(record ? rankedSettings(record) : []),
        ...ranked(problems, true),
      ],
      sections: viSections(contents),
    },
    // Only a script needs the diagram to be read.
    get json() {
      return {
        kind: record ? (record.kind ?? null) : kindInHeader,
        name: name ?? null,
        library: library || null,
        description: description || null,
        ...versionFields(version),
        stage: version?.stage ?? null,
        hasPassword: password,
        hasCompiledCode,
        ...(record?.settings ?? UNKNOWN_SETTINGS),
        dependencies: dependenciesOf(contents).map(({ name, kind, path }) => ({
          name,
          kind,
          path: targetText(path),
        })),
        ...heapFields(viFileOf(contents)),
      };
    },
  };
}

function heapFields(vi: ViFile): Record<string, unknown> {
  const controls = unlessFaulty(() => panelControlsOf(vi));
  return {
    controls:
      controls?.map(({ dataObject, isIndicator }) => ({
        label: vi.storedTextOf(nameLabelOf(dataObject.object('ddo'))),
        isIndicator,
      })) ?? null,
    diagram: unlessFaulty(() => summarizeDiagram(vi)) ?? null,
  };
}

/** The name is on LVSR, on RSID up to 7.1, and in 8.2 only in the link tables. */
function ownName(contents: Contents): string | undefined {
  const named = [
    findResource(contents, 'LVSR'),
    findResource(contents, 'RSID'),
    findResource(contents, 'LVIN'),
  ];
  return named.map((resource) => nameOf(resource, contents)).find(Boolean) ?? nameInLinks(contents);
}

function nameInLinks(contents: Contents): string | undefined {
  return (
    unlessFaulty(() => linksOf(contents, 'LIvi'))
      ?.ownName?.text.split(':')
      .at(-1) || undefined
  );
}
