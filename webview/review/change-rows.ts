/** The list of changes as rows: behaviour, then a row for appearance that unfolds, then a remark. */
import type { ChangeKind, ReviewedChange } from '../../src/previews/review';
import type { ReviewedFile } from '../../src/protocol/review-messages';

export interface ChangeRow extends Omit<ReviewedChange, 'kind' | 'weight'> {
  /** Stays the same while the files change, as long as the row's words do. */
  readonly key: string;
  readonly role: 'file' | 'behaviour' | 'summary' | 'appearance' | 'remark';
  readonly kind?: ChangeKind;
  readonly file: number;
  readonly level: number;
  /** Absent if it has nothing to unfold. */
  readonly isUnfolded?: boolean;
}

export function changeRows(files: readonly ReviewedFile[], unfolded: readonly string[]): ChangeRow[] {
  const rows: ChangeRow[] = [];
  const counts = new Map<string, number>();
  files.forEach(({ name, kind, behaviour, appearance, remark }, file) => {
    const level = name === '' ? 1 : 2;
    const add = (role: ChangeRow['role'], row: Partial<ChangeRow>): void => {
      const words = [name, role, row.place, row.text].join('\n');
      counts.set(words, (counts.get(words) ?? 0) + 1);
      rows.push({
        key: `${counts.get(words)} ${words}`,
        role,
        file,
        level,
        place: '',
        text: '',
        marks: [],
        ...row,
      });
    };
    if (name !== '')
      add('file', { text: name, kind, level: 1, marks: behaviour.find(hasMarks)?.marks ?? [] });
    for (const change of behaviour) add('behaviour', change);
    if (appearance) {
      const { summary, changes } = appearance;
      const key = `appearance ${name}`;
      const isUnfolded = changes.length > 0 ? unfolded.includes(key) : undefined;
      const marks = changes.flatMap((change) => change.marks);
      add('summary', { key, place: 'Appearance only', text: summary, marks, isUnfolded });
      if (isUnfolded) for (const change of changes) add('appearance', { ...change, level: level + 1 });
    }
    if (remark !== undefined)
      add('remark', { place: behaviour.length > 0 || appearance ? 'Bookkeeping' : '', text: remark });
  });
  return rows;
}

function hasMarks({ marks }: Pick<ReviewedChange, 'marks'>): boolean {
  return marks.length > 0;
}
