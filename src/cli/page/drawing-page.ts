import { element } from '../../previews/scene/markup';
import { indexScene } from '../../previews/scene/queries';
import type { Scene } from '../../previews/scene/scene';
import type { SvgOptions } from '../../previews/scene/to-svg';
import { FIGURE_SCRIPT, FIGURE_STYLE, figureHtml } from './figure';
import { pageHtml } from './page-shell';

const TOOLTIP_HINT = 'Point at an object to see its name.';
const FRAMES_HINT = 'To see other frames, click a selector, or reach it with Tab and press the arrow keys.';

export function drawingPage(fileName: string, scene: Scene, options: SvgOptions): string {
  const hasFrames = [...indexScene(scene).values()].some(({ frames: set }) => set && set.frames.length > 1);
  return pageHtml({
    title: `${fileName}: ${scene.title}`,
    body:
      element('p', {}, hasFrames ? `${TOOLTIP_HINT} ${FRAMES_HINT}` : TOOLTIP_HINT) +
      figureHtml(scene, options),
    style: FIGURE_STYLE,
    script: FIGURE_SCRIPT,
  });
}
