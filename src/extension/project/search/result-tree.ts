/** The results of a search as a tree: files, their members, and the matches. */
import * as vscode from 'vscode';
import { escapeControls } from '../../../text/escaping';
import { counted, grouped } from '../../../text/numbers';
import { fileNameOf } from '../../vscode/uri-names';
import { shownFolder, shownPath } from '../progress-text';
import type { Problem } from '../scanner';
import type { Match } from '../worker/jobs';

export const OPEN_RESULT = 'resfile.openSearchResult';

/** A side bar is narrow, and the match and its place must both be in sight. */
const SHOWN_AROUND = 12;
/** Enough for a label such as `FileDescription: `. */
const LONGEST_WHOLE_START = 18;
/** Of a table's row, only the cell with the match is shown. The tooltip has the rest. */
const CELL_BORDER = ' | ';
const { Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

export interface ResultNode extends vscode.TreeItem {
  readonly children?: readonly ResultNode[];
}

/** `id` is unique to the search and the file. It keeps the user's folding and selection as more results come. */
export function fileNode(id: string, file: vscode.Uri, matches: readonly Match[]): ResultNode {
  return {
    ...groupNode(id, file, matches, 0),
    label: escapeControls(fileNameOf(file)),
    resourceUri: file,
    description: [shownFolder(file), grouped(matches.length)].filter(Boolean).join(' · '),
    tooltip: `${shownPath(file)}: ${counted(matches.length, 'result')}`,
  };
}

export function problemsTitle(problems: readonly Problem[]): string {
  return `${counted(new Set(problems.map(({ uri }) => uri.toString())).size, 'file')} not fully read`;
}

export function problemsNode(id: string, problems: readonly Problem[]): ResultNode {
  return {
    id,
    label: problemsTitle(problems),
    iconPath: new vscode.ThemeIcon('warning', new vscode.ThemeColor('list.warningForeground')),
    collapsibleState: Collapsed,
    children: problems.map(({ uri, text }, index) => ({
      id: `${id}/${index}`,
      label: escapeControls(fileNameOf(uri)),
      description: escapeControls(text),
      tooltip: `${shownPath(uri)}\n${escapeControls(text)}`,
    })),
  };
}

/** `matches` have their first `depth` members in common. */
function groupNode(id: string, file: vscode.Uri, matches: readonly Match[], depth: number): ResultNode {
  const own: Match[] = [];
  const byMember = new Map<string, Match[]>();
  for (const match of matches) {
    const member = match.members[depth];
    const key = JSON.stringify(member);
    if (!member) own.push(match);
    else if (!byMember.get(key)?.push(match)) byMember.set(key, [match]);
  }
  const members = [...byMember.values()].map((inside, index): ResultNode => {
    const name = escapeControls(inside[0]!.members[depth]!.fileName);
    return {
      ...groupNode(`${id}/member ${index}`, file, inside, depth + 1),
      label: name,
      // Only for the icon of its kind of file.
      resourceUri: file.with({ path: `${file.path}/${name}` }),
      description: grouped(inside.length),
      tooltip: `${name}: ${counted(inside.length, 'result')}`,
    };
  });
  return {
    id,
    iconPath: vscode.ThemeIcon.File,
    collapsibleState: Expanded,
    children: [...own.map((match, index) => matchNode(`${id}/${index}`, file, match)), ...members],
  };
}

function matchNode(id: string, file: vscode.Uri, found: Match): ResultNode {
  const [before, match, after, place] = [found.before, found.match, found.after, found.place].map((text) =>
    escapeControls(text.replace(/[\t\r\n]+/g, ' ')),
  ) as [string, string, string, string];
  const start = shortenedStart(before.split(CELL_BORDER).at(-1)!);
  const end = shortenedEnd(after.split(CELL_BORDER)[0]!);
  const line = before + match + after;
  return {
    id,
    label: { label: start + match + end, highlights: [[start.length, start.length + match.length]] },
    description: place,
    tooltip: `${line}\n${place}`,
    accessibilityInformation: { label: `${line}, ${place}` },
    command: { command: OPEN_RESULT, title: 'Open', arguments: [file, found] },
  };
}

function shortenedStart(text: string): string {
  return text.length > LONGEST_WHOLE_START
    ? `…${text.slice(-SHOWN_AROUND).replace(/^\S*\s(?=\S)|^\.+/, '')}`
    : text;
}

function shortenedEnd(text: string): string {
  return text.length > SHOWN_AROUND ? `${text.slice(0, SHOWN_AROUND).replace(/\s\S*$/, '')}…` : text;
}
