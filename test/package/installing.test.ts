import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findOnPath, run } from '../../scripts/lib/processes.mjs';
import { manifest, root, vsixName } from '../../scripts/lib/project.mjs';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireTool } from '../support/tools';
import { filesOfZip } from '../support/zip';
import { windowsFile } from '../vscode/support/fixtures';
import { describeInstalledLibrary } from './installed-library';

describe('the package, installed outside the checkout', function () {
  this.timeout(300_000);
  const npm = (args, cwd) =>
    run(findOnPath('npm'), [...args, '--no-audit', '--no-fund', '--prefer-offline'], { cwd, stdio: 'pipe' });
  let repository;

  before('commit the working tree to a new repository', function () {
    const git = requireTool(this, 'git');
    repository = scratchFolder();
    const isSource = (path) => !/^.(\.git|\.cache|node_modules|dist)$/.test(path.slice(root.length));
    cpSync(root, repository, { recursive: true, filter: isSource });
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@localhost'];
    for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'All']])
      git(args, { cwd: repository });
  });

  function install(source) {
    const project = scratchFolder();
    scratchFile('package.json', '{}', project);
    npm(['install', source], project);
    return project;
  }

  function assertEdits(project) {
    const path = scratchFile('a.res', windowsFile(), project);
    run(join(project, 'node_modules/.bin', process.platform === 'win32' ? 'resfile.cmd' : 'resfile'), [
      'edit',
      path,
      '--resource',
      '20',
      '--id',
      '21',
      '--in-place',
    ]);
    assert.deepEqual(new Uint8Array(readFileSync(path)), windowsFile({ id: 21 }));
    assert.deepEqual(
      readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.')),
      ['resfile'],
    );
    assert.ok(!existsSync(join(project, 'node_modules/resfile/src')));
  }

  describe('from npm pack', () => {
    let project;

    before(() => {
      const folder = scratchFolder();
      npm(['pack', '--pack-destination', folder], root);
      project = install(join(folder, `${manifest.name}-${manifest.version}.tgz`));
    });

    it('edits a file', () => assertEdits(project));

    describeInstalledLibrary(() => project);
  });

  it('edits a file, from a git URL', () => {
    assertEdits(install(`git+${pathToFileURL(repository)}`));
  });
});

describe('the release', function () {
  this.timeout(120_000);
  const site = 'https://example.invalid/resfile';
  let vsix, files;

  before(() => {
    const folder = scratchFolder();
    const args = [
      '--publisher',
      'someone',
      '--repository',
      site,
      '--files-url',
      `${site}/raw`,
      '--out',
      folder,
    ];
    run(process.execPath, ['scripts/release.mjs', ...args], { stdio: 'pipe' });
    vsix = readFileSync(join(folder, vsixName));
    files = filesOfZip(vsix);
  });

  it('takes the publisher and the repository, and leaves no relative link in the README', () => {
    const { publisher, repository } = JSON.parse(files.get('extension/package.json').toString());
    assert.deepEqual([publisher, repository.url], ['someone', site]);
    const links = [
      ...files
        .get('extension/readme.md')
        .toString()
        .matchAll(/\]\(([^)#]+)/g),
    ].map((match) => match[1]);
    assert.ok(links.length > 0);
    for (const link of links)
      assert.ok(existsSync(link.replace(`${site}/raw`, root)) && link.startsWith(site), link);
  });

  it('is under 1.5 MB, and holds only what runs and its notices', () => {
    assert.ok(vsix.length < 1_500_000, `${vsix.length} bytes`);
    const wanted =
      /^extension\/(dist\/.*\.(js|css|ttf|txt)|media\/(icon\.png|\w+\.tmLanguage\.json)|[^/]+\.(md|txt)|package\.json)$/;
    assert.deepEqual(
      [...files.keys()].filter((name) => name.startsWith('extension/') && !wanted.test(name)),
      [],
    );
    assert.ok(![...files.keys()].some((name) => name.includes('/library/')));
    assert.match(files.get('extension/dist/THIRD-PARTY-NOTICES.txt').toString(), /^preact \d[^]*/m);
  });

  it('loads no codec and no code page when VS Code starts', () => {
    const loaded = new Set(['extension.js']);
    let code = '';
    for (const name of loaded) {
      const text = (
        files.get(`extension/dist/${name}`) ?? files.get(`extension/dist/extension-chunks/${name}`)
      ).toString();
      code += text;
      // What is imported on demand is wrapped in a promise.
      for (const [, chunk] of text.matchAll(/=require\("\.\/(?:extension-chunks\/)?([^"]+)"\)/g))
        loaded.add(chunk);
    }
    assert.match(code, /registerCustomEditorProvider/);
    assert.doesNotMatch(code, /RSRC|windows-1252/);
    assert.ok(code.length < 50_000, `${code.length} bytes`);
  });
});
