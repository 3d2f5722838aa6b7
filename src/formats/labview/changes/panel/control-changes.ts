/** What changed in one control, and in the controls that it holds. */
import type { ChangeMark, ReviewedChange } from '../../../../previews/review';
import { numberTypeOf, underlying } from '../../data/data-type';
import { INDICATOR } from '../../vi/flags';
import { wideInteger } from '../../vi/integers';
import { noteOfControl, NOTES } from '../../vi/notes';
import { type Control, PART, partOf, unwrapped } from '../../vi/panel/control';
import { kindOf } from '../../vi/panel/control-kinds';
import { membersOf } from '../../vi/values/members';
import { itemsOf } from '../../vi/values/shown-text';
import { displayOf } from '../../vi/values/string-display';
import { typedValue } from '../../vi/values/typed-value';
import { valueLine } from '../../vi/values/value-line';
import type { ViFile } from '../../vi/vi-file';
import { pairBy } from '../pairing';
import { textChanges } from '../texts';
import { itemDifferences, typeDifferences } from '../type-differences';
import { isAcrossVersions, mapPair, type Pair, type Versions } from '../versions';
import { behaviour, fromTo, NOT_DECODED, quoted, withDetails } from '../wording';
import { defaultDifferences } from './defaults';
import { type Aspect, differingAspects } from './fields';

export const PANEL = 'Panel';
/** More differences of one control become the details of one line. */
const MOST_SINGLE_LINES = 3;
const LIMITS = { StdNumMin: 'minimum', StdNumMax: 'maximum', StdNumInc: 'increment' } as const;

export interface ControlChanges {
  readonly changes: ReviewedChange[];
  readonly isRestyled: boolean;
}

function roleOf({ dataObject }: Control): string {
  return dataObject?.hasFlag(INDICATOR) ? 'indicator' : 'control';
}

export function titleOf(control: Control): string {
  return `${roleOf(control)} ${control.name ? quoted(control.name) : 'without a label'}`;
}

export function controlChanges(
  controls: Pair<Control>,
  versions: Versions,
  mark: ChangeMark,
): ControlChanges {
  const [before, after] = controls;
  const types = typeDifferences(
    mapPair(controls, ({ dataObject, type }, side) => versions[side].typeOf(dataObject) ?? type),
  );
  const texts = [
    ...(before.name === after.name ? [] : [`renamed from ${quoted(before.name)}`]),
    ...(roleOf(before) === roleOf(after) ? [] : [`changed from ${roleOf(before)} to ${roleOf(after)}`]),
    ...types,
    ...defaultDifferences(controls, versions, types.length === 0),
  ];
  const title = titleOf(after);
  const faces = faceChanges(controls, title, { versions, mark, isRetyped: types.length > 0 });
  const summary =
    texts.length > MOST_SINGLE_LINES
      ? [withDetails(behaviour(PANEL, `${title} changed`, [mark]), texts)]
      : texts.map((text) => behaviour(PANEL, `${title} ${text}`, [mark]));
  return { changes: [...summary, ...faces.changes], isRestyled: faces.isRestyled };
}

interface Context {
  readonly versions: Versions;
  readonly mark: ChangeMark;
  /** Another type brings other limits, parts and flags, which need no word of their own. */
  readonly isRetyped: boolean;
}

function faceChanges(controls: Pair<Control>, title: string, context: Context): ControlChanges {
  const { versions, mark, isRetyped } = context;
  const faces = mapPair(controls, unwrapped);
  const read = <T>(get: (face: Control, vi: ViFile, control: Control) => T): Pair<T> =>
    mapPair(faces, (face, side) => get(face, versions[side], controls[side]));
  const aspects = differingAspects(
    mapPair(controls, ({ dataObject, record }) => dataObject ?? record),
    isAcrossVersions(versions),
  );
  const isRestyled = aspects.delete('look');
  const texts: string[] = [];
  const changes: ReviewedChange[] = [];
  const compareText = (subject: string, both: Pair<string>): boolean => {
    changes.push(...textChanges(PANEL, `${title} ${subject}`, both, [mark]));
    return both[0] !== both[1];
  };
  /** An aspect that has been put into words is not named again. */
  const describe = (aspect: Aspect, found: readonly string[]): void => {
    for (const text of found) texts.push(text);
    if (found.length > 0) aspects.delete(aspect);
  };

  if (controls[0].isHidden !== controls[1].isHidden) texts.push(controls[1].isHidden ? 'hidden' : 'shown');
  const kinds = mapPair(controls, kindOf);
  const isReplaced = kinds[0] !== kinds[1];
  if (isReplaced && !isRetyped) texts.push(fromTo(...kinds));
  const displays = read(displayOf);
  if (!isReplaced && displays[0] !== displays[1]) texts.push(`display ${fromTo(...displays)}`);
  compareText(
    'caption',
    read((_, vi, control) => vi.textOf(partOf(control, PART.caption)?.record)),
  );
  compareText(
    'unit',
    read((face, vi) => vi.textOf(partOf(face, PART.unit)?.record)),
  );
  for (const subject of NOTES)
    compareText(
      subject,
      read((_, vi, control) => noteOfControl(control, subject, vi)),
    );
  if (
    compareText(
      'button text',
      read((face, vi) => itemsOf(partOf(face, PART.buttonText)?.record, vi).join(' / ')),
    )
  )
    aspects.delete('texts');
  describe('texts', itemDifferences(read(ringItems)));
  // An enum's limits follow its items.
  if (kinds[1] === 'Enum') aspects.delete('range');
  else if (!isRetyped) describe('range', limitDifferences(faces, versions));
  if (!isRetyped && !isReplaced)
    for (const aspect of aspects)
      texts.push(aspect === 'unknown' ? `changed ${NOT_DECODED}` : `${aspect} changed`);

  const inner = innerPairs(faces).map((pair) =>
    faceChanges(pair, `${title} ${faces[1].element ? 'element' : `member ${quoted(pair[1].name)}`}`, context),
  );
  return {
    changes: [
      ...texts.map((text) => behaviour(PANEL, `${title} ${text}`, [mark])),
      ...changes,
      ...inner.flatMap((each) => each.changes),
    ],
    isRestyled:
      isRestyled ||
      inner.some((each) => each.isRestyled) ||
      innerPairs(faces).some((pair) => isMoved(pair) || isResized(pair)),
  };
}

export function isMoved(items: Pair<Pick<Control, 'record'>>): boolean {
  const [was, is] = mapPair(items, ({ record }) => record.box());
  return was?.x !== is?.x || was?.y !== is?.y;
}

export function isResized([{ box: was }, { box: is }]: Pair<Pick<Control, 'box'>>): boolean {
  return was.width !== is.width || was.height !== is.height;
}

function innerPairs([before, after]: Pair<Control>): Pair<Control>[] {
  if (before.element && after.element) return [[before.element, after.element]];
  const members = mapPair([before, after], (face) => membersOf(face).flatMap((each) => each ?? []));
  return pairBy(
    members,
    ({ name }) => name,
    ({ uid }) => uid,
  ).pairs;
}

/** An enum's items are in its type. */
export function ringItems(face: Control, vi: ViFile): string[] {
  return face.type && underlying(face.type).items ? [] : itemsOf(partOf(face, PART.ringText)?.record, vi);
}

function limitDifferences(faces: Pair<Control>, versions: Versions): string[] {
  return (Object.keys(LIMITS) as (keyof typeof LIMITS)[]).flatMap((field) => {
    const [was, is] = mapPair(faces, (face, side) => limitText(face, field, versions[side]));
    return was && is && was !== is ? `${LIMITS[field]} ${fromTo(was, is)}` : [];
  });
}

function limitText({ record, type }: Control, name: keyof typeof LIMITS, vi: ViFile): string {
  const bytes = record.bytes(name);
  const number = type && numberTypeOf(underlying(type).code);
  if (!bytes || !number) return '';
  if (number.form !== 'signed' && number.form !== 'unsigned')
    return valueLine(typedValue({ type, bytes }, vi), undefined, vi);
  if (bytes.length > number.size) return '';
  const stored = wideInteger(bytes);
  return String(number.form === 'signed' ? stored : BigInt.asUintN(number.size * 8, stored));
}
