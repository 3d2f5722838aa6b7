import type { Fact, TablePreview } from '../../../previews/preview';

export function propertyTable(properties: readonly Fact[]): TablePreview {
  return {
    kind: 'table',
    columns: ['Property', 'Value'],
    rows: properties.map(({ label, value }) => [label, value]),
  };
}

/** No fact where the file does not say. */
export function yesOrNo(label: string, value: boolean | null): Fact[] {
  return value === null ? [] : [{ label, value: value ? 'yes' : 'no' }];
}
