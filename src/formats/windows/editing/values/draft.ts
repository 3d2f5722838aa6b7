import { type Assigned, type Change, FIRST_NEW_KEY } from '../../../contract/editing';
import type { Contents, ResourceType } from '../../../contract/format';
import type { WindowsResource } from '../../resource';
import { newResource } from '../import-file';

/** Collects the steps of one edit, each of which sees those before it. */
export class Draft implements Assigned<WindowsResource> {
  readonly notes: string[] = [];
  readonly cautions: string[] = [];
  private readonly byKey: Map<number, WindowsResource>;

  constructor(readonly contents: Contents<WindowsResource>) {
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

  /** An empty resource in the file's usual language, which `put` adds. */
  blank(type: ResourceType, id: number): WindowsResource {
    const key = [...this.byKey.keys()].reduce((next, each) => Math.max(next, each + 1), FIRST_NEW_KEY);
    return { ...newResource(type, this.contents), key, id };
  }

  put(resource: WindowsResource): void {
    this.byKey.set(resource.key, resource);
  }
}
