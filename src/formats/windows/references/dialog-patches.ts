import { ByteWriter } from '../../../binary/byte-writer';
import { type Patch, realigned } from '../editing/patches';
import { writeNameOrOrdinal16, writeNameOrOrdinal32 } from '../name-or-ordinal';
import type { NameOrOrdinal } from '../resource';
import { parseDialog } from '../structures/dialogs/dialog-template';
import type { Field, ResourceInFile } from '../structures/payload-reader';
import { ordinalIn } from './find-resource';

/** Gives a dialog's menu and pictures other ids or names, in stored form, and keeps its controls aligned. */
export function dialogPatches(
  source: ResourceInFile,
  moves: readonly { field: Field<NameOrOrdinal>; identifier: NameOrOrdinal }[],
): Patch[] {
  const { isWide, menu, headerEnd, controls } = parseDialog(source);
  // The header and each control hold one field that can change, and padding follows all but the last of them.
  const paddedEnds = new Map(
    [{ text: menu, end: headerEnd }, ...controls].slice(0, -1).map(({ text, end }) => [text.offset, end]),
  );
  return moves.flatMap(({ field: { value, offset, length }, identifier }) => {
    const spellsOrdinal = typeof value === 'string' && ordinalIn(value) !== undefined;
    const writer = new ByteWriter('little');
    const write = isWide ? writeNameOrOrdinal32 : writeNameOrOrdinal16;
    write(writer, spellsOrdinal && typeof identifier === 'number' ? `#${identifier}` : identifier);
    return realigned(
      { offset, length, bytes: writer.toBytes() },
      isWide ? paddedEnds.get(offset) : undefined,
    );
  });
}
