/** Each kind of preview as lines of text that are the same for the same content. */
import type { Picture, Sound } from '../media/media-types';
import { sizeText } from '../media/pixels';
import { counted } from '../text/numbers';
import { fingerprint } from './fingerprint';
import type { Cell, Fact, MenuItem, Preview, Subtitle, TablePreview, TreeNode } from './preview';

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

export function factLines(facts: readonly Fact[] = []): string[] {
  return facts.map(({ label, value }) => `${label}: ${value}`);
}

export function previewLines(preview: Preview): string[] {
  switch (preview.kind) {
    case 'image':
      return [pictureLine(preview.picture)];
    case 'imageSet':
      return preview.pictures.map(pictureLine);
    case 'audio':
      return [soundLine(preview.sound), ...wordsOf(preview)];
    case 'frames': {
      const { frameSeconds, seconds, sound } = preview;
      const frames = `${counted(frameSeconds.length, 'frame')} of ${sizeText(preview)} in ${seconds.toFixed(2)} s`;
      return [frames, ...(sound ? [soundLine(sound)] : []), ...wordsOf(preview)];
    }
    case 'mesh':
      return [
        `Mesh of ${counted(preview.points.length, 'point')} and ${counted(preview.faces.length, 'face')}`,
      ];
    default:
      return wordsOf(preview);
  }
}

/** Only the lines that say what the payload says, which is what a search looks through. */
export function wordsOf(preview: Preview): string[] {
  switch (preview.kind) {
    case 'text':
      return preview.text.replace(/\r?\n$/, '').split(/\r\n|[\r\n]/);
    case 'table':
      return tableLines(preview);
    case 'tree':
      return treeLines(preview.nodes);
    case 'menu':
      return menuLines(preview.items);
    case 'dialog':
      return tableLines(preview.list);
    case 'audio':
    case 'frames':
      return subtitleLines(preview.subtitles ?? []);
    default:
      return [];
  }
}

export function subtitleLines(subtitles: readonly Subtitle[]): string[] {
  return subtitles.map(({ seconds, track, text }) => `${seconds.toFixed(2)} s | ${track} | ${text}`);
}

export function cellText(cell: Cell): string {
  return typeof cell === 'string' ? cell : cell.text;
}

/** Columns are not aligned, or one longer cell would change every line. */
function tableLines({ columns, rows }: TablePreview): string[] {
  return [columns, ...rows].map((row) =>
    row
      .map(cellText)
      .join(' | ')
      .replace(/( \| )+$/, ''),
  );
}

function treeLines(nodes: readonly TreeNode[]): string[] {
  return nodes.flatMap(({ label, value, note, children = [] }) => [
    label + (value === undefined ? '' : `: ${value}`) + (note ? ` (${note})` : ''),
    ...indented(treeLines(children)),
  ]);
}

function menuLines(items: readonly MenuItem[]): string[] {
  return items.flatMap((item) => {
    const remarks = [
      item.shortcut,
      item.note,
      item.isChecked && 'checked',
      item.isDisabled && 'disabled',
    ].filter(Boolean);
    const line = item.isSeparator
      ? '--------'
      : item.text + (remarks.length > 0 ? ` (${remarks.join(', ')})` : '');
    return [line, ...indented(menuLines(item.children ?? []))];
  });
}

function pictureLine(picture: Picture): string {
  return `Picture ${describePicture(picture)}, ${fingerprint(picture.bytes)}`;
}

export function describePicture(picture: Picture): string {
  const { caption, hotspot } = picture;
  const size = sizeText(picture);
  const described = caption?.includes(size) ? [caption] : [size, caption];
  return [...described, hotspot && `hotspot ${hotspot.x},${hotspot.y}`].filter(Boolean).join(', ');
}

function soundLine({ seconds, wav }: Sound): string {
  return `Sound of ${seconds.toFixed(2)} s, ${fingerprint(wav)}`;
}
