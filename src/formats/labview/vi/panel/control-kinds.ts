/** What a person calls a control. */
import { isEnum, underlying } from '../../data/data-type';
import { isErrorCluster } from '../../data/type-shapes';
import type { ClassName } from '../../heap/class-names';
import { type Control, PART, partOf, unwrapped } from './control';

// prettier-ignore
const KINDS: Partial<Record<ClassName, string>> = {
  absTime: 'Time stamp', digitalTable: 'Digital table', indArr: 'Array', listbox: 'List box', oleVariant: 'Variant',
  radioClust: 'Radio buttons', scenegraphdisplay: '3D picture', scrollbar: 'Scroll bar', stdBool: 'Boolean',
  stdClust: 'Cluster', stdColorNum: 'Colour box', stdComboBox: 'Combo box', stdCont: 'Container', stdGraph: 'Graph',
  stdKnob: 'Knob', stdListbox: 'List box', stdLvVariant: 'Variant', stdMeasureData: 'Waveform', stdNum: 'Numeric',
  stdPath: 'Path', stdPict: 'Picture', stdRamp: 'Colour ramp', stdRefNum: 'Refnum', stdRing: 'Ring',
  stdSlide: 'Slide', stdString: 'String', stdSubPanel: 'Subpanel', stdTable: 'Table', stdTag: 'I/O name',
  stdVar: 'Variant', tabControl: 'Tab', tableControl: 'Table', treeControl: 'Tree', udClassDDO: 'Class',
  xControl: 'XControl',
};

const FIRST_CHART_TYPE = 100;

export function kindOf(face: Control): string {
  const control = unwrapped(face);
  const { className = 'unknown' } = control.record;
  if (className === 'stdRing' && control.type && isEnum(underlying(control.type).code)) return 'Enum';
  if (className === 'stdClust' && isErrorCluster(control.type)) return 'Error cluster';
  if (className === 'stdNum' && partOf(control, PART.colour)) return 'Colour box';
  return isChart(control) ? 'Chart' : (KINDS[className] ?? 'Unknown');
}

export function isChart({ record }: Control): boolean {
  return record.integer('graphType') >= FIRST_CHART_TYPE;
}
