/** In real VS Code, from the packaged extension. The pages keep the time, so that driving them costs nothing. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Frame, Page } from 'playwright-core';
import { corpusPath } from '../../test/support/corpus';
import { Editor } from '../../test/vscode/support/editor';
import { launchVscode } from '../../test/vscode/support/launch';
import type { Workbench } from '../../test/vscode/support/workbench';
import { patience } from '../lib/poll.mjs';
import { manifest, root } from '../lib/project.mjs';
import { FILES, FIRST_ID } from './inputs';
import { inTurns, report } from './measure';

/** Resolves to the time from the next click until a webview has rows or its picture. */
const NEXT_OPENING = `({ ms: new Promise((resolve) => addEventListener('mousedown', ({ timeStamp }) => {
  const timer = setInterval(() => {
    const page = document.querySelector('iframe.webview')?.contentDocument?.getElementById('active-frame')?.contentDocument;
    if (!page?.querySelector('[role=row][data-key], body.ready img')) return;
    clearInterval(timer);
    resolve(performance.now() - timeStamp);
  }, 4);
}, { capture: true, once: true })) })`;

/** Resolves to the time from the next key or click to the first frame drawn after the table's text has changed. */
const NEXT_CHANGE = `({ ms: new Promise((resolve) => {
  const text = () => [...document.querySelectorAll('[role=row] > [data-column=id]')].map((cell) => cell.textContent).join();
  const [before, isTyped] = [text(), document.querySelector('.cell-input')?.value];
  let start;
  for (const type of ['keydown', 'mousedown']) addEventListener(type, (event) => (start ??= event.timeStamp), { capture: true, once: true });
  const observer = new MutationObserver(() => {
    if (text() === before || (isTyped && !text().split(',').includes(isTyped))) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });
}) })`;

/** Resolves to the time from the next click to the first frame that shows a drawing. */
const NEXT_DRAWING = `({ ms: new Promise((resolve) => addEventListener('mousedown', ({ timeStamp }) => {
  const observer = new MutationObserver(() => {
    if (!document.querySelector('.scene svg')) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
  });
  observer.observe(document.body, { subtree: true, childList: true });
}, { capture: true, once: true })) })`;

/** Counts changes inside the drawing, and moves of the sheet that it lies on. */
const COUNT_CHANGES = `(() => {
  const counts = { changes: 0, moves: 0, objects: document.querySelectorAll('.scene [data-id]').length };
  const count = (name, selector, what) =>
    new MutationObserver((records) => (counts[name] += records.length)).observe(document.querySelector(selector), what);
  count('changes', '.scene', { subtree: true, childList: true, attributes: true });
  count('moves', '.sheet', { attributes: true });
  return counts;
})()`;

export async function editor() {
  const typical = join(root, 'samples/labview/Read Temperature.vi');
  const crowded = corpusPath('labview', 'pico-lv16_0-picoscope5000aadvancedtriggersetting.vi');
  const files = {
    'picture.png': readFileSync(join(root, 'media/icon.png')),
    'typical.vi': readFileSync(typical),
    'crowded.vi': readFileSync(existsSync(crowded) ? crowded : typical),
    'many.vi': FILES.labview.build(50_000),
    'large.vi': FILES.labview.build(100, 1 << 20),
    'few.res': FILES.win32.build(100),
    'many.res': FILES.win32.build(50_000),
  };
  // The browser build of 1.100 waits a second for every webview, which would flatter the ratios.
  const workbench = await launchVscode({ files, release: 'recent' });
  try {
    await activation(workbench);
    await opening(workbench);
    await working(workbench);
    await drawing(workbench);
  } finally {
    await workbench.stop();
  }
}

async function timeInPage(page: Page | Frame, stopwatch: string, act: () => Promise<unknown>) {
  // A user reads for a moment before the next step, and the page uses that moment too.
  await page.waitForTimeout(800);
  const watch = await page.evaluateHandle<{ ms: Promise<number> }>(stopwatch);
  await act();
  const ms = await Promise.race([watch.evaluate(({ ms }) => ms), sleep(patience, undefined, { ref: false })]);
  if (ms === undefined) throw new Error('The page did not change.');
  return ms;
}

async function activation(workbench: Workbench) {
  await workbench.executeCommand('workbench.action.showRuntimeExtensions');
  const entry = workbench.page.locator('.runtime-extensions-editor .extension', {
    hasText: manifest.displayName,
  });
  console.log(`as VS Code reports it, ${await entry.locator('.activation-time').innerText()}`);
  await workbench.closeAllEditors();
}

async function opening(workbench: Workbench) {
  const open = (name: string) => async () => {
    const item = await workbench.explorerItem(name);
    const ms = await timeInPage(workbench.page, NEXT_OPENING, () => item.click());
    await workbench.closeAllEditors();
    return { ms };
  };
  const [picture, typical, many, large] = await inTurns(
    7,
    ['picture.png', 'typical.vi', 'many.vi', 'large.vi'].map(open),
  );
  report('click to rows, a VI : the built-in preview of a PNG', typical.ms, picture.ms, 'ms', {
    atMost: 1.5,
  });
  report('click to rows, 50,000 resources : a VI', many.ms, typical.ms, 'ms', { atMost: 2 });
  report('click to rows, 100 MB : a VI', large.ms, typical.ms, 'ms', { atMost: 2 });
}

async function drawing(workbench: Workbench) {
  const showView = ({ frame }: Editor, name: string) => frame.getByRole('radio', { name }).click();
  const leave = async (editor: Editor) => {
    // The next VI would open in the view that was chosen last.
    await showView(editor, 'Resources');
    await workbench.closeAllEditors();
  };
  const openAndDraw = (name: string) => async () => {
    const item = await workbench.explorerItem(name);
    const open = await timeInPage(workbench.page, NEXT_OPENING, () => item.click());
    const editor = await Editor.active(workbench, name);
    const draw = await timeInPage(editor.frame, NEXT_DRAWING, () => showView(editor, 'Diagram'));
    await leave(editor);
    return { open, draw };
  };
  const [typical, crowded] = await inTurns(5, ['typical.vi', 'crowded.vi'].map(openAndDraw));
  report('switch to the diagram : click to rows', typical.draw, typical.open, 'ms', { atMost: 1 });
  report('  the same for a crowded diagram', crowded.draw, crowded.open, 'ms', { atMost: 1 });

  const editor = await Editor.open(workbench, 'crowded.vi');
  await timeInPage(editor.frame, NEXT_DRAWING, () => showView(editor, 'Diagram'));
  await workbench.page.waitForTimeout(800);
  const counts = await editor.frame.evaluateHandle<Record<string, number>>(COUNT_CHANGES);
  await editor.press('1', ...Array(10).fill(['ArrowRight', 'ArrowDown']).flat());
  const { changes, moves, objects } = await counts.jsonValue();
  console.log(`pan without rebuilding: ${changes} changes to ${objects} objects in ${moves} moves`);
  if (changes > 0 || moves === 0) throw new Error('The diagram did not move, or was built again.');
  await leave(editor);
}

async function working(workbench: Workbench) {
  let mostRows = 0;
  const work = (name: string) => async () => {
    const editor = await Editor.open(workbench, name);
    const time = async (act: () => Promise<unknown>) => {
      const ms = await timeInPage(editor.frame, NEXT_CHANGE, act);
      mostRows = Math.max(mostRows, await editor.frame.locator('[role=row], [role=treeitem]').count());
      return ms;
    };
    await editor.typeInto(1, 'id', String(FIRST_ID - 1));
    const edit = await time(() => editor.press('Enter'));
    const undo = await time(() => editor.press('Control+z'));
    const heading = editor.table.getByRole('columnheader', { name: 'Id' });
    await heading.click();
    const sort = await time(() => heading.click());
    await editor.filter.focus();
    const filter = await time(() => editor.press('7'));
    await workbench.closeAllEditors();
    return { edit, undo, sort, filter };
  };
  const [few, many] = await inTurns(5, [work('few.res'), work('many.res')]);
  for (const step of ['edit', 'undo', 'sort', 'filter'] as const) {
    report(`${step} in the editor, 50,000 rows : 100 rows`, many[step], few[step], 'ms', { atMost: 3 });
  }
  console.log(`rows in the page, table and tree: at most ${mostRows}`);
}
