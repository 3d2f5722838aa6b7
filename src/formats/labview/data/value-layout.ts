/**
 * Some types are flattened like an array or a cluster that their descriptor does not spell out.
 *
 *   waveform       t0, dt, Y, an error cluster, a variant with the attributes
 *   digital data   transitions, a 2D array of states        dynamic data   an array of DBL waveforms
 *   set            an array of its elements                 map            an array of keys, each with its value
 */
import { CODE, type DataType, numberTypeOf, underlying } from './data-type';
import { MEASUREMENT, NAMED_REFNUMS, REFNUM, REFNUM_NAMES, SAMPLE_CODES } from './varieties';

const [I32, U8, U32, DBL] = [0x03, 0x05, 0x07, 0x0a];
const DBL_WAVEFORM = 3;

const plain = (code: number, label?: string): DataType => ({ code, flags: 0, label, members: [] });
const cluster = (members: DataType[], label?: string): DataType => ({
  ...plain(CODE.cluster, label),
  members,
});
const array = (element: DataType, label?: string, rank = 1): DataType => ({
  ...plain(CODE.array, label),
  members: [element],
  rank,
});
const measurement = (variety: number, label?: string): DataType => ({
  ...plain(CODE.measurement, label),
  variety,
});

function waveform(samples: DataType, start = measurement(MEASUREMENT.timestamp, 't0')): DataType {
  const error = [plain(CODE.boolean, 'status'), plain(I32, 'code'), plain(CODE.string, 'source')];
  return cluster([
    start,
    plain(DBL, 'dt'),
    samples,
    cluster(error, 'error'),
    plain(CODE.variant, 'attributes'),
  ]);
}

function impliedLayout({ code, variety = 0, members, problem }: DataType): DataType | undefined {
  if (problem) return undefined;
  if (code === CODE.set) return array(members[0]!);
  if (code === CODE.map)
    return array(
      cluster(members.map((member, index) => ({ ...member, label: index === 0 ? 'Key' : 'Value' }))),
    );
  if (code !== CODE.measurement) return undefined;
  switch (variety) {
    case MEASUREMENT.oldWaveform:
      return waveform(array(plain(DBL), 'Y'), plain(DBL, 't0'));
    case MEASUREMENT.digitalData:
      return cluster([array(plain(U32), 'transitions'), array(plain(U8), 'data', 2)]);
    case MEASUREMENT.digitalWaveform:
      return waveform(measurement(MEASUREMENT.digitalData, 'Y'));
    case MEASUREMENT.dynamicData:
      return array(measurement(DBL_WAVEFORM));
    default:
      return SAMPLE_CODES[variety] ? waveform(array(plain(SAMPLE_CODES[variety]), 'Y')) : undefined;
  }
}

const layouts = new WeakMap<DataType, DataType>();

/** The type whose values are flattened as those of this one are. */
export function layoutOf(type: DataType): DataType {
  let layout = layouts.get(type);
  if (!layout) layouts.set(type, (layout = impliedLayout(underlying(type)) ?? underlying(type)));
  return layout;
}

/** The size of a type that has no members. Nothing if it varies or is unknown. */
export function ownSize({ code, variety = 0, count, fixedPoint, problem }: DataType): number | undefined {
  if (problem) return undefined;
  if (fixedPoint) return (fixedPoint.hasOverflowStatus ? 9 : 8) * (code === CODE.complexFixedPoint ? 2 : 1);
  switch (code) {
    case CODE.void:
    case CODE.voidBlock:
    case CODE.alignmentMarker:
    case CODE.pointer:
      return 0;
    case CODE.boolean:
      return 1;
    case CODE.wideBoolean:
      return 2;
    case CODE.cString:
    case CODE.pascalString:
    case CODE.arrayPointer:
    case CODE.pointerTo:
      return 4;
    case CODE.block:
    case CODE.alignedBlock:
      return count;
    case CODE.measurement:
      return variety === MEASUREMENT.timestamp ? 16 : undefined;
    case CODE.refnum:
      return REFNUM_NAMES[variety] && variety !== REFNUM.classObject && !NAMED_REFNUMS.includes(variety)
        ? 4
        : undefined;
    default:
      return numberTypeOf(code)?.size;
  }
}
