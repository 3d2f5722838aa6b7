import { toBytes } from '../bytes';
import { controlObject, faceObject, type Look, partObjects } from './faces';
import { type Graph, graphFace } from './graph';
import { type Fields, object, type Point, rectangle, reference, TRANSPARENT, type Value } from './heap';
import type { Numbering } from './numbering';
import { HEADING_HEIGHT, label, paint, part, ROLE, TEXT_MODE, textRecord, textWidth } from './parts';
import { connectorPane, nameOf, type Typed } from './types';

export interface Control extends Look {
  /** Also gives its name and its default value. */
  type: Typed;
  /** The corner of its frame. */
  at: Point;
  /** Its number in the connector pane of 12: 11 to 8 go down the left, and 3 to 0 down the right. */
  terminal?: number;
  isRequired?: boolean;
  graph?: Graph;
  /** More fields of its face, or others than the usual ones. */
  fields?: Fields;
}

export interface Panel {
  heading?: string;
  size?: Point;
  controls: readonly Control[];
}

type Options = Omit<Control, 'type' | 'at'>;

export function control(type: Typed, at: Point, options?: Options): Control {
  return { type, at, ...options };
}

export function indicator(type: Typed, at: Point, options?: Options): Control {
  return { type, at, isIndicator: true, ...options };
}

export const controlKey = (name: string) => `control ${name}`;

export function connectorOf({ controls }: Panel): Typed {
  const [input, requiredInput, output] = [0x800, 0x1000, 0x900];
  const terminals = controls.flatMap(({ type, terminal, isIndicator, isRequired }) =>
    terminal === undefined
      ? []
      : [[terminal, { control: type, flags: isIndicator ? output : isRequired ? requiredInput : input }]],
  );
  return connectorPane(Object.fromEntries(terminals));
}

export function panelWindow({ heading, size = [640, 400], controls }: Panel, numbering: Numbering) {
  const connections: Value[] = Array.from({ length: 12 });
  const dataObjects = controls.map((each) => {
    const { type, at, terminal, graph } = each;
    const key = controlKey(nameOf(type));
    const site = { numbering, key: `${key} face`, at };
    const objFlags = Number(!!each.isIndicator);
    if (terminal !== undefined)
      connections[terminal] = object('ConpaneConnection', 0, {
        ConnectionDCO: { refersTo: numbering.uid(key) },
      });
    return numbering.object('fPDCO', key, {
      objFlags,
      typeDesc: numbering.typeNumber(type),
      ddo: graph
        ? faceObject(site, type, graphFace(site, graph), { objFlags })
        : controlObject(site, type, each, each.fields),
      conNum: terminal ?? -1,
      DefaultData: toBytes(type.flattened),
    });
  });
  const background = part('cosm', ROLE.content, [0, 0, ...size], paint(-704, 0xdddddd));
  return numbering.object('supC', 'window', {
    ddoList: dataObjects.map(reference),
    paneHierarchy: numbering.object('pane', 'window pane', {
      bounds: rectangle([0, 0, ...size]),
      partsList: partObjects(numbering, 'window pane', [background]),
      zPlaneList: [...dataObjects, ...(heading ? [headingLabel(heading, numbering)] : [])],
    }),
    conPane: numbering.object('conPane', 'connector pane', { conId: 4815, cons: connections }),
  });
}

function headingLabel(text: string, numbering: Numbering) {
  const font = textRecord(text, TRANSPARENT, TEXT_MODE.left, { fr: [object('fontRun', 0, { fontid: 0 })] });
  const { fields } = label(
    undefined,
    [20, 12, Math.ceil(textWidth(text) * 1.7), HEADING_HEIGHT + 2],
    text,
    font,
  );
  return numbering.object('label', 'heading', fields);
}
