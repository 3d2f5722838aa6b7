import type { SceneItem } from '../../../../previews/scene/scene';
import { layer } from '../../../../previews/scene/shapes';
import type { Value } from '../../data/value';
import { type Pane, PART, partOf } from '../../vi/panel/control';
import { numberOf } from '../../vi/values/shown-text';
import { drawShape } from './draw-shape';
import type { ControlDrawer, Painter } from './painter';

/** Also radio buttons, whose value is the number of the one that is true. */
export const drawCluster: ControlDrawer = (control, state, painter) => {
  const { value } = state;
  const order = new Map(control.record.objectsIn('ddoList').map((member, index) => [member, index]));
  const memberValue = (index = -1): Value | undefined => {
    if (value?.kind === 'cluster') return value.members[index];
    if (control.record.className !== 'radioClust' || !value) return undefined;
    return { type: value.type, kind: 'boolean', isTrue: index === numberOf(value) };
  };
  const panes = control.panes.map((pane) => {
    const members = pane.items.flatMap((item) =>
      painter.item(item, { ...state, value: memberValue(order.get(item.record)) }),
    );
    return layer([...drawPaneBackground(pane, painter), ...members], { clip: pane.box });
  });
  return [...painter.parts(control, state), ...panes];
};

export function drawPaneBackground(pane: Pane, { context }: Painter): SceneItem[] {
  const background = partOf(pane, PART.content);
  return background && !background.isHidden ? drawShape(background, context) : [];
}
