/** A text by which two types of different files can be compared. */
import { memoize } from '../../../shared/memo';
import type { DataType } from '../../data/data-type';
import { typeText } from '../../data/type-text';

/** A damaged type may contain itself. */
const MOST_TYPE_PARTS = 2000;
const DEEPEST = 16;

/** Equal for types of equal content, whatever the type itself is labelled. */
export function typeKey(type: DataType | undefined): string {
  return type ? contentKey(type) : '';
}

const contentKey = memoize((outermost: DataType): string => {
  const parts: string[] = [];
  const add = (type: DataType, isNamed: boolean, depth: number): void => {
    if (parts.length > MOST_TYPE_PARTS || depth > DEEPEST) return;
    parts.push(JSON.stringify([isNamed ? type.label : '', typeText(type), type.items]));
    for (const member of type.members) add(member, type.members.length > 1, depth + 1);
  };
  add(outermost, false, 0);
  return parts.join();
});
