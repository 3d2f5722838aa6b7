/** Reads the part of Haiku's documented .rdef grammar that an export uses, and gives little-endian data. */
import assert from 'node:assert/strict';

export interface RdefValue {
  type: string;
  /** Empty for a message. */
  data: Buffer;
  message?: { what: string; items: (RdefValue & { name: string })[] };
  /** The id and name that a built-in type implies. */
  defaults?: [number, string];
}

const TOKEN =
  /\s+|\/\/.*|(\$"[\dA-F]*"(?:\s+\$"[\dA-F]*")*|"(?:[^"\\\n]|\\.)*"|#?'.{4}'|#?0x[\da-fA-F]+|-?\d+\.\d+(?:e[+-]\d+)?|-?\d+|\w+|[{}(),;=|])/y;
const INTEGERS = {
  int8: 'BYTE1',
  uint8: 'UBYT1',
  int16: 'SHRT2',
  uint16: 'USHT2',
  int32: 'LONG4',
  uint32: 'ULNG4',
  int64: 'LLNG8',
  uint64: 'ULLG8',
  off_t: 'OFFT8',
};
const DEFINES = {
  B_SINGLE_LAUNCH: 0,
  B_MULTIPLE_LAUNCH: 1,
  B_EXCLUSIVE_LAUNCH: 2,
  B_BACKGROUND_APP: 4,
  B_ARGV_ONLY: 8,
  B_APPV_DEVELOPMENT: 0,
  B_APPV_ALPHA: 1,
  B_APPV_BETA: 2,
  B_APPV_GAMMA: 3,
  B_APPV_GOLDEN_MASTER: 4,
  B_APPV_FINAL: 5,
};
const WRAPPERS = {
  app_signature: ['MIMS', 1, 'BEOS:APP_SIG'],
  app_flags: ['APPF', 1, 'BEOS:APP_FLAGS'],
  file_types: ['MSGG', 1, 'BEOS:FILE_TYPES'],
  vector_icon: ['VICN', 101, 'BEOS:ICON'],
  large_icon: ['ICON', 101, 'BEOS:L:STD_ICON'],
  mini_icon: ['MICN', 101, 'BEOS:M:STD_ICON'],
};
const VERSION_FIELDS = {
  major: 4,
  middle: 4,
  minor: 4,
  variety: 4,
  internal: 4,
  short_info: 64,
  long_info: 256,
};

function tokensOf(text: string) {
  const tokens: string[] = [];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    const at = TOKEN.lastIndex;
    const match = TOKEN.exec(text) ?? assert.fail(`no token at ${text.slice(at, at + 30)}`);
    if (match[1]) tokens.push(match[1]);
  }
  return tokens;
}

/** One character per byte. */
function unquote(token: string) {
  assert.equal(token[0], '"');
  return Buffer.from(token.slice(1, -1))
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/g, (_, escape) =>
      escape.length === 3
        ? String.fromCharCode(parseInt(escape, 8))
        : ({ n: '\n', r: '\r', t: '\t' }[escape] ?? escape),
    );
}

function codeOf(token: string) {
  const code = token.replace(/^#/, '');
  return code[0] === "'" ? code.slice(1, -1) : Buffer.from(code.slice(2), 'hex').toString('latin1');
}

function numberOf(token: string, cast = token.includes('.') ? 'float' : 'int32'): RdefValue {
  if (cast === 'float') return { type: 'FLOT', data: Buffer.from(Float32Array.of(Number(token)).buffer) };
  if (cast === 'double') return { type: 'DBLE', data: Buffer.from(Float64Array.of(Number(token)).buffer) };
  const data = Buffer.from(BigInt64Array.of(BigInt(token)).buffer);
  return { type: INTEGERS[cast].slice(0, 4), data: data.subarray(0, Number(INTEGERS[cast][4])) };
}

export function readRdef(text: string, importFile: (name: string) => Uint8Array) {
  const tokens = tokensOf(text);
  let at = 0;
  const next = () => tokens[at++] ?? assert.fail('the script ends early');
  const take = (token: string) => tokens[at] === token && ++at > 0;
  const expect = (token: string) => assert.equal(next(), token);
  const typeCode = () => (tokens[at]?.[0] === '#' ? codeOf(next()) : undefined);
  function list<Item>(item: () => Item) {
    expect('{');
    const items = [item()];
    while (take(',')) items.push(item());
    expect('}');
    return items;
  }
  const joined = (type: string, item: () => RdefValue) => ({
    type,
    data: Buffer.concat(list(item).map(({ data }) => data)),
  });

  function message(): RdefValue {
    const what = take('(') ? codeOf(next()) : undefined;
    if (what) expect(')');
    const field = () => {
      const [type, name] = [typeCode(), Buffer.from(unquote(next()), 'latin1').toString()];
      expect('=');
      const value = expression();
      return { ...value, name, type: type ?? value.type };
    };
    const items = tokens[at] === '{' ? list(field) : [];
    return { type: 'MSGG', data: Buffer.alloc(0), message: { what: what ?? '\0\0\0\0', items } };
  }

  function versionField(): RdefValue {
    const data = Buffer.alloc(VERSION_FIELDS[next()]);
    expect('=');
    expression().data.copy(data);
    return { type: 'RAWT', data };
  }

  function expression(): RdefValue {
    const token = next();
    if (token === '(') {
      const cast = next();
      expect(')');
      return numberOf(next(), cast);
    }
    if (token[0] === '"') return { type: 'CSTR', data: Buffer.from(`${unquote(token)}\0`, 'latin1') };
    if (token[0] === '$') return { type: 'RAWT', data: Buffer.from(token.replace(/[$"\s]/g, ''), 'hex') };
    if (token === 'true' || token === 'false')
      return { type: 'BOOL', data: Buffer.of(Number(token === 'true')) };
    if (token === 'import') return { type: 'RAWT', data: Buffer.from(importFile(unquote(next()))) };
    if (token === 'array') return joined('RAWT', expression);
    if (token === 'message') return message();
    if (token === 'point' || token === 'rect')
      return joined(token === 'rect' ? 'RECT' : 'BPNT', () => numberOf(next(), 'float'));
    if (token === 'rgb_color') return joined('RGBC', () => numberOf(next(), 'uint8'));
    if (token === 'app_version')
      return { ...joined('APPV', versionField), defaults: [1, 'BEOS:APP_VERSION'] };
    if (token in WRAPPERS)
      return { ...expression(), type: WRAPPERS[token][0], defaults: WRAPPERS[token].slice(1) };
    if (!(token in DEFINES)) return numberOf(token);
    let flags = DEFINES[token];
    while (take('|')) flags |= DEFINES[next()];
    return numberOf(String(flags));
  }

  const resources: (RdefValue & { id: number; name: string })[] = [];
  while (at < tokens.length) {
    expect('resource');
    const id = take('(') ? Number(next()) : undefined;
    const name = take(',') ? unquote(next()) : undefined;
    if (id !== undefined) expect(')');
    const [type, value] = [typeCode(), expression()];
    expect(';');
    const [usualId, usualName] = value.defaults ?? [1, ''];
    resources.push({ ...value, type: type ?? value.type, id: id ?? usualId, name: name ?? usualName });
  }
  return resources;
}
