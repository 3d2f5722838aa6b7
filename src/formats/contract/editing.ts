/** What a format knows about edits beyond one id or name. The model does the rest, the same way for all. */
import type { Picture } from '../../media/media-types';
import type { Container, Contents, DecodeContext, Resource, ResourceType } from './format';
import type { Refusal } from './refusal';

/** Resources that were not read from the file have keys from here on, in the order in which they were added. */
export const FIRST_NEW_KEY = 1_000_000;

/** One resource's mention of another. */
export interface Reference<R extends Resource = Resource> {
  /** Absent if the file has no such resource. */
  readonly target: R | undefined;
  /** What is asked for, to name a target that is missing. */
  readonly sought: Pick<Resource, 'type' | 'id' | 'name'>;
  /** Whether the target is a piece of the source, to be copied with it and offered for deletion with it. */
  readonly isPart?: boolean;
  /** Whether the source finds this part by having the same id or name, so that the two are renumbered as one. */
  readonly sharesId?: boolean;
  /** Whether sound files lack the target too, so that its absence is no reason for a warning. */
  readonly mayBeStale?: boolean;
}

/** A resource's id, name or language changed; or it was added (no `before`), or deleted (no `after`). */
export interface Change<R extends Resource = Resource> {
  readonly before?: R;
  readonly after?: R;
}

export interface ImportedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Where a file is going. */
export interface Destination<R extends Resource = Resource> {
  readonly type: ResourceType;
  /** Absent if the file is added. */
  readonly replacing?: R;
  readonly block?: number;
  /** The palette that a picture is shown with. */
  readonly companions?: Omit<DecodeContext, 'contents'>;
}

export interface Converted<R extends Resource = Resource> {
  readonly payload: Uint8Array;
  /** The members of a group. Keys count from 1, and ids need only fit the payload; the model finds free ones. */
  readonly parts?: readonly R[];
  /** Other resources of the file, under their own keys, that hold a share of the new content, such as its mask. */
  readonly siblings?: readonly R[];
  /** The picture that the payload was made from. The model finds out what became of it. */
  readonly drawnFrom?: Picture;
  /** Sentences on whatever else was lost. */
  readonly losses?: readonly string[];
}

/** The files that people bring by mistake. */
export type CommonFile = 'PNG' | 'JPEG' | 'GIF' | 'BMP' | 'WAV' | 'text' | 'empty';

/** What a program expects of a type. New bytes must be no common file, and must pass the decoder and `check`. */
export interface Structure<R extends Resource = Resource> {
  /** The files that are taken besides a raw payload. Fits "Choose …". */
  readonly accepts?: string;
  /** The common files that a payload may be, or cannot be told from. */
  readonly holds?: readonly CommonFile[];
  /** Throws a `FormatError` for what the decoder forgives and a program would not. A compound is asked block by block. */
  check?(resource: R, contents: Contents<R>, block?: number): void;
}

/** What a resource is to the file as a whole. */
export type Role = 'version' | 'icon';

/** The values that a user can add to a file. */
export type Addable = 'string' | 'versionString';

/** A value, by the label under which its preview shows it. */
export interface Assignment {
  readonly label: string;
  readonly text: string;
}

export interface Assigned<R extends Resource = Resource> {
  readonly changes: readonly Change<R>[];
  /** Sentences on what was added, or set in more than one place. */
  readonly notes: readonly string[];
  readonly cautions: readonly string[];
}

export interface Editing<R extends Resource = Resource, Layout = unknown> {
  /** Never throws: a payload that cannot be read mentions nothing. Must be quick for types without references. */
  references?(resource: R, contents: Contents<R>): Reference<R>[];
  /**
   * The resources, under their own keys, that must change too for the file to keep working. `contents` is from
   * before the changes, which are simultaneous: two ids may swap. One that is itself changed builds on its `after`.
   */
  follow?(changes: readonly Change<R>[], contents: Contents<R>): R[] | Refusal;
  /** The resources of `result` that repeat something of payloads that were just replaced or added, brought up to date. */
  followContent?(renewed: readonly R[], result: Contents<R>): R[];
  /** One sentence on what a change breaks that `follow` cannot mend. It does not block. */
  caution?(change: Change<R>, contents: Contents<R>, result: Contents<R>): string | undefined;
  /** Why the result of adding, deleting or replacing cannot be stored, or is unsafe. */
  refuseResult?(result: Container<R, Layout>, changes: readonly Change<R>[]): string | undefined;

  /** The resource with another unpacked payload, or another one of its blocks, packed as it was. */
  withPayload(resource: R, payload: Uint8Array, contents: Contents<R>, block?: number): R | Refusal;
  /** The resource with the text that its preview marks with `editKey` replaced, and no other text. */
  withText?(resource: R, editKey: string, text: string, contents: Contents<R>): R | Refusal;
  /** What `withText` means for the rest of the file: the changes that must follow, and what cannot. */
  followText?(before: R, after: R, contents: Contents<R>): Omit<Assigned<R>, 'notes'>;
  /** The types that hold the values that `assign` adds. */
  addableTypes?(contents: Contents<R>): Readonly<Record<Addable, ResourceType>> | undefined;
  /**
   * For values that can be added, or that stand in several resources. With nothing, each label is looked up in the
   * preview and goes to `withText`.
   */
  assign?(
    assignments: readonly Assignment[],
    picked: R | undefined,
    container: Container<R, Layout>,
  ): Assigned<R> | Refusal | undefined;
  /** The type whose first resource has the role. */
  readonly roles?: Readonly<Partial<Record<Role, ResourceType>>>;

  /** The type that a file's content suggests. */
  suggestType(file: ImportedFile, contents?: Contents<R>): ResourceType | undefined;
  /** A type as the user typed it. */
  parseType(text: string, contents?: Contents<R>): ResourceType | Refusal;
  /** Nothing for a type that holds whatever its program likes. `resource` is the one that is replaced, or the new one. */
  structureOf(resource: R, contents: Contents<R>): Structure<R> | undefined;
  /** Nothing if the file is of no kind that is converted to this type. It is then taken for the payload. */
  convert(
    file: ImportedFile,
    destination: Destination<R>,
    contents: Contents<R>,
  ): Converted<R> | Refusal | undefined;
  /** The block that a file stands for, if it was given for a whole resource and is not one. */
  blockFor?(file: ImportedFile, resource: R): number | Refusal | undefined;
  /**
   * A new resource whose payload is the file as it is, followed by any that must come with it. Keys count from 0,
   * and ids need only be valid and fit each other.
   */
  importFile(file: ImportedFile, type: ResourceType, container: Container<R, Layout>): R[] | Refusal;
  /** A resource from another file of this format, made fit for this one. Its name is converted already. */
  adopt?(resource: R, container: Container<R, Layout>, source: Contents<R>): R | Refusal;
  /** A newcomer may not take an id that is in use in its space. By default each type is a space. */
  idSpace?(resource: R, contents: Contents<R>): ResourceType;
  /** The languages to offer, for a format that has them. */
  languages?(): { id: number; description: string }[];
}
