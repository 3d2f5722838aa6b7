/** The kinds of measurement data, refnums and I/O names. Their numbers are those that the pylabview project found. */
export const MEASUREMENT = {
  oldWaveform: 1,
  timestamp: 6,
  digitalData: 7,
  digitalWaveform: 8,
  dynamicData: 9,
} as const;

/** For each kind of analog waveform, the type code of its samples. */
export const SAMPLE_CODES: Readonly<Record<number, number>> = {
  [MEASUREMENT.oldWaveform]: 0x0a,
  2: 0x02,
  3: 0x0a,
  5: 0x09,
  10: 0x0b,
  11: 0x05,
  12: 0x06,
  13: 0x07,
  14: 0x01,
  15: 0x03,
  16: 0x0c,
  17: 0x0d,
  18: 0x0e,
  19: 0x04,
  20: 0x08,
};

export const MEASUREMENT_NAMES: Readonly<Record<number, string>> = {
  [MEASUREMENT.timestamp]: 'Timestamp',
  [MEASUREMENT.digitalData]: 'Digital data',
  [MEASUREMENT.digitalWaveform]: 'Digital waveform',
  [MEASUREMENT.dynamicData]: 'Dynamic data',
};

export const REFNUM = {
  datalog: 0x01,
  viServer: 0x08,
  visa: 0x0e,
  ivi: 0x0f,
  notifier: 0x11,
  queue: 0x12,
  driver: 0x14,
  driverName: 0x15,
  eventRegistration: 0x17,
  dotNet: 0x18,
  userEvent: 0x19,
  driverNameWithData: 0x1d,
  classObject: 0x1e,
  dataValue: 0x20,
  fifo: 0x21,
} as const;

/** Their value is a name, and no number. */
export const NAMED_REFNUMS: readonly number[] = [
  REFNUM.visa,
  REFNUM.ivi,
  REFNUM.driverName,
  REFNUM.driverNameWithData,
];

export const REFNUM_NAMES: Readonly<Record<number, string>> = {
  0x00: 'Generic refnum',
  [REFNUM.datalog]: 'Datalog file refnum',
  0x02: 'File refnum',
  0x03: 'Device refnum',
  0x04: 'Occurrence refnum',
  0x05: 'TCP connection refnum',
  0x07: 'Automation refnum',
  [REFNUM.viServer]: 'VI Server refnum',
  0x09: 'Menu refnum',
  0x0b: 'IMAQ session refnum',
  0x0d: 'DataSocket refnum',
  [REFNUM.visa]: 'VISA resource name',
  [REFNUM.ivi]: 'IVI logical name',
  0x10: 'UDP connection refnum',
  [REFNUM.notifier]: 'Notifier refnum',
  [REFNUM.queue]: 'Queue refnum',
  0x13: 'IrDA connection refnum',
  [REFNUM.driver]: 'I/O refnum',
  [REFNUM.driverName]: 'I/O name',
  [REFNUM.eventRegistration]: 'Event registration refnum',
  [REFNUM.dotNet]: '.NET refnum',
  [REFNUM.userEvent]: 'User event refnum',
  0x1b: 'Event callback refnum',
  [REFNUM.driverNameWithData]: 'I/O name',
  [REFNUM.classObject]: 'Class object',
  0x1f: 'Bluetooth connection refnum',
  [REFNUM.dataValue]: 'Data value refnum',
  [REFNUM.fifo]: 'RT FIFO refnum',
  0x22: 'TDMS file refnum',
};

export const IO_NAMES: Readonly<Record<number, string>> = {
  1: 'Shared variable name',
  2: 'Traditional DAQ channel name',
  3: 'IVI logical name',
  4: 'VISA resource name',
  7: 'FieldPoint I/O point',
  8: 'Motion resource name',
  9: 'DAQmx task name',
  10: 'DAQmx global channel name',
  11: 'DAQmx scale name',
  12: 'DAQmx device name',
  13: 'DAQmx terminal name',
  14: 'DAQmx physical channel name',
  16: 'DAQmx switch name',
};
