/** An .rdef script, by the grammar that comes with Haiku's resource compiler (src/bin/rc/docs). */
import { stringToBytes } from '../../../text/code-units';
import type { Contents } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import type { ScriptLanguage, ScriptOutput } from '../../contract/script';
import type { BeosResource } from '../container/layout';
import { inByteOrder } from '../editing/byte-order';
import { codeLiteral, stringLiteral } from './literals';
import { type Expression, launchFlags, raw, readable, version } from './values';

const LARGEST_INLINE_DATA = 65536;
const EXTENSIONS = new Map(Object.entries({ 'PNG ': 'png', JPEG: 'jpg', 'JPG ': 'jpg' }));
/** The compiler's own types, by the type code, id and name that they imply. */
const BUILT_IN = new Map([
  ['MIMS 1 BEOS:APP_SIG', { keyword: 'app_signature', holds: 'CSTR' }],
  ['MSGG 1 BEOS:FILE_TYPES', { keyword: 'file_types', holds: 'MSGG' }],
  ['VICN 101 BEOS:ICON', { keyword: 'vector_icon', holds: 'RAWT' }],
  ['ICON 101 BEOS:L:STD_ICON', { keyword: 'large_icon', holds: 'RAWT', size: 1024 }],
  ['MICN 101 BEOS:M:STD_ICON', { keyword: 'mini_icon', holds: 'RAWT', size: 256 }],
]);

export const rdefScript: ScriptLanguage<BeosResource> = { extension: 'rdef', write: writeRdef };

function writeRdef({ resources }: Contents<BeosResource>, output: ScriptOutput): string[] {
  if (resources.some(({ byteOrder }) => byteOrder === 'big'))
    output.warn(
      'This file is big-endian. The script has known numbers in little-endian order, and other data as it is.',
    );
  const written = new Set<string>();
  return resources.map((resource) => {
    const identity = `${resource.type} ${resource.id}`;
    if (!written.has(identity)) {
      written.add(identity);
      const turned = inByteOrder(resource, 'little');
      return `resource${definition(turned instanceof Refusal ? resource : turned, output)};`;
    }
    const file = output.addFile(resource, 'bin', resource.stored);
    output.warn(`It is left out, because another has its type and id. Its data is in ${file}.`, resource);
    return `// Left out: ${file}, whose type and id are taken`;
  });
}

function definition(resource: BeosResource, output: ScriptOutput): string {
  const { type, id, name, stored, byteOrder } = resource;
  const identity = `${type} ${id} ${name ?? ''}`;
  const flags = type === 'APPF' ? launchFlags(stored, byteOrder) : undefined;
  if (flags && identity === 'APPF 1 BEOS:APP_FLAGS') return ` app_flags ${flags}`;
  const value = flags ? { text: flags, type: 'LONG' } : expressionOf(resource, output);
  if (value.type === 'APPV' && identity === 'APPV 1 BEOS:APP_VERSION') return ` ${value.text}`;
  const builtIn = BUILT_IN.get(identity);
  if (builtIn?.holds === value.type && (builtIn.size ?? stored.length) === stored.length)
    return ` ${builtIn.keyword} ${value.text}`;
  // Without a name, app_version would lend its own.
  const label = name || value.type === 'APPV' ? `, ${stringLiteral(stringToBytes(name ?? ''))}` : '';
  return `(${id}${label}) ${value.type === type ? '' : `#${codeLiteral(type)} `}${value.text}`;
}

function expressionOf(resource: BeosResource, output: ScriptOutput): Expression {
  const { type, stored, byteOrder } = resource;
  const value = type === 'APPV' ? version(stored, byteOrder) : readable(type, stored, byteOrder);
  if (value) return value;
  const extension = EXTENSIONS.get(type);
  if (!extension && stored.length <= LARGEST_INLINE_DATA) return raw(stored);
  return { text: `import "${output.addFile(resource, extension ?? 'bin', stored)}"`, type: 'RAWT' };
}
