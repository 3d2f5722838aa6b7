import assert from 'node:assert/strict';
import { diagramChanges } from '../../../../src/formats/labview/changes/diagram/diagram-changes';
import { viFileOf } from '../../../../src/formats/labview/vi/vi-file';
import { concat } from '../../../builders/bytes';
import { type Item, wire } from '../../../builders/vi/frame';
import { type Box, colour, type Fields, type HeapObject, object, reference } from '../../../builders/vi/heap';
import { bundle, primitive, subVi, unbundleByName } from '../../../builders/vi/nodes';
import { control, indicator } from '../../../builders/vi/panel';
import {
  caseStructure,
  indexingOutput,
  input,
  output,
  shiftRegister,
  whileLoop,
} from '../../../builders/vi/structures';
import { boolean, cluster, double, doubleArray, enumeration, type Typed } from '../../../builders/vi/types';
import { comment, constant, terminal } from '../../../builders/vi/values';
import { buildVi } from '../../../builders/vi/vi-file';
import { open } from '../../../support/editing';

const NUMBER = double('', 0);
const BOX: Box = [100, 0, 300, 200];
const panel = {
  controls: [
    control(double('a', 0), [0, 0]),
    control(double('b', 0), [0, 50]),
    indicator(double('result', 0), [200, 0]),
  ],
};
const TERMINALS = [terminal('a', [20, 40]), terminal('b', [20, 80]), terminal('result', [500, 60])];

const viWith = (items: Item[]) =>
  viFileOf(open(buildVi({ name: 'Test.vi', panel, diagram: [...TERMINALS, ...items] })));
const changesOf = (before: Item[], after: Item[]) => diagramChanges(viWith(before), viWith(after));
const linesOf = (before: Item[], after: Item[], weight = 'behaviour') =>
  changesOf(before, after)
    .filter((change) => change.weight === weight)
    .map(({ place, text }) => `${place}: ${text}`);

/** Sets fields that the builders have no word for, on a node or on a part of it. */
const withFields =
  (item: Item, fields: Fields, part = (node: HeapObject) => node): Item =>
  (frame) => {
    item(frame);
    Object.assign(part(frame.nodes.at(-1)!).fields, fields);
  };

const constantOf =
  (type: Typed): Item =>
  (frame) => {
    constant('k', 0, [50, 150])(frame);
    const { fields } = frame.looseTerms.at(-1)!.fields.dco as HeapObject;
    Object.assign(fields, { typeDesc: frame.numbering.typeNumber(type), ConstValue: concat(type.flattened) });
  };

const sum = (id = 'add', x = 200) => [
  primitive(id, 'Add', [x, 60]),
  wire('a', `${id}.x`),
  wire('b', `${id}.y`),
  wire(`${id}.out`, 'result'),
];

const call = (name: string, ...more: Item[]) => {
  const controls = [
    control(double('value', 0), [0, 0], { terminal: 11 }),
    control(boolean('Verbose', false), [0, 50], { terminal: 10 }),
    indicator(double('scaled', 0), [200, 0], { terminal: 3 }),
  ];
  return [
    subVi(name, { name, panel: { controls } }, [200, 60]),
    wire('a', `${name}.value`),
    wire(`${name}.scaled`, 'result'),
    ...more,
  ];
};

const cases = (frames: Record<string, Item[]>, shown = 0) =>
  caseStructure('case', BOX, { selector: [enumeration('', Object.keys(frames), 0), 20], shown }, frames);
const loop = (items: Item[], ports = {}) => whileLoop('loop', BOX, { ports }, items);
const wait = primitive('wait', 'Wait', [200, 120]);

describe('the changes of a diagram', () => {
  describe('nodes', () => {
    it('are none between equal diagrams, even if every uid differs', () => {
      assert.deepEqual(changesOf(sum(), sum()), []);
      assert.deepEqual(changesOf(sum('one'), sum('other')), []);
    });

    it('tell a node that was put into a wire, or taken out, in one line', () => {
      const plain = [wire('a', 'result')];
      const longer = [
        primitive('next', 'Increment', [200, 60]),
        wire('a', 'next.x'),
        wire('next.out', 'result'),
      ];
      assert.deepEqual(linesOf(plain, longer), [
        'Diagram: Increment added, wired from terminal "a", to terminal "result"',
      ]);
      assert.deepEqual(linesOf(longer, plain), ['Diagram: Increment removed']);
    });

    it('tell a replaced subVI in one line that marks both', () => {
      const [change, ...rest] = changesOf(call('Old.vi'), call('New.vi'));
      assert.deepEqual([change!.text, rest], ['Old.vi replaced by New.vi', []]);
      const uidOf = (name: string) =>
        String(
          [...viWith(call(name)).heap('diagram').objects.values()].find(
            ({ className }) => className === 'iUse',
          )!.uid,
        );
      assert.deepEqual(change!.marks, [
        { drawing: 'diagram', before: uidOf('Old.vi'), after: uidOf('New.vi') },
      ]);
    });

    it('do not take a reused uid for the same node', () => {
      assert.deepEqual(linesOf([primitive('n', 'Add', [200, 60])], [primitive('n', 'Wait', [400, 160])]), [
        'Diagram: Add removed',
        'Diagram: Wait (ms) added',
      ]);
    });

    it('name the rows and count the inputs of growable nodes', () => {
      const type = cluster('', [double('low', 0), double('high', 0)]);
      const rows = (...names: string[]) => [unbundleByName('rows', type, names, [200, 60])];
      assert.deepEqual(linesOf(rows('low'), rows('high')), ['Diagram: Unbundle By Name: "low" → "high"']);
      assert.deepEqual(linesOf(rows('low'), rows('low', 'high')), [
        'Diagram: Unbundle By Name: "high" added',
      ]);
      const inputs = (count: number) => [bundle('bundle', Array(count).fill(NUMBER), [200, 60])];
      assert.deepEqual(linesOf(inputs(2), inputs(3)), ['Diagram: Bundle: 2 → 3 inputs']);
    });

    it('name the function of a library call', () => {
      const library = (nodeName: string): Item[] => [
        (frame) => frame.addNode(frame.numbering.object('extFunc', 'call', { termList: [], nodeName })),
      ];
      assert.deepEqual(linesOf(library('open'), library('open_ex')), [
        'Diagram: Call Library Function: function "open" → "open_ex"',
      ]);
    });

    it('own up to a field that is not decoded, and pass over those of the compiler', () => {
      const add = (fields: Fields) => [withFields(primitive('add', 'Add', [200, 60]), fields)];
      for (const fields of [{ overflow: 2 }, { objFlags: 0x1000000 }])
        assert.deepEqual(linesOf(add({}), add(fields)), [
          'Diagram: settings of Add differ in a way that is not decoded',
        ]);
      assert.deepEqual(
        changesOf(add({ clumpNum: 1 }), add({ clumpNum: 2, primIndex: 7, objFlags: 0x1000 })),
        [],
      );
    });

    it('tell a breakpoint', () => {
      assert.deepEqual(linesOf([wait], [withFields(wait, { objFlags: 0x2000 })]), [
        'Diagram: breakpoint set on Wait (ms)',
      ]);
    });

    it('sum up many new nodes, and mark each', () => {
      const many = Array.from({ length: 300 }, (_, index) =>
        primitive(`n${index}`, 'Add', [index * 40, 300]),
      );
      assert.deepEqual(
        changesOf([], many).map(({ text, marks }) => [text, marks.length]),
        [['added 300 × Add', 300]],
      );
    });
  });

  describe('constants and comments', () => {
    it('give both values and the place', () => {
      const nested = (text: string) => [
        loop([cases({ Idle: [], Error: [constant('k', text, [200, 100])] })]),
      ];
      assert.deepEqual(linesOf(nested('SSH-2.0'), nested('SSH-.*')), [
        'Case "Error" in While loop: constant "SSH-2.0" → "SSH-.*"',
      ]);
    });

    it('tell a new constant with its wire', () => {
      const verbose = call('Run.vi', constant('k', true, [150, 20]), wire('k', 'Run.vi.Verbose'));
      assert.deepEqual(linesOf(call('Run.vi'), verbose), [
        'Diagram: constant True added, wired to "Verbose" of Run.vi',
      ]);
    });

    it('name the element of a cluster or an array', () => {
      const limits = (high: number, ...steps: number[]) => [
        constantOf(cluster('', [double('high', high), doubleArray('steps', steps)])),
      ];
      assert.deepEqual(linesOf(limits(5, 1, 2), limits(6, 1, 3)), [
        'Diagram: constant high: 5 → 6; steps[1]: 2 → 3',
      ]);
      assert.deepEqual(linesOf(limits(5, 1), limits(5, 1, 4)), [
        'Diagram: constant steps: 1 → 2 elements, 4 added',
      ]);
    });

    it('tell another type of the same value', () => {
      assert.deepEqual(linesOf([constant('k', 1n, [50, 150])], [constant('k', 1, [50, 150])]), [
        'Diagram: constant 1: type I32 → DBL',
      ]);
    });

    it('show where a long comment differs', () => {
      const note = (word: string) => [comment('note', `${'x'.repeat(200)}${word}`, [0, 200])];
      const context = `…${'x'.repeat(20)}`;
      assert.deepEqual(linesOf(note('old'), note('new')), [
        `Diagram: comment "${context}old" → "${context}new"`,
      ]);
    });
  });

  describe('structures', () => {
    it('sum up what a new one holds', () => {
      assert.deepEqual(linesOf([], [loop([wait, constant('k', 100n, [150, 120]), wire('k', 'wait.x')])]), [
        'Diagram: While loop added, with Wait (ms) and constant 100',
      ]);
    });

    it('tell one that came or went around code that stays', () => {
      const ports = { a: input(NUMBER, 40), b: input(NUMBER, 80), out: output(NUMBER, 60) };
      const inner = [
        primitive('add', 'Add', [200, 60]),
        wire('loop.a', 'add.x'),
        wire('loop.b', 'add.y'),
        wire('add.out', 'loop.out'),
      ];
      const looped = [
        loop(inner, ports),
        wire('a', 'loop.a'),
        wire('b', 'loop.b'),
        wire('loop.out', 'result'),
      ];
      assert.deepEqual(linesOf(sum(), looped), ['Diagram: While loop added around Add']);
      assert.deepEqual(linesOf(looped, sum()), ['Diagram: While loop removed, but the code in it stays']);
    });

    it('tell frames that were added, removed, renamed or reordered', () => {
      const [two, three] = [[cases({ A: [], B: [] })], [cases({ A: [], B: [], C: [wait] })]];
      assert.deepEqual(linesOf(two, three), ['Diagram: case "C" added to Case structure, with Wait (ms)']);
      assert.deepEqual(linesOf(three, two), [
        'Diagram: case "C" removed from Case structure, with Wait (ms)',
      ]);
      assert.deepEqual(linesOf(two, [cases({ A: [], Z: [] })]), ['Diagram: Case structure: case "B" → "Z"']);
      assert.deepEqual(linesOf(three, [cases({ A: [], C: [wait], B: [] })]), [
        'Diagram: Case structure: cases reordered to "A", "C" and "B"',
      ]);
    });

    it('tell another default, and another value for a frame', () => {
      const plain = cases({ A: [], B: [], C: [] });
      assert.deepEqual(linesOf([plain], [withFields(plain, { SelectDefaultCase: 1 })]), [
        'Diagram: Case structure: the default is now case "B", and was "A"',
      ]);
      const ranges = (...frames: number[]) => [
        withFields(plain, {
          SelectRangeArray32: frames.map((diagramIdx, start) =>
            object('SelectorRange', 0, { start, end: start, diagramIdx }),
          ),
        }),
      ];
      assert.deepEqual(linesOf(ranges(0, 1, 2), ranges(0, 2, 1)), [
        'Diagram: Case structure: case "B" → "C"',
        'Diagram: Case structure: case "C" → "B"',
      ]);
    });

    it('tell the modes of tunnels, shift registers and the condition', () => {
      const tunnel = [loop([], { out: output(NUMBER, 60) })];
      assert.deepEqual(linesOf(tunnel, [loop([], { out: indexingOutput(doubleArray('', []), 60) })]), [
        'Diagram: tunnel of While loop: not indexing → indexing',
      ]);
      assert.deepEqual(linesOf([loop([])], [loop([], { kept: shiftRegister(NUMBER, 60) })]), [
        'Diagram: shift register added to While loop',
      ]);
      const continuing = withFields(
        loop([]),
        { objFlags: 0 },
        ({ fields }) => fields.loopTestDCO as HeapObject,
      );
      assert.deepEqual(linesOf([loop([])], [continuing]), [
        'Diagram: condition of While loop: stop if true → continue if true',
      ]);
    });

    it('tell a node that moved in, out or across', () => {
      assert.deepEqual(linesOf([loop([]), wait], [loop([wait])]), [
        'Diagram: Wait (ms) moved into While loop',
      ]);
      assert.deepEqual(linesOf([loop([wait])], [loop([]), wait]), [
        'Diagram: Wait (ms) moved out of While loop',
      ]);
      assert.deepEqual(linesOf([cases({ A: [], B: [wait], C: [] })], [cases({ A: [], B: [], C: [wait] })]), [
        'Case "C": Wait (ms) moved here from Case "B"',
      ]);
    });
  });

  describe('connections', () => {
    it('say what now feeds what', () => {
      assert.deepEqual(linesOf([wire('a', 'result')], [wire('b', 'result')]), [
        'Diagram: terminal "result" now comes from terminal "b", not terminal "a"',
      ]);
      assert.deepEqual(linesOf([], [wire('a', 'result')]), [
        'Diagram: terminal "a" now wired to terminal "result"',
      ]);
      assert.deepEqual(linesOf([wire('a', 'result')], []), [
        'Diagram: terminal "a" no longer wired to terminal "result"',
      ]);
    });

    it('notice swapped inputs', () => {
      const subtract = (x: string, y: string) => [
        primitive('n', 'Subtract', [200, 60]),
        wire(x, 'n.x'),
        wire(y, 'n.y'),
      ];
      assert.deepEqual(linesOf(subtract('a', 'b'), subtract('b', 'a')).sort(), [
        'Diagram: input 1 of Subtract now comes from terminal "b", not terminal "a"',
        'Diagram: input 2 of Subtract now comes from terminal "a", not terminal "b"',
      ]);
    });

    it('tell which frame gives something else', () => {
      const ports = { a: input(NUMBER, 40), b: input(NUMBER, 80), out: output(NUMBER, 60) };
      const choice = (second: string) => [
        caseStructure(
          'c',
          BOX,
          { selector: [boolean('', false), 20], ports },
          { False: [wire('c.a', 'c.out')], True: [wire(second, 'c.out')] },
        ),
        wire('a', 'c.a'),
        wire('b', 'c.b'),
        wire('c.out', 'result'),
      ];
      assert.deepEqual(linesOf(choice('c.a'), choice('c.b')), [
        'Case "True": the output to terminal "result" now comes from terminal "b", not terminal "a"',
      ]);
    });

    it('tell a wire that only makes a structure wait', () => {
      assert.deepEqual(linesOf([loop([])], [loop([], { a: input(NUMBER, 40) }), wire('a', 'loop.a')]), [
        'Diagram: While loop now waits for terminal "a"',
      ]);
    });

    it('take a tunnel that was drawn again for appearance', () => {
      const through = (name: string, y: number) => [
        loop([wait, wire(`loop.${name}`, 'wait.x')], { [name]: input(NUMBER, y) }),
        wire('a', `loop.${name}`),
      ];
      assert.deepEqual(
        changesOf(through('one', 40), through('other', 90)).map(({ weight, text }) => [weight, text]),
        [['appearance', '2 wires rerouted']],
      );
    });
  });

  describe('what a node says', () => {
    const add = primitive('n', 'Add', [200, 60]);
    /** The builders have no such node, so Add is turned into one. */
    const nodeOf =
      (className: string, fields: Fields, ports: Fields[] = []): Item =>
      (frame) => {
        withFields(add, { primResID: undefined, ...fields })(frame);
        const node = Object.assign(frame.nodes.at(-1)!, { className });
        const terms = (node.fields.termList as HeapObject[]).slice(0, ports.length);
        terms.forEach((term, at) => {
          const dco = term.fields.dco as HeapObject;
          const { typeDesc, termBounds } = dco.fields;
          dco.className = className === 'gRef' ? 'gRefDCO' : 'propItem';
          dco.fields = { typeDesc, termBounds, ...ports[at] };
        });
        node.fields.termList = terms;
        if (className === 'propNode')
          node.fields.dcoList = terms.map((term) => reference(term.fields.dco as HeapObject));
      };

    it('tells the text of a formula', () => {
      const formula = (text: string) => [nodeOf('fBox', { formula: object('textHair', 0, { text }) })];
      assert.deepEqual(linesOf(formula('y = x + 1;'), formula('y = x - 1;')), [
        'Diagram: Formula Node: "y = x + 1;" → "y = x - 1;"',
      ]);
    });

    it('tells the control of a local variable', () => {
      const local = (paramIdx: number) => [nodeOf('gRef', {}, [{ objFlags: 1, paramIdx }])];
      assert.deepEqual(linesOf(local(0), local(1)), ['Diagram: Local Variable: "a" → "b"']);
    });

    it('tells the rows of a property node', () => {
      const rows = (PropItemName: string, objFlags: number) => [
        nodeOf('propNode', {}, [{ objFlags, propList: [object('propItemInfo', 0, { PropItemName })] }]),
      ];
      assert.deepEqual(linesOf(rows('Visible', 1), rows('Value', 1)), [
        'Diagram: Property Node: "Visible" (read) → "Value" (read)',
      ]);
      assert.deepEqual(linesOf(rows('Value', 1), rows('Value', 0)), [
        'Diagram: Property Node: "Value" (read) → "Value" (write)',
      ]);
    });

    it('tells its description', () => {
      const described = (text: string) => [
        withFields(add, { description: object('cLStrObj', 0, { strings: [text] }) }),
      ];
      assert.deepEqual(linesOf(described('Sum'), described('Total')), [
        'Diagram: description of Add "Sum" → "Total"',
      ]);
    });
  });

  it('tell the items of a ring constant that are not selected', () => {
    const ring =
      (...items: string[]): Item =>
      (frame) => {
        constant('k', 0n, [50, 150])(frame);
        const face = (frame.looseTerms.at(-1)!.fields.dco as HeapObject).fields.ddo as HeapObject;
        const buf = concat(...items.flatMap((item) => [[item.length], item]));
        const partsList = [object('multiLabel', 0, { partID: 12, buf })];
        Object.assign(face, { className: 'stdRing', fields: { bounds: face.fields.bounds, partsList } });
      };
    assert.deepEqual(linesOf([ring('Off', 'Slow')], [ring('Off', 'Fast')]), [
      'Diagram: constant Off (0): item "Slow" → "Fast"',
    ]);
  });

  it('name the items of an enum that read like a size', () => {
    const [two, four] = [0, 1].map((item) => constantOf(enumeration('', ['2 bytes', '4 bytes'], item)));
    assert.deepEqual(linesOf([two!], [four!]), ['Diagram: constant 2 bytes (0) → 4 bytes (1)']);
  });

  it('tell a breakpoint on a frame', () => {
    const stopped = withFields(
      loop([]),
      { objFlags: 0x2000 },
      (node) => (node.fields.diagramList as HeapObject[])[0]!,
    );
    assert.deepEqual(linesOf([loop([])], [stopped]), ['While loop: breakpoint set on the frame']);
  });

  it('count what only looks different', () => {
    assert.deepEqual(linesOf(sum(), sum('add', 260)), []);
    assert.deepEqual(linesOf(sum(), sum('add', 260), 'appearance'), [
      'Diagram: 1 node moved',
      'Diagram: 3 wires rerouted',
    ]);
    const turned = withFields(cases({ A: [], B: [] }, 1), { structColor: colour(0xff0000) });
    assert.deepEqual(
      changesOf([cases({ A: [], B: [] })], [turned]).map(({ text }) => text),
      ['1 structure recoloured', '1 structure turned to another frame'],
    );
  });
});
