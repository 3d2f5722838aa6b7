/** Types are compared by content, since their numbers shift with every save. */
import { CODE, type DataType, underlying } from '../data/data-type';
import { typeText } from '../data/type-text';
import { isReordered, pairBy } from './pairing';
import type { Pair } from './versions';
import { fromTo, NOT_DECODED, quoted } from './wording';

/** Shared members can stand for any number of types, and a damaged table can hold a cycle. */
const MOST_STEPS = 20_000;
const DEEPEST = 40;
const MOST_NAMED_ITEMS = 6;

/** Each names the member that changed: `member "limits.low": DBL → I32`. The outermost labels are not compared. */
export function typeDifferences([before, after]: Pair<DataType | undefined>): string[] {
  if (!before || !after) return before === after ? [] : [`type changed ${NOT_DECODED}`];
  const found: string[] = [];
  let steps = 0;
  const compare = (types: Pair<DataType>, path: readonly string[], depth: number): void => {
    if (++steps > MOST_STEPS || depth > DEEPEST) return;
    const member = (...names: string[]): string => `member ${quoted([...path, ...names].join('.'))}`;
    const say = (text: string): unknown => found.push(path.length > 0 ? `${member()}: ${text}` : text);
    const [old, now] = [underlying(types[0]), underlying(types[1])];
    if (shapeOf(old) !== shapeOf(now)) {
      const [was, is] = [typeText(types[0]), typeText(types[1])];
      say(was === is ? `type changed ${NOT_DECODED}` : `type ${fromTo(was, is)}`);
      return;
    }
    const [was, is] = [definitionOf(types[0]), definitionOf(types[1])];
    if (was !== is) say(`type definition ${fromTo(was, is)}`);
    itemDifferences([old.items ?? [], now.items ?? []]).forEach(say);
    if (old.code !== CODE.cluster) {
      old.members.forEach((each, at) => compare([each, now.members[at]!], path, depth + 1));
      return;
    }
    const indexed = ({ members }: DataType): { type: DataType; name: string }[] =>
      members.map((type, at) => ({ type, name: type.label || `#${at + 1}` }));
    const members = [indexed(old), indexed(now)] as const;
    const pairing = pairBy(
      members,
      ({ name }) => name,
      ({ type }, at) => `${at} ${shapeOf(underlying(type))}`,
    );
    steps += old.members.length + now.members.length;
    for (const { name } of pairing.removed) found.push(`${member(name)} removed`);
    for (const { name, type } of pairing.added) found.push(`${member(name)} added (${typeText(type)})`);
    if (isReordered(pairing, members[0])) say('members reordered');
    for (const [first, second] of pairing.pairs) {
      if (first.name !== second.name) found.push(`${member(first.name)} renamed to ${quoted(second.name)}`);
      compare([first.type, second.type], [...path, second.name], depth + 1);
    }
  };
  compare([before, after], [], 0);
  return found;
}

function definitionOf({ code, fileName = '' }: DataType): string {
  return code === CODE.typedef ? quoted(fileName) : 'none';
}

function shapeOf({
  code,
  rank,
  count,
  variety,
  target,
  fileName,
  units,
  fixedPoint,
  problem,
  members,
}: DataType): string {
  const memberCount = code === CODE.cluster ? 0 : members.length;
  return JSON.stringify([
    code,
    rank,
    count,
    variety,
    target,
    fileName,
    units,
    fixedPoint,
    problem,
    memberCount,
  ]);
}

/** Of an enum or a ring. */
export function itemDifferences(items: Pair<readonly string[]>): string[] {
  const numbered = (names: readonly string[]): { name: string }[] => names.map((name) => ({ name }));
  const before = numbered(items[0]);
  const pairing = pairBy(
    [before, numbered(items[1])],
    ({ name }) => name,
    (_, at) => at,
  );
  const listed = (some: readonly { name: string }[], verb: string): string[] => {
    if (some.length === 0) return [];
    const names = some.slice(0, MOST_NAMED_ITEMS).map(({ name }) => quoted(name));
    const more = some.length > names.length ? ` and ${some.length - names.length} more` : '';
    return [`${some.length > 1 ? 'items' : 'item'} ${names.join(', ')}${more} ${verb}`];
  };
  return [
    ...listed(pairing.removed, 'removed'),
    ...listed(pairing.added, 'added'),
    ...pairing.pairs.flatMap(([was, is]) =>
      was.name === is.name ? [] : `item ${fromTo(`"${was.name}"`, `"${is.name}"`)}`,
    ),
    ...(isReordered(pairing, before) ? ['items reordered'] : []),
  ];
}
