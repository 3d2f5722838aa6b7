import { hasSignature, plainBytes } from '../../binary/bytes';
import { attempt, FormatError, type FormatErrorCode } from '../../binary/format-error';
import { checkLimit } from '../../binary/limits';
import { ALL_FORMATS } from '../../formats/all-formats';
import { Collector } from '../../formats/contract/collector';
import {
  type Container,
  type Contents,
  type Format,
  HEAD_SIZE,
  type Resource,
} from '../../formats/contract/format';
import type { CodePage } from '../../text/code-pages';
import { grouped, hex } from '../../text/numbers';
import { likelyCause } from './damage-cause';
import { describeForeignFile, describeStandIn } from './foreign-files';

export interface Opened {
  readonly container: Container;
  readonly warnings: readonly string[];
  /** Set if some of the warnings mean that the file is damaged, although it opens. */
  readonly damage?: string;
  /** Set if the container lies inside a file of another kind: `the VI inside a snippet`. */
  readonly wrappedAs?: string;
}

export interface OpenFailure {
  /** `io` is for a file whose bytes could not be had at all. */
  readonly code: FormatErrorCode | 'io';
  /** A few words, without a full stop. */
  readonly headline: string;
  readonly explanation: string;
  /** The sound resources before the damage, if there are any. */
  readonly salvaged?: Contents;
}

export function isOpened(result: Opened | OpenFailure): result is Opened {
  return 'container' in result;
}

export interface OpenOptions {
  /** Also opens what a file of another kind carries. That is not the whole file, so it is no ground for routing or comparing. */
  readonly unwraps?: boolean;
}

const PLAIN_PNG: OpenFailure = {
  code: 'unrecognized',
  headline: 'This PNG holds no VI',
  explanation:
    'It is a PNG image, but no LabVIEW snippet. A snippet loses its VI when a program or a website saves the image anew.',
};

/** Reads any bytes at all: content alone decides the format. */
export function openFile(source: Uint8Array, { unwraps }: OpenOptions = {}): Opened | OpenFailure {
  const bytes = plainBytes(source);
  const tooLarge = refuseFileSize(bytes.length);
  if (tooLarge) return tooLarge;

  const wrapped = unwraps ? openWrapped(bytes) : undefined;
  if (wrapped) return wrapped;

  const head = bytes.subarray(0, HEAD_SIZE);
  let doubtfulFailure: OpenFailure | undefined;
  for (const format of ALL_FORMATS) {
    const recognition = format.recognize(head, bytes.length) ?? format.recognizeWhole?.(bytes);
    if (!recognition) continue;
    const collector = new Collector(bytes.length);
    const container = attempt(() => readAs(format, bytes, collector));
    if (!(container instanceof FormatError)) return { container, ...warningsOf(collector, format, bytes) };
    if (recognition === 'certain') return explainFailure(format, bytes, container, collector);
    if (!describeForeignFile(bytes)) doubtfulFailure ??= explainFailure(format, bytes, container, collector);
  }
  if (unwraps && hasSignature(bytes, '\x89PNG')) return PLAIN_PNG;
  return doubtfulFailure ?? explainUnrecognized(bytes);
}

/** The user's choice counts only where the format leaves the code page open. */
export function withCodePage<C extends Contents>(contents: C, codePage: CodePage | undefined): C {
  const { codePageIsGuessed, acceptsCodePage } = contents.format;
  return codePage && (codePageIsGuessed || acceptsCodePage) ? { ...contents, codePage } : contents;
}

function openWrapped(bytes: Uint8Array): Opened | OpenFailure | undefined {
  for (const format of ALL_FORMATS) {
    const wrapped = attempt(() => format.unwrap?.(bytes));
    if (wrapped instanceof FormatError) return explainFailure(format, bytes, wrapped, { resources: [] });
    if (!wrapped) continue;
    const result = openFile(wrapped.bytes);
    if (isOpened(result)) return { ...result, wrappedAs: wrapped.description };
    return { ...result, explanation: `This concerns ${wrapped.description}. ${result.explanation}` };
  }
  return undefined;
}

function readAs(format: Format, bytes: Uint8Array, collector = new Collector(bytes.length)): Container {
  const layout = format.read(bytes, collector);
  const { resources } = collector;
  return { format, resources, layout, codePage: format.codePageOf(resources) };
}

/** For callers that know a file's size before they read it. */
export function refuseFileSize(size: number): OpenFailure | undefined {
  const error = attempt(() => {
    checkLimit('fileSize', size);
  });
  return error instanceof FormatError
    ? { code: 'limit', headline: 'File too large', explanation: sentence(error.message) }
    : undefined;
}

/** A converted file may still open: with bytes to spare if only the last payload was hit, or as if it were empty. */
function warningsOf(
  { warnings, damage, resources }: Collector<Resource>,
  format: Format,
  bytes: Uint8Array,
): Pick<Opened, 'warnings' | 'damage'> {
  if (warnings.length === 0 && resources.length > 0) return { warnings };
  const cause = likelyCause(bytes, undefined, (repaired) => {
    const other = new Collector(repaired.length);
    return readsAs(format, repaired, other) && other.warnings.length === 0 && other.resources.length > 0;
  });
  return { warnings: cause ? [...warnings, cause] : warnings, damage: cause ?? damage };
}

function explainFailure(
  format: Format,
  bytes: Uint8Array,
  error: FormatError,
  { resources }: Pick<Contents, 'resources'>,
): OpenFailure {
  const { code, message, place } = error;
  if (code !== 'damaged') {
    const headline = code === 'unrecognized' ? 'Not a resource file' : `Cannot open this ${format.name} file`;
    return { code, headline, explanation: sentence(message) };
  }
  const where =
    place.offset === undefined ? '' : `at offset ${grouped(place.offset)} (${hex(place.offset)}), `;
  const cause = likelyCause(bytes, error, (repaired) => readsAs(format, repaired));
  return {
    code,
    headline: `Damaged ${format.name} file`,
    explanation: [sentence(where + message), cause].filter(Boolean).join(' '),
    salvaged:
      resources.length > 0 ? { format, resources, codePage: format.codePageOf(resources) } : undefined,
  };
}

function explainUnrecognized(bytes: Uint8Array): OpenFailure {
  const standIn = describeStandIn(bytes);
  if (standIn) return { code: 'unrecognized', ...standIn };

  const foreign = describeForeignFile(bytes);
  // A format without a signature is no longer recognised once a conversion has hit its first bytes.
  for (const format of foreign ? [] : ALL_FORMATS) {
    if (!likelyCause(bytes, undefined, (repaired) => readsAs(format, repaired))) continue;
    const error = attempt(() => readAs(format, bytes));
    if (error instanceof FormatError) return explainFailure(format, bytes, error, { resources: [] });
  }
  return {
    code: 'unrecognized',
    headline: 'Not a resource file',
    explanation: foreign
      ? `It seems to be ${foreign}.`
      : 'Its content matches none of the supported formats.',
  };
}

function readsAs(format: Format, bytes: Uint8Array, collector = new Collector(bytes.length)): boolean {
  return (
    format.recognize(bytes.subarray(0, HEAD_SIZE), bytes.length) !== undefined &&
    !(attempt(() => readAs(format, bytes, collector)) instanceof FormatError)
  );
}

function sentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
}
