import { bigEndian } from '../../builders/bytes';
import { buildLabview } from '../../builders/labview';
import { caseStructure } from '../../builders/vi/structures';
import { boolean } from '../../builders/vi/types';
import { comment, constant } from '../../builders/vi/values';
import { buildVi } from '../../builders/vi/vi-file';

interface Edit {
  /** Of a constant far to the right, in a frame that is not the visible one. */
  value?: number;
  note?: string;
  noteAt?: number;
  revision?: number;
}

/** A VI in which each weight of change can be made alone. */
export function editedVi({ value = 1, note = 'Note', noteAt = 20, revision = 1 }: Edit = {}) {
  return buildVi({
    name: 'Edited.vi',
    panel: { controls: [] },
    diagram: [
      comment('note', note, [noteAt, 20]),
      caseStructure(
        'case',
        [1500, 60, 200, 120],
        { selector: [boolean('', false), 120] },
        { False: [], True: [constant('value', value, [1600, 120])] },
      ),
    ],
    payloads: { MUID: bigEndian().u32(revision).finish() },
  });
}

export function libraryOf(members: Record<string, Uint8Array>) {
  const resources = Object.entries(members).map(([name, data], id) => ({
    type: 'UCRF',
    id: id + 2,
    name,
    data,
  }));
  return buildLabview(resources, { fileType: 'LVAR' });
}
