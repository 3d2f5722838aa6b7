import type { HeapRecord } from '../heap/heap-record';
import { type Control, unwrapped } from './panel/control';
import type { ViFile } from './vi-file';

/** The field `description` is an object that holds these strings, in this order. */
export const NOTES = ['description', 'tip'] as const;
type Note = (typeof NOTES)[number];

/** What the author wrote about a control or a node. */
export function noteOf(record: HeapRecord, note: Note, vi: ViFile): string {
  const strings = record.object('description')?.field('strings')?.children;
  return vi.decode(strings?.find(({ index }) => index === NOTES.indexOf(note))?.content);
}

/** A type definition may leave its notes to the control that it wraps. */
export function noteOfControl(control: Control, note: Note, vi: ViFile): string {
  return noteOf(control.record, note, vi) || noteOf(unwrapped(control).record, note, vi);
}
