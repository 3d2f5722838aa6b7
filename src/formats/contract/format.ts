/** The one interface through which the rest of the product knows a container format. */
import type { ByteOrder } from '../../binary/byte-reader';
import type { Extent } from '../../binary/heap';
import type { Picture } from '../../media/media-types';
import type { Decoded, Summarized } from '../../previews/decoded';
import type { Fact, Overview, TreeNode } from '../../previews/preview';
import type { Review } from '../../previews/review';
import type { DrawingInfo, Scene } from '../../previews/scene/scene';
import type { CodePage } from '../../text/code-pages';
import type { Collector } from './collector';
import type { Editing } from './editing';
import type { FileSummary, SavedVersion } from './file-summary';
import type { Hazards } from './hazards';
import type { Outline } from './outline';
import type { Refusal } from './refusal';
import type { ScriptLanguage } from './script';
import type { Texts } from './texts';

/** A number, or a string in stored form (see `Resource.name`). */
export type ResourceType = number | string;

/** Formats add fields of their own, all of them numbers, strings or booleans. */
export interface Resource {
  /** Stable through edits. A resource that was read has its position in the file as its key. */
  readonly key: number;
  readonly type: ResourceType;
  readonly id: number | null;
  /** In stored form: one character per stored byte or UTF-16 unit, so that no decoding can change it. */
  readonly name: string | null;
  readonly language?: number;
  /** The size of the payload once unpacked. */
  readonly size: number;
  /** The payload as it lies in the file. */
  readonly stored: Uint8Array;
}

/** What a file holds. A damaged file has this much for the resources before the damage. */
export interface Contents<R extends Resource = Resource> {
  readonly format: Format<R>;
  readonly resources: readonly R[];
  /** The code page of 8-bit names and text. */
  readonly codePage: CodePage;
}

/** An immutable snapshot that can be written. Edits change `resources` and never `layout`. */
export interface Container<R extends Resource = Resource, Layout = unknown> extends Contents<R> {
  /** All else that the format needs to write the file back exactly. */
  readonly layout: Layout;
  /** The user has agreed to lose the file's signature, so it is written without. */
  readonly dropsSignature?: boolean;
}

export type { DrawingInfo, Fact };

/** A payload from another file. */
export interface CompanionPayload {
  /** For the user: `0x02BC of gamepal.res`. */
  readonly source: string;
  readonly payload: Uint8Array;
}

/** Something that previews need and that may lie in another file of the format, such as a palette. */
export interface Companion<R extends Resource> {
  /** Fits "Choose another …". */
  readonly noun: string;
  /** The file to look for beside the open one, in lower case. */
  readonly fileName: string;
  /** The resources that could be lent, best first. */
  candidates(contents: Contents<R>): R[];
}

/** What a decoder may look at besides its payload. */
export interface DecodeContext<R extends Resource = Resource> {
  readonly contents: Contents<R>;
  /** What the user picked, and what the companion file beside this one lends. */
  readonly chosenCompanion?: CompanionPayload;
  readonly nearbyCompanion?: CompanionPayload;
}

/** For a format whose resources can be whole files, such as the VIs of a library. */
export interface Members<R extends Resource> {
  /** A name with an extension, which `FileNamer` must make safe. Nothing if the resource holds no file. */
  nameOf(resource: R, contents: Contents<R>): string | undefined;
  /** The file of a resource that has such a name, unpacked. */
  read(resource: R, contents: Contents<R>): Uint8Array;
  /** What the container says of a member's version, for one that we cannot open. Never throws. */
  versionOf?(resource: R, contents: Contents<R>): SavedVersion | undefined;
  /** Whether an edited file can take this one's place, with all that the container says of it kept true. Never throws. */
  canStore?(resource: R, contents: Contents<R>): boolean;
  /** Whether the change to a resource that holds no file only follows from those to these members, old and new. Never throws. */
  onlyRepeats?(
    before: ResourceIn | undefined,
    after: ResourceIn | undefined,
    changedMembers: ReadonlySet<Resource>,
  ): boolean;
}

export interface ResourceIn {
  readonly contents: Contents;
  readonly resource: Resource;
}

export interface Drawings {
  /** Quick, and never throws. The first is the default. */
  list(contents: Contents): DrawingInfo[];
  /** Throws a `FormatError` where the file is at fault. */
  draw(contents: Contents, id: string): Scene;
  /** What stands for the file in the drawings of others. With `member`, the file's copy of that member's, if it keeps one. */
  iconOf?(contents: Contents, member?: Resource): Picture | undefined;
}

/** A file of the format inside a file of another kind. */
export interface WrappedFile {
  readonly bytes: Uint8Array;
  /** Fits "This is …": `the VI inside a snippet`. */
  readonly description: string;
}

export interface FileOverview {
  readonly overview: Overview;
  /** The same facts for scripts, as `overview` in `resfile show --json`. */
  readonly json: Readonly<Record<string, unknown>>;
}

/** Reads any bytes as a value of a type that the user gives. */
export interface Interpreter<R extends Resource> {
  /** The types that the file itself defines, one line each. */
  types(contents: Contents<R>): string[];
  /** `type` is an index into `types`, or a descriptor in the format's own notation. */
  interpret(
    contents: Contents<R>,
    type: number | Uint8Array,
    bytes: Uint8Array,
    order?: ByteOrder,
  ): Interpretation;
}

export interface Interpretation {
  readonly nodes: TreeNode[];
  /** How many bytes the value takes up. */
  readonly byteLength: number;
}

export interface IdRules {
  readonly minimum: number;
  readonly maximum: number;
  /** Whether an id must be unique in the whole file, not only within its type and language. */
  readonly uniqueAcrossTypes?: boolean;
}

export interface NameRules {
  /** `utf-16`, or bytes in the container's code page. */
  readonly storage: 'utf-16' | 'bytes';
  /** In stored units. */
  readonly maximumLength: number;
  /** Whether a resource has a name or an id, and never both. */
  readonly replacesId?: boolean;
}

/** `possible` is for files without a signature, which only a whole read can confirm. */
export type Recognition = 'certain' | 'possible' | undefined;

/** How many bytes `Format.recognize` is given, if the file has that many. */
export const HEAD_SIZE = 512;

export interface Format<R extends Resource = Resource, Layout = unknown> {
  /** What `resfile list --json` prints as `format`. Scripts rely on it, so it never changes. */
  readonly id: string;
  /** Formats of one family hold the same kinds of payload, so resources can be pasted and lent between them. */
  readonly family: string;
  /** Fits "a damaged … file". */
  readonly name: string;
  /** Lower case, without the dot. Content decides; these only say where a guess is worth a whole read. */
  readonly extensions: readonly string[];
  readonly ids: IdRules;
  /** Absent if resources have no names. */
  readonly names?: NameRules;
  readonly hasLanguages?: boolean;
  /** Whether the file leaves its code page unsaid, so that the user may choose another. */
  readonly codePageIsGuessed?: boolean;
  /** Whether a chosen code page counts although names are Unicode, since payloads may hold 8-bit text. */
  readonly acceptsCodePage?: boolean;

  recognize(head: Uint8Array, fileSize: number): Recognition;
  /** Asked if `recognize` says nothing, for a signature that may come after any amount of text. */
  recognizeWhole?(bytes: Uint8Array): Recognition;
  /** Asked only for a file that the user has picked. Throws a `FormatError` if the wrapper is at fault. */
  unwrap?(bytes: Uint8Array): WrappedFile | undefined;
  /** Hands each resource to the collector as soon as it is known to be sound. */
  read(bytes: Uint8Array, collector: Collector<R>): Layout;
  /** The file, in parts to be joined. */
  write(container: Container<R, Layout>): Uint8Array[];
  /** For a file that is more than its resources: the rest, in a form that no edit changes. */
  outside?(container: Container<R, Layout>): Uint8Array[];
  /** A clause that says what `parts`, as `write` gave them, change of that rest. */
  findChangeOutside?(container: Container<R, Layout>, parts: readonly Uint8Array[]): string | undefined;
  codePageOf(resources: readonly R[]): CodePage;
  /** For the format that is its family's plain file of resources: a new one, with those of any file of the family. */
  gather?(source: Contents<R>): Container<R, Layout> | Refusal;
  /** For a format in which a file can be started from nothing: the smallest one, without resources. */
  emptyFile?(): Uint8Array;

  /** Why an edited resource cannot be stored, beyond what `ids` and `names` say. */
  refuse?(resource: R): string | undefined;
  /** Puts edited resources into the order in which they will be written. */
  arrange?(edited: readonly R[], before: readonly R[]): readonly R[];
  readonly editing?: Editing<R, Layout>;
  readonly hazards?: Hazards<R, Layout>;

  /** For formats whose container compresses payloads. */
  unpack?(resource: R): Uint8Array;
  /** For a resource that is divided into blocks: where they lie in its unpacked payload. */
  blocks?(resource: R): readonly Extent[] | undefined;

  /** Nothing where no decoder applies. Throws a `FormatError` where one does and fails. */
  decode?(resource: R, context: DecodeContext<R>, block?: number): Decoded | undefined;
  /** For payloads that are dear to decode: the same label and picture, for less. With nothing, `decode` is asked. */
  summarize?(resource: R, context: DecodeContext<R>): Summarized | undefined;
  readonly members?: Members<R>;
  readonly script?: ScriptLanguage<R>;
  readonly companion?: Companion<R>;
  /** Never throws: what cannot be read is left out, with a note. */
  overview?(container: Container<R, Layout>): FileOverview | undefined;
  /** For a file that has a version, settings and dependencies. It asks for the code page only if a name needs it. */
  fileSummary?(container: Container<R, Layout>): FileSummary | undefined;
  readonly drawings?: Drawings;
  readonly texts?: Texts<Contents, Resource>;
  /** Never throws. Nothing for a file that is only a collection, such as a library. */
  outline?(contents: Contents<R>): Outline | undefined;
  /**
   * For a file whose resources together are one document. It answers for every payload and for resources that come and go,
   * but not for ids and names. Nothing if either file is of another sort, such as a library. Never throws.
   */
  review?(before: Container<R, Layout>, after: Container<R, Layout>): Review | undefined;
  readonly interpreter?: Interpreter<R>;
  /** What a resource is by convention. It is shown, but never as if it were a stored name. */
  knownAs?(resource: R, contents: Contents<R>): string | undefined;

  /** `Windows resources, 32-bit`. */
  title(container: Container<R, Layout>): string;
  /** Give `contents` wherever there is a file: OS/2 and Windows share a container, but not its types. */
  typeName(type: ResourceType, contents?: Contents<R>): string | undefined;
  languageName?(language: number): string;
  fileFacts?(container: Container<R, Layout>): Fact[];
  resourceFacts?(resource: R): Fact[];
  /** Fields that `resfile list --json` prints for this format only. */
  listedFields?(resource: R, contents: Contents<R>): Record<string, string | boolean>;
}
