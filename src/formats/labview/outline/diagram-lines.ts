/** The diagram, nested by structure and frame. A frame lists its objects by name, each with the sources of its inputs. */
import { shortened } from '../../../previews/preview-text';
import { groupBy } from '../../shared/group-by';
import { memoize } from '../../shared/memo';
import {
  type DiagramItem,
  type Frame,
  isBroken,
  type Port,
  type Structure,
  type Wire,
  type WireEnd,
} from '../vi/diagram/diagram';
import { diagramOf } from '../vi/diagram/read-diagram';
import type { ViFile } from '../vi/vi-file';
import { type Block, block, oneLine, sortedLines, textBlock } from './blocks';
import { DiagramGraph, type Entry } from './diagram-graph';

const MOST_REPEATED_CHARACTERS = 100_000;
const LONGEST_MENTION = 80;

export function diagramLines(vi: ViFile): string[] {
  const diagram = diagramOf(vi);
  return new FrameWriter(diagram, undefined, new DiagramGraph(diagram, vi)).lines();
}

/** A constant is written out at each input that it feeds. Where that would be too much, it is listed once by itself. */
const standsAlone = memoize(({ content, links }: Entry): boolean => {
  const uses = links.filter(({ relation }) => relation === 'to').length;
  return (uses - 1) * content.length > MOST_REPEATED_CHARACTERS;
});

class FrameWriter {
  /** By the port that they end on, or by the terminal. */
  private readonly arrivals: Map<DiagramItem | Port, { wire: Wire; sink: WireEnd }[]>;
  private readonly usedItems: Set<DiagramItem | undefined>;
  /** The flat sequence of each section in this frame. */
  private readonly sequences = new Map<DiagramItem, Structure>();

  constructor(
    private readonly frame: Frame,
    private readonly owner: Structure | undefined,
    private readonly graph: DiagramGraph,
  ) {
    const sinks = frame.wires.flatMap((wire) => wire.ends.slice(1).map((sink) => ({ wire, sink })));
    this.arrivals = groupBy(sinks, ({ sink }) => sink.port ?? sink.item);
    this.usedItems = new Set(sinks.map(({ wire }) => wire.ends[0]?.item));
    for (const item of frame.items)
      if (item.kind === 'structure') for (const section of item.sections) this.sequences.set(section, item);
  }

  lines(): string[] {
    const { items, wires } = this.frame;
    const comments = [
      ...items.map((item) => (item.kind === 'label' ? textBlock('Comment', item.text) : [])),
      ...wires.map(({ label }) => textBlock('Wire label', label?.text)),
    ];
    const results = (this.owner?.ports ?? []).map((port) => this.inputs(this.nameOf(port), port));
    return [
      ...sortedLines(comments),
      ...sortedLines(items.map((item) => this.item(item))),
      ...sortedLines(results),
    ];
  }

  private item(item: DiagramItem): Block {
    const entry = this.graph.entries.get(item);
    if (!entry) return [];
    if (item.kind === 'constant') return this.usedItems.has(item) && !standsAlone(entry) ? [] : entry.details;
    if (item.kind === 'structure') return block(entry.name, this.structureBody(item));
    if (item.kind !== 'node') return this.declaration(item);
    const inputs = item.ports.map((port) => this.inputs(this.graph.portNames.get(port) ?? '', port));
    return block(entry.name + entry.note, [...entry.details, ...sortedLines(inputs)]);
  }

  private structureBody(structure: Structure): string[] {
    const { ports, frames, sections } = structure;
    const shown = ports.filter((port) => !port.isHidden || this.arrivals.has(port));
    return [
      ...sortedLines(shown.map((port) => this.declaration(port))),
      ...frames.flatMap((frame) => {
        const lines = new FrameWriter(frame, structure, this.graph).lines();
        // The place of an event and the length of a sequence change whenever a frame is added.
        const name = oneLine(frame.name).replace(/^\[\d+\] | \[\d+\.\.\d+\]$/, '');
        return name || frames.length > 1 ? block(`Frame ${name}`.trimEnd(), lines) : lines;
      }),
      ...sections.flatMap((section) => this.item(section)),
    ];
  }

  private declaration(key: DiagramItem | Port): Block {
    const title = this.nameOf(key) + (this.graph.entries.get(key)?.note ?? '');
    return this.arrivals.has(key) ? this.inputs(title, key) : [title];
  }

  private inputs(title: string, key: DiagramItem | Port): Block {
    const blocks = (this.arrivals.get(key) ?? []).map(({ wire }) => {
      const [first, ...rest] = this.source(wire.ends[0]!);
      return [`${title} ← ${first}${isBroken(wire) ? ' (broken wire)' : ''}`, ...rest];
    });
    return sortedLines(blocks);
  }

  private source({ item, port }: WireEnd): Block {
    if (item.kind === 'constant') {
      const entry = this.graph.entries.get(item);
      if (!entry) return ['Constant'];
      return standsAlone(entry) ? [shortened(entry.details[0]!, LONGEST_MENTION)] : entry.details;
    }
    const sequence = this.sequences.get(item);
    const steps = [
      sequence && this.nameOf(sequence),
      item !== this.owner && this.nameOf(item),
      port && (this.graph.portNames.get(port) ?? this.nameOf(port)),
    ];
    return [steps.filter(Boolean).join(' › ')];
  }

  private nameOf(key: DiagramItem | Port): string {
    return this.graph.entries.get(key)?.name ?? '';
  }
}
