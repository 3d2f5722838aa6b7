/** An event structure's frames are named after the sources and the kinds of their events. */
import { unlessFaulty } from '../../../../binary/format-error';
import { groupBy } from '../../../shared/group-by';
import { memoize } from '../../../shared/memo';
import { CODE, type DataType, underlying } from '../../data/data-type';
import { REFNUM } from '../../data/varieties';
import type { HeapRecord } from '../../heap/heap-record';
import { nameOf } from '../panel/read-control';
import type { ViFile } from '../vi-file';
import type { FrameTitle } from './diagram';
import { integerOf, partsOf, storedSelectorsOf } from './stored-selectors';

interface EventSpec {
  frame: number;
  source: number;
  kind: number;
  controlUid: number;
  /** Counts the registered sources from 1. */
  registration: number;
}

/** The numbers are those that NI's Vireo project publishes. A question mark means that the event can be discarded. */
// prettier-ignore
export const EVENT_NAMES: Readonly<Record<number, string>> = {
  1: 'Timeout', 2: 'Value Change', 3: 'Panel Close?', 4: 'Application Instance Close?', 5: 'Menu Selection (User)',
  6: 'Menu Selection? (App)', 7: 'Mouse Down?', 8: 'Mouse Up', 9: 'Mouse Move', 10: 'Key Down?', 11: 'Key Repeat?',
  12: 'Key Up', 13: 'Double Click', 14: 'Mouse Leave', 15: 'Mouse Enter', 16: 'Item Open?', 17: 'Item Close?',
  18: 'Mouse Down', 19: 'Panel Resize', 20: 'Drop?', 21: 'Drag?', 22: 'Double Click', 23: 'Key Down',
  24: 'Key Repeat', 25: 'Panel Close', 26: 'Application Instance Close', 27: 'Menu Selection (App)',
  1000: 'User Event',
};
const LONGEST_NAME = 255;
const DYNAMIC_SOURCE = 1;
/** A damaged type may contain itself. */
const MOST_REGISTRATIONS = 1000;

export function eventTitles(structure: HeapRecord, count: number, vi: ViFile): FrameTitle[] {
  const terminal = structure
    .objectsIn('termList')
    .find((term) => term.object('dco')?.className === 'eventDynDCO');
  const terminalType = vi.typeOf(terminal?.object('dco'));
  const registered = terminalType ? registrationsIn(terminalType) : [];
  const panel = unlessFaulty(() => vi.heap('panel').objects);
  const sourceOf = ({ source, controlUid, registration }: EventSpec): string => {
    if (source === DYNAMIC_SOURCE) return `<${registered[registration - 1] || `#${registration}`}>`;
    const control = panel?.get(controlUid);
    // The name of a type definition's control is on its wrapper.
    const wrapper = control?.parent?.parent;
    return control
      ? `"${nameOf(wrapper?.className === 'typeDef' ? wrapper : control, vi).slice(0, LONGEST_NAME)}"`
      : '';
  };
  // Events of one kind share its name: `"a", "b": Value Change`.
  const byFrame = groupBy(specsOf(structure, vi), ({ frame }) => frame);
  return Array.from({ length: count }, (_, index) => {
    const kinds = groupBy(byFrame.get(index) ?? [], ({ kind }) => kind & 0xffff);
    const events = [...kinds].map(([kind, specs]) => {
      const sources = specs.map(sourceOf).filter(Boolean).join(', ');
      return (sources && `${sources}: `) + (EVENT_NAMES[kind] ?? `Event ${kind}`);
    });
    return {
      name: `[${index}] ${events.join(', ')}`.trim(),
      isGuess: [...kinds.keys()].some((kind) => !EVENT_NAMES[kind]),
    };
  });
}

function specsOf(structure: HeapRecord, vi: ViFile): EventSpec[] {
  if (structure.field('EventNodeEvents'))
    return structure.objectsIn('EventNodeEvents').map((spec) => ({
      frame: spec.integer('diagramIdx'),
      source: spec.integer('source'),
      kind: spec.integer('type'),
      controlUid: spec.integer('ddoUID'),
      registration: spec.integer('dynIndex'),
    }));
  return partsOf(storedSelectorsOf(structure, vi)[1]).map((spec) => {
    const [frame = 0, source = 0, , , kind = 0, , controlUid = 0, , registration = 0] =
      partsOf(spec).map(integerOf);
    return { frame, source, kind, controlUid, registration };
  });
}

/** The terminal takes a registration refnum, or a cluster of them. */
const registrationsIn = memoize((terminalType: DataType): (string | undefined)[] => {
  const labels: (string | undefined)[] = [];
  const waiting = [terminalType];
  for (let steps = 0; waiting.length > 0 && steps < MOST_REGISTRATIONS; steps++) {
    const { code, variety, members: all } = underlying(waiting.pop()!);
    const members = all.slice(0, MOST_REGISTRATIONS);
    if (code === CODE.cluster) waiting.push(...members.reverse());
    else if (variety === REFNUM.eventRegistration)
      labels.push(...members.map((member) => member.label ?? underlying(member).label));
  }
  return labels;
});
