import { equalBytes } from '../../../../binary/bytes';
import { unlessFaulty } from '../../../../binary/format-error';
import { groupBy } from '../../../shared/group-by';
import { memoize } from '../../../shared/memo';
import { storedDefaultsOf } from '../../data/control-defaults';
import type { Control } from '../../vi/panel/control';
import { shownParts, type ShownValue } from '../../vi/values/members';
import { typedValue } from '../../vi/values/typed-value';
import { valueLine } from '../../vi/values/value-line';
import type { FlatValue, ViFile } from '../../vi/vi-file';
import { pairBy } from '../pairing';
import { isAcrossVersions, mapPair, type Pair, type Versions } from '../versions';
import { fromTo, quoted } from '../wording';

const LONGEST_COMPARED = 100_000;

const defaultsByLabel = memoize(({ contents }: ViFile) =>
  groupBy(unlessFaulty(() => storedDefaultsOf(contents)) ?? [], ({ type }) => type.label),
);

/** A VI that holds its compiled code may have a default only in its default data. */
function defaultOf({ dataObject, name }: Control, vi: ViFile): FlatValue | undefined {
  const inPanel = dataObject && vi.valueOf(dataObject);
  const stored = inPanel?.bytes ? undefined : defaultsByLabel(vi).get(name);
  return stored?.length === 1 ? stored[0] : inPanel;
}

export function defaultDifferences(
  controls: Pair<Control>,
  versions: Versions,
  isSameType: boolean,
): string[] {
  const flats = mapPair(controls, (control, side) => defaultOf(control, versions[side]));
  const [oldBytes, newBytes] = mapPair(flats, (flat) => flat?.bytes);
  // The same bytes name another item if an enum's items have moved.
  const areSameBytes = oldBytes && newBytes ? equalBytes(oldBytes, newBytes) : oldBytes === newBytes;
  if (areSameBytes && isSameType) return [];
  const [before, after] = mapPair(flats, (flat, side) => typedValue(flat, versions[side]));
  if (!before || !after) return areSameBytes ? [] : ['default changed'];
  const texts = differences(
    [
      { value: before, control: controls[0] },
      { value: after, control: controls[1] },
    ],
    [],
    versions,
  );
  // A password, or the far end of a long value, differs without showing it. Variants hold their version's number.
  const isUnseen = texts.length === 0 && oldBytes && newBytes && isSameType && !isAcrossVersions(versions);
  return isUnseen ? ['default changed'] : texts;
}

function differences(shown: Pair<ShownValue>, path: readonly string[], versions: Versions): string[] {
  if (shown.every(({ value }) => value.kind === 'cluster')) {
    const { pairs } = pairBy(mapPair(shown, shownParts), nameOf, (_, at) => at);
    return pairs.flatMap((pair) => differences(pair, [...path, nameOf(pair[1])], versions));
  }
  const [was, is] = mapPair(shown, ({ value, control }, side) =>
    valueLine(value, control, versions[side], LONGEST_COMPARED),
  );
  // A value of another kind has come with another type, and that change is reported already.
  if (was === is || shown[0].value.kind !== shown[1].value.kind) return [];
  return [`default ${path.length > 0 ? `of ${quoted(path.join('.'))} ` : ''}${fromTo(was, is)}`];
}

function nameOf({ value }: ShownValue): string {
  return value.type.label ?? '';
}
