import assert from 'node:assert/strict';
import { buildAppleFile, buildFork } from '../../builders/mac';
import { beosFile, MIDDLE, windowsFile } from '../support/fixtures';
import { newName, OpenFile } from '../support/open-file';
import { until, type Workbench } from '../support/workbench';

const MARKUP = '<img src=x onerror=alert(1)> $(bug)[a](command:noop)';

export function describeHostileInput(vscode: () => Workbench) {
  describe('bad input', () => {
    it('shows the sound resources of a damaged file, read-only', async () => {
      const file = await OpenFile.create(vscode(), {
        name: newName('res'),
        bytes: windowsFile().slice(0, -7),
      });
      await file.notice(/offset.*cut short/is).waitFor();
      assert.deepEqual(await file.editor.keys(), [0, 1]);
      await file.assertReadOnly();
    });

    it('says where the fork of an empty file is', async () => {
      vscode().write(
        '._forked.rsrc',
        buildAppleFile([[2, buildFork([{ type: 'TEST', id: 128, data: 'a' }])]]),
      );
      vscode().write('forked.rsrc', '');
      await vscode().open('forked.rsrc');
      await vscode().webviewWith('text=“._forked.rsrc”, in the same folder');
    });

    it('keeps markup in names as text in the table, tooltips and notifications', async () => {
      const name = MARKUP.repeat(4);
      const file = await OpenFile.create(vscode(), { name: `${MARKUP}.rsrc`, bytes: beosFile({ name }) });
      const { editor } = file;
      await editor.untilCell(MIDDLE, 'name', name);
      await editor.cell(MIDDLE, 'name').click();
      await until('the tooltip', async () =>
        (await editor.cell(MIDDLE, 'name').getAttribute('title'))?.includes(name),
      );
      assert.equal(await editor.frame.locator('img[onerror], a[href^=command], .codicon-bug').count(), 0);

      await file.setId(21);
      vscode().write(file.name, beosFile());
      await editor.press('Control+s');
      const notification = vscode().notification('changed on disk');
      assert.ok((await notification.innerText()).replaceAll('\u200B', '').includes(MARKUP));
      await file.untilShows(21, 'modified');
      const messages = vscode().notification().locator('.notification-list-item-message');
      assert.equal(await messages.locator('a, img, .codicon-bug').count(), 0);
    });

    it('runs no injected script, loads nothing, and refuses malformed messages', async () => {
      const file = await OpenFile.create(vscode());
      const { frame } = file.editor;
      const blocked = await frame.evaluateHandle(() => {
        const directives = new Set<string>();
        document.addEventListener('securitypolicyviolation', (event) =>
          directives.add(event.effectiveDirective),
        );
        document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
        document.body.insertAdjacentHTML('beforeend', '<img src="data:," onerror="window.ran = true">');
        fetch('data:,').catch(() => undefined);
        return directives;
      });
      await until('four violations', () => blocked.evaluate((directives) => directives.size >= 4));
      assert.deepEqual(await blocked.evaluate((directives) => [...directives].sort()), [
        'connect-src',
        'img-src',
        'script-src-attr',
        'script-src-elem',
      ]);
      assert.equal(await frame.evaluate(() => 'ran' in window), false);

      const { generation } = await file.exchange(
        null,
        7,
        'ready',
        [],
        { kind: 'request' },
        { kind: 'ready' },
      );
      let requestId = 9000;
      for (const [name, params] of [
        ['applyEdit', { key: MIDDLE, field: 'id', text: 21 }],
        ['applyEdit', { key: MIDDLE, field: 'stored', text: '21' }],
        ['applyEdit', null],
        ['bytes', { key: MIDDLE, offset: -1, length: 1 }],
        ['bytes', { key: MIDDLE, offset: 0, length: 2 ** 40 }],
        ['runAction', { action: 'workbench.action.closeAllEditors' }],
        ['constructor', {}],
      ]) {
        const reply = await file.exchange({
          kind: 'request',
          requestId: ++requestId,
          generation,
          name,
          params,
        });
        assert.deepEqual(reply, { kind: 'failure', requestId, message: 'The request is malformed.' });
      }
      await file.untilShows(20, 'clean');
    });
  });
}
