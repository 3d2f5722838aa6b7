import { damaged } from '../../binary/format-error';
import type { Decoded } from '../../previews/decoded';
import type { Contents, Format } from '../contract/format';
import { summarizePackedLibrary } from './built-members';
import { inTreeOrder } from './containers/pe/edited-tree';
import { hasPeSignature } from './containers/pe/headers';
import { findChangeOutside, outsideResources } from './containers/pe/outside-resources';
import { type PeContainer, type PeLayout, readPe } from './containers/pe/read-pe';
import { writePe } from './containers/pe/write-pe';
import { editingPe } from './editing/editing';
import { win32Format } from './format';
import { decodePayload } from './previews/decode';
import { programFacts } from './programs/facts';
import { programHazards } from './programs/hazards';
import { findWrongInstallerCrc, installerCrcMending } from './programs/installer-crc';
import { packerOf } from './programs/packers';
import type { WindowsResource } from './resource';

const PACKED: Decoded = {
  label: 'Packed',
  preview: { kind: 'text', text: 'This resource is packed, and exists only while the program runs.' },
};

export const peFormat: Format<WindowsResource, PeLayout> = {
  id: 'pe',
  family: win32Format.family,
  name: 'Windows program',
  extensions: ['exe', 'dll', 'sys', 'mui', 'mun', 'ocx', 'cpl', 'scr', 'bpl', 'node', 'lvlibp'],
  ids: win32Format.ids,
  names: win32Format.names,
  hasLanguages: true,
  acceptsCodePage: true,
  recognize: recognizePe,
  // The DOS stub may be longer than the head.
  recognizeWhole: recognizePe,
  read: readPe,
  write: (container) => writePe(container, installerCrcMending),
  outside: (container) => outsideResources(container, installerCrcMending.fields(container.layout)),
  findChangeOutside: (container, parts) =>
    findChangeOutside(container, parts, installerCrcMending.fields(container.layout)) ??
    findWrongInstallerCrc(container, parts),
  codePageOf: (resources) => win32Format.codePageOf(resources),
  arrange: inTreeOrder,
  editing: editingPe,
  hazards: programHazards,
  unpack: (resource) => present(resource).stored,
  members: win32Format.members,
  fileSummary: summarizePackedLibrary,
  script: win32Format.script,
  decode: (resource, context) =>
    resource.isAbsent && isPacked(context.contents) ? PACKED : decodePayload(present(resource), context),
  title: ({ layout }) => `Windows program, ${layout.headers.is64Bit ? 64 : 32}-bit`,
  typeName: (type) => win32Format.typeName(type),
  languageName: (language) => win32Format.languageName!(language),
  fileFacts: programFacts,
  resourceFacts: (resource) => win32Format.resourceFacts!(resource),
};

function recognizePe(bytes: Uint8Array): 'certain' | undefined {
  return hasPeSignature(bytes) ? 'certain' : undefined;
}

function isPacked(contents: Contents<WindowsResource>): boolean {
  return 'layout' in contents && packerOf((contents as PeContainer).layout.headers) !== undefined;
}

function present(resource: WindowsResource): WindowsResource {
  if (resource.isAbsent) throw damaged('the file does not hold its data, so it is packed or damaged');
  return resource;
}
