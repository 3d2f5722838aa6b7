/** These files have no compiled code and only the fields that a reader needs, so they are not for LabVIEW itself. */
import { bigEndian, type Bytes } from '../../../test/builders/bytes';
import { buildLabview, type LabviewResource } from '../../../test/builders/labview';
import { longString, pascalString, typeTable } from '../../../test/builders/vi/types';
import { buildVi, fileTypeOf, outwardType, VERSION_2021 } from '../../../test/builders/vi/vi-file';
import { chunks } from '../drawing';
import { labviewIcons } from './icon';
import { READ_TEMPERATURE } from './read-temperature';
import { CONVERT_UNITS, type Instrument, READ_SENSOR, UNITS } from './sub-vis';

const INSTRUMENTS = [READ_TEMPERATURE, CONVERT_UNITS, UNITS, READ_SENSOR];
/** 1 June 2021, in seconds since 1904. */
const SAVED_AT = 3705350400;

/** What a library repeats beside each member. */
function outwardPayloads({ name, description, banner, drawing }: Instrument): Record<string, Bytes> {
  return {
    ...labviewIcons(banner, drawing),
    STRG: longString(description),
    TITL: pascalString(name.replace(/\.\w+$/, '')),
  };
}

function instrumentFile(instrument: Instrument): Uint8Array {
  return buildVi({ ...instrument, payloads: outwardPayloads(instrument) });
}

/** CPRF: the size, one bit for each byte that is not zero, and then those bytes. */
function dropZeros(plain: Uint8Array): Uint8Array {
  const mask = chunks([...plain], 8).map((bytes) =>
    bytes.reduce((bits, byte, bit) => bits | (byte ? 1 << bit : 0), 0),
  );
  return bigEndian().u32(plain.length).bytes(mask, plain.filter(Boolean)).finish();
}

export function library(instruments: readonly Instrument[]): Uint8Array {
  const directory = bigEndian().u32(0).bytes('adir').u32(2, 0, 0, instruments.length);
  const members = instruments.flatMap((instrument, index): LabviewResource[] => {
    const [id, name, isTopLevel] = [index + 2, instrument.name, index === 0];
    directory
      .u32(id)
      .bytes(fileTypeOf(name))
      .u32(VERSION_2021, isTopLevel ? 0x10 : 0, 0, 0, SAVED_AT, SAVED_AT);
    directory.bytes(pascalString(name)).align(4);
    const file = instrumentFile(instrument);
    const payloads = {
      ...(isTopLevel ? { UCRF: file } : { CPRF: dropZeros(file) }),
      ...outwardPayloads(instrument),
    };
    return [
      ...Object.entries(payloads).map(([type, data]) => ({ type, id, name, data })),
      { type: 'CONP', id, data: typeTable([outwardType(instrument)]) },
    ];
  });
  return buildLabview([{ type: 'ADir', id: 0, data: directory.finish() }, ...members], { fileType: 'LVAR' });
}

export function labviewSamples(): Record<string, Uint8Array> {
  return {
    ...Object.fromEntries(INSTRUMENTS.map((instrument) => [instrument.name, instrumentFile(instrument)])),
    'Weather Station.llb': library(INSTRUMENTS),
  };
}
