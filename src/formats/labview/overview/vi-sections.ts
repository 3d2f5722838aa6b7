import { attempt, FormatError } from '../../../binary/format-error';
import type { OverviewSection, TreeNode } from '../../../previews/preview';
import type { Contents } from '../../contract/format';
import { CODE } from '../data/data-type';
import { paneResource, parsePaneType } from '../data/file-types';
import { isOutput, TypeTrees, wiringRule } from '../data/type-text';
import { dependenciesOf, gapsInDependencies } from '../links/dependencies';
import { linkTable } from '../payloads/links';
import { defaultValues } from './default-values';

type Body = Omit<OverviewSection, 'title'>;

export const DEPENDENCIES = 'Dependencies';
export const DEFAULT_VALUES = 'Default values';

export function viSections(contents: Contents): OverviewSection[] {
  const pane = attempt(() => paneSections(contents));
  return [
    ...(pane instanceof FormatError ? inputsAndOutputs(() => unreadable(pane)) : pane),
    { ...section(DEPENDENCIES, () => dependencies(contents)), role: 'dependencies' },
    section(DEFAULT_VALUES, () => defaultValues(contents)),
  ];
}

function section(title: string, build: () => Body): OverviewSection {
  const body = attempt(build);
  return { title, ...(body instanceof FormatError ? unreadable(body) : body) };
}

function unreadable({ message }: FormatError): Body {
  return { note: `Cannot be read: ${message}.` };
}

function tree(nodes: TreeNode[]): Body {
  return nodes.length > 0 ? { content: { kind: 'tree', nodes } } : { note: 'None.' };
}

function inputsAndOutputs(build: (wantsOutputs: boolean) => Body): OverviewSection[] {
  return [
    { title: 'Inputs', ...build(false) },
    { title: 'Outputs', ...build(true) },
  ];
}

function paneSections(contents: Contents): OverviewSection[] {
  const resource = paneResource(contents);
  if (!resource) return inputsAndOutputs(() => ({ note: 'The file has no connector pane.' }));
  const type = parsePaneType(resource, contents);
  const trees = new TypeTrees();
  if (type.code === CODE.polymorphic) return inputsAndOutputs(() => ({ note: 'Each instance has its own.' }));
  if (type.code === CODE.void) return [{ title: 'Data type', note: 'The file does not state it.' }];
  const { members, terminalFlags } = type;
  if (!terminalFlags) return [{ title: 'Data type', ...tree([trees.treeOf(type)]) }];
  // Terminals are numbered from the bottom right, where the error cluster is.
  return inputsAndOutputs((wantsOutputs) =>
    tree(
      members
        .flatMap((member, index) => {
          const flags = terminalFlags[index]!;
          if (member.code === CODE.void || isOutput(flags) !== wantsOutputs) return [];
          const node = trees.treeOf(member, `Terminal ${index}`);
          return wantsOutputs ? node : { note: wiringRule(flags), ...node };
        })
        .reverse(),
    ),
  );
}

function dependencies(contents: Contents): Body {
  const links = dependenciesOf(contents);
  const note = gapsInDependencies(contents);
  return links.length > 0 ? { note, content: linkTable(links) } : { note: note ?? 'None.' };
}
