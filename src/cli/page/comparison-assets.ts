/** The style and the script of a comparison's page. */
import { MARK_STYLES } from '../../previews/scene/marks';

const KIND_STYLES = Object.entries(MARK_STYLES).map(
  ([kind, { colour, line }]) => `.${kind} { --mark: ${colour}; --line: ${line}; }`,
);

export const COMPARISON_STYLE = `
${KIND_STYLES.join('\n')}
:root { --faint: color-mix(in srgb, CanvasText 68%, Canvas); line-height: 1.45; }
h2 { margin: 0 0 4px; font-size: 1.15em; overflow-wrap: anywhere; }
h3 { margin: 0 0 4px; font-size: 1em; font-weight: 600; overflow-wrap: anywhere; }
ul { margin: 0; padding: 0; list-style: none; }
li { display: flex; gap: 8px; padding: 2px 6px; border-radius: 4px; }
li > div { flex: 1; min-width: 0; overflow-wrap: anywhere; }
li:has(> div > [aria-current]) { background: #0060df2e; }
a { color: inherit; text-decoration-color: #8889; text-underline-offset: 3px; }
a:hover { color: LinkText; text-decoration-color: currentColor; }
.sign {
  flex: none; width: 16px; height: 16px; margin-top: 2px; border-radius: 50%;
  background: var(--mark); color: #fff; font-weight: 700; line-height: 15px; text-align: center;
}
.place, .note, summary { color: var(--faint); }
.note, summary { margin: 0; padding: 2px 6px; }
.note:first-child { color: inherit; }
summary { cursor: pointer; }
details > ul { margin-left: 16px; }
.lines { margin: 2px 0 4px; font: 12.5px/1.5 ui-monospace, Consolas, monospace; white-space: pre-wrap; }
.lines > div { padding: 0 6px; }
.lines > [class] { background: color-mix(in srgb, var(--mark) 20%, Canvas); }
ul ~ section { margin-top: 24px; }
header { position: sticky; top: 0; z-index: 1; padding: 8px 0; background: Canvas; border-bottom: 1px solid #8886; }
.changes { max-height: 26vh; overflow: auto; }
.tools { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; margin-top: 8px; font-size: 0.9em; }
.tools label { display: flex; gap: 4px; align-items: center; margin-left: auto; }
.key { padding: 0 8px; border: 2px var(--line) var(--mark); border-radius: 4px; }
.pair { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); gap: 12px; margin-top: 12px; }
.pane { max-height: 56vh; overflow: auto; border: 1px solid #8888; }
.pane > p { margin: 12px; }
.pane figure { outline: 0; overflow: hidden; }
.spot { position: absolute; border-radius: 6px; box-shadow: 0 0 0 3px #0060df, 0 0 0 7px #0060df44; pointer-events: none; }
.pictures { display: flex; flex-wrap: wrap; gap: 12px 32px; margin-top: 12px; }
.pictures > div > div { display: flex; gap: 12px; align-items: end; text-align: center; }
.pictures img {
  display: block; max-width: 44vw; image-rendering: pixelated; outline: 1px solid #8888;
  background: repeating-conic-gradient(#d4d4d4 0 25%, #fff 0 50%) 0 0 / 12px 12px;
}
@media print { header { position: static; } .changes, .pane { max-height: none; } }
`;

/** Both panes scroll and turn together, and a change leads to its objects. It follows the script of the figures. */
export const COMPARISON_SCRIPT = `
const positions = new Map();
const scrollPane = (pane, left, top) => {
  pane.scrollTo(left, top);
  positions.set(pane, [pane.scrollLeft, pane.scrollTop]);
};
const turn = (pane, detail) => pane?.querySelector('figure')?.dispatchEvent(new CustomEvent('turn', { detail }));
const pairOf = (link) => document.getElementById(link.hash.slice(1));

for (const pair of document.querySelectorAll('.pair')) {
  const panes = [...pair.querySelectorAll('.pane')];
  panes.forEach((pane, side) => {
    const other = panes[1 - side];
    pane.style.background = pane.dataset.paper ?? '';
    positions.set(pane, [0, 0]);
    pane.onscroll = () => {
      const [left, top] = positions.get(pane);
      positions.set(pane, [pane.scrollLeft, pane.scrollTop]);
      if (other) scrollPane(other, other.scrollLeft + pane.scrollLeft - left, other.scrollTop + pane.scrollTop - top);
    };
    pane.querySelector('figure')?.addEventListener('turned', ({ detail }) => turn(other, { ...detail, isQuiet: true }));
  });
}

function reveal(link, isChosen) {
  const targets = JSON.parse(link.dataset.targets);
  pairOf(link).querySelectorAll('.pane').forEach((pane, side) => {
    const [figure, own] = [pane.querySelector('figure'), targets[side]];
    const box = (own ?? targets[1 - side])?.box;
    if (!figure || !box) return;
    for (const [id, index] of Object.entries(own?.frames ?? {})) turn(pane, { id, index, isQuiet: side === 1 && !!targets[0] });
    const origin = figure.firstElementChild.viewBox.baseVal;
    const [x, y, zoom] = [box.x - origin.x, box.y - origin.y, Number(figure.style.zoom || 1)];
    const start = (at, length, room) => at * zoom - Math.max((room - length * zoom) / 2, 24);
    scrollPane(pane, start(x, box.width, pane.clientWidth), start(y, box.height, pane.clientHeight));
    if (!own || !isChosen) return;
    const spot = figure.appendChild(document.createElement('div'));
    spot.className = 'spot';
    const place = { left: x - 11, top: y - 11, width: box.width + 22, height: box.height + 22 };
    for (const edge in place) spot.style[edge] = place[edge] + 'px';
  });
}

const revealed = new Set();
for (const link of document.querySelectorAll('a[data-targets]')) {
  if (!revealed.has(link.hash)) reveal(link, false);
  revealed.add(link.hash);
  link.onclick = (event) => {
    event.preventDefault();
    document.querySelectorAll('.spot').forEach((spot) => spot.remove());
    document.querySelector('[aria-current]')?.removeAttribute('aria-current');
    link.setAttribute('aria-current', 'true');
    reveal(link, true);
    pairOf(link).style.scrollMargin = link.closest('header').offsetHeight + 8 + 'px 0 8px';
    pairOf(link).scrollIntoView({ block: 'nearest' });
  };
}

for (const box of document.querySelectorAll('.tools input')) {
  const fit = () => {
    for (const figure of box.closest('section').querySelectorAll('figure')) {
      const share = figure.parentElement.clientWidth / figure.firstElementChild.viewBox.baseVal.width;
      figure.style.zoom = box.checked ? Math.min(1, share) : 1;
    }
  };
  box.onchange = fit;
  addEventListener('resize', fit);
}
`;
