import { type Fields, object } from './heap';
import type { Typed } from './types';

/** The numbers that the two heaps of one VI share. */
export class Numbering {
  readonly types = new Map<Typed, number>();
  private readonly uids = new Map<string, number>();
  private readonly taken = new Set([0]);

  /** A hash of the key, so that an object keeps its uid whatever is added or removed around it. */
  uid(key: string) {
    let uid = this.uids.get(key);
    if (uid !== undefined) return uid;
    uid =
      [...key].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619), 0x811c9dc5) >>> 2;
    while (this.taken.has(uid)) uid++;
    this.taken.add(uid);
    this.uids.set(key, uid);
    return uid;
  }

  object(className: string, key: string, fields: Fields) {
    return object(className, this.uid(key), fields);
  }

  typeNumber(type: Typed) {
    if (!this.types.has(type)) this.types.set(type, this.types.size + 1);
    return this.types.get(type)!;
  }
}
