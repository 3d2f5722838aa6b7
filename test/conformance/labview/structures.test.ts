import assert from 'node:assert/strict';
import { CODE } from '../../../src/formats/labview/data/data-type';
import { elementOf } from '../../../src/formats/labview/data/type-shapes';
import { drawCoercionDots } from '../../../src/formats/labview/drawing/diagram/coercion-dots';
import { selectorOf } from '../../../src/formats/labview/drawing/diagram/draw-selector';
import { drawWire } from '../../../src/formats/labview/drawing/diagram/draw-wire';
import { styleOfWire } from '../../../src/formats/labview/drawing/diagram/wire-styles';
import { ignoresCase } from '../../../src/formats/labview/vi/diagram/case-names';
import { framesIn, isBroken, SIGNAL } from '../../../src/formats/labview/vi/diagram/diagram';
import { roleOfPort, wiresByPort } from '../../../src/formats/labview/vi/diagram/port-roles';
import { diagramOf } from '../../../src/formats/labview/vi/diagram/read-diagram';
import { viFileOf } from '../../../src/formats/labview/vi/vi-file';
import { memoize } from '../../../src/formats/shared/memo';
import { describeCorpus } from '../../support/corpus';
import { everyCorpusVi } from '../../support/labview/everywhere';

describeCorpus('LabVIEW structures and wires', () => {
  const everyDiagram = memoize(() =>
    everyCorpusVi().flatMap(({ name, container }) => {
      const vi = viFileOf(container);
      return vi.absenceOf('diagram') ? [] : { name, frames: [...framesIn(diagramOf(vi))] };
    }),
  );
  const framesOf = (file = '') =>
    everyDiagram(framesOf).flatMap(({ name, frames }) => (name.includes(file) ? frames : []));
  const structuresOf = (file = '') =>
    framesOf(file).flatMap(({ items }) => items.filter((item) => item.kind === 'structure'));
  const wiresOf = (file = '') => framesOf(file).flatMap(({ wires }) => wires);
  const namesIn = (file: string) =>
    structuresOf(file).flatMap(({ frames }) => frames.map(({ name }) => name));
  const rolesIn = (file: string) =>
    structuresOf(file).flatMap((structure) => structure.ports.map((port) => roleOfPort(port, structure, 1)));

  it('builds the name that LabVIEW stored for the frame on show, but for its language', () => {
    const differences = structuresOf().flatMap(({ selector, frames, shownFrame }) => {
      const [stored, built] = [selector?.text.trim(), frames[shownFrame]?.name];
      return stored === undefined || stored === built ? [] : `${stored} = ${built}`;
    });
    assert.deepEqual([...new Set(differences)].sort(), [
      'Error .. = Error',
      'TRUE = True',
      '[0] "输入电话号码": 键按下？ = [0] "输入电话号码": Key Down?',
      '[0] 超时 = [0] Timeout',
      '[1] パネルを閉じる? = [1] Panel Close?',
      'エラーなし = No Error',
    ]);
  });

  it('names the frames that are not on show', () => {
    assert.ok(namesIn('lv8_6-nonascii-8').includes('[1] "stop": Value Change'));
    assert.ok(namesIn('lvssh2-linux-case.new').includes('OS==Win32'));
    assert.ok(namesIn('lv21_0-md5').includes('0..55, Default'));
    assert.ok(namesIn('lv8_0-picologcm3example').includes('1 [0..2]'));
  });

  it('tells the four modes of a loop’s tunnel apart', () => {
    const loop = structuresOf('lv21_0-z200')[0]!;
    const wires = wiresByPort(loop.frames[0]!.wires);
    const roles = loop.ports
      .toSorted((first, second) => first.box.y - second.box.y)
      .map((port) => roleOfPort(port, loop, wires.get(port)?.length ?? 0));
    assert.deepEqual(roles, [
      'count',
      'tunnel',
      'indexingTunnel',
      'iteration',
      'concatenatingTunnel',
      'indexingTunnel',
      'tunnelCondition',
    ]);
  });

  it('leaves no wire black but the broken ones', () => {
    const black = wiresOf().filter((wire) => !isBroken(wire) && styleOfWire(wire).colour === '#000000');
    assert.equal(black.length, 0);
  });

  it('names a wire by its type, and colours it so', () => {
    const colours = new Map(
      wiresOf('lv19_0-large').map((wire) => [drawWire(wire, '#ffffff').title, styleOfWire(wire).colour]),
    );
    assert.deepEqual(
      ['Error cluster', '1D array of Path', 'Boolean', 'String', '1D array of I32'].map((type) =>
        colours.get(`Wire: ${type}`),
      ),
      ['#7f7f00', '#007f7f', '#007f00', '#ff00ff', '#0000ff'],
    );
  });

  it('makes a cluster brown only where the file says that it holds nothing but numbers', () => {
    const clusters = wiresOf().filter(
      ({ type, signalKind }) =>
        type && elementOf(type).code === CODE.cluster && (signalKind & 0xfe) === CODE.cluster,
    );
    const wrong = clusters.filter(
      (wire) =>
        (styleOfWire(wire).colour === '#993300') !== ((wire.signalKind & 0xff) === SIGNAL.numericCluster),
    );
    assert.ok(clusters.length > 1000);
    assert.equal(wrong.length, 0);
  });

  it('tells a matrix from a 2D array', () => {
    const matrix = wiresOf('kalmanfilter').find(({ type }) => type?.fileName?.endsWith('RealMatrix.ctl'))!;
    assert.ok(styleOfWire(matrix).strands.every(({ dashes }) => dashes));
    assert.ok(
      styleOfWire({ ...matrix, type: matrix.type!.members[0] }).strands.every(({ dashes }) => !dashes),
    );
  });

  it('indexes a set at the border of a loop', () => {
    assert.deepEqual(
      rolesIn('lv21_0-z299').filter((role) => /tunnel/i.test(role)),
      ['indexingTunnel', 'indexingTunnel', 'indexingTunnel'],
    );
  });

  it('places a wire that has no terminal', () => {
    assert.deepEqual(
      wiresOf('broken-wires-only').map(({ lines }) => lines[0]![0]),
      [
        { x: 117, y: 79 },
        { x: 127, y: 139 },
      ],
    );
  });

  it('marks a coercion only where there is one', () => {
    assert.equal(wiresOf('lv21_0-z200').flatMap(drawCoercionDots).length, 0);
    assert.ok(wiresOf('lv8_0-picologcm3example').flatMap(drawCoercionDots).length > 0);
  });

  it('marks no coercion of an object, a timestamp, a subarray or a substring, as LabVIEW does not', () => {
    for (const file of ['lv20_0-view', 'get-actual-temperature', 'lv21_0-z276', 'read-library-version']) {
      assert.ok(
        wiresOf(file).some(({ ends }) => ends.some(({ isCoerced }) => isCoerced)),
        file,
      );
      assert.deepEqual(wiresOf(file).flatMap(drawCoercionDots), [], file);
    }
  });

  it('marks a coercion at the bottom of a subVI if the wire comes from below', () => {
    const dots = wiresOf('theme-definer-ui').flatMap(drawCoercionDots);
    assert.ok(dots.some((dot) => dot.kind === 'path' && dot.data.endsWith('l3 -5l3 5z')));
  });

  it('draws a channel in the colour of what it carries, without tunnels', () => {
    const channels = wiresOf('lv21_0-z329').filter(
      (wire) => drawWire(wire, '#ffffff').title === 'Channel: DBL',
    );
    assert.deepEqual(
      channels.map((wire) => styleOfWire(wire).colour),
      ['#ff7f00', '#ff7f00', '#ff7f00'],
    );
    assert.deepEqual(
      rolesIn('lv21_0-z329').filter((role) => /tunnel|channel/i.test(role)),
      ['channelCrossing', 'channelCrossing'],
    );
  });

  it('marks the count of a For Loop that can stop early', () => {
    assert.ok(rolesIn('png-picture-size-reader').includes('stoppableCount'));
    assert.ok(!rolesIn('lv21_0-z200').includes('stoppableCount'));
  });

  it('says that case is ignored only where the selector is a string', () => {
    const marked = structuresOf('read-library-version').filter(ignoresCase);
    assert.deepEqual(
      marked.map(({ selector }) => selector?.text.trim()),
      ['".lvlib"'],
    );
  });

  it('marks a selector whose numbers are hexadecimal', () => {
    const textsOf = (name: string) => {
      const structure = structuresOf('config-escape').find(({ selector }) => selector?.text.trim() === name)!;
      return selectorOf(structure)!
        .draw(name)
        .flatMap((item) => (item.kind === 'text' ? item.text : []));
    };
    assert.deepEqual(textsOf('30..39, 41..46'), ['x', '30..39, 41..46']);
    assert.deepEqual(textsOf('1..'), ['1..']);
  });
});
