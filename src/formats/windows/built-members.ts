import type { FileSummary } from '../contract/file-summary';
import type { Contents, Members } from '../contract/format';
import { isPackedLibrary, packedLibrarySummary } from '../labview/built/packed-library';
import { type BuiltLibrary, builtLibraryIn } from '../labview/built/program-content';
import type { WindowsResource } from './resource';
import { TYPE } from './types';

/** A program that LabVIEW built has its VIs in raw data 2. They still open after a copy has given it another id. */
export const builtMembers: Members<WindowsResource> = {
  nameOf: (resource) => libraryIn(resource)?.name,
  read: (resource) => libraryIn(resource)?.bytes ?? resource.stored,
};

export function summarizePackedLibrary({ resources }: Contents<WindowsResource>): FileSummary | undefined {
  const content = resources.find(({ type, stored }) => type === TYPE.rawData && isPackedLibrary(stored));
  return content && packedLibrarySummary(content.stored);
}

function libraryIn({ type, stored }: WindowsResource): BuiltLibrary | undefined {
  return type === TYPE.rawData ? builtLibraryIn(stored) : undefined;
}
