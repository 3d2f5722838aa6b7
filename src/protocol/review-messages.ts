/** What the extension host and the page of a side-by-side review say to each other. */
import type { Picture } from '../media/media-types';
import type { ChangeKind, ReviewedChange } from '../previews/review';
import type { Scene } from '../previews/scene/scene';

export const VERSIONS = ['before', 'after'] as const;
export type Version = (typeof VERSIONS)[number];
export type Both<Value> = Readonly<Record<Version, Value>>;

export function both<Value>(make: (version: Version) => Value): Both<Value> {
  return { before: make('before'), after: make('after') };
}

export interface ReviewedDrawing {
  readonly id: string;
  readonly title: string;
  /** The objects that the changes of behaviour mark. */
  readonly marks: Both<readonly (readonly [id: string, kind: ChangeKind])[]>;
}

/** The compared file, or a member of it. */
export interface ReviewedFile {
  /** Empty for the compared file itself. */
  readonly name: string;
  readonly kind: ChangeKind;
  readonly behaviour: readonly ReviewedChange[];
  readonly appearance?: { readonly summary: string; readonly changes: readonly ReviewedChange[] };
  /** Bookkeeping in a few words, or that nothing differs. */
  readonly remark?: string;
  readonly drawings: readonly ReviewedDrawing[];
  /** Only if they differ. */
  readonly icons?: Both<Picture | undefined>;
}

/** `file` is a place in the `files` of the review with this generation. */
export interface DrawingAddress {
  readonly generation: number;
  readonly file: number;
  readonly drawing: string;
}

export type ReviewHostMessage =
  | { kind: 'review'; generation: number; labels: Both<string>; files: readonly ReviewedFile[] }
  | { kind: 'failure'; message: string }
  /** A text says why that version has no drawing. */
  | { kind: 'scenes'; address: DrawingAddress; scenes: Both<Scene | string> }
  | { kind: 'icons'; address: DrawingAddress; version: Version; icons: [file: number, icon: Picture][] };

export type ReviewPageMessage =
  { kind: 'ready' } | { kind: 'showText' } | ({ kind: 'draw' } & DrawingAddress);
