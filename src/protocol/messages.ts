/** What the extension host and the webview say to each other. Plain data only: JSON and Uint8Array. */
import type { Picture } from '../media/media-types';
import type { Fact, InnerPlace, Link, Overview, Preview, TreeNode } from '../previews/preview';
import type { DrawingInfo, Scene } from '../previews/scene/scene';
import type { Excerpt } from '../text/search/text-query';

export type { DrawingInfo };
export type { Box, Picture, Point, Sound } from '../media/media-types';
export type * from '../previews/preview';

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

/** Everything that the webview can ask for. */
export interface Requests {
  /** Judges an edit while it is being typed, and changes nothing. */
  checkEdit: { params: CellEdit; result: EditVerdict };
  /** Makes the edit as one undo step. The `update` message comes before the reply. */
  applyEdit: { params: CellEdit; result: EditVerdict };
  details: { params: Target; result: Details };
  /** At most `MAX_BYTES_PER_REQUEST` bytes; fewer at the end of the payload. */
  bytes: { params: BytePlace & { length: number }; result: Uint8Array };
  /** At most `MAX_SUMMARIES_PER_REQUEST` keys. */
  summaries: { params: { keys: number[] }; result: Summary[] };
  /** One frame of a `frames` preview. */
  frame: { params: Target & { index: number }; result: Picture };
  /** Searches payloads for a short while, ignoring case. `from` is 0 at first. */
  search: { params: { text: string; from: number }; result: SearchResult };
  /** The answer to a `command` message, or a button. `targets` is the selection, in the order shown. */
  runCommand: { params: { command: SelectionCommand; targets: Target[] }; result: null };
  /** An `update` follows if the user picks something. */
  chooseCompanion: { params: Record<string, never>; result: null };
  /** One undo step, like `applyEdit`. */
  editText: { params: TextEdit; result: EditVerdict };
  overview: { params: Record<string, never>; result: Overview | null };
  drawing: { params: { drawing: string }; result: Scene };
  /** Those of `MAX_ICONS_PER_REQUEST` of a scene's files, from this index on. Null where there is none. */
  icons: { params: { drawing: string; from: number }; result: (Picture | null)[] };
  /** Fails with a sentence if the file cannot be found. */
  openDrawnFile: { params: { drawing: string; file: number }; result: null };
  /** Only the page can turn a drawing into pixels, so it sends the finished file. */
  exportDrawing: { params: { drawing: string; extension: 'svg' | 'png'; bytes: Uint8Array }; result: null };
  /** Null stands for the resources. */
  chooseView: { params: { view: string | null }; result: null };
  /** For links to files. The webview follows a link to a resource by itself. */
  openLink: { params: { link: Link }; result: null };
  /** Asks the user, for "Interpret as…". */
  chooseType: { params: Record<string, never>; result: ChosenType | null };
  interpret: {
    params: BytePlace & Pick<ChosenType, 'type'> & { littleEndian?: boolean };
    result: InterpretResult;
  };
  /** `callers` messages follow. */
  findCallers: { params: Record<string, never>; result: null };
  stopFindingCallers: { params: Record<string, never>; result: null };
  /** The answer to a `reveal` message, which the host repeats to every new page until it has one. */
  revealed: { params: Record<string, never>; result: null };
  setEncoding: { params: { encoding: string }; result: null };
  runAction: { params: { action: HostAction }; result: null };
}

export const MAX_BYTES_PER_REQUEST = 65536;
export const MAX_ICONS_PER_REQUEST = 12;
export const MAX_SUMMARIES_PER_REQUEST = 200;

export type RequestName = keyof Requests;

export type RequestMessage = {
  [Name in RequestName]: {
    kind: 'request';
    requestId: number;
    /** That of the last `contents` message. The host refuses keys of another generation. */
    generation: number;
    name: Name;
    params: Requests[Name]['params'];
  };
}[RequestName];

/** The webview says `ready` on every load, and is answered with `contents` or `unreadable`. */
export type WebviewMessage = { kind: 'ready' } | RequestMessage;

/** The whole file. A new `generation` means that it was read again, so old keys may mean other resources. */
export interface ContentsMessage {
  kind: 'contents';
  generation: number;
  file: FileState;
  /** In file order. */
  rows: RowColumns;
  labels: Labels;
}

/** Remove `removedKeys`, then insert each row at its index, in the order given. An edited row is in both. */
export interface UpdateMessage {
  kind: 'update';
  file: FileState;
  removedKeys: number[];
  inserted: { index: number; row: Row }[];
  labels: Labels;
}

/** The file is not ours, or is broken with nothing to show. */
export interface UnreadableMessage {
  kind: 'unreadable';
  fileName: string;
  headline: string;
  explanation: string;
  actions: HostAction[];
  /** The length of the whole file, which `bytes` and `interpret` then serve for any key. 0 if there is nothing to show. */
  byteLength: number;
}

/** The user chose a command. Only the webview knows the selection, so it answers with `runCommand`. */
export interface CommandMessage {
  kind: 'command';
  command: SelectionCommand;
}

/** What a command did, after its `update`: a sentence to show unless it is empty, and the rows to select and reveal. */
export interface OutcomeMessage {
  kind: 'outcome';
  text: string;
  selectKeys?: number[];
}

export interface RevealMessage {
  kind: 'reveal';
  place: Place;
}

export interface CallersMessage {
  kind: 'callers';
  callers: Callers;
}

export type ReplyMessage =
  | { kind: 'reply'; requestId: number; result: Requests[RequestName]['result'] }
  | { kind: 'failure'; requestId: number; message: string };

export type HostMessage =
  | ContentsMessage
  | UpdateMessage
  | UnreadableMessage
  | CommandMessage
  | OutcomeMessage
  | RevealMessage
  | CallersMessage
  | ReplyMessage;
