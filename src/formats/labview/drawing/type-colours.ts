/** The colour of a type's wires, terminals and constants. */
import type { Colour } from '../../../previews/scene/scene';
import { CODE, type DataType, numberTypeOf, underlying } from '../data/data-type';

export function colourOfType(dataType: DataType | undefined): Colour {
  const type = dataType && underlying(dataType);
  const form = type && numberTypeOf(type.code)?.form;
  if (form) return form === 'signed' || form === 'unsigned' ? '#0000ff' : '#ff7f00';
  return type?.code === CODE.boolean ? '#007f00' : '#ff00ff';
}
