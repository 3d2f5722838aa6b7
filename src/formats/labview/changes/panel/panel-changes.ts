import type { ChangeMark, ReviewedChange } from '../../../../previews/review';
import { typeText } from '../../data/type-text';
import type { Decoration, Label } from '../../vi/label';
import { type Control, type PanelItem, unwrapped } from '../../vi/panel/control';
import { ControlReader, UNPLACED } from '../../vi/panel/read-control';
import { panelControlsOf, panesOf } from '../../vi/panel/read-panel';
import type { ViFile } from '../../vi/vi-file';
import { AppearanceTally } from '../appearance';
import { isReordered, pairBy } from '../pairing';
import { textChanges } from '../texts';
import { isAcrossVersions, mapPair, type Pair, type Versions } from '../versions';
import { appearance, behaviour, NOT_DECODED, quoted, withDetails } from '../wording';
import { controlChanges, isMoved, isResized, PANEL, titleOf } from './control-changes';
import { differingAspects } from './fields';

const MOST_SINGLE_LINES = 8;

export function panelChanges(versions: Versions): ReviewedChange[] {
  const tally = new AppearanceTally();
  return [
    ...allControlChanges(versions, tally),
    ...looseChanges(versions, tally),
    ...windowChanges(versions),
    ...tally.changesAt(PANEL),
  ];
}

function markOf(before: PanelItem | undefined, after: PanelItem | undefined): ChangeMark {
  const idOf = (item: PanelItem): string =>
    String(((item.kind === 'control' && item.dataObject) || item).uid);
  return { drawing: 'panel', ...(before && { before: idOf(before) }), ...(after && { after: idOf(after) }) };
}

function controlsOf(vi: ViFile): Control[] {
  const reader = new ControlReader(vi, false);
  return panelControlsOf(vi).flatMap(({ dataObject }) => {
    const face = dataObject.object('ddo');
    return face ? reader.control(face, UNPLACED, dataObject) : [];
  });
}

function allControlChanges(versions: Versions, tally: AppearanceTally): ReviewedChange[] {
  const controls = mapPair(versions, controlsOf);
  const pairing = pairBy(
    controls,
    ({ dataObject, name }) => `${dataObject?.uid} ${name}`,
    ({ name }) => name,
    ({ dataObject, record }) => `${dataObject?.uid} ${record.className}`,
    ({ record, box }) => `${record.className} ${box.x} ${box.y}`,
  );
  return [
    ...arrivals(pairing.removed, 'removed'),
    ...arrivals(pairing.added, 'added'),
    ...pairing.pairs.flatMap((pair) => {
      const mark = markOf(...pair);
      const { changes, isRestyled } = controlChanges(pair, versions, mark);
      if (changes.length === 0) count(pair, 'control', isRestyled, tally);
      return changes;
    }),
    ...(isReordered(pairing, controls[0]) ? [behaviour(PANEL, 'tabbing order changed')] : []),
  ];
}

function arrivals(controls: readonly Control[], kind: 'added' | 'removed'): ReviewedChange[] {
  const changes = controls.map((each) => {
    if (kind === 'removed')
      return behaviour(PANEL, `${titleOf(each)} removed`, [markOf(each, undefined)], kind);
    const text = `${titleOf(each)} added${each.type ? ` (${typeText(each.type)})` : ''}`;
    return behaviour(PANEL, text, [markOf(undefined, each)], kind);
  });
  if (changes.length <= MOST_SINGLE_LINES) return changes;
  const marks = changes.flatMap((change) => change.marks);
  const all = behaviour(PANEL, `${changes.length} controls and indicators ${kind}`, marks, kind);
  return [withDetails(all, controls.map(titleOf))];
}

function count(pair: Pair<PanelItem>, thing: string, isRestyled: boolean, tally: AppearanceTally): void {
  const verb = (isResized(pair) && 'resized') || (isMoved(pair) && 'moved') || (isRestyled && 'restyled');
  if (verb) tally.add(thing, verb, markOf(...pair));
}

/** Free labels and decorations, wherever they lie. */
function looseIn(items: readonly PanelItem[]): (Label | Decoration)[] {
  return items.flatMap((item) => {
    if (item.kind !== 'control') return item;
    const { pages, panes, element } = unwrapped(item);
    return looseIn([...pages.flat(), ...panes.flatMap((pane) => pane.items), ...(element ? [element] : [])]);
  });
}

function looseChanges(versions: Versions, tally: AppearanceTally): ReviewedChange[] {
  const textOf = (item: Label | Decoration): string => (item.kind === 'label' ? item.text : '');
  const { pairs, removed, added } = pairBy(
    mapPair(versions, (vi) => looseIn(panesOf(vi).flatMap(({ items }) => items))),
    ({ uid, record }) => `${uid} ${record.className}`,
    (item) => `${item.record.className} ${textOf(item)}`,
  );
  const cameOrWent = (item: Label | Decoration, kind: 'added' | 'removed'): ReviewedChange[] => {
    const mark = kind === 'added' ? markOf(undefined, item) : markOf(item, undefined);
    if (textOf(item)) return [behaviour(PANEL, `text ${quoted(textOf(item))} ${kind}`, [mark], kind)];
    tally.add('decoration', kind, mark);
    return [];
  };
  return [
    ...removed.flatMap((item) => cameOrWent(item, 'removed')),
    ...added.flatMap((item) => cameOrWent(item, 'added')),
    ...pairs.flatMap((pair) => {
      const changes = textChanges(PANEL, 'text', mapPair(pair, textOf), [markOf(...pair)]);
      const aspects = differingAspects(
        mapPair(pair, ({ record }) => record),
        isAcrossVersions(versions),
      );
      const isRestyled = aspects.size > 0 || pair[0].isHidden !== pair[1].isHidden;
      if (changes.length === 0)
        count(pair, pair[1].kind === 'label' ? 'panel text' : 'decoration', isRestyled, tally);
      return changes;
    }),
  ];
}

function windowChanges(versions: Versions): ReviewedChange[] {
  const roots = mapPair(versions, (vi) => vi.heap('panel').root);
  return [...differingAspects(roots, isAcrossVersions(versions))].map((aspect) => {
    if (aspect === 'look') return appearance('panel window resized or restyled');
    return behaviour('Window', aspect === 'unknown' ? `changed ${NOT_DECODED}` : `${aspect} changed`);
  });
}
