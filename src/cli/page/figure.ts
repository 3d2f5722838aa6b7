/** A drawing in a page. Real buttons and lists lie unseen over its selectors, for the pointer, the keyboard and screen readers. */
import { element } from '../../previews/scene/markup';
import { indexScene, shownFrameOf } from '../../previews/scene/queries';
import type { Scene, SceneItem } from '../../previews/scene/scene';
import { sceneToSvg, type SvgOptions } from '../../previews/scene/to-svg';

export const FIGURE_STYLE = `
figure { position: relative; width: max-content; margin: 0; outline: 1px solid #8888; }
figure > svg { display: block; }
figure > button, figure > select {
  position: absolute; box-sizing: border-box; margin: 0; padding: 0; border: 0; min-width: 0;
  appearance: none; background: transparent; color: transparent; cursor: pointer; forced-color-adjust: none;
}
figure > :is(button, select):hover { background: #0060df22; }
figure > :focus-visible { outline: 2px solid #0060df; }
figure option { color: CanvasText; background: Canvas; }
`;

/** A figure says `turned` when its frames turn, and obeys `turn`, which names a set and a frame's index or name. */
export const FIGURE_SCRIPT = `
for (const figure of document.querySelectorAll('figure[data-sets]')) {
  const groups = new Map([...figure.querySelectorAll('[data-frames]')].map((group) => [group.dataset.frames, group]));
  const origin = figure.firstElementChild.viewBox.baseVal;
  const refreshers = [];
  const refresh = () => refreshers.forEach((each) => each());
  for (const { id, title, names, buttons, shown: first } of JSON.parse(figure.dataset.sets)) {
    const group = groups.get(id);
    if (!group) continue;
    let shown = first;
    const show = (index, isQuiet) => {
      group.children[shown]?.setAttribute('display', 'none');
      shown = (index + names.length) % names.length;
      group.children[shown].removeAttribute('display');
      refresh();
      if (!isQuiet) figure.dispatchEvent(new CustomEvent('turned', { detail: { id, name: names[shown] } }));
    };
    figure.addEventListener('turn', ({ detail }) => {
      const index = detail.id === id ? (detail.index ?? names.indexOf(detail.name)) : -1;
      if (index >= 0) show(index, detail.isQuiet);
    });
    const hasList = buttons.some(({ action }) => action === 'list');
    for (const { box, action } of buttons) {
      const control = document.createElement(action === 'list' ? 'select' : 'button');
      const step = { previous: -1, next: 1 }[action];
      if (action === 'list') {
        names.forEach((name) => control.add(new Option(name)));
        control.onchange = () => show(control.selectedIndex);
      } else control.onclick = () => show(step ? shown + step : action);
      control.onkeydown = (event) => {
        const turn = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
        if (!turn || event.altKey || event.metaKey) return;
        event.preventDefault();
        show(shown + turn);
      };
      if (step && hasList) control.tabIndex = -1;
      control.title = title + ': ' + (step ? action + ' frame' : (names[action] ?? 'frame'));
      const place = { left: box.x - origin.x, top: box.y - origin.y, width: box.width, height: box.height };
      for (const side in place) control.style[side] = place[side] + 'px';
      figure.append(control);
      refreshers.push(() => {
        control.hidden = group.closest('[display="none"]') !== null;
        if (action === 'list') control.selectedIndex = shown;
        else if (!step) control.setAttribute('aria-pressed', action === shown);
      });
    }
  }
  refresh();
}
`;

/** Give each figure of a page its own `idPrefix`. */
export function figureHtml(scene: Scene, options: SvgOptions = {}): string {
  const sets = [...indexScene(scene).values()].flatMap(({ object: { title }, frames: set }) => {
    if (!set || set.frames.length < 2) return [];
    const names = set.frames.map(({ name }, index) => name || String(index));
    return { id: set.id, title, names, buttons: set.buttons, shown: shownFrameOf(set, options.shownFrames) };
  });
  const svg = sceneToSvg({ ...scene, items: withTooltips(scene.items) }, { ...options, allFrames: true });
  return element('figure', { 'data-sets': sets.length > 0 ? JSON.stringify(sets) : undefined }, svg);
}

/** A browser shows an object's title as its tooltip. */
function withTooltips(items: readonly SceneItem[]): SceneItem[] {
  return items.map((item) => {
    if (item.kind === 'layer') return { ...item, items: withTooltips(item.items) };
    if (item.kind === 'frames')
      return {
        ...item,
        frames: item.frames.map((frame) => ({ ...frame, items: withTooltips(frame.items) })),
      };
    if (item.kind !== 'object') return item;
    return {
      ...item,
      title: [item.title, ...(item.details ?? [])].join('\n'),
      items: withTooltips(item.items),
    };
  });
}
