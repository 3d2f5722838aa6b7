import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Container } from '../../../../../src/formats/contract/format';
import { withStored } from '../../../../../src/formats/shared/replace-stored';
import { changeLine } from '../../../../../src/model/comparison/whole-review';
import { bigEndian, type Bytes, concat } from '../../../../builders/bytes';
import { type Fields, float, HIDDEN, object } from '../../../../builders/vi/heap';
import { type Control, control, indicator } from '../../../../builders/vi/panel';
import {
  cluster,
  double,
  enumeration,
  int32,
  longString,
  pascalString,
  string,
  typeDefinition,
} from '../../../../builders/vi/types';
import { buildVi, type Vi } from '../../../../builders/vi/vi-file';
import { open } from '../../../../support/editing';
import { find } from '../../../../support/labview/files';

const vi = (more: Partial<Vi> = {}) => open(buildVi({ name: 'A.vi', panel: { controls: [] }, ...more }));
const withControls = (...controls: Control[]) => vi({ panel: { controls } });
const withPayloads = (payloads: Record<string, Bytes>) => vi({ payloads });
const review = (before: Container, after: Container) => after.format.review!(before, after)!;

function told(before: Container, after: Container): string[] {
  return review(before, after).changes.flatMap((change) =>
    change.weight === 'behaviour' ? [changeLine(change), ...(change.details ?? [])] : [],
  );
}

function flipped(container: Container, type: string, at: number, bits: number): Container {
  const resource = find(container, type);
  const changed = withStored(resource, resource.stored.with(at, resource.stored[at]! ^ bits));
  return { ...container, resources: container.resources.map((each) => (each === resource ? changed : each)) };
}

function tag(name: string, value: string, version = 0x21008000): Uint8Array {
  const variant = bigEndian().u32(version, 1).bytes(value).finish();
  return concat(
    bigEndian().u32(1).finish(),
    longString(name),
    bigEndian().u32(variant.length).finish(),
    variant,
  );
}

describe('the review of a VI', () => {
  describe('settings', () => {
    for (const [at, bits, line] of [
      [7, 0x20, 'Settings: Reentrant turned on'],
      [26, 0x02, 'Settings: Debugging allowed turned off'],
      [33, 0x03, 'Settings: Priority background → high'],
      [39, 0x02, 'Settings: Execution system user interface → instrument I/O'],
      [6, 0x80, 'Window: show panel when called turned on'],
      [21, 0x80, 'Window: Abort button shown → hidden'],
      [100, 0x01, 'Settings: the password of its library changed'],
      [43, 0x01, 'Settings: a setting changed in a way that cannot be decoded'],
    ] as const)
      it(line, () => {
        assert.deepEqual(told(vi(), flipped(vi(), 'LVSR', at, bits)), [line]);
      });

    it('tells of a password', () => {
      const locked = flipped(vi(), 'BDPW', 0, 1);
      assert.deepEqual(told(vi(), locked), ['Settings: Password set']);
      assert.deepEqual(told(locked, flipped(locked, 'BDPW', 1, 1)), ['Settings: Password changed']);
    });

    it('tells of an author’s tag, but not of LabVIEW’s own or of the version that wrote it', () => {
      const tagged = (...parts: Parameters<typeof tag>) => withPayloads({ VITS: tag(...parts) });
      assert.deepEqual(told(tagged('mine', 'a'), tagged('mine', 'b')), ['Settings: tag "mine" changed']);
      assert.deepEqual(told(tagged('mine', 'a'), tagged('mine', 'a', 0x23008000)), []);
      assert.deepEqual(told(vi(), tagged('NI.LV.All.SourceOnly', 'a')), []);
    });
  });

  describe('properties', () => {
    it('gives the lines of a description that changed', () => {
      const described = (text: string) => withPayloads({ STRG: longString(text) });
      assert.deepEqual(told(described('Adds.\nFast.'), described('Adds.\nSlow.')), [
        'Description: changed',
        '- Fast.',
        '+ Slow.',
      ]);
    });

    it('tells of the library, the title and the icon', () => {
      const after = withPayloads({
        LIBN: concat(bigEndian().u32(1).finish(), pascalString('Maths.lvlib')),
        TITL: pascalString('Sum'),
        icl8: new Uint8Array(1024),
      });
      assert.deepEqual(told(vi(), after), [
        'Owning library: "Maths.lvlib" added',
        'Window title: "Sum" added',
        'Icon: changed',
      ]);
    });

    it('tells of a dependency that nothing else explains, and tells another path apart', () => {
      const using = vi({ definitions: ['Mode.ctl'] });
      assert.deepEqual(told(vi(), using), ['Dependencies: now uses "Mode.ctl"']);
      const inPath = Buffer.from(find(using, 'LIvi').stored).lastIndexOf('Mode.ctl');
      assert.match(
        told(using, flipped(using, 'LIvi', inPath, 1)).join(),
        /^Dependencies: only the path changed of Mode\.ctl, .*Mode\.ctl → .*Lode\.ctl$/,
      );
    });
  });

  describe('controls', () => {
    const at = [20, 40] as const;
    const x = (options?: Parameters<typeof control>[2]) => control(double('x', 1), at, options);
    const having = (fields: Fields) => x({ fields });
    const noted = (...strings: string[]) => having({ description: object('cLStrObj', 0, { strings }) });
    const limits = (...members: Parameters<typeof cluster>[1]) => control(cluster('limits', members), at);
    const mode = (...items: string[]) => control(enumeration('mode', items, 0), at);
    const secret = (text: string) => control(string('key', text), at, { isPassword: true });

    const cases: [Control[], Control[], string][] = [
      [[], [x()], 'Panel: control "x" added (DBL)'],
      [[x()], [], 'Panel: control "x" removed'],
      [[x()], [control(double('y', 1), at)], 'Panel: control "y" renamed from "x"'],
      [[x()], [indicator(double('x', 1), at)], 'Panel: indicator "x" changed from control to indicator'],
      [[x()], [control(int32('x', 1), at)], 'Panel: control "x" type DBL → I32'],
      [[x()], [control(double('x', 2.5), at)], 'Panel: control "x" default 1 → 2.5'],
      [[secret('old')], [secret('new')], 'Panel: control "key" default changed'],
      [
        [limits(double('low', 0))],
        [limits(int32('low', 0))],
        'Panel: control "limits" member "low": type DBL → I32',
      ],
      [
        [limits(double('low', 0))],
        [limits(double('low', 0), double('high', 0))],
        'Panel: control "limits" member "high" added (DBL)',
      ],
      [
        [limits(double('low', 0))],
        [limits(double('low', 3))],
        'Panel: control "limits" default of "low" 0 → 3',
      ],
      [[mode('Idle')], [mode('Idle', 'Run')], 'Panel: control "mode" item "Run" added'],
      [[mode('Idle', 'Run')], [mode('Idle', 'Go')], 'Panel: control "mode" item "Run" → "Go"'],
      [
        [x()],
        [control(typeDefinition('X.ctl', double('x', 1)), at)],
        'Panel: control "x" type definition none → "X.ctl"',
      ],
      [[x()], [noted('In volts')], 'Panel: control "x" description "In volts" added'],
      [[noted('', 'Old')], [noted('', 'New')], 'Panel: control "x" tip "Old" → "New"'],
      [
        [having({ StdNumMax: float(5) })],
        [having({ StdNumMax: float(9) })],
        'Panel: control "x" maximum 5 → 9',
      ],
      [[x()], [having({ objFlags: HIDDEN })], 'Panel: control "x" hidden'],
      [
        [x()],
        [having({ MouseWheelSupport: 2 })],
        'Panel: control "x" changed in a way that cannot be decoded',
      ],
      [[x(), mode('a')], [mode('a'), x()], 'Panel: tabbing order changed'],
      [[x()], [x({ terminal: 11 })], 'Connector pane: input "x" added (DBL, recommended)'],
      [[x({ terminal: 11 })], [x({ terminal: 10 })], 'Connector pane: input "x" moved to another terminal'],
      [
        [x({ terminal: 11 })],
        [x({ terminal: 11, isRequired: true })],
        'Connector pane: input "x" recommended → required',
      ],
    ];
    for (const [before, after, line] of cases)
      it(line, () => {
        assert.deepEqual(told(withControls(...before), withControls(...after)), [line]);
      });

    it('compares a type definition', () => {
      const definition = (...items: string[]) =>
        vi({ name: 'Mode.ctl', panel: { controls: [mode(...items)] } });
      assert.deepEqual(told(definition('a', 'b'), definition('b', 'a')), [
        'Panel: control "mode" items reordered',
        'Panel: control "mode" default a (0) → b (0)',
      ]);
    });

    it('tells of a free text', () => {
      const headed = (heading: string) => vi({ panel: { heading, controls: [] } });
      assert.deepEqual(told(headed('One'), headed('Two')), ['Panel: text "One" → "Two"']);
    });

    it('counts a move as appearance, and marks the control by its id in the drawing', () => {
      const [before, after] = [withControls(x()), withControls(control(double('x', 1), [60, 40]))];
      const { changes, appearance } = review(before, after);
      assert.deepEqual(told(before, after), []);
      assert.equal(appearance, '1 control moved');
      const { drawing, after: id } = changes[0]!.marks[0]!;
      assert.ok(
        JSON.stringify(after.format.drawings!.draw(after, drawing)).includes(
          `"id":"${id}","title":"Numeric control`,
        ),
      );
    });
  });

  describe('bookkeeping', () => {
    const same = 'panel, diagram, types, links and icon are the same';

    it('calls other checksums, history and compiled code a VI saved again', () => {
      const after = flipped(flipped(withPayloads({ HIST: 'b', VICD: 'b' }), 'BDPW', 20, 1), 'LVSR', 60, 1);
      assert.equal(review(withPayloads({ HIST: 'a' }), after).bookkeeping, `Only saved again: ${same}`);
    });

    it('names the other version', () => {
      assert.equal(
        review(vi(), flipped(vi(), 'LVSR', 0, 2)).bookkeeping,
        'Only saved for LabVIEW 2023 (23.0) instead of 2021 (21.0): no change found; undecoded details cannot be compared across versions',
      );
    });

    it('passes over text records that only one of two LabVIEW versions has', () => {
      const old = withPayloads({ TRec: 'a' });
      assert.equal(review(old, flipped(vi(), 'LVSR', 0, 2)).changes[0]!.weight, 'bookkeeping');
      assert.equal(review(old, vi()).changes[0]!.weight, 'behaviour');
    });

    it('says that a damaged panel differs', () => {
      assert.deepEqual(told(vi(), withPayloads({ FPHb: 'rubbish' })), [
        'Panel: differs, but is not compared because it cannot be read',
      ]);
    });

    it('never calls a VI only saved again if a byte of any other payload differs', () => {
      const payloads = {
        STRG: longString('Adds two numbers.'),
        TITL: pascalString('Sum'),
        HLPW: longString('help/sum.html'),
        LIBN: concat(bigEndian().u32(1).finish(), pascalString('Maths.lvlib')),
        icl8: new Uint8Array(1024),
        ICON: new Uint8Array(128),
        PICC: new Uint8Array(12),
        FPTS: 'a tag',
        CPSP: 'a selector',
        VINS: 'an instance',
        Zzzz: 'unknown',
      };
      const before = vi({ payloads, panel: { controls: [control(double('x', 1), [20, 40])] } });
      const types = fc.constantFrom(...Object.keys(payloads), 'FPHb', 'BDHb', 'VCTP');
      const property = fc.property(types, fc.nat(), fc.integer({ min: 1, max: 255 }), (type, at, bits) => {
        const after = flipped(before, type, at % find(before, type).stored.length, bits);
        assert.notEqual(review(before, after).changes[0]?.weight ?? 'bookkeeping', 'bookkeeping');
      });
      fc.assert(property, { seed: 16, numRuns: 600 });
    });
  });
});
