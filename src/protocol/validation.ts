/** The webview shows untrusted files, so nothing that it sends is taken on trust either. */
import { LIMITS } from '../binary/limits';
import { isCodePage } from '../text/code-pages';
import {
  type HostAction,
  MAX_BYTES_PER_REQUEST,
  MAX_SUMMARIES_PER_REQUEST,
  type ReplyMessage,
  type RequestName,
  type Requests,
  SELECTION_COMMANDS,
  type WebviewMessage,
} from './messages';
import type { ReviewPageMessage } from './review-messages';

type Check = (value: unknown) => boolean;
type Shape<T> = { [Field in keyof T]-?: Check };

const LONGEST_TEXT = 1_000_000;

const isCount: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const isText: Check = (value) => typeof value === 'string' && value.length <= LONGEST_TEXT;
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const oneOf =
  <T>(...allowed: T[]): Check =>
  (value) =>
    allowed.includes(value as T);
const listOf =
  (check: Check, longest: number): Check =>
  (value) =>
    Array.isArray(value) && value.length <= longest && value.every(check);
const isFlag = oneOf(undefined, true, false);

const TARGET = { key: isCount, block: optional(isCount) };
const CELL_EDIT = { key: isCount, field: oneOf('id', 'name'), text: isText, alone: isFlag };
const BYTE_PLACE = { ...TARGET, offset: isCount, unpacked: isFlag };
const LONGEST_PATH = 256;

const isLink: Check = (value) =>
  hasShape(value, { to: oneOf('resource', 'nestedFile'), key: isCount }) ||
  hasShape(value, { to: oneOf('caller', 'dependency'), index: isCount }) ||
  hasShape(value, { to: oneOf('file'), path: listOf(isText, LONGEST_PATH) });

const PARAMS: { [Name in RequestName]: Shape<Requests[Name]['params']> } = {
  checkEdit: CELL_EDIT,
  applyEdit: CELL_EDIT,
  details: TARGET,
  bytes: {
    ...BYTE_PLACE,
    length: (value) => isCount(value) && (value as number) <= MAX_BYTES_PER_REQUEST,
  },
  summaries: { keys: listOf(isCount, MAX_SUMMARIES_PER_REQUEST) },
  frame: { ...TARGET, index: isCount },
  search: { text: (value) => isText(value) && value !== '', from: isCount },
  runCommand: {
    command: oneOf(...SELECTION_COMMANDS),
    targets: listOf((target) => hasShape(target, TARGET), LIMITS.resourceCount.maximum),
  },
  chooseCompanion: {},
  editText: { key: isCount, editKey: isText, text: isText },
  overview: {},
  drawing: { drawing: isText },
  icons: { drawing: isText, from: isCount },
  openDrawnFile: { drawing: isText, file: isCount },
  exportDrawing: {
    drawing: isText,
    extension: oneOf('svg', 'png'),
    bytes: (value) => value instanceof Uint8Array,
  },
  chooseView: { view: (value) => value === null || isText(value) },
  openLink: { link: isLink },
  chooseType: {},
  interpret: { ...BYTE_PLACE, type: (value) => isCount(value) || isText(value), littleEndian: isFlag },
  findCallers: {},
  stopFindingCallers: {},
  revealed: {},
  setEncoding: { encoding: isCodePage },
  runAction: {
    action: oneOf<HostAction>(
      'openAsText',
      'openInHexEditor',
      'overwrite',
      'reload',
      'saveAs',
      'saveLibrary',
      'restoreCopy',
      'deleteCopy',
    ),
  },
};

/** The message if it is sound; a failure to send back if it is a bad request; otherwise nothing. */
export function validateMessage(
  message: unknown,
): WebviewMessage | Extract<ReplyMessage, { kind: 'failure' }> | undefined {
  if (hasShape(message, { kind: oneOf('ready') })) return { kind: 'ready' };
  if (!hasShape(message, { kind: oneOf('request'), requestId: isCount })) return undefined;
  const { name, params, generation, requestId } = message;
  const shape =
    typeof name === 'string' && Object.hasOwn(PARAMS, name) ? PARAMS[name as RequestName] : undefined;
  return shape && Number.isSafeInteger(generation) && hasShape(params, shape)
    ? (message as WebviewMessage)
    : { kind: 'failure', requestId: requestId as number, message: 'The request is malformed.' };
}

export function validateReviewMessage(message: unknown): ReviewPageMessage | undefined {
  const isSound =
    hasShape(message, { kind: oneOf('ready', 'showText') }) ||
    hasShape(message, { kind: oneOf('draw'), generation: isCount, file: isCount, drawing: isText });
  return isSound ? (message as ReviewPageMessage) : undefined;
}

function hasShape(value: unknown, shape: Record<string, Check>): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    Object.entries(shape).every(([field, check]) => check((value as Record<string, unknown>)[field]))
  );
}
