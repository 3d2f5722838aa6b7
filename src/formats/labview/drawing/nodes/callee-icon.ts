/** The place for a callee's icon, and its name until the icon is found. */
import { inset } from '../../../../media/geometry';
import type { Box } from '../../../../media/media-types';
import type { FileReference, SceneItem } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import { textWidth } from '../../../../previews/scene/text-metrics';
import { stepsFromFolder } from '../../payloads/path';
import type { Callee } from '../../vi/nodes/callees';
import { BLACK, WHITE } from '../colours';

const LONGEST_NAME = 80;
/** Larger letters are tried first. A line may be a little too long, and is then narrowed. */
const SETTINGS = [
  { size: 10, pitch: 10, overrun: 1.15 },
  { size: 9, pitch: 9, overrun: 1.25 },
  { size: 8, pitch: 7.25, overrun: 1.35 },
];

/** An absolute path is one of the author's machine, so such a file is known by its name alone. */
export function fileReferenceOf({ fileName: name, path, embeddedKey }: Callee): FileReference {
  if (embeddedKey !== undefined) return { name, key: embeddedKey };
  const [root = '', ...below] = path.components;
  if (!root.startsWith('<')) return { name, path: stepsFromFolder(path) };
  return { name, root, path: stepsFromFolder({ kind: 'relative', components: ['', ...below] }) };
}

/** `file` is an index into the scene's files. */
export function calleeIcon(box: Box, name: string, file: number | undefined): SceneItem[] {
  const items = [rectangle(box, { fill: WHITE, stroke: BLACK }), ...nameLines(inset(box, 1.5), name)];
  return file === undefined ? items : [{ kind: 'icon', ...box, file, items }];
}

/** Where a name is too long its start goes, since the VIs of one family differ at their ends. */
function nameLines(box: Box, name: string): SceneItem[] {
  const words = name
    .slice(-LONGEST_NAME)
    .replace(/^.*:|\.vi[mt]?$/gi, '')
    .split(/[\s_]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=[-\p{sc=Han}])/u)
    .filter(Boolean);
  const layouts = SETTINGS.map(({ size, pitch, overrun }) => ({
    size,
    pitch,
    lines: wrapped(words, size, box.width * overrun),
    room: Math.max(Math.floor((box.height + 1) / pitch), 1),
    widest: box.width * overrun,
  }));
  const { size, pitch, lines, room } =
    layouts.find(
      ({ size, lines, room, widest }) =>
        lines.length <= room && lines.every((line) => textWidth(line, { size }) <= widest),
    ) ?? layouts.at(-1)!;
  const shown = lines.slice(-room);
  if (shown.length < lines.length) shown[0] = `…${shown[0]}`;
  const top = box.y + (box.height - shown.length * pitch) / 2;
  return shown.map((line, index) =>
    textLine({ ...box, y: top + index * pitch - 0.5, height: pitch }, line, { size, colour: BLACK }),
  );
}

function wrapped(words: readonly string[], size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1)}${/[-\p{sc=Han}]$/u.test(lines.at(-1) ?? '') ? '' : ' '}${word}`;
    if (lines.length > 0 && textWidth(longer, { size }) <= width * 0.9) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
