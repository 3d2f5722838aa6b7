import type { Decoded } from '../../../previews/decoded';
import type { Cell, TablePreview } from '../../../previews/preview';
import { counted } from '../../../text/numbers';
import { countMismatch, type LinkRecord, type LinkTable } from '../links/link-table';
import { calledMethod, fileTarget, type LinkTarget, storedName } from '../links/link-target';
import { stepsFromFolder, targetText } from './path';

export function linkTable(targets: readonly LinkTarget[]): TablePreview {
  const rowOf = ({ name, kind, path }: LinkTarget): Cell[] => {
    const steps = stepsFromFolder(path);
    return [steps ? { text: name, link: { to: 'file', path: steps } } : name, kind, targetText(path)];
  };
  return { kind: 'table', columns: ['Name', 'Kind', 'Path'], rows: targets.map(rowOf), endsInPath: true };
}

/** With the method or the function that it names. */
function recordTarget(link: LinkRecord): LinkTarget {
  const file = fileTarget(link);
  const method = calledMethod(link);
  if (method) return { ...file, name: method, kind: 'Class method' };
  return file.kind === 'Shared library' ? { ...file, name: storedName(link) || file.name } : file;
}

export function decodedLinks(table: LinkTable): Decoded {
  const mismatch = countMismatch(table);
  return {
    label: counted(table.links.length, 'link'),
    preview: linkTable(table.links.map(recordTarget)),
    facts: [
      ...(table.ownName?.text ? [{ label: 'Own name', value: table.ownName.text }] : []),
      ...(mismatch ? [{ label: 'Note', value: mismatch }] : []),
    ],
  };
}
