/** Resources that a runtime puts into a program, and checks or runs when it starts. */
import { hasSignature } from '../../../binary/bytes';
import type { Resource } from '../../contract/format';
import { TYPE } from '../types';

export interface SpecialResource {
  /** What it makes of the file, for the file's facts. */
  readonly mark: string;
  /** For an edit of the resource itself. */
  readonly caution: string;
  readonly matches: (resource: Resource) => boolean;
}

export const MUI: SpecialResource = {
  mark: 'MUI (resources split by language)',
  caution:
    'Windows pairs a program with its .mui files by the checksums in the MUI resource, and ignores files that do not match.',
  matches: ({ type, stored }) => type === 'MUI' && hasSignature(stored, '\xCD\xFE\xCD\xFE'),
};

export const SPECIAL_RESOURCES: readonly SpecialResource[] = [
  {
    mark: 'Node.js single executable',
    caution:
      'NODE_SEA_BLOB holds the application of this Node.js program, which does not start without a sound one.',
    matches: ({ type, name }) => type === TYPE.rawData && name === 'NODE_SEA_BLOB',
  },
  {
    mark: 'Electron app',
    caution:
      'ELECTRONASAR holds the hash of app.asar. An Electron app that checks it stops if it is missing or wrong.',
    matches: ({ type, name }) => type === 'INTEGRITY' && name === 'ELECTRONASAR',
  },
  MUI,
];
