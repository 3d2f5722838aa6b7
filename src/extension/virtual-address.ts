/**
 * A payload as a file: `resfile:/<address>/<readable name>`. The address is in the path, since some editors
 * overwrite the query. It names the resource as a person would, so that a tab restored after a restart can never
 * reach another resource. VS Code stores these URIs, so every later release must read them.
 */
import * as vscode from 'vscode';
import { stringToBytes, unitsToString } from '../binary/bytes';
import type { Resource } from '../formats/format';

export const VIRTUAL_SCHEME = 'resfile';

export interface Address extends Pick<Resource, 'type' | 'id' | 'name' | 'language'> {
  readonly container: string;
  /** The payload itself, which can be written, or the read-only file that it holds. */
  readonly content: 'payload' | 'nestedFile';
  readonly block?: number;
}

export function virtualUri(address: Address, fileName: string): vscode.Uri {
  const base64 = btoa(unitsToString(new TextEncoder().encode(JSON.stringify(address))));
  const segment = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return vscode.Uri.from({ scheme: VIRTUAL_SCHEME, path: `/${segment}/${fileName}` });
}

/** Nothing for the folders above a file. */
export function addressOf(uri: vscode.Uri): Address | undefined {
  const [, segment = '', fileName] = uri.path.split('/');
  if (!fileName) return undefined;
  try {
    const bytes = stringToBytes(atob(segment.replaceAll('-', '+').replaceAll('_', '/')));
    const address = JSON.parse(new TextDecoder().decode(bytes)) as Address;
    if (typeof address.container === 'string') return address;
  } catch {
    // Not an address of ours, which is reported below.
  }
  throw vscode.FileSystemError.FileNotFound(uri);
}
