import * as vscode from 'vscode';
import type { InnerFiles } from '../inner-files/inner-files';
import { viewTypeFor } from '../routing/view-types';
import type { Sought, SoughtPlace } from '../view/sought-place';
import { notify } from '../vscode/notifications';
import { fileNameOf } from '../vscode/uri-names';
import { resourceAt } from './resource-ref';
import type { Member } from './worker/jobs';

/** Opens what a scan has found. */
export class Navigator {
  constructor(
    private readonly innerFiles: InnerFiles,
    private readonly soughtPlace: SoughtPlace,
  ) {}

  async open(
    file: vscode.Uri,
    members: readonly Member[],
    sought: Sought | undefined,
    options: vscode.TextDocumentShowOptions,
  ): Promise<void> {
    let uri = file;
    for (const member of members) {
      const contents = await this.innerFiles.contentsAt(uri);
      const resource = contents && resourceAt(contents, member);
      if (!resource)
        return notify('warning', `“${member.fileName}” is no longer found in “${fileNameOf(uri)}”.`);
      uri = this.innerFiles.memberUri(uri, contents, resource);
    }
    this.soughtPlace.set(uri, sought);
    await vscode.commands.executeCommand('vscode.openWith', uri, viewTypeFor(uri), options);
  }
}
