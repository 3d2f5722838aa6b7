import { damaged } from '../../binary/format-error';
import type { Format } from '../contract/format';
import { inTreeOrder } from './containers/pe/edited-tree';
import { hasPeSignature } from './containers/pe/headers';
import { findChangeOutside, outsideResources } from './containers/pe/outside-resources';
import { type PeLayout, readPe } from './containers/pe/read-pe';
import { writePe } from './containers/pe/write-pe';
import { editingPe } from './editing/editing';
import { win32Format } from './format';
import { decodePayload } from './previews/decode';
import type { WindowsResource } from './resource';

export const peFormat: Format<WindowsResource, PeLayout> = {
  id: 'pe',
  family: win32Format.family,
  name: 'Windows program',
  extensions: ['exe', 'dll', 'sys', 'mui', 'mun', 'ocx', 'cpl', 'scr', 'bpl', 'node'],
  ids: win32Format.ids,
  names: win32Format.names,
  hasLanguages: true,
  acceptsCodePage: true,
  recognize: recognizePe,
  // The DOS stub may be longer than the head.
  recognizeWhole: recognizePe,
  read: readPe,
  write: (container) => writePe(container),
  outside: (container) => outsideResources(container),
  findChangeOutside: (container, parts) => findChangeOutside(container, parts),
  codePageOf: (resources) => win32Format.codePageOf(resources),
  arrange: inTreeOrder,
  editing: editingPe,
  unpack: (resource) => present(resource).stored,
  decode: (resource, context) => decodePayload(present(resource), context),
  members: win32Format.members,
  title: ({ layout }) => `Windows program, ${layout.headers.is64Bit ? 64 : 32}-bit`,
  typeName: (type) => win32Format.typeName(type),
  languageName: (language) => win32Format.languageName!(language),
  resourceFacts: (resource) => win32Format.resourceFacts!(resource),
};

function recognizePe(bytes: Uint8Array): 'certain' | undefined {
  return hasPeSignature(bytes) ? 'certain' : undefined;
}

function present(resource: WindowsResource): WindowsResource {
  if (resource.isAbsent) throw damaged('the file does not hold its data, so it is packed or damaged');
  return resource;
}
