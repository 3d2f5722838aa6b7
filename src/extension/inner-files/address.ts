/**
 * A payload as a file: `resfile://<address>/<container's name>/<readable name>`. The address is JSON in hex. It names
 * the resource as a person would, so that a tab restored after a restart can never reach another resource.
 * VS Code stores these URIs, so every later release must read them.
 *
 * Breadcrumbs do not show an authority. VS Code's media previews make a host name of it, though, and overwrite the
 * query, so their files are `resfile:/<address>/<readable name>`.
 */
import * as vscode from 'vscode';
import { bytesToHex, hexToBytes } from '../../binary/bytes';
import type { Resource } from '../../formats/contract/format';
import { fileNameOf } from '../vscode/uri-names';

export const INNER_FILE_SCHEME = 'resfile';

const MEDIA_FILE = /\.(png|jpg|gif|bmp|ico|wav)$/i;

export interface Address extends Pick<Resource, 'type' | 'id' | 'name' | 'language'> {
  readonly container: string;
  /** The payload itself, or the file that it holds. */
  readonly content: 'payload' | 'nestedFile';
  readonly block?: number;
}

export function innerFileUri(address: Address, fileName: string): vscode.Uri {
  const hex = bytesToHex(new TextEncoder().encode(JSON.stringify(address)));
  const [authority, folder] = MEDIA_FILE.test(fileName)
    ? ['', hex]
    : [hex, fileNameOf(vscode.Uri.parse(address.container))];
  return vscode.Uri.from({ scheme: INNER_FILE_SCHEME, authority, path: `/${folder}/${fileName}` });
}

/** Nothing for the folders above a file. */
export function addressOf(uri: vscode.Uri): Address | undefined {
  const [, folder = '', fileName] = uri.path.split('/');
  if (!fileName) return undefined;
  try {
    const bytes = hexToBytes(uri.authority || folder);
    const address = JSON.parse(new TextDecoder().decode(bytes)) as Address;
    if (typeof address.container === 'string') return address;
  } catch {
    // Not an address of ours, which is reported below.
  }
  throw vscode.FileSystemError.FileNotFound(uri);
}

/** The library or other container that a member lies in. Nothing for a payload, or a file of its own. */
export function holderOf(uri: vscode.Uri): vscode.Uri | undefined {
  const address = uri.scheme === INNER_FILE_SCHEME ? addressOf(uri) : undefined;
  return address?.content === 'nestedFile' ? vscode.Uri.parse(address.container) : undefined;
}
