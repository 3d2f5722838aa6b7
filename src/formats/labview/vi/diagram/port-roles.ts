/** What each port of a structure does. */
import { CODE, type DataType, underlying } from '../../data/data-type';
import { isChannel, rankOf } from '../../data/type-shapes';
import type { ClassName } from '../../heap/class-names';
import { OUTPUT, USES_DEFAULT } from '../flags';
import type { Port, Structure, Wire } from './diagram';

export const PORT_NAMES = {
  tunnel: 'Tunnel',
  defaultTunnel: 'Tunnel, default if unwired',
  unfinishedTunnel: 'Tunnel, not wired in every frame',
  indexingTunnel: 'Indexing tunnel',
  concatenatingTunnel: 'Concatenating tunnel',
  tunnelCondition: 'Condition of a tunnel',
  channelCrossing: 'Channel',
  selector: 'Case selector',
  leftShiftRegister: 'Shift register, left',
  rightShiftRegister: 'Shift register, right',
  count: 'Loop count',
  stoppableCount: 'Loop count, or until the condition stops it',
  iteration: 'Loop iteration',
  instances: 'Parallel instances',
  chunkSize: 'Chunk size',
  stopIfTrue: 'Stop if true',
  continueIfTrue: 'Continue if true',
  timeout: 'Event timeout',
  dynamicEvents: 'Dynamic event terminal',
  sequenceLocal: 'Sequence local',
} as const;

export type PortRole = keyof typeof PORT_NAMES;

const ROLES: Partial<Record<ClassName, PortRole>> = {
  lpTunConditionDCO: 'tunnelCondition',
  caseSel: 'selector',
  lSR: 'leftShiftRegister',
  matedLSR: 'leftShiftRegister',
  rSR: 'rightShiftRegister',
  matedRSR: 'rightShiftRegister',
  lMax: 'count',
  lCnt: 'iteration',
  parForWorkers: 'instances',
  chunkSize: 'chunkSize',
  eventTimeOut: 'timeout',
  eventDynDCO: 'dynamicEvents',
  sLoc: 'sequenceLocal',
};

const STOPS_IF_TRUE = 0x10000;
const INDEXES = 0x1000000;
const TUNNEL_TYPE = { indexing: 1, concatenating: 2 };

/** `innerWireCount` is the number of wires that end on it inside the structure. */
export function roleOfPort(port: Port, { frames, ports }: Structure, innerWireCount: number): PortRole {
  const { record } = port;
  const { className = 'unknown' } = record;
  if (isChannel(port.type)) return 'channelCrossing';
  if (className === 'lMax' && ports.some((each) => each.record.className === 'lTst' && !each.isHidden))
    return 'stoppableCount';
  if (className === 'lTst') return record.hasFlag(STOPS_IF_TRUE) ? 'stopIfTrue' : 'continueIfTrue';
  if (className === 'lpTun' || className === 'matedLpTun') {
    if (record.integer('TunnelType') === TUNNEL_TYPE.concatenating) return 'concatenatingTunnel';
    return isIndexing(port) ? 'indexingTunnel' : 'tunnel';
  }
  if (
    (className === 'selTun' || className === 'commentTun') &&
    record.hasFlag(OUTPUT) &&
    innerWireCount < frames.length
  ) {
    if (record.hasFlag(USES_DEFAULT)) return 'defaultTunnel';
    // A disabled frame need not wire its outputs.
    if (className === 'selTun') return 'unfinishedTunnel';
  }
  return ROLES[className] ?? 'tunnel';
}

function isIndexing({ record, type, innerType }: Port): boolean {
  // A set or a map has no rank, so only the kind of type changes.
  if (type && innerType)
    return rankOf(type) !== rankOf(innerType) || isSetOrMap(type) !== isSetOrMap(innerType);
  return record.hasFlag(INDEXES) || record.integer('TunnelType') === TUNNEL_TYPE.indexing;
}

function isSetOrMap(type: DataType): boolean {
  const { code } = underlying(type);
  return code === CODE.set || code === CODE.map;
}

export function wiresByPort(wires: readonly Wire[]): Map<Port, Wire[]> {
  const found = new Map<Port, Wire[]>();
  for (const wire of wires)
    for (const { port } of wire.ends) if (port && !found.get(port)?.push(wire)) found.set(port, [wire]);
  return found;
}
