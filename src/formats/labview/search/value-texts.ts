/** The texts in a default value or a constant. */
import { ORIGIN } from '../../../media/geometry';
import { memoize } from '../../shared/memo';
import { underlying } from '../data/data-type';
import type { Value } from '../data/value';
import { valueNode } from '../data/value-text';
import type { HeapRecord } from '../heap/heap-record';
import { pathText } from '../payloads/path';
import { type Control, PART } from '../vi/panel/control';
import { ControlReader } from '../vi/panel/read-control';
import { shownText } from '../vi/values/shown-text';
import { displayOfPart } from '../vi/values/string-display';
import type { ViFile } from '../vi/vi-file';

export interface ValueText {
  readonly kind: 'string' | 'path' | 'item' | 'number' | 'class';
  /** Ways to say the one value. */
  readonly forms: string[];
  /** The record of the control that shows it. */
  readonly face?: HeapRecord;
}

const MOST_WRAPPERS = 16;

export function* valueTexts(
  value: Value | undefined,
  wrapped: HeapRecord | undefined,
  vi: ViFile,
  wantsNumbers: boolean,
): Generator<ValueText> {
  if (!value) return;
  const face = wrapped && innerFace(wrapped);
  if (value.kind === 'array') {
    const cell = face?.object('ddo');
    for (const element of value.elements) yield* valueTexts(element, cell, vi, wantsNumbers);
  } else if (value.kind === 'cluster') {
    const faces = face?.objectsIn('ddoList');
    for (const [index, member] of value.members.entries())
      yield* valueTexts(member, faces?.[index], vi, wantsNumbers);
  } else if (value.kind === 'variant') {
    yield* valueTexts(value.held, undefined, vi, wantsNumbers);
    for (const attribute of value.attributes) {
      yield { kind: 'string', forms: [attribute.name] };
      yield* valueTexts(attribute.value, undefined, vi, wantsNumbers);
    }
  } else {
    const text = scalarText(value, face, vi, wantsNumbers);
    if (text) yield text;
  }
}

function scalarText(
  value: Value,
  face: HeapRecord | undefined,
  vi: ViFile,
  wantsNumbers: boolean,
): ValueText | undefined {
  if (value.kind === 'string')
    return value.bytes.length > 0 ? { kind: 'string', forms: readingsOf(value.bytes, vi), face } : undefined;
  if (value.kind === 'path')
    return value.path.components.length > 0
      ? { kind: 'path', forms: spellingsOfPath(pathText(value.path)) }
      : undefined;
  if (value.kind === 'object') return { kind: 'class', forms: [value.className] };
  if (value.kind !== 'integer' && value.kind !== 'real') return undefined;
  // That of an enum also names its item.
  const number = wantsNumbers ? [valueNode(value, '', vi).value ?? ''] : [];
  const item = value.kind === 'integer' ? underlying(value.type).items?.[Number(value.integer)] : undefined;
  if (item !== undefined) return { kind: 'item', forms: [item, ...number] };
  if (face?.className !== 'stdRing') return wantsNumbers ? { kind: 'number', forms: number } : undefined;
  const shown = shownText(controlOf(face, vi), value, vi);
  return { kind: 'item', forms: [shown, ...number.map((digits) => `${shown} (${digits})`)] };
}

/** LabVIEW marks no string as UTF-16, but its author may. Zero bytes are not seen. */
export function readingsOf(bytes: Uint8Array, vi: ViFile): string[] {
  const isMarked = bytes[0] === 0xff && bytes[1] === 0xfe;
  const narrow = isMarked ? '' : vi.decode(bytes);
  if (!isMarked && !narrow.includes('\0')) return [narrow];
  const wide = bytes.length % 2 === 0 ? new TextDecoder('utf-16le').decode(bytes) : '';
  const plain = (isMarked ? vi.decode(bytes) : narrow).replaceAll('\0', '');
  return isMarked ? [wide, plain] : [plain, wide];
}

export function spellingsOfPath(text: string): string[] {
  return [text, text.replaceAll('/', '\\')];
}

/** The control that a type definition wraps, and any other itself. */
function innerFace(face: HeapRecord, depth = 0): HeapRecord {
  const inner = face.className === 'typeDef' ? partWithRole(face, PART.typedefControl) : undefined;
  return inner && depth < MOST_WRAPPERS ? innerFace(inner, depth + 1) : face;
}

function partWithRole(face: HeapRecord, role: number): HeapRecord | undefined {
  return face.objectsIn('partsList').find((part) => part.integer('partID') === role);
}

export function isPassword(face: HeapRecord | undefined, vi: ViFile): boolean {
  return face !== undefined && displayOfPart(partWithRole(face, PART.text), vi) === 'password';
}

const controlOf = memoize((face: HeapRecord, vi: ViFile): Control =>
  new ControlReader(vi, true).control(face, { origin: ORIGIN, corners: ORIGIN }),
);
