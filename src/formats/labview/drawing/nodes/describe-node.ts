/** A node in words, for its tooltip, the outline and the search. */
import { labelFrom } from '../../../../previews/decoded';
import type { SceneObject } from '../../../../previews/scene/scene';
import { authorTypeText } from '../../data/type-text';
import { targetText } from '../../payloads/path';
import type { Callee } from '../../vi/nodes/callees';
import type { MeaningfulPort, NodeMeaning } from '../../vi/nodes/meaning';

const MOST_LISTED_PORTS = 28;

export function describeNode(
  meaning: NodeMeaning,
  label = '',
): Pick<SceneObject, 'title' | 'details' | 'text'> {
  const { name, subject, mode, rows, text, callee, library, ports } = meaning;
  const rowNames = rows.map((row) => row.name);
  const particulars = [mode, labelFrom(callee ? '' : (text ?? rowNames.join(', ')))]
    .filter(Boolean)
    .join(', ');
  const wired = ports.filter((port) => port.wire && port.name).slice(0, MOST_LISTED_PORTS);
  return {
    title: `${name}${subject ? ` "${subject}"` : ''}${particulars ? `: ${particulars}` : ''}`.replace(
      /\s+/g,
      ' ',
    ),
    details: [
      ...calleeLines(callee, name),
      ...(library ? [library] : []),
      ...wired.filter(({ isOutput }) => !isOutput).map(portLine),
      ...wired.filter(({ isOutput }) => isOutput).map(portLine),
    ],
    text: [label, callee?.qualifiedName, library, text, ...rowNames].filter(Boolean).join('\n') || undefined,
  };
}

function calleeLines(callee: Callee | undefined, title: string): string[] {
  if (!callee) return [];
  if (callee.embeddedKey !== undefined) return ['Embedded in this VI'];
  return [callee.qualifiedName, targetText(callee.path)].filter((line) => line && line !== title);
}

function portLine({ name, type, isOutput, isInverted }: MeaningfulPort): string {
  const notes = [type && authorTypeText(type), isInverted && 'inverted'].filter(Boolean).join(', ');
  return `${isOutput ? 'Out' : 'In'}: ${labelFrom(name)}${notes ? ` (${notes})` : ''}`;
}
