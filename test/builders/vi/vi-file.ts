/**
 * A VI or a control from a description. It has what a reader needs and no compiled code, so it is not for LabVIEW.
 *
 *   buildVi({
 *     name: 'Double.vi',
 *     panel: { controls: [control(double('x', 1), [20, 40]), indicator(double('sum', 0), [200, 40])] },
 *     diagram: [
 *       terminal('x', [40, 50]),
 *       primitive('add', 'Add', [120, 55]),
 *       terminal('sum', [200, 55]),
 *       wire('x', 'add.x', 'add.y'),
 *       wire('add.out', 'sum'),
 *     ],
 *   });
 */
import { deflate } from 'pako';
import { bigEndian, type Bytes, concat } from '../bytes';
import { buildLabview } from '../labview';
import { Frame, type Item } from './frame';
import { buildHeap } from './heap';
import { Numbering } from './numbering';
import { connectorOf, type Panel, panelWindow } from './panel';
import { fontTable } from './parts';
import { cluster, int32, pascalString, type Typed, typeTable } from './types';

export interface Vi {
  /** A control's ends in `.ctl`. */
  name: string;
  panel: Panel;
  diagram?: readonly Item[];
  /** The type definitions that it uses, which lie beside it. */
  definitions?: readonly string[];
  /** By type, more payloads or others than the usual ones. */
  payloads?: Record<string, Bytes>;
}

export const VERSION_2021 = 0x21008000;
const EMPTY_PASSWORD_HASH = Buffer.from('d41d8cd98f00b204e9800998ecf8427e', 'hex');

const isControl = (name: string) => name.endsWith('.ctl');
export const fileTypeOf = (name: string) => (isControl(name) ? 'LVCC' : 'LVIN');

/** The type that CONP names. */
export function outwardType({ name, panel }: Vi): Typed {
  return isControl(name) ? panel.controls[0]!.type : connectorOf(panel);
}

export function zlibPayload(plain: Uint8Array): Uint8Array {
  return bigEndian().u32(plain.length).bytes(deflate(plain)).finish();
}

export function buildVi(vi: Vi): Uint8Array {
  const { name, panel, diagram = [], definitions = [] } = vi;
  const numbering = new Numbering();
  const calls = new Map<string, number[]>();
  const panelHeap = buildHeap(panelWindow(panel, numbering));
  const diagramHeap = buildHeap(new Frame({ numbering, panel, calls }, 'diagram', [0, 0]).finish(diagram));
  const values = panel.controls.map(({ type }) => type);
  // The data space wraps each control in a cluster; flag 4 says that only its second member is stored.
  const slots = values.map((type) => cluster('', [int32('flags', 0), type]));
  const files = [...calls.keys(), ...definitions].sort();
  const payloads = {
    ...vi.payloads,
    LIvi: linkTable(
      fileTypeOf(name),
      files.map((file) => [isControl(file) ? 'VICC' : 'VIVI', file, []]),
    ),
    BDPW: bigEndian().bytes(EMPTY_PASSWORD_HASH).padTo(48).finish(),
    CONP: bigEndian().u16(1).finish(),
    TM80: zlibPayload(
      bigEndian()
        .u16(slots.length, 2, ...slots.map(() => 4))
        .finish(),
    ),
    DFDS: zlibPayload(concat(...values.map(({ flattened }) => flattened))),
    VCTP: zlibPayload(typeTable([outwardType(vi), ...slots, ...numbering.types.keys()])),
    DTHP: bigEndian()
      .u16(numbering.types.size, 2 + slots.length)
      .finish(),
    FTAB: fontTable(),
    FPHb: zlibPayload(panelHeap),
    LIbd: linkTable(
      'BDHP',
      [...calls].map(([file, uids]) => ['IUVI', file, uids]),
    ),
    BDHb: zlibPayload(diagramHeap),
    ...vi.payloads,
  };
  const version = bigEndian().u32(VERSION_2021).u16(0).bytes(pascalString('21.0'), pascalString('')).finish();
  const resources = [
    { type: 'LVSR', id: 0, name, data: saveRecord(isControl(name)) },
    { type: 'vers', id: 4, data: version },
    ...Object.entries(payloads).map(([type, data]) => ({ type, id: 0, data })),
  ];
  return buildLabview(resources, { fileType: fileTypeOf(name) });
}

function saveRecord(isDefinition: boolean): Uint8Array {
  const [typeDefinition, automaticErrorHandling, debugging] = [0x100000, 0x20000000, 0x40000200];
  const record = bigEndian().u32(VERSION_2021, isDefinition ? typeDefinition : 0, automaticErrorHandling);
  return record
    .padTo(24)
    .u32(debugging)
    .padTo(34)
    .u16(isDefinition ? 6 : 2)
    .padTo(160)
    .finish();
}

function linkTable(owner: string, links: [tag: string, file: string, uids: number[]][]): Uint8Array {
  const table = bigEndian().u16(1).bytes(owner).u32(links.length);
  for (const [tag, file, uids] of links) {
    const relativePath = bigEndian().u16(1, 2).bytes(pascalString(''), pascalString(file)).finish();
    table.u16(2).bytes(tag).align(4).u32(1).bytes(pascalString(file));
    table.align(2).bytes('PTH0').u32(relativePath.length).bytes(relativePath).align(2).fill(12);
    if (uids.length > 0) table.u32(uids.length, ...uids);
  }
  return table.u16(3).finish();
}
