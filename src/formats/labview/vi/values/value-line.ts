/** Any value on one line, for a title or a comparison: `"COM1"`, `[1, 2]`, `{x: 1, y: 2}`. */
import { shortened } from '../../../../previews/preview-text';
import { CODE, underlying } from '../../data/data-type';
import type { Value } from '../../data/value';
import { valueNode } from '../../data/value-text';
import { type Control, unwrapped } from '../panel/control';
import type { ViFile } from '../vi-file';
import { membersOf } from './members';
import { shownText } from './shown-text';
import { displayOf, HIDDEN_PASSWORD } from './string-display';

const USUAL_LENGTH = 80;

/**
 * Numbers have all their digits, whatever their control shows. `control` names a ring's items, and says which
 * strings are passwords, which are never given.
 */
export function valueLine(
  value: Value | undefined,
  control: Control | undefined,
  vi: ViFile,
  longest = USUAL_LENGTH,
): string {
  let line = '';
  for (const piece of value ? pieces(value, control, vi) : []) {
    line += piece;
    if (line.length > longest) break;
  }
  return shortened(line, longest);
}

function* pieces(value: Value, face: Control | undefined, vi: ViFile): Generator<string> {
  const control = face && unwrapped(face);
  if (value.kind === 'array') {
    yield value.dimensions.length > 1 ? `${value.dimensions.join(' × ')} [` : '[';
    for (const [index, element] of value.elements.entries()) {
      if (index > 0) yield ', ';
      yield* pieces(element, control?.element, vi);
    }
    yield value.elements.length < value.count ? ', …]' : ']';
  } else if (value.kind === 'cluster') {
    const controls = control ? membersOf(control) : [];
    yield '{';
    for (const [index, member] of value.members.entries()) {
      const name = member.type.label?.replace(/\s+/g, ' ');
      yield (index > 0 ? ', ' : '') + (name ? `${name}: ` : '');
      yield* pieces(member, controls[index], vi);
    }
    yield value.members.length < value.count ? ', …}' : '}';
  } else if (value.kind === 'variant' && value.held.type.code !== CODE.void)
    yield* pieces(value.held, undefined, vi);
  else yield scalarText(value, control, vi);
}

function scalarText(value: Value, control: Control | undefined, vi: ViFile): string {
  if (value.kind === 'string' && control && displayOf(control, vi) === 'password') return HIDDEN_PASSWORD;
  if (value.kind === 'integer' && control?.record.className === 'stdColorNum')
    return `#${value.integer.toString(16).toUpperCase().padStart(6, '0')}`;
  const text = valueNode(value, '', vi).value ?? '';
  const isRing = control?.record.className === 'stdRing' && !underlying(value.type).items;
  const item = isRing ? shownText(control, value, vi) : '';
  return (item && item !== `<${text}>` ? `${item} (${text})` : text).replace(/[\r\n]+/g, ' ');
}
