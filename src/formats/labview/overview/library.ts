import type { Cell, OverviewSection } from '../../../previews/preview';
import { counted, grouped } from '../../../text/numbers';
import type { Contents, FileOverview, Resource } from '../../contract/format';
import { directoryOf, memberKind } from '../library/directory';
import { memberName } from '../library/member';
import { isMemberFile } from '../library/members';
import { bestIcon } from '../payloads/icon';
import { type Version, versionName } from '../payloads/version';
import { versionFields } from './version-fields';

export const MOST_MEMBERS_SHOWN = 10_000;

/** Kinds and versions come from the directory, so that no member has to be unpacked. */
export function libraryOverview(contents: Contents): FileOverview {
  const members = contents.resources.filter(isMemberFile);
  const versions = members
    .flatMap(({ id }) => directoryOf(contents).get(id)?.version ?? [])
    .filter(({ major }) => major > 0)
    .sort((left, right) => releaseOf(left) - releaseOf(right) || left.fix - right.fix);
  const [oldest, newest] = [versions[0], versions.at(-1)];
  // More than half of the members are this old or older.
  const usual = versions[versions.length >> 1];
  const rows = members.slice(0, MOST_MEMBERS_SHOWN).map((member) => memberRow(member, usual, contents));
  const section: OverviewSection = {
    title: 'Members',
    note: noteOn(members.length, versions.length, contents),
  };
  if (rows.length > 0) section.content = { kind: 'table', columns: ['Name', 'Kind', 'Version'], rows };
  return {
    overview: {
      title: 'LabVIEW library',
      subtitle: counted(members.length, 'member'),
      facts:
        oldest && newest
          ? [
              { label: 'Oldest version', value: versionName(oldest) },
              { label: 'Newest version', value: versionName(newest) },
            ]
          : [],
      sections: [section],
    },
    json: {
      kind: 'library',
      ...versionFields(newest),
      memberCount: members.length,
      members: members.map((member) => memberFields(member, contents)),
    },
  };
}

function memberFields(member: Resource, contents: Contents): Record<string, unknown> {
  const entry = directoryOf(contents).get(member.id);
  return {
    name: memberName(member, contents),
    fileType: entry?.fileType ?? null,
    ...versionFields(entry?.version.major ? entry.version : undefined),
  };
}

/** A fix release reads the files of its own major and minor version. */
function releaseOf({ major, minor }: Version): number {
  return major * 16 + minor;
}

function memberRow(member: Resource, usual: Version | undefined, contents: Contents): Cell[] {
  const name: Cell = {
    text: memberName(member, contents) || `Member ${member.id}`,
    picture: bestIcon(contents, member.id),
    link: { to: 'nestedFile', key: member.key },
  };
  const entry = directoryOf(contents).get(member.id);
  if (!entry) return [name, '', ''];
  const text = entry.version.major > 0 ? versionName(entry.version) : '';
  const isNewer = usual && releaseOf(entry.version) > releaseOf(usual);
  const warning = isNewer && `Newer than most members, which are from ${versionName(usual)} or before.`;
  return [name, memberKind(entry.fileType), warning ? { text, warning } : text];
}

function noteOn(memberCount: number, versionCount: number, { resources }: Contents): string | undefined {
  if (resources.some(({ type }) => type === 'LVzp')) {
    return 'The files of this built application are in its LVzp resource, which opens as a library and exports as a ZIP archive.';
  }
  if (memberCount === 0) return 'The library is empty.';
  if (memberCount > MOST_MEMBERS_SHOWN) return `Only the first ${grouped(MOST_MEMBERS_SHOWN)} are shown.`;
  return versionCount < memberCount ? 'The directory does not give the version of every member.' : undefined;
}
