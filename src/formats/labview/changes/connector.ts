import { attempt, FormatError } from '../../../binary/format-error';
import type { ChangeMark, ReviewedChange } from '../../../previews/review';
import { NESTED_PANE_TYPES, paneResource, parsePaneType, TABLE_PANE_TYPES } from '../data/file-types';
import { typeText } from '../data/type-text';
import { type ConnectorPane, connectorPaneOf, type PaneTerminal } from '../vi/connector-pane';
import { pairBy } from './pairing';
import { typeDifferences } from './type-differences';
import { differIn, mapPair, type Pair, type Versions } from './versions';
import { behaviour, NOT_DECODED, quoted, withDetails } from './wording';

const PLACE = 'Connector pane';

/** If the panel was compared, its changes already include those of the controls' types. */
export function connectorChanges(versions: Versions, isPanelCompared: boolean): ReviewedChange[] {
  if (!differIn(versions, ...NESTED_PANE_TYPES, ...TABLE_PANE_TYPES, 'VCTP')) return [];
  const [before, after] = mapPair(versions, ({ contents }) => attempt(() => connectorPaneOf(contents)));
  if (before instanceof FormatError || after instanceof FormatError || !before !== !after)
    return [behaviour(PLACE, `changed ${NOT_DECODED}`)];
  if (before && after) return paneChanges([before, after], isPanelCompared);
  return isPanelCompared ? [] : outwardTypeChanges(versions);
}

/** A control has its data type in place of a pane. */
function outwardTypeChanges(versions: Versions): ReviewedChange[] {
  const types = mapPair(versions, ({ contents }) => {
    const resource = paneResource(contents);
    return resource && parsePaneType(resource, contents);
  });
  return typeDifferences(types).map((text) => behaviour('Data type', text));
}

function paneChanges([before, after]: Pair<ConnectorPane>, isPanelCompared: boolean): ReviewedChange[] {
  const isSamePattern = before.pattern === after.pattern && before.terminalCount === after.terminalCount;
  const { pairs, removed, added } = pairBy(
    [before.terminals, after.terminals],
    ({ name, index }) => `${index} ${name}`,
    ({ name }) => name,
    ({ index, isOutput, type }) => `${index} ${isOutput} ${type.code}`,
  );
  const counts = `${before.terminalCount} → ${after.terminalCount} terminals`;
  const pattern = behaviour(
    PLACE,
    `pattern changed${before.terminalCount === after.terminalCount ? '' : `, ${counts}`}`,
    [{ drawing: 'connector', before: 'pattern', after: 'pattern' }],
  );
  return [
    ...(isSamePattern ? [] : [pattern]),
    ...removed.map((each) =>
      behaviour(PLACE, `${titleOf(each)} removed`, marksOf(each, undefined), 'removed'),
    ),
    ...added.map((each) => {
      const facts = each.isOutput ? typeText(each.type) : `${typeText(each.type)}, ${each.rule}`;
      return behaviour(PLACE, `${titleOf(each)} added (${facts})`, marksOf(undefined, each), 'added');
    }),
    ...pairs.flatMap(([old, now]) => {
      const types = isPanelCompared ? [] : typeDifferences([old.type, now.type]);
      const texts = [
        old.name !== now.name && `was ${quoted(old.name)}`,
        old.isOutput !== now.isOutput && `was an ${old.isOutput ? 'output' : 'input'}`,
        isSamePattern && old.index !== now.index && 'moved to another terminal',
        old.rule !== now.rule && `${old.rule} → ${now.rule}`,
        types[0],
      ].filter(Boolean);
      const change = behaviour(PLACE, `${titleOf(now)} ${texts.join(', ')}`, marksOf(old, now));
      return texts.length > 0 ? withDetails(change, types.slice(1)) : [];
    }),
  ];
}

function titleOf({ isOutput, name }: PaneTerminal): string {
  return `${isOutput ? 'output' : 'input'} ${quoted(name)}`;
}

function marksOf(before: PaneTerminal | undefined, after: PaneTerminal | undefined): ChangeMark[] {
  return [
    {
      drawing: 'connector',
      ...(before && { before: `terminal-${before.index}` }),
      ...(after && { after: `terminal-${after.index}` }),
    },
  ];
}
