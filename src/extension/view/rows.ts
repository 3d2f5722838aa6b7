import { unlessFaulty } from '../../binary/format-error';
import type { Contents, Resource } from '../../formats/contract/format';
import { nameOf, typeCode } from '../../model/resources/naming';
import type { Labels, Row } from '../../protocol/messages';

export function rowOf(contents: Contents, resource: Resource): Row {
  const { key, type, id, language, size } = resource;
  const blocks = unlessFaulty(() => contents.format.blocks?.(resource))?.length;
  return {
    key,
    type: typeCode(contents, type),
    id,
    name: nameOf(contents, resource),
    language,
    size,
    blocks,
  };
}

export function labelsOf(contents: Contents, resources: readonly Resource[]): Labels {
  const { format } = contents;
  const types = new Set(resources.map(({ type }) => type));
  const languages = new Set(resources.map(({ language }) => language));
  return {
    types: [...types].map((type) => ({
      code: typeCode(contents, type),
      label: format.typeName(type, contents),
    })),
    languages: [...languages].flatMap((id) =>
      id === undefined ? [] : [{ id, label: format.languageName?.(id) ?? String(id) }],
    ),
  };
}
