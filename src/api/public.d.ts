// All that the package exports. The build ships this file as it is, so it imports nothing.

/** Opens a file of any supported format, which its content decides. The bytes are copied. */
export function open(bytes: Bytes, options?: OpenOptions): ResourceFile;

/** A file without resources, as `resfile new` makes it. */
export function create(format: 'win32' | 'beos' | 'mac'): ResourceFile;

/** What `resfile diff --json` prints. Null stands for the missing side of a new or a deleted file. */
export function compare(before: ResourceFile | null, after: ResourceFile | null): Comparison;

/** The one error that the library throws. `code` is for programs, and the wording of `message` may change. */
export class ResfileError extends Error {
  constructor(code: ErrorCode, message: string);
  readonly name: 'ResfileError';
  readonly code: ErrorCode;
}

/** Later releases may add codes. */
export type ErrorCode =
  | 'unrecognized'
  | 'damaged'
  | 'unsupported'
  | 'limit'
  | 'not-found'
  | 'ambiguous'
  | 'read-only'
  | 'signed'
  | 'refused'
  | 'unverified'
  | 'invalid-argument';

export type Bytes = Uint8Array | ArrayBuffer;

/** Bytes of the caller's own, which `Blob` and `fetch` accept. Spelled so for TypeScript before and after 5.7. */
export type OwnBytes = ReturnType<Uint8Array['slice']>;

export interface OpenOptions {
  /** The code page of a file that records none, such as `gbk` or `windows-1251`. */
  readonly encoding?: string;
  /** The Looking Glass file whose palette bitmaps should use, usually gamepal.res. */
  readonly palette?: Bytes;
}

/**
 * One resource: a text as for `--resource` (`100`, `dialog:100`, `6:1:de-DE`, `icon`), a place in `resources`,
 * or a `Resource` of this snapshot or of one that it was edited from.
 */
export type Which = string | { readonly index: number } | Resource;

/** A snapshot, which never changes. Each edit returns another. */
export interface ResourceFile {
  /** As in `resfile list --json`: `labview`, `win32`, `pe`, `beos` and so on. */
  readonly format: string;
  readonly resources: readonly Resource[];
  /** The resources that are files themselves, such as the VIs of a library. */
  readonly members: readonly Resource[];
  /** Sentences on duplicates, references to nothing, and oddities of the file. */
  readonly warnings: readonly string[];
  /** Sentences on what the edits since `open` have lost or may break. */
  readonly editWarnings: readonly string[];
  /** Sentences on what else those edits did. */
  readonly editNotes: readonly string[];

  find(which: Which): Resource;
  /** The resource's bytes, unpacked if the container compresses them. */
  payload(which: Which, options?: BlockOptions): OwnBytes;
  decode(which: Which, options?: BlockOptions): Decoded;
  /** The files that `resfile extract` writes for the resource, such as a PNG or a WAV. */
  extract(which: Which, options?: BlockOptions): ExtractedFile[];
  /** The `overview` of `resfile show --json`, or null for a format that has none. */
  overview(): Record<string, unknown> | null;
  /** A member as a file of its own. To store an edit of it, give its bytes to `replace`. */
  openMember(which: Which): ResourceFile;
  /** A VI or a control as SVG that stands alone. */
  draw(options?: DrawOptions): string;
  /** What `resfile check` finds in the file and its members. */
  check(options?: CheckOptions): Finding[];
  /** Every line of text that holds `text`, in any case, also in members. Parts that cannot be read are passed over. */
  search(text: string): Match[];

  /** Changes an id, a name or a language, and updates what refers to the resource. */
  edit(which: Which, change: IdentityChange): ResourceFile;
  /** Sets values by their labels. Without `which` they are those of the version, or strings by their ids. */
  set(values: Readonly<Record<string, string>>, which?: Which): ResourceFile;
  add(content: Bytes, options?: AddOptions): ResourceFile;
  /** Converts and checks the content. The resource keeps its id, name and language. */
  replace(which: Which, content: Bytes, options?: ReplaceOptions): ResourceFile;
  delete(which: Which): ResourceFile;
  /** Removes a program's signature. Until then, every edit of a signed program fails with the code `signed`. */
  unsign(): ResourceFile;

  /** The whole file. An edited one has been read back and checked. */
  toBytes(): OwnBytes;
}

/** The fields of a resource in `resfile list --json`. */
export interface Resource {
  readonly index: number;
  readonly type: number | string;
  readonly id: number | null;
  readonly name: string | null;
  /** For a LabVIEW name that is not ASCII, where `name` has one character per byte. */
  readonly nameHex?: string;
  readonly nameText?: string;
  /** 32-bit and 64-bit Windows only. */
  readonly language?: number;
  readonly size: number;
  /** Null if the payload cannot be unpacked. */
  readonly sha256: string | null;
  /** Looking Glass only, as are the next two. */
  readonly compound?: boolean;
  readonly compressed?: boolean;
  readonly blocks?: readonly { readonly size: number; readonly sha256: string }[];
}

export interface BlockOptions {
  /** Only this block of a Looking Glass compound, from 0. */
  readonly block?: number;
}

export interface Decoded {
  /** As `preview.kind` in `resfile show --json`: `image`, `text`, `table` and so on, or `bytes` without a decoder. */
  readonly kind: string;
  readonly label: string;
  /** Why the decoder failed. */
  readonly problem?: string;
  /** The content as `resfile show` prints it. It is written for people. */
  readonly text: string;
  /** The values that `set` can change, by their labels. */
  readonly values: Record<string, string>;
}

export interface ExtractedFile {
  /** Safe to join to a folder. */
  readonly name: string;
  readonly bytes: OwnBytes;
}

export interface DrawOptions {
  /** By default the diagram, or the panel of a control. */
  readonly view?: 'diagram' | 'panel' | 'connector';
  /** Lays out the hidden frames of structures below the drawing. */
  readonly allFrames?: boolean;
}

export interface CheckOptions {
  /** The newest LabVIEW that is allowed, such as 2020 or 8.6. */
  readonly maxVersion?: number | string;
  readonly forbid?: readonly Rule[];
}

/** Those of `--forbid`, but for `missing-dependencies`, which needs a disk. */
export type Rule =
  | 'breakpoints'
  | 'debugging'
  | 'password'
  | 'compiled-code'
  | 'run-when-opened'
  | 'suspend-when-called'
  | 'absolute-paths';

export interface Finding {
  /** The name of the library's member that it concerns. */
  readonly member: string | null;
  /** A `Rule`, `max-version`, `damaged` or `unchecked`. Later releases may add others. */
  readonly rule: string;
  /** It is written for people. */
  readonly message: string;
}

/** The fields of a match in `resfile search --json`. */
export interface Match {
  /** The member that it lies in. The names of members inside members are joined by `/`. */
  readonly member: string | null;
  /** Of the resource, in that member or else in the file. */
  readonly index: number;
  /** This and the next are written for people. */
  readonly place: string;
  /** The match, with some of the line around it. */
  readonly text: string;
}

export interface IdentityChange {
  readonly id?: number;
  /** An empty one removes the name. */
  readonly name?: string;
  /** A number such as 1031, or a tag such as `de-DE`. */
  readonly language?: number | string;
  /** Leaves references to the resource as they are. */
  readonly alone?: boolean;
}

export interface AddOptions {
  /** As for `--type`. By default the content suggests one. */
  readonly type?: number | string;
  readonly id?: number;
  readonly name?: string;
  readonly language?: number | string;
  /** The name of the content's file. It may suggest a type and a name, and messages quote it. */
  readonly fileName?: string;
}

export interface ReplaceOptions extends BlockOptions {
  /** The name of the content's file, which messages quote. */
  readonly fileName?: string;
}

export interface Comparison {
  /** Whether the bytes are the same. */
  readonly identical: boolean;
  /** Whether more than bookkeeping differs. */
  readonly contentDiffers: boolean;
  readonly changes: readonly Change[];
}

export interface Change {
  readonly weight: 'behaviour' | 'appearance' | 'bookkeeping';
  readonly kind: 'added' | 'removed' | 'changed';
  /** The name of the library's member that it concerns. */
  readonly member: string | null;
  /** This and the next two are written for people. */
  readonly place: string;
  readonly text: string;
  readonly details: readonly string[];
}
