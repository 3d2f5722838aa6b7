/** Previews of the payloads that hold types. Their layouts are in ../data. */
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import type { Contents, Resource } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import { parseTypeTable } from '../data/descriptor';
import { LARGEST_POSITION, parsePaneType, TABLE_PANE_TYPES } from '../data/file-types';
import { typeLine, TypeTrees } from '../data/type-text';
import { savedVersion } from './saved-version';

const FIRST_PATTERN = 4800;

export function decodeTypeTable(payload: Uint8Array, contents: Contents): Decoded {
  const { types } = parseTypeTable(payload, contents.codePage, savedVersion(contents)?.major);
  const trees = new TypeTrees();
  return {
    label: counted(types.length, 'type'),
    preview: { kind: 'tree', nodes: types.map((type) => trees.treeOf(type)) },
  };
}

export function decodePane(resource: Resource, contents: Contents): Decoded | undefined {
  // Two bytes can stand for a large tree, so only the VI's own pane is looked up in the type table.
  const isPosition = TABLE_PANE_TYPES.includes(String(resource.type)) && resource.size <= LARGEST_POSITION;
  if (isPosition && resource !== findResource(contents, String(resource.type))) return undefined;
  const type = parsePaneType(resource, contents);
  const tree = new TypeTrees().treeOf(type);
  const { pattern } = type;
  return {
    label: labelFrom(typeLine(type)),
    preview: { kind: 'tree', nodes: (pattern !== undefined && tree.children) || [tree] },
    facts: pattern === undefined ? [] : [{ label: 'Pattern', value: String(FIRST_PATTERN + (pattern >> 3)) }],
  };
}
