import { NO_BYTES } from '../../../../binary/bytes';
import { type Assigned, type Change, FIRST_NEW_KEY } from '../../../contract/editing';
import type { Container, ResourceType } from '../../../contract/format';
import { Refusal } from '../../../contract/refusal';
import type { WindowsResource } from '../../resource';

/** Collects the steps of one edit, each of which sees those before it. */
export class Draft implements Assigned<WindowsResource> {
  readonly notes: string[] = [];
  readonly cautions: string[] = [];
  private readonly byKey: Map<number, WindowsResource>;

  constructor(readonly contents: Container<WindowsResource>) {
    this.byKey = new Map(contents.resources.map((resource) => [resource.key, resource]));
  }

  get changes(): Change<WindowsResource>[] {
    // A map keeps the order in which its keys first came, which is that of the file.
    return [...this.byKey.values()]
      .map((after, index) => ({ before: this.contents.resources[index], after }))
      .filter(({ before, after }) => before !== after);
  }

  ofType(type: ResourceType): WindowsResource[] {
    return [...this.byKey.values()].filter((resource) => resource.type === type);
  }

  /** An empty resource in the file's usual language, with the header fields of its container, which `put` adds. */
  blank(type: ResourceType, id: number): WindowsResource | Refusal {
    const key = [...this.byKey.keys()].reduce((next, each) => Math.max(next, each + 1), FIRST_NEW_KEY);
    const imported = this.contents.format.editing!.importFile(
      { name: '', bytes: NO_BYTES },
      type,
      this.contents,
    );
    return imported instanceof Refusal ? imported : { ...imported[0]!, key, id };
  }

  put(resource: WindowsResource): void {
    this.byKey.set(resource.key, resource);
  }
}
