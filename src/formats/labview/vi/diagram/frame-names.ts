import type { HeapRecord } from '../../heap/heap-record';
import type { ViFile } from '../vi-file';

/** Only the frame on show has its name stored. */
export function frameNamesOf(
  structure: HeapRecord,
  shownName: string | undefined,
  _vi: ViFile,
): { names: string[]; shown: number } {
  const frames = structure.objectsIn('diagramList');
  const stored = structure.integer('dIdx') & 0xffffff;
  const shown = stored < frames.length ? stored : 0;
  return {
    names: frames.map((_, index) => (index === shown ? (shownName?.trim() ?? '') : String(index))),
    shown,
  };
}
