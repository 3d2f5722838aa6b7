import assert from 'node:assert/strict';
import { join } from 'node:path';
import { answerFileDialog, assertSameBytes, Editor } from './editor';
import { beosFile, MIDDLE, windowsFile } from './fixtures';
import { until, type Workbench } from './workbench';

/** Adds the schemes `gated`, `frozen` and `caseless`, and the `gate.*` commands. */
export const fileSystemExtension = join(__dirname, 'file-system-extension');

let count = 0;

export const newName = (extension = 'rsrc') => `file-${++count}.${extension}`;

/** A file in our editor, seen through the id of its middle resource. */
export class OpenFile {
  constructor(
    readonly workbench: Workbench,
    readonly name: string,
    readonly editor: Editor,
  ) {}

  static async create(workbench: Workbench, { name = newName(), bytes = beosFile(), scheme = 'file' } = {}) {
    workbench.write(name, bytes);
    return OpenFile.open(workbench, name, scheme);
  }

  static async open(workbench: Workbench, name: string, scheme = 'file') {
    await workbench.evaluate(
      async (vscode, path, scheme) => {
        const query = scheme === 'git' ? JSON.stringify({ path, ref: 'HEAD' }) : '';
        await vscode.commands.executeCommand('vscode.open', vscode.Uri.from({ scheme, path, query }));
      },
      workbench.path(name),
      scheme,
    );
    return OpenFile.active(workbench, name);
  }

  static async active(workbench: Workbench, name: string) {
    return new OpenFile(workbench, name, await Editor.active(workbench, name));
  }

  get path() {
    return this.workbench.path(this.name);
  }

  notice(text: string | RegExp) {
    return this.editor.frame.locator('.notice', { hasText: text });
  }

  async setId(id: number) {
    await this.editor.edit(MIDDLE, 'id', String(id));
  }

  async save() {
    await this.workbench.untilDirty(this.name);
    await this.editor.save(this.name);
  }

  /** The tab's state is read after VS Code has dealt with all that came before, so a stale one cannot pass. */
  async untilShows(id: number, state: 'modified' | 'clean') {
    await this.editor.untilCell(MIDDLE, 'id', String(id));
    await this.workbench.executeCommand('noop');
    await this.workbench.untilDirty(this.name, state === 'modified');
  }

  assertOnDisk(bytes: Uint8Array) {
    assertSameBytes(this.workbench.read(this.name), bytes);
  }

  async untilOnDisk(bytes: Uint8Array) {
    await until('the file to be written', () => Buffer.from(bytes).equals(this.workbench.read(this.name)));
  }

  /** Answers the Save As dialog, and returns the copy once it is open. */
  async finishSaveAs() {
    const name = newName();
    await answerFileDialog(this.workbench, this.workbench.path(name));
    return OpenFile.active(this.workbench, name);
  }

  async assertReadOnly(key = MIDDLE) {
    await this.editor.cell(key, 'id').dblclick();
    assert.equal(await this.editor.cell(key, 'id').getAttribute('aria-readonly'), 'true');
    assert.equal(await this.editor.field.count(), 0);
    const { generation } = await this.exchange({ kind: 'ready' });
    const params = { key, field: 'id', text: '77' };
    const { result } = await this.exchange({
      kind: 'request',
      requestId: 9000,
      generation,
      name: 'applyEdit',
      params,
    });
    assert.match(result.refusal, /read-only/);
  }

  /** Posts messages as the page would, and returns the host's answer to the last. */
  async exchange(...messages) {
    const { frame } = this.editor;
    const answer = await frame.evaluateHandle((requestId) => {
      const received = new Promise<Record<string, unknown>>((resolve) => {
        window.addEventListener('message', ({ data }) => {
          if (requestId === undefined ? data.kind === 'contents' : data.requestId === requestId)
            resolve(data);
        });
      });
      return { received };
    }, messages.at(-1).requestId);
    // The page has taken the one API object that there is. This is what that object calls.
    await frame.parentFrame()!.evaluate((messages) => {
      for (const message of messages) window.__vscode_post_message__('onmessage', { message });
    }, messages);
    return answer.evaluate(({ received }) => received);
  }
}

/** The least that must work in every host: an edit and a save in each view type. */
export async function editAndSave(workbench: Workbench, scheme: string) {
  for (const [extension, build] of [
    ['rsrc', beosFile],
    ['res', windowsFile],
  ] as const) {
    const file = await OpenFile.create(workbench, { name: newName(extension), bytes: build(), scheme });
    await file.setId(21);
    await file.save();
    file.assertOnDisk(build({ id: 21 }));
  }
}
