/** Values as people read them. */
import { bytesToHex } from '../../../binary/bytes';
import { doubleText, floatText } from '../../../binary/floats';
import type { TreeNode } from '../../../previews/preview';
import { counted, grouped, hex } from '../../../text/numbers';
import { pathText } from '../payloads/path';
import type { LabviewPayloadReader } from '../payloads/payload-reader';
import { CODE, underlying, type Unit } from './data-type';
import { extendedText } from './extended-float';
import { timeText } from './time';
import { typeText, unitText } from './type-text';
import type { Real, Value } from './value';

const LONGEST_STRING_SHOWN = 4096;
const LONGEST_BLOCK_SHOWN = 64;

type Shown = Pick<TreeNode, 'value' | 'children'>;
type Decoder = Pick<LabviewPayloadReader, 'decode'>;

export function valueNode(value: Value, label: string, decoder: Decoder): TreeNode {
  return { label, ...show(value, decoder), note: typeText(value.type) };
}

function show(value: Value, decoder: Decoder): Shown {
  const { items, units } = underlying(value.type);
  switch (value.kind) {
    case 'integer': {
      const item = items?.[Number(value.integer)];
      return { value: item === undefined ? String(value.integer) : `${item} (${value.integer})` };
    }
    case 'real':
      return { value: realText(value.parts, units) };
    case 'boolean':
      return { value: value.isTrue ? 'TRUE' : 'FALSE' };
    case 'string':
      return { value: stringText(value.bytes, decoder) };
    case 'path':
      return { value: pathText(value.path) || '(empty)' };
    case 'bytes':
      return { value: bytesText(value.bytes) };
    case 'timestamp':
      return { value: timeText(value.seconds, value.fraction) };
    case 'refnum':
      return { value: value.refnum === 0 ? 'Not A Refnum' : hex(value.refnum, 8) };
    case 'object': {
      const size = value.levels.reduce((sum, { length }) => sum + length, 0);
      return {
        value: `${value.className}, ${size === 0 ? 'default value' : `${counted(size, 'byte')} of private data`}`,
      };
    }
    case 'variant': {
      const attributes = value.attributes.map((each) =>
        valueNode(each.value, `Attribute ${JSON.stringify(each.name)}`, decoder),
      );
      const held =
        value.held.type.code === CODE.void
          ? []
          : [valueNode(value.held, value.held.type.label || 'Value', decoder)];
      const children = [...held, ...withRest(attributes, value.attributeCount)];
      return children.length > 0 ? { children } : { value: '(empty)' };
    }
    case 'cluster': {
      const children = value.members.map((member, index) =>
        valueNode(member, member.type.label || `[${index}]`, decoder),
      );
      return { children: withRest(children, value.count) };
    }
    case 'array': {
      const { dimensions, elements, count } = value;
      const size = dimensions.length > 1 ? `${dimensions.join(' × ')} elements` : counted(count, 'element');
      const children = elements.map((element, index) =>
        valueNode(element, positionText(index, dimensions), decoder),
      );
      return count === 0 ? { value: size } : { value: size, children: withRest(children, count) };
    }
  }
}

function realText(parts: readonly Real[], units: readonly Unit[] | undefined): string {
  const [real, imaginary] = parts.map((part) =>
    part.size === 16 ? extendedText(part.bits) : (part.size === 4 ? floatText : doubleText)(part.number),
  );
  const unit = units?.length ? ` ${unitText(units)}` : '';
  if (imaginary === undefined) return real! + unit;
  return `${real} ${imaginary.startsWith('-') ? '-' : '+'} ${imaginary.replace(/^-/, '')}i${unit}`;
}

function stringText(bytes: Uint8Array, decoder: Decoder): string {
  const text = JSON.stringify(decoder.decode(bytes.subarray(0, LONGEST_STRING_SHOWN)));
  return bytes.length > LONGEST_STRING_SHOWN ? `${text}… (${counted(bytes.length, 'byte')})` : text;
}

/** `[1, 2]`. */
export function positionText(index: number, dimensions: readonly number[]): string {
  let rest = index;
  const position = dimensions.toReversed().map((length) => {
    const place = rest % length;
    rest = Math.floor(rest / length);
    return place;
  });
  return `[${position.reverse().join(', ')}]`;
}

function withRest(children: TreeNode[], count: number): TreeNode[] {
  const hidden = count - children.length;
  return hidden > 0 ? [...children, { label: '…', value: `${grouped(hidden)} more` }] : children;
}

function bytesText(bytes: Uint8Array): string {
  const digits = bytesToHex(bytes.subarray(0, LONGEST_BLOCK_SHOWN)).toUpperCase();
  if (bytes.length > LONGEST_BLOCK_SHOWN) return `${digits}… (${counted(bytes.length, 'byte')})`;
  return digits || '(empty)';
}
