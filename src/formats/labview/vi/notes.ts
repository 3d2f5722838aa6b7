import type { HeapRecord } from '../heap/heap-record';
import type { ViFile } from './vi-file';

/** The field `description` is an object that holds these strings, in this order. */
export const NOTES = ['description', 'tip'] as const;

/** What the author wrote about a control or a node. */
export function noteOf(record: HeapRecord, note: (typeof NOTES)[number], vi: ViFile): string {
  const strings = record.object('description')?.field('strings')?.children;
  return vi.decode(strings?.find(({ index }) => index === NOTES.indexOf(note))?.content);
}
