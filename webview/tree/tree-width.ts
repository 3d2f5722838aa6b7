import type { RowStore } from '../rows/row-store';
import { typeName } from '../widgets/display-text';
import { textMeasurer } from '../widgets/text-width';

const MOST_MEASURED_TYPES = 100;
/** The twistie, the count and the padding. */
const AROUND_LABEL = 62;
const AROUND_CODE = 14;
/** As in lists.css. */
const NARROWEST_WITH_CODES = 161;

/** The width at which the tree shows its types whole. */
export function treeWidthOf(rows: RowStore): number {
  const widthOf = textMeasurer();
  const codes = [...new Set(rows.entries.map(({ row }) => row.type))].slice(0, MOST_MEASURED_TYPES);
  const widths = codes.map((code) => {
    const type = rows.type(code);
    return widthOf(typeName(type)) + (type.label === undefined ? 0 : widthOf(code) + AROUND_CODE);
  });
  return Math.max(NARROWEST_WITH_CODES, Math.max(0, ...widths) + AROUND_LABEL);
}
