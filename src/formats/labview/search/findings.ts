/** Gathers the texts of one VI that hold the query. */
import type { TextQuery } from '../../../text/search/text-query';
import type { Resource } from '../../contract/format';
import type { FoundText } from '../../contract/texts';
import type { HeapRecord } from '../heap/heap-record';
import { NOTES, noteOf } from '../vi/notes';
import type { HeapSide, ViFile } from '../vi/vi-file';
import { readingsOf } from './value-texts';

/** An object of the panel or the diagram. */
export interface Spot {
  readonly side: HeapSide;
  /** A text is told once for each owner. */
  readonly owner: HeapRecord;
  /** That of the nearest object that is drawn. */
  readonly uid: number | undefined;
  /** Asked only for a match. */
  readonly nameOfOwner?: () => string;
  readonly frame?: number;
}

export const SIDE_TITLES = { panel: 'Panel', diagram: 'Diagram' };
const LONGEST_NAME = 40;

export class Findings {
  readonly found: FoundText[] = [];
  /** By qualified name. */
  readonly foundFiles = new Set<string>();
  private readonly textsByOwner = new Map<HeapRecord, Set<string>>();
  private readonly allTexts = new Set<string>();

  constructor(
    readonly vi: ViFile,
    readonly query: TextQuery,
  ) {}

  /** `forms` are ways to say one thing, of which the first that matches is told. Returns whether one does. */
  tell(spot: Spot, role: string, ...forms: (string | undefined)[]): boolean {
    const text = this.matching(forms);
    if (text === undefined) return false;
    const { side, owner, uid, nameOfOwner, frame } = spot;
    const told = this.textsByOwner.get(owner) ?? new Set();
    if (told.has(text.trim())) return true;
    this.textsByOwner.set(owner, told.add(text.trim()));
    this.allTexts.add(text.trim());
    const name = nameOfOwner?.().replace(/\s+/g, ' ').trim();
    const shortName =
      name && name.length > LONGEST_NAME ? `${[...name].slice(0, LONGEST_NAME - 1).join('')}…` : name;
    this.found.push({
      key: this.vi.heapResource(side)!.key,
      place: `${SIDE_TITLES[side]}, ${role}${shortName ? ` of "${shortName}"` : ''}`,
      text,
      view: side,
      ...(uid !== undefined && { objectId: String(uid) }),
      ...(uid !== undefined && frame !== undefined && { frame }),
    });
    return true;
  }

  tellIfNew(spot: Spot, role: string, text: string): void {
    if (!this.allTexts.has(text.trim())) this.tell(spot, role, text);
  }

  tellBytes(spot: Spot, role: string, bytes: Uint8Array | undefined): void {
    if (bytes?.length) this.tell(spot, role, ...readingsOf(bytes, this.vi));
  }

  tellLabel(spot: Spot, role: string, label: HeapRecord | undefined): void {
    this.tellBytes(spot, role, this.vi.textBytesOf(label));
  }

  tellNotes(spot: Spot, record: HeapRecord): void {
    const stored = record.field('description');
    if (!stored) return;
    // Older files have only the description, as a plain value.
    if (!stored.resolved) this.tellBytes(spot, 'description', stored.content);
    else for (const note of NOTES) this.tell(spot, note, noteOf(record, note, this.vi));
  }

  add({ key }: Resource, place: string, text: string): void {
    this.allTexts.add(text.trim());
    this.found.push({ key, place, text });
  }

  /** For a source that may repeat what another has given. */
  addIfNew(resource: Resource, place: string, ...forms: string[]): void {
    const text = this.matching(forms);
    if (text !== undefined && !this.allTexts.has(text.trim())) this.add(resource, place, text);
  }

  private matching(forms: readonly (string | undefined)[]): string | undefined {
    for (const form of forms) if (form && this.query.isIn(form)) return form;
    return undefined;
  }
}
