import type { Row, RowColumns } from './messages';

export function columnsOf(rows: readonly Row[]): RowColumns {
  const column = <Field extends keyof Row>(field: Field): RowColumns[Field] => {
    const values = rows.map((row) => row[field] ?? null);
    return (values.every((value) => value === values[0]) ? values.slice(0, 1) : values) as RowColumns[Field];
  };
  return {
    key: column('key'),
    type: column('type'),
    id: column('id'),
    name: column('name'),
    language: column('language'),
    size: column('size'),
    blocks: column('blocks'),
  };
}
