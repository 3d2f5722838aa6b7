/** What the messages carry: a file as the page knows it, and what the user does to it. */
import type { Picture } from '../media/media-types';
import type { Fact, InnerPlace, Link, Preview, TreeNode } from '../previews/preview';
import type { DrawingInfo } from '../previews/scene/scene';
import type { Excerpt } from '../text/search/text-query';

/** One resource in the table. `key` stays the same through edits, sorting and filtering. */
export interface Row {
  key: number;
  /** The `code` of a `TypeLabel`. */
  type: string;
  id: number | null;
  name: string | null;
  /** The `id` of a `LanguageLabel`. */
  language?: number;
  size: number;
  /** The number of blocks, for a resource that is divided into blocks. */
  blocks?: number;
}

/**
 * Many rows, field by field, which is far less to send. A field that is absent is null.
 * A column of one value stands for that value in every row.
 */
export type RowColumns = { [Field in keyof Required<Row>]: (NonNullable<Row[Field]> | null)[] };

export interface TypeLabel {
  /** Unique in the file, and shown as it is: `14`, `"PNG"`, `LVSR`. */
  code: string;
  /** The plain name, where the type is a known one: `Icon group`. */
  label?: string;
}

export interface LanguageLabel {
  id: number;
  /** Short, for the table: `en-US`. */
  label: string;
}

/** The types and languages that some rows mention. Later labels add to earlier ones. */
export interface Labels {
  types: TypeLabel[];
  languages: LanguageLabel[];
}

export interface EncodingChoice {
  current: string;
  guessed: string;
  options: { id: string; label: string }[];
}

/** Something that only the host can do, offered as a button. */
export type HostAction =
  | 'openAsText'
  | 'openInHexEditor'
  | 'overwrite'
  | 'reload'
  | 'saveAs'
  | 'saveLibrary'
  | 'restoreCopy'
  | 'deleteCopy';

/** A strip above the table: read-only, changed on disk, damaged, an oddity of the file. */
export interface Notice {
  severity: 'info' | 'warning' | 'error';
  text: string;
  actions: HostAction[];
}

/** All that the view shows about the file apart from its rows. */
export interface FileState {
  fileName: string;
  /** `Windows resources, 32-bit`. */
  title: string;
  byteLength: number;
  /** Shown in the detail pane when nothing is selected. */
  facts: Fact[];
  /** Whether `overview` should be asked for, and shown when nothing is selected. */
  hasOverview: boolean;
  drawings?: DrawingInfo[];
  /** The drawing that the user last chose for this kind of file. Absent for the resources. */
  lastView?: string;
  /** Whether the hex view offers "Interpret as…". */
  canInterpret: boolean;
  hasNames: boolean;
  hasLanguages: boolean;
  /** Whether `addString` and `addVersionString` apply. */
  takesStrings?: boolean;
  /** Whether the file is a program or an object file, whose resources can go into a .res. */
  isProgram?: boolean;
  /** Whether it can be exported as a resource script. */
  hasScript?: boolean;
  /** Why nothing can be edited; a notice says so too. */
  readOnlyReason?: string;
  /** Present where the format records no code page. */
  encoding?: EncodingChoice;
  notices: Notice[];
  /** Rows that differ from the saved file. */
  changedKeys: number[];
}

/** A resource, or one of its blocks. */
export interface Target {
  key: number;
  block?: number;
}

export interface Details {
  facts: Fact[];
  preview: Preview;
  /** The length of what the `bytes` request serves for this target. */
  byteLength: number;
  /** Why there is no preview, or why the bytes are the stored ones and not the unpacked ones. */
  problem?: string;
  /** The label of a button that sends `chooseCompanion`: `Choose Palette…`. */
  companionButton?: string;
  /** A button that adds a value to this resource, or to another of its type. */
  addButton?: { label: string; command: SelectionCommand };
  /** Set if the payload is compressed in itself: the length of what `bytes` serves with `unpacked`. */
  unpackedLength?: number;
  /** Set if the payload is a whole file, which `openLink` opens. */
  nestedFile?: Link;
  uses: Related;
  usedBy: Related;
  /** A duplicate, or a reference to nothing. */
  warnings: string[];
}

/** Links to other resources. A very long list is cut, and `count` is its whole length. */
export interface Related {
  links: { key: number; label: string }[];
  count: number;
}

/** A place in the bytes that the hex view shows. */
export interface BytePlace extends Target {
  offset: number;
  unpacked?: boolean;
}

export interface ChosenType {
  /** The place of one of the file's own types, or a type descriptor in hex as it was pasted. */
  type: number | string;
  label: string;
}

/** A value, or why the type or the bytes give none. */
export type InterpretResult = { nodes: TreeNode[]; byteLength: number } | { problem: string };

/** New text for a part of a preview that has an `editKey`. */
export interface TextEdit {
  key: number;
  editKey: string;
  text: string;
}

/** What the Summary column shows. It is asked for only for rows in view, and is stale after any update. */
export interface Summary {
  key: number;
  label: string;
  /** What the resource is by convention; not a stored name. */
  knownAs?: string;
  thumbnail?: Picture;
  /** Why the payload could not be decoded. */
  problem?: string;
  /** As in `Details`; the row is marked. */
  warnings?: string[];
}

/** The first place in a payload that holds the filter's text. */
export interface PayloadMatch {
  key: number;
  /** The line around the match, in three parts. */
  before: string;
  match: string;
  after: string;
  /** Where, if the line itself does not say: `at offset 0x1A0`. */
  place?: string;
}

export interface SearchResult {
  matches: PayloadMatch[];
  /** Ask again from here for more. Absent at the end. */
  next?: number;
}

/** Where in a file a result of a search, or a call, lies. */
export interface Place extends InnerPlace {
  /** The resource to select, if there is nothing else. Absent if it is gone. */
  key?: number;
  /** What to light up in that resource's preview. */
  excerpt?: Excerpt;
  /** An object of a drawing, and perhaps one of its own frames. Without an id, it is hidden there. */
  object?: { drawing: string; id?: string; frame?: number };
  /** The qualified name of a file whose first call is meant. */
  call?: string;
}

/** What is known of the files that use this one. Nothing is, until the user asks. */
export type Callers =
  | { state: 'unasked' }
  | {
      state: 'looking' | 'stopped' | 'done';
      /** A link to a caller holds an index into these. */
      callers: { name: string; folder: string }[];
      /** A sentence on how far the scan has come. */
      progress: string;
      /** The files that could not be read, a line each. */
      unreadable: string[];
      /** Files have changed since. */
      isStale: boolean;
    };

/** What was typed into a cell. The host parses it, since the format decides what is legal. */
export interface CellEdit {
  key: number;
  field: 'id' | 'name';
  text: string;
  /** Leave references to the resource as they are. */
  alone?: boolean;
}

export interface EditVerdict {
  /** Why the edit cannot be made. Absent when it can. */
  refusal?: string;
  /** What the edit may break, a sentence each. They do not block it. */
  cautions?: string[];
  /** The other resources that change with it: `Icon group MAINICON`. */
  follows?: string;
}

/** Commands of the context menu and the palette that act on what is selected. */
export const SELECTION_COMMANDS = [
  'export',
  'exportRaw',
  'exportAll',
  'exportAllAsRes',
  'exportAsScript',
  'add',
  'addString',
  'addVersionString',
  'replace',
  'openPayload',
  'copy',
  'copyRows',
  'paste',
  'duplicate',
  'delete',
  'renumber',
  'replaceInNames',
  'changeLanguage',
] as const;

export type SelectionCommand = (typeof SELECTION_COMMANDS)[number];
