/** Raw data, custom types and web files hold whatever their program likes, so their content decides. */
import { hasSignature } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { sniffMedia, sniffText } from '../../../previews/sniff';
import { decodeProgramContent } from '../../labview/built/program-content';
import { decodeDelphiData } from '../delphi/decode';
import { languageCodePage } from '../languages';
import { isWide } from '../resource';
import { readIconFile } from '../structures/icon-file';
import type { ResourceInFile } from '../structures/payload-reader';
import { TYPE } from '../types';
import { decodeAnimation, isAnimation } from './animation';
import { decodeBitmapFile } from './bitmap';
import { describeIcons } from './icons';

/** Files that are named and exported, but not drawn. A dot in a signature stands for any byte. */
const UNDRAWN = [
  { signature: 'MSFT\x02\0\x01\0', label: 'Type library', extension: 'tlb' },
  { signature: 'SLTG\x03\0', label: 'Type library', extension: 'tlb' },
  { signature: 'RIFF....AVI ', label: 'AVI video', extension: 'avi' },
  { signature: '\0\x01\0\0\0.\0.\0.', label: 'TrueType font', extension: 'ttf', needsFontTable: true },
  { signature: 'OTTO\0', label: 'OpenType font', extension: 'otf' },
  { signature: 'ttcf\0', label: 'TrueType collection', extension: 'ttc' },
  { signature: 'MThd\0\0\0\x06', label: 'MIDI music', extension: 'mid' },
  { signature: 'PK\x03\x04', label: 'ZIP archive', extension: 'zip' },
  { signature: '\xD7\xCD\xC6\x9A', label: 'Windows metafile', extension: 'wmf' },
];

export function decodeByContent(source: ResourceInFile): Decoded | undefined {
  return (
    decodeDelphiData(source) ??
    decodeProgramContent(source.resource.stored, source.contents.codePage) ??
    decodeBinaryFile(source) ??
    decodeTextFile(source, source.resource.type === TYPE.registryScript ? 'rgs' : 'txt')
  );
}

export function decodeManifest(source: ResourceInFile): Decoded | undefined {
  if (source.resource.stored.length === 0) return { label: 'Empty', preview: { kind: 'text', text: '' } };
  const decoded = decodeTextFile(source, 'manifest');
  if (decoded?.preview.kind !== 'text') return decodeBinaryFile(source);
  // An identity after the first dependency is that of another assembly.
  const own = decoded.preview.text.slice(0, 8192).split('<dependency', 1)[0]!;
  const name = /<assemblyIdentity\b[^<>]*?\sname\s*=\s*["']([^"'<>]+)/.exec(own)?.[1];
  return {
    ...decoded,
    label: name ? labelFrom(name) : own.includes('<assembly') ? 'Assembly manifest' : decoded.label,
  };
}

export function decodeWebFile(source: ResourceInFile): Decoded | undefined {
  const extension = /\.(css|xml|txt)$/i.exec(source.resource.name ?? '')?.[1]?.toLowerCase() ?? 'html';
  const decoded = decodeBinaryFile(source) ?? decodeTextFile(source, extension);
  if (decoded?.preview.kind !== 'text') return decoded;
  const title = /<title>([^<]+)/i.exec(decoded.preview.text)?.[1];
  return title ? { ...decoded, label: labelFrom(title) } : decoded;
}

function decodeTextFile(source: ResourceInFile, extension: string): Decoded | undefined {
  const { resource, contents } = source;
  const codePage = languageCodePage(resource.language) ?? contents.codePage;
  return sniffText(resource.stored, codePage, extension, { expectsUtf16: isWide(contents) });
}

export function decodeBinaryFile({ resource: { stored }, contents }: ResourceInFile): Decoded | undefined {
  if (isAnimation(stored)) return decodeAnimation(stored, contents.codePage);
  return sniffMedia(stored) ?? decodeBitmapFile(stored) ?? decodeIconFile(stored) ?? nameFile(stored);
}

/** The signature is so weak that data which fails to decode is taken for something else. */
function decodeIconFile(file: Uint8Array): Decoded | undefined {
  const extension = hasSignature(file, '\0\0\x01\0') ? 'ico' : hasSignature(file, '\0\0\x02\0') ? 'cur' : '';
  const icons = extension ? unlessFaulty(() => readIconFile(file)) : undefined;
  return icons && { ...describeIcons(icons), toFile: () => ({ extension, bytes: file }) };
}

function nameFile(file: Uint8Array): Decoded | undefined {
  const kind = UNDRAWN.find(
    ({ signature, needsFontTable }) =>
      [...signature].every((byte, offset) => byte === '.' || hasSignature(file, byte, offset)) &&
      (!needsFontTable || /^[A-Za-z][\w/ ]{3}$/.test(String.fromCharCode(...file.subarray(12, 16)))),
  );
  if (!kind) return undefined;
  const { label, extension } = kind;
  return {
    label,
    preview: { kind: 'bytes' },
    toFile: () => ({ extension, bytes: file }),
  };
}
