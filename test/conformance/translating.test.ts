// An export is edited as text and given back. The result must be what a compiler makes of the edited script.
import assert from 'node:assert/strict';
import type { Container, Resource } from '../../src/formats/contract/format';
import { Refusal } from '../../src/formats/contract/refusal';
import { replaceText } from '../../src/model/editing/content-edits';
import { addFile, replaceFromFile } from '../../src/model/editing/file-edits';
import { exportFiles } from '../../src/model/exporting/export';
import { isOpened, openFile } from '../../src/model/opening/open-file';
import { decodeResource } from '../../src/model/resources/decoding';
import { cellText } from '../../src/previews/kinds/table';
import { buildWindows16 } from '../builders/windows';
import { runCli } from '../support/cli';
import { corpusFiles, describeCorpus, readCorpusFile } from '../support/corpus';
import { assertSameBytes, open } from '../support/editing';
import { accepted, editableTexts, saved } from '../support/edits';
import { asCsv, RESAVINGS } from '../support/labview/resaved';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireTool } from '../support/tools';
import { compile } from '../support/windows/compilers';
import { payloadsByWinebuild } from '../support/windows/winebuild';

function exported(contents: Container, resource: Resource) {
  const [file] = exportFiles({ contents }, [{ resource }], false);
  return { name: file!.name, text: new TextDecoder().decode(file!.bytes) };
}

const script = (word: string, number: string) => `
STRINGTABLE { 16 "First" 17 "${word}\\tCtrl+O" 18 "Two\\r\\n${word}\\r\\n" 31 "Last " }
1 VERSIONINFO FILEVERSION ${number} { BLOCK "StringFileInfo" {
  BLOCK "040904B0" { VALUE "ProductName", "${word}" VALUE "Comments", "A: b" }
  BLOCK "040704B0" { VALUE "ProductName", "Same" }
} }`;

describe('a translated export, against other tools', () => {
  for (const compiler of ['llvm-rc', 'x86_64-w64-mingw32-windres'] as const) {
    it(`gives the file that ${compiler} makes of the translated script`, function () {
      const original = compile(this, compiler, script('Open', '1,2,3,4'));
      const expected = compile(this, compiler, script('Ouvrir tout', '5,6,7,8'));
      for (const [title, save] of Object.entries(RESAVINGS)) {
        let bytes: Uint8Array = original;
        for (const index of [0, 1]) {
          const container = open(bytes);
          const resource = container.resources[index]!;
          const { name, text } = exported(container, resource);
          const translated = text.replaceAll('Open', 'Ouvrir tout').replace('1.2.3.4', '5.6.7.8');
          bytes = saved(replaceFromFile(container, resource, { name, bytes: save(translated) }));
        }
        assertSameBytes(bytes, expected, title);
      }
    });
  }

  it('is read back by windres from the command, in the code page of --encoding', function () {
    const cwd = scratchFolder();
    scratchFile('a.res', compile(this, 'x86_64-w64-mingw32-windres', 'STRINGTABLE { 16 "Yes" }'), cwd);
    scratchFile('ru.txt', Buffer.from('Id | Text\r\n16 | \xC4\xE0\r\n', 'latin1'), cwd);
    const args = ['replace', 'a.res', 'ru.txt', '--resource', '6:2', '-o', 'b.res'];
    assert.match(runCli(args, { cwd }).stderr, /line 2: .*Save it as UTF-8/);
    assert.equal(runCli([...args, '--encoding', 'windows-1251'], { cwd }).status, 0);
    assert.match(
      requireTool(this, 'x86_64-w64-mingw32-windres')(['b.res'], { cwd }),
      /16, L"\\x0?414\\x0?430"/,
    );
  });

  it('is read back by winebuild from a 16-bit file, with a resource added after it', function () {
    const container = open(buildWindows16([{ type: 6, id: 2, data: '\x05First\x04Open'.padEnd(25, '\0') }]));
    const file = { name: 'a.txt', bytes: Buffer.from('Id | Text\n16 | First\n17 | Ouvré\n') };
    const translated = accepted(replaceFromFile(container, container.resources[0]!, file)).container;
    const result = saved(
      addFile(translated, { name: 'a.bin', bytes: Buffer.from('data') }, 10, { identity: { id: 5 } }),
    );
    assert.deepEqual(
      payloadsByWinebuild(this, result).map((payload) => Buffer.from(payload).toString('latin1')),
      ['\x05First\x05Ouvr\xE9'.padEnd(26, '\0'), 'data'],
    );
  });
});

describeCorpus('translated exports, over the corpus', function () {
  this.timeout(120_000);
  const MOST_PER_TYPE_IN_A_FILE = 4;
  const savings = Object.values(RESAVINGS);

  for (const folder of ['windows', 'windows-made', 'beos', 'mac', 'labview', 'looking-glass']) {
    it(`${folder}: a word that is changed in the export does what typing it does`, () => {
      const faults: string[] = [];
      let count = 0;
      for (const fileName of corpusFiles(folder)) {
        const opened = openFile(readCorpusFile(folder, fileName));
        if (!isOpened(opened)) continue;
        const { container } = opened;
        const tried = new Map<unknown, number>();
        for (const resource of container.resources) {
          const { type } = resource;
          if (tried.set(type, (tried.get(type) ?? 0) + 1).get(type)! > MOST_PER_TYPE_IN_A_FILE) continue;
          const { preview } = decodeResource({ contents: container }, resource);
          if (preview.kind === 'table' && !['Text', 'Value', 'Application'].includes(preview.columns[1]!))
            continue;
          if (!['table', 'tree', 'text'].includes(preview.kind)) continue;
          const values = editableTexts(container, resource);
          if (values.length === 0) continue;
          const { name, text } = exported(container, resource);
          const wordIn = (value: string) =>
            value.match(/[A-Za-z]{4,}/g)?.find((word) => text.split(word).length === 2);
          const value = values.findLast((each) => wordIn(each.text));
          if (!value) continue;
          const word = wordIn(value.text)!;
          const typed = replaceText(container, resource, value.editKey, value.text.replace(word, 'Xy'));
          if (typed instanceof Refusal) continue;

          const texts = [text.replace(word, 'Xy')];
          if (preview.kind === 'table')
            texts.push(
              asCsv(
                [
                  preview.columns,
                  ...preview.rows
                    .toReversed()
                    .map((row) => row.map((cell) => cellText(cell).replace(word, 'Xy'))),
                ],
                ';',
              ),
            );
          for (const each of texts) {
            const result = replaceFromFile(container, resource, {
              name,
              bytes: savings[count++ % savings.length]!(each),
            });
            if (result instanceof Refusal) faults.push(`${fileName}: ${result.reason}`);
            else if (
              Buffer.compare(
                result.subjects[0]?.stored ?? resource.stored,
                accepted(typed).subjects[0]!.stored,
              ) ||
              result.notes?.length
            )
              faults.push(`${fileName} ${name} differs ${result.notes?.join() ?? ''}`);
          }
        }
      }
      assert.deepEqual(faults.slice(0, 10), []);
      assert.ok(count > 0);
    });
  }
});
