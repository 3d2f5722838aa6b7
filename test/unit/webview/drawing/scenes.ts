import type { Scene, SceneItem, SceneObject } from '../../../../src/previews/scene/scene';

export function object(id: string, title: string, x: number, more: Partial<SceneObject> = {}): SceneObject {
  return { kind: 'object', id, title, box: { x, y: 0, width: 20, height: 20 }, items: [], ...more };
}

function cases(id: string, x: number, frames: Record<string, SceneItem[]>) {
  const buttons = [{ box: { x, y: 0, width: 5, height: 5 }, action: 'next' as const }];
  const all = Object.entries(frames).map(([name, items]) => ({ name, items }));
  return object(id, 'Case', x, { items: [{ kind: 'frames', id, shown: 0, buttons, frames: all }] });
}

function scene(items: SceneItem[]): Scene {
  return {
    title: 'Plan',
    background: '#ffffff',
    bounds: { x: 0, y: 0, width: 200, height: 20 },
    files: [],
    items,
  };
}

export const diagram = scene([
  object('1', 'Wire', 0, { route: 'M0 0H9' }),
  cases('2', 50, {
    Idle: [object('3', 'Add', 60)],
    Measure: [cases('4', 70, { False: [], True: [object('5', 'Comment', 80, { text: 'Open the port' })] })],
  }),
  object('6', 'Port', 10, { link: { to: 'object', drawing: 'panel', id: '9' } }),
]);

export const panel = scene([cases('8', 0, { First: [], Second: [object('9', 'Port', 5)] })]);
