/** The headers and cells of a list box, tree or table. */
import type { Value } from '../../data/value';
import type { FieldName } from '../../heap/field-names';
import type { ViFile } from '../vi-file';
import type { Control } from './control';

/** The number of the row of column headers, and of the column of row headers. */
export const HEADER = -1;
const EVERY = -2;
const ATTRIBUTES = ['width', 'height', 'fgColor', 'bgColor'] as const;

export class Table {
  /** How many cells and attributes are stored. */
  readonly size: number;
  /** By name, row and column. */
  private readonly attributes = new Map<string, number>();
  private readonly cells: readonly (Uint8Array | undefined)[];
  private readonly columnCount: number;

  /** A table's cells are its value. A list's are kept with the control. */
  constructor(
    private readonly control: Control,
    value: Value | undefined,
    private readonly vi: ViFile,
  ) {
    const items = control.record.field('baseListboxItemStrings');
    if (!items && value?.kind === 'array') {
      this.cells = value.elements.map((cell) => (cell.kind === 'string' ? cell.bytes : undefined));
      this.columnCount = value.dimensions[1] ?? 1;
    } else {
      this.cells = items?.field('multiDimArrayElems')?.children.map((cell) => cell.content) ?? [];
      this.columnCount = items?.field('multiDimArraySizes')?.children[1]?.value ?? 1;
    }
    const records = control.record.objectsIn('attributeList');
    for (const record of records) {
      const place = `${record.integer('cellPosRow')} ${record.integer('cellPosCol')}`;
      for (const field of ATTRIBUTES)
        if (record.field(field)) this.attributes.set(`${field} ${place}`, record.integer(field));
    }
    this.size = this.cells.length + records.length;
  }

  text(row: number, column: number): string {
    if (row === HEADER) return this.header('columnHeaders', column);
    if (column === HEADER) return this.header('rowHeaders', row);
    return column < this.columnCount ? this.vi.decode(this.cells[row * this.columnCount + column]) : '';
  }

  /** From the cell itself, or else its row, its column or the whole table. */
  attribute(field: (typeof ATTRIBUTES)[number], row = EVERY, column = EVERY): number | undefined {
    return [`${row} ${column}`, `${row} ${EVERY}`, `${EVERY} ${column}`, `${EVERY} ${EVERY}`]
      .map((place) => this.attributes.get(`${field} ${place}`))
      .find((value) => value !== undefined);
  }

  private header(field: FieldName, index: number): string {
    return this.vi.decode(this.control.record.field(field)?.children[index]?.content);
  }
}
