/** Letters made of lines, in two sizes. At these sizes a font would be blurred, and differ between machines. */
import type { Colour } from '../../../../previews/scene/scene';
import { INK, line, type Mark } from './pen';

/** Each word is one stroke, and each pair of digits a point of it: x, then y from 0 to 6. */
// prettier-ignore
const STROKES: Readonly<Partial<Record<string, string>>> = {
  A: '060110203136 0333', B: '06002031322303 2334352606', C: '3120100105162635', D: '06002031352606',
  E: '30000636 0323', F: '300006 0323', G: '301001051636 363323', H: '0006 3036 0333', I: '0020 1016 0626',
  J: '3035261605', K: '0006 301336 0313', L: '000636', M: '0600234046', N: '06003630',
  O: '100105162635312010', P: '06002031322303', Q: '100105162635312010 2447', R: '06002031322303 1336',
  S: '301001021323343526 2606', T: '0040 2026', U: '000516263530', V: '0003264340', W: '0006234640',
  X: '0046 4006', Y: '002340 2326', Z: '00300636',
  a: '1222333616051434', b: '00062635332202', c: '321203051636', e: '361605031222333404', i: '0000 0206',
  n: '0602223336', x: '0246 4206', z: '02320636',
  0: '100105162635312010', 1: '011016 0626', 2: '0110203132050636', 3: '002031322313 2334352606',
  4: '000434 3036', 5: '3000032334352606', 7: '00301416',
  6: '2010010516263534 342303', 8: '13020110203132231304051626353423', 9: '1626353120100102 021333',
  '+': '0343 2125', '-': '0343', '=': '0242 0444', '>': '014305', '<': '410345', '≥': '004204 0646',
  '≤': '400244 0646', '≠': '0242 0444 4006', '?': '01102031321314 1616', '!': '0004 0606', '.': '0606',
  ':': '0202 0505', ',': '1507', '/': '3006', '%': '0000 4006 4646', '#': '1016 3036 0242 0444',
  '[': '10000616', ']': '00101606', '{': '20111203141526', '}': '00111223141506', '*': '2125 0244 0442',
  '^': '022042', '∠': '400646', '›': '012305', ' ': '',
};
const SMALL_ROWS = [0, 0.5, 1, 2, 3, 3.5, 4, 5];
/** Small letters are 3 pixels wide, but for these. */
const STAY_WIDE = 'MNW#%*xQ∠';

/** 7 pixels high, around the pixel x, y. */
export function word(text: string, x: number, y: number, colour: Colour = INK): Mark {
  return line(lettering(text, x, y - 3, false), colour);
}

/** 5 pixels high, around the pixel x, y. */
export function small(text: string, x: number, y: number, colour: Colour = INK): Mark {
  return line(lettering(text, x, y - 2, true), colour);
}

function lettering(text: string, middle: number, top: number, isSmall: boolean): string {
  const letters = Array.from(text, (character) => letterOf(character, isSmall));
  const span = letters.reduce((sum, { right }) => sum + right + 2, -2);
  let left = middle - Math.floor(span / 2);
  let data = '';
  for (const { strokes, right } of letters) {
    for (const points of strokes) data += `M${points.map(([x, y]) => `${left + x} ${top + y}`).join(' ')}`;
    left += right + 2;
  }
  return data;
}

function letterOf(character: string, isSmall: boolean): { strokes: [number, number][][]; right: number } {
  const strokes = (STROKES[character]!.match(/\d+/g) ?? []).map((stroke) =>
    stroke.match(/../g)!.map((pair): [number, number] => [Number(pair[0]), Number(pair[1])]),
  );
  const full = Math.max(0, ...strokes.flat().map(([x]) => x));
  if (!isSmall) return { strokes, right: full };
  const right = STAY_WIDE.includes(character) ? full : Math.min(full, 2);
  const narrowed = (x: number): number => full && Math.round((x * right * 2) / full) / 2;
  return { strokes: strokes.map((points) => points.map(([x, y]) => [narrowed(x), SMALL_ROWS[y]!])), right };
}
