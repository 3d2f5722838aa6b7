/** What the outline says of each object of a diagram, and a name by which its connections can refer to it. */
import type { DataType } from '../data/data-type';
import { authorTypeText } from '../data/type-text';
import {
  type Constant,
  type DiagramItem,
  type DiagramNode,
  type Frame,
  framesIn,
  type Port,
  type Structure,
  type WireEnd,
} from '../vi/diagram/diagram';
import { PORT_NAMES, type PortRole, roleOfPort, wiresByPort } from '../vi/diagram/port-roles';
import { meaningOf } from '../vi/nodes/meaning';
import { typedValue } from '../vi/values/typed-value';
import { valueLine } from '../vi/values/value-line';
import type { ViFile } from '../vi/vi-file';
import { type Block, oneLine, textBlock, valueBlock } from './blocks';
import { type Link, makeNamesDistinct, type Vertex } from './distinct-names';
import { terminalNames } from './terminal-names';

export interface Entry extends Vertex {
  /** What follows the name on its line. */
  readonly note: string;
  readonly details: Block;
}

/** These share a name, so that a change of mode changes one line, and not every use of the tunnel. */
const TUNNELS: readonly PortRole[] = [
  'tunnel',
  'defaultTunnel',
  'unfinishedTunnel',
  'indexingTunnel',
  'concatenatingTunnel',
];
const SHIFT_REGISTERS: readonly PortRole[] = ['leftShiftRegister', 'rightShiftRegister'];
const LONGEST_CONSTANT_NAME = 30;

export class DiagramGraph {
  /** For each item that is no comment or decoration, and each port of a structure. */
  readonly entries = new Map<DiagramItem | Port, Entry>();
  /** For the ports of nodes. Empty for a node's only output. */
  readonly portNames = new Map<Port, string>();

  constructor(
    diagram: Frame,
    private readonly vi: ViFile,
  ) {
    this.addFrame(diagram, undefined);
    for (const { wires } of framesIn(diagram))
      for (const { ends } of wires) for (const sink of ends.slice(1)) this.connect(ends[0]!, sink);
    makeNamesDistinct([...this.entries.values()]);
  }

  entryAt({ item, port }: WireEnd): Entry | undefined {
    return this.entries.get(item.kind === 'structure' && port ? port : item);
  }

  private add(
    key: DiagramItem | Port,
    scope: object | undefined,
    name: string,
    note = '',
    details: Block = [],
  ): Entry {
    const entry = {
      name: oneLine(name),
      scope,
      note,
      details,
      content: note + details.join('\n'),
      links: [],
    };
    this.entries.set(key, entry);
    return entry;
  }

  private addFrame(frame: Frame, owner: Entry | undefined): void {
    for (const item of frame.items) {
      const entry = this.addItem(item, frame);
      if (entry && owner) link(owner, 'holding', entry, 'in', frame.name);
    }
  }

  private addItem(item: DiagramItem, frame: Frame): Entry | undefined {
    switch (item.kind) {
      case 'node':
        return this.addNode(item, frame);
      case 'structure':
        return this.addStructure(item, frame, item.name + labelText(item));
      case 'terminal':
        return this.add(
          item,
          frame,
          `${item.control?.isIndicator ? 'Indicator' : 'Control'} "${oneLine(item.control?.name ?? '')}"`,
        );
      case 'constant':
        return this.addConstant(item);
      case 'label':
      case 'decoration':
        return undefined;
    }
  }

  /** It is written out wherever it is used, so its name is only a hint for its neighbours. */
  private addConstant(constant: Constant): Entry {
    const { control } = constant;
    const value = typedValue(constant.value, this.vi);
    const type = constant.value?.type ?? control.type;
    const label = control.name && ` "${oneLine(control.name)}"`;
    const head = `${type ? authorTypeText(type) : 'Unknown'} constant${label}`;
    const lines = value ? valueBlock(`${head} = `, value, control, this.vi) : [head];
    return this.add(
      constant,
      undefined,
      valueLine(value, control, this.vi, LONGEST_CONSTANT_NAME) || head,
      '',
      lines,
    );
  }

  private addNode(node: DiagramNode, frame: Frame): Entry {
    const { name, subject, mode, text, library, callee, rows, ports } = meaningOf(node, this.vi);
    for (const [index, text] of terminalNames(node, ports, rows.length > 0).entries())
      this.portNames.set(node.ports[index]!, text);
    const isOwnFile = callee && callee.embeddedKey === undefined && callee.qualifiedName !== name;
    const label = labelText(node);
    // The label of a call or a variable repeats its name.
    const hasOwnLabel = label !== '' && label !== ` "${name}"` && !callee && !subject;
    const details = [
      ...textBlock('File', isOwnFile ? callee.qualifiedName : library),
      ...textBlock('Text', text),
      ...(callee ? [] : rows)
        .filter((row) => !row.ports.some(({ isOutput, wire }) => wire && !isOutput))
        .map((row) => `${row.isOutput ? 'Gives' : 'Takes'} ${oneLine(row.name)}`),
    ];
    const title = `${name}${subject ? ` "${subject}"` : ''}${mode ? `, ${mode}` : ''}`;
    return this.add(node, frame, title, hasOwnLabel ? `, labelled${label}` : '', details);
  }

  private addStructure(structure: Structure, scope: object | undefined, name: string): Entry {
    const { frames, ports, sections } = structure;
    const entry = this.add(structure, scope, name);
    const innerWires = wiresByPort(frames.flatMap(({ wires }) => wires));
    for (const port of ports) {
      const inner = innerWires.get(port) ?? [];
      const role = roleOfPort(port, structure, inner.length);
      const type = port.type ?? inner[0]?.type;
      const carried = type ? ` of ${briefType(type)}` : '';
      const own = TUNNELS.includes(role)
        ? this.add(
            port,
            structure,
            (port.isOutput ? 'Output' : 'Input') + carried,
            role === 'tunnel' ? '' : ` [${PORT_NAMES[role]}]`,
          )
        : this.add(port, structure, PORT_NAMES[role] + (SHIFT_REGISTERS.includes(role) ? `,${carried}` : ''));
      link(entry, 'in', own, 'in', '');
    }
    for (const frame of frames) this.addFrame(frame, entry);
    for (const [index, section] of sections.entries())
      link(entry, 'in', this.addStructure(section, undefined, `Frame ${index}`), 'in', '');
    return entry;
  }

  private connect(source: WireEnd, sink: WireEnd): void {
    const [from, to] = [this.entryAt(source), this.entryAt(sink)];
    if (!from || !to) return;
    const via = [source, sink].map(({ port }) => port && this.portNames.get(port)).join();
    link(from, 'to', to, source.item.kind === 'constant' ? 'with' : 'from', via);
    // A case structure is best known by what it decides on.
    if (sink.port?.record.className === 'caseSel')
      this.entries.get(sink.item)?.links.push({ relation: 'on', via, other: from });
  }
}

function link(
  one: Vertex,
  relation: Link['relation'],
  other: Vertex,
  reverse: Link['relation'],
  via: string,
): void {
  one.links.push({ relation, via, other });
  other.links.push({ relation: reverse, via, other: one });
}

/** Without a cluster's size and a definition's library, which would change every line that names a port. */
function briefType(type: DataType): string {
  return authorTypeText(type)
    .replace(/Cluster of \d[\d,]*/g, 'Cluster')
    .replace(/\([^()]*:/g, '(');
}

function labelText({ label }: DiagramNode | Structure): string {
  return label && !label.isHidden && label.text.trim() ? ` "${oneLine(label.text)}"` : '';
}
