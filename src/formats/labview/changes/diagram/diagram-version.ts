/** One version of a diagram, flattened so that every object knows where it lies. */
import { unlessFaulty } from '../../../../binary/format-error';
import type { Box, Point } from '../../../../media/media-types';
import { findResource } from '../../../shared/resources-by-type';
import type { HeapRecord } from '../../heap/heap-record';
import type { DiagramItem, Frame, Port, Structure, Wire } from '../../vi/diagram/diagram';
import { diagramOf } from '../../vi/diagram/read-diagram';
import { meaningOf, type NodeMeaning } from '../../vi/nodes/meaning';
import type { ViFile } from '../../vi/vi-file';

/** A node, structure, terminal, constant, comment or decoration. */
export interface Element {
  readonly item: DiagramItem;
  readonly scope: Scope;
  readonly vi: ViFile;
  readonly meaning?: NodeMeaning;
  /** A structure's frames, or the sections of a flat sequence. */
  readonly scopes: Scope[];
  readonly pins: Pin[];
}

/** A frame, or the whole diagram. */
export interface Scope {
  readonly frame: Frame;
  readonly owner?: Element;
  readonly index: number;
  readonly origin: Point;
  readonly elements: Element[];
}

/** Where wires end. A constant or a terminal has one, without a port. */
export interface Pin {
  readonly element: Element;
  readonly index: number;
  readonly port?: Port;
  /** The structure or section on whose border it lies. */
  readonly border?: Structure;
  readonly incoming: Link[];
  readonly outgoing: Link[];
}

/** One branch of a wire. */
export interface Link {
  readonly from: Pin;
  readonly to: Pin;
  readonly wire: Wire;
  readonly scope: Scope;
}

export class DiagramVersion {
  readonly elements: Element[] = [];
  readonly scopes: Scope[] = [];
  readonly root: Scope;
  /** The year of the LabVIEW that saved it, as it is stored. */
  readonly release: number | undefined;
  private readonly pins = new Map<Port | DiagramItem | HeapRecord, Pin>();

  constructor(readonly vi: ViFile) {
    this.release = findResource(vi.contents, 'LVSR')?.stored[0];
    this.root = this.addScope(diagramOf(vi), undefined, { x: 0, y: 0 });
    for (const scope of this.scopes) for (const wire of scope.frame.wires) this.addLinks(wire, scope);
  }

  pinsOf({ ends }: Wire): Pin[] {
    return ends.flatMap(({ port, item }) => this.pins.get(port ?? item) ?? []);
  }

  /** Between two sections of a flat sequence a tunnel has two halves. */
  mateOf({ port }: Pin): Pin | undefined {
    const mate = port?.record.object('mate');
    return mate && this.pins.get(mate);
  }

  private addScope(frame: Frame, owner: Element | undefined, origin: Point): Scope {
    const scope: Scope = { frame, owner, index: owner?.scopes.length ?? 0, origin, elements: [] };
    this.scopes.push(scope);
    owner?.scopes.push(scope);
    for (const item of frame.items) scope.elements.push(this.addElement(item, scope));
    return scope;
  }

  private addElement(item: DiagramItem, scope: Scope): Element {
    const { vi } = this;
    const meaning = item.kind === 'node' ? unlessFaulty(() => meaningOf(item, vi)) : undefined;
    const element: Element = { item, scope, vi, meaning, scopes: [], pins: [] };
    this.elements.push(element);
    const addPin = (port?: Port, border?: Structure): void => {
      const pin: Pin = { element, index: element.pins.length, port, border, incoming: [], outgoing: [] };
      element.pins.push(pin);
      this.pins.set(port ?? item, pin);
      if (port && border) this.pins.set(port.record, pin);
    };
    if (item.kind === 'constant' || item.kind === 'terminal') addPin();
    if (item.kind === 'node') for (const port of item.ports) addPin(port);
    if (item.kind === 'structure')
      for (const part of [item, ...item.sections]) {
        for (const port of part.ports) addPin(port, part);
        for (const frame of part.frames) this.addScope(frame, element, part.box);
      }
    return element;
  }

  private addLinks(wire: Wire, scope: Scope): void {
    const [from, ...sinks] = this.pinsOf(wire);
    if (!from) return;
    for (const to of sinks) {
      const link = { from, to, wire, scope };
      from.outgoing.push(link);
      to.incoming.push(link);
    }
  }
}

/** From the corner of its structure, so that it stays the same when that is moved. */
export function localBox({ item: { box }, scope: { origin } }: Element): Box {
  return { ...box, x: box.x - origin.x, y: box.y - origin.y };
}

export function isOutput({ element, index, port }: Pin): boolean {
  return element.meaning?.ports[index]?.isOutput ?? port?.isOutput ?? false;
}

/** Anything but a comment or a decoration. */
export function isCode({ item }: Element): boolean {
  return item.kind !== 'label' && item.kind !== 'decoration';
}

export function* elementsIn(scopes: readonly Scope[]): Generator<Element> {
  for (const { elements } of scopes)
    for (const element of elements) {
      yield element;
      yield* elementsIn(element.scopes);
    }
}
