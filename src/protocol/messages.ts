/** What the extension host and the webview say to each other. Plain data only: JSON and Uint8Array. */
import type { Picture } from '../media/media-types';
import type { Link, Overview } from '../previews/preview';
import type { Scene } from '../previews/scene/scene';
import type {
  BytePlace,
  Callers,
  CellEdit,
  ChosenType,
  Details,
  EditVerdict,
  FileState,
  HostAction,
  InterpretResult,
  Labels,
  Place,
  Row,
  RowColumns,
  SearchResult,
  SelectionCommand,
  Summary,
  Target,
  TextEdit,
} from './message-data';

export type { Box, Picture, Point, Sound } from '../media/media-types';
export type * from '../previews/preview';
export type { DrawingInfo } from '../previews/scene/scene';
export * from './message-data';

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
