/** What stands for a node without a picture: a box with as much of its name as can be read. */
import type { Box } from '../../../../media/media-types';
import type { Colour, SceneItem, TextStyle } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import { textLine } from '../../../../previews/scene/text-layout';
import { textWidth } from '../../../../previews/scene/text-metrics';
import { INK, OUTLINE, YELLOW } from './pen';

const STYLE: TextStyle = { size: 8, colour: INK };
const LINE_HEIGHT = 9;
const MOST_LINES = 3;
const LONGEST_NAME = 120;
/** Letters are narrowed by up to this before any is dropped. */
const SQUEEZE = 1.25;
/** Between words, and inside `camelCase`. Scripts without spaces break after every third character. */
const WORD_BREAK = /[\s_/-]+|(?<=\p{Ll})(?=\p{Lu}\p{Ll})/u;
const PIECE = /[\u2e80-\ud7ff]{1,3}|[^\u2e80-\ud7ff]+/gu;

export function namedBox(box: Box, name: string, fill: Colour = YELLOW): SceneItem[] {
  const width = Math.max(box.width - 4, 1);
  const room = Math.min(Math.floor((box.height - 1) / LINE_HEIGHT), MOST_LINES);
  const lines = shortLines(name, width, room);
  const top = box.y + Math.floor((box.height - lines.length * LINE_HEIGHT) / 2);
  return [
    rectangle(box, { fill, stroke: OUTLINE }),
    ...lines.map((text, index) =>
      textLine({ x: box.x + 2, y: top + index * LINE_HEIGHT, width, height: LINE_HEIGHT }, text, STYLE),
    ),
  ];
}

/** Of a name that is too long, the start and the last line are kept, since they tell most. */
function shortLines(name: string, width: number, count: number): string[] {
  if (count < 1) return [];
  const fits = (text: string): boolean => textWidth(text, STYLE) <= width * SQUEEZE;
  const words = name
    .slice(0, LONGEST_NAME)
    .split(WORD_BREAK)
    .flatMap((word) => word.match(PIECE) ?? []);
  let lines = words.length <= count ? words : wrapped(words, fits);
  if (lines.length > count) {
    const chief = words.filter((word) => !/^\p{Ll}{1,3}$/u.test(word));
    if (chief.length >= count) lines = wrapped(chief, fits);
  }
  if (lines.length > count)
    lines = [...lines.slice(0, Math.max(count - 1, 1)), lines.at(-1)!].slice(0, count);
  return lines.map((line) => abbreviated(line, fits));
}

function wrapped(words: readonly string[], fits: (text: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of words) {
    if (lines.length > 0 && fits(`${lines.at(-1)!} ${word}`)) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Cuts before a vowel where it can, as in `Config.` and `Temper.` */
function abbreviated(word: string, fits: (text: string) => boolean): string {
  if (fits(word)) return word;
  const letters = Array.from(word);
  while (letters.length > 1 && !fits(`${letters.join('')}.`)) letters.pop();
  return `${letters.join('').replace(/(?<=.{4})[aeiou]+$/, '')}.`;
}
