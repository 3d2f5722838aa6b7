/** Only the frame on show has its name stored, in its author's language. So every name is built from what selects the frame. */
import type { HeapRecord } from '../../heap/heap-record';
import type { ViFile } from '../vi-file';
import { caseTitles } from './case-names';
import type { FrameTitle } from './diagram';
import { disableTitles } from './disable-names';
import { eventTitles } from './event-names';

export function frameTitlesOf(
  structure: HeapRecord,
  selectorText: string | undefined,
  vi: ViFile,
): { titles: FrameTitle[]; shown: number } {
  const titles = builtTitles(structure, structure.objectsIn('diagramList').length, vi);
  const storedName = selectorText?.trim() ?? '';
  const shown = shownFrame(structure, titles, storedName);
  const title = titles[shown];
  if (title && storedName && (title.isGuess || !title.name)) titles[shown] = { ...title, name: storedName };
  return { titles, shown };
}

function builtTitles(structure: HeapRecord, count: number, vi: ViFile): FrameTitle[] {
  const { className } = structure;
  if (className === 'select') return caseTitles(structure, count, vi);
  if (className === 'eventStruct') return eventTitles(structure, count, vi);
  if (className === 'commentNode') return disableTitles(structure, count, vi);
  return Array.from({ length: count }, (_, index) => ({
    name: count > 1 ? `${index} [0..${count - 1}]` : '',
  }));
}

/** Before 2010, `dIdx` is the frame only if its top bit is set. */
function shownFrame(structure: HeapRecord, titles: FrameTitle[], storedName: string): number {
  const stored = structure.integer('dIdx');
  if (stored >= 0 && structure.field('tdOffset')) {
    const number = /^\[\d+\]/.exec(storedName)?.[0];
    return Math.max(
      titles.findIndex(({ name }) => (number ? name.startsWith(number) : name === storedName)),
      0,
    );
  }
  return (stored & 0xffffff) < titles.length ? stored & 0xffffff : 0;
}
