import * as vscode from 'vscode';
import { memberNameOf } from '../../model/resources/members';
import type { Site } from '../../workspace/dependency-finder';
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
      if (!resource) return notifyOfLoss(member.fileName, uri);
      uri = this.innerFiles.memberUri(uri, contents, resource);
    }
    await this.show(uri, sought, options);
  }

  async openSite({ place, member }: Site<vscode.Uri>): Promise<void> {
    const options = { preview: false };
    if (member === undefined) return vscode.commands.executeCommand('vscode.open', place, options);
    const library = await this.innerFiles.contentsAt(place);
    const resource = library?.resources.find((each) => memberNameOf(library, each) === member);
    if (!library || !resource) return notifyOfLoss(member, place);
    await this.show(this.innerFiles.memberUri(place, library, resource), undefined, options);
  }

  private async show(
    uri: vscode.Uri,
    sought: Sought | undefined,
    options: vscode.TextDocumentShowOptions,
  ): Promise<void> {
    this.soughtPlace.set(uri, sought);
    await vscode.commands.executeCommand('vscode.openWith', uri, viewTypeFor(uri), options);
  }
}

function notifyOfLoss(member: string, library: vscode.Uri): void {
  notify('warning', `“${member}” is no longer found in “${fileNameOf(library)}”.`);
}
