import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Container, Resource } from '../../../src/formats/contract/format';
import { decodeResource } from '../../../src/model/resources/decoding';
import { previewLines } from '../../../src/previews/preview-kinds';
import { factLines } from '../../../src/previews/preview-text';
import { corpusFiles, readCorpusFile } from '../corpus';
import { open } from '../editing';

export function fromHex(digits: string) {
  return new Uint8Array(Buffer.from(digits.replace(/\s/g, ''), 'hex'));
}

export function sampleBytes(name: string) {
  return new Uint8Array(readFileSync(join(__dirname, '../../../samples/labview', name)));
}

export function openCorpusFile(name: string) {
  return open(readCorpusFile('labview', name));
}

export function labviewCorpus() {
  return corpusFiles('labview').map((name) => {
    const bytes = readCorpusFile('labview', name);
    return { name, bytes, container: open(bytes) };
  });
}

export function ofType({ resources }: Container, ...types: string[]) {
  return resources.filter(({ type }) => types.includes(String(type)));
}

export function find(container: Container, type: string, id = 0) {
  return ofType(container, type).find((resource) => resource.id === id) ?? assert.fail(`no ${type} ${id}`);
}

export function decode(contents: Container, resource: Resource) {
  return decodeResource({ contents }, resource);
}

export function membersOf(container: Container) {
  return ofType(container, 'UCRF', 'CPRF', 'ZCRF');
}

export function fileOf(container: Container, member: Resource) {
  return decode(container, member).toFile!().bytes;
}

export function overviewOf(container: Container) {
  const { overview, json } = container.format.overview!(container)!;
  const lines = [
    `${overview.title}: ${overview.subtitle}`,
    ...(overview.description?.split(/\r?\n/) ?? []),
    ...factLines(overview.facts),
    ...overview.sections.flatMap(({ content }) => (content ? previewLines(content) : [])),
  ];
  return { overview, json, lines: lines.map((line) => line.trim()) };
}
