/** The values of constants, and which of their elements differ. */
import { equalBytes } from '../../../../binary/bytes';
import { labelFrom } from '../../../../previews/decoded';
import { shortened } from '../../../../previews/preview-text';
import { counted } from '../../../../text/numbers';
import { typeText } from '../../data/type-text';
import { positionText } from '../../data/value-text';
import type { Constant } from '../../vi/diagram/diagram';
import { shownParts, type ShownValue } from '../../vi/values/members';
import { namedConstant } from '../../vi/values/named-constants';
import { typedValue } from '../../vi/values/typed-value';
import { valueLine } from '../../vi/values/value-line';
import type { ViFile } from '../../vi/vi-file';
import { quotedExactly, textChange } from './text-change';

const LONGEST_VALUE = 60;
const PASSWORD = '(password)';
const MOST_DIFFERENCES = 50;

interface Shown extends ShownValue {
  readonly vi: ViFile;
}

export function shownOf(constant: Constant, vi: ViFile): Shown | undefined {
  const value = typedValue(constant.value, vi);
  return value && { value, control: constant.control, vi };
}

export function constantText(constant: Constant, vi: ViFile): string {
  const shown = shownOf(constant, vi);
  if (!shown) return constant.value ? `(${typeText(constant.value.type)})` : '(not decoded)';
  const named = constant.record.className === 'bDFixed' && namedConstant(shown.value);
  return named ? named.name : valueText(shown);
}

function valueText({ value, control, vi }: Shown): string {
  if (value.kind === 'boolean') return value.isTrue ? 'True' : 'False';
  if (value.kind === 'object') return labelFrom(value.className);
  const line = valueLine(value, control, vi, LONGEST_VALUE);
  // A value that holds undecoded data would read as a count of bytes, so its type says more.
  const holdsOthers = value.kind === 'cluster' || value.kind === 'array' || value.kind === 'variant';
  if (value.kind === 'bytes' || (holdsOthers && /\d bytes?\b/.test(line))) return `(${typeText(value.type)})`;
  if (value.kind !== 'string' || line === PASSWORD) return line;
  const text = vi.decode(value.bytes.subarray(0, 4 * LONGEST_VALUE));
  return quotedExactly(shortened(text, LONGEST_VALUE));
}

/** `5 → 6`, or for each element that differs `Limits.high: 5 → 6`. */
export function valueDifferences(outerOld: Shown, outerNew: Shown): string[] {
  const found: string[] = [];
  const compare = (old: Shown, now: Shown, path: string): void => {
    if (found.length >= MOST_DIFFERENCES) return;
    const say = (text: string): void => void found.push(path ? `${path}: ${text}` : text);
    const [one, other] = [old.value, now.value];
    if (one.kind === 'cluster' && other.kind === 'cluster') {
      const [olds, news] = [partsOf(old), partsOf(now)];
      const names = news.map(({ value }) => value.type.label);
      const byName = new Map(olds.map((part) => [part.value.type.label, part]));
      const isInOrder =
        olds.length === news.length &&
        (byName.size < olds.length || !names.every((name) => byName.has(name)));
      news.forEach((part, index) => {
        const earlier = isInOrder ? olds[index] : byName.get(names[index]);
        const name = labelFrom(names[index] ?? '') || `element ${index}`;
        if (earlier) compare(earlier, part, path ? `${path}.${name}` : name);
      });
    } else if (one.kind === 'array' && other.kind === 'array') {
      const [olds, news] = [partsOf(old), partsOf(now)];
      if (one.dimensions.join() !== other.dimensions.join())
        say(resizing(olds, news, one.dimensions, other.dimensions));
      else
        news.forEach(
          (part, index) =>
            olds[index] && compare(olds[index], part, path + positionText(index, other.dimensions)),
        );
    } else {
      const [oldText, newText] = [valueText(old), valueText(now)];
      if (one.kind === 'string' && other.kind === 'string') {
        if (equalBytes(one.bytes, other.bytes)) return;
        if (oldText === PASSWORD || newText === PASSWORD) say('(password) changed');
        else say(textChange(old.vi.decode(one.bytes), now.vi.decode(other.bytes)));
      } else if (one.kind === 'path' && other.kind === 'path') {
        const [oldPath, newPath] = [old, now].map(({ value, vi }) =>
          valueLine(value, undefined, vi, Infinity),
        );
        if (oldPath !== newPath) say(textChange(oldPath!, newPath!));
      } else if (oldText !== newText) say(`${oldText} → ${newText}`);
    }
  };
  compare(outerOld, outerNew, '');
  return found;
}

function partsOf(whole: Shown): Shown[] {
  return shownParts(whole).map((part) => ({ ...part, vi: whole.vi }));
}

function resizing(
  olds: Shown[],
  news: Shown[],
  oldSize: readonly number[],
  newSize: readonly number[],
): string {
  const sizes = `${oldSize.join(' × ')} → ${newSize.length > 1 ? `${newSize.join(' × ')} elements` : counted(newSize[0] ?? 0, 'element')}`;
  const [oldTexts, newTexts] = [olds.map(valueText), news.map(valueText)];
  const only = (texts: string[], others: string[], verb: string): string[] => {
    const known = new Set(others);
    const rest = texts.filter((text) => !known.has(text));
    return rest.length > 0 ? [`${rest.slice(0, 3).join(', ')}${rest.length > 3 ? ', …' : ''} ${verb}`] : [];
  };
  return [sizes, ...only(newTexts, oldTexts, 'added'), ...only(oldTexts, newTexts, 'removed')].join(', ');
}
