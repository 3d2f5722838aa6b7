/** Previews of the payloads that hold types. Their layouts are in ../data. */
import { counted } from '../../../binary/numbers';
import { type Decoded, labelFrom } from '../../../media/decoded';
import type { Contents, Resource } from '../../format';
import { parseTypeTable } from '../data/descriptor';
import { parsePaneType } from '../data/file-types';
import { typeLine, TypeTrees } from '../data/type-text';
import { savedVersion } from '../saved-version';

const FIRST_PATTERN = 4800;

export function decodeTypeTable(payload: Uint8Array, contents: Contents): Decoded {
  const { types } = parseTypeTable(payload, contents.codePage, savedVersion(contents)?.major);
  const trees = new TypeTrees();
  return {
    label: counted(types.length, 'type'),
    preview: { kind: 'tree', nodes: types.map((type) => trees.treeOf(type)) },
  };
}

export function decodePane(resource: Resource, contents: Contents): Decoded {
  const type = parsePaneType(resource, contents);
  const tree = new TypeTrees().treeOf(type);
  const { pattern } = type;
  return {
    label: labelFrom(typeLine(type)),
    preview: { kind: 'tree', nodes: (pattern !== undefined && tree.children) || [tree] },
    facts: pattern === undefined ? [] : [{ label: 'Pattern', value: String(FIRST_PATTERN + (pattern >> 3)) }],
  };
}
