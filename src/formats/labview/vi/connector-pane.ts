/** A VI's connector pane. Its type says all, so it is known in every version and with a password. */
import type { Contents } from '../../contract/format';
import { CODE, type DataType } from '../data/data-type';
import { paneResource, parsePaneType } from '../data/file-types';
import { isOutput, wiringRule } from '../data/type-text';

export interface PaneTerminal {
  readonly index: number;
  readonly name: string;
  readonly type: DataType;
  readonly isOutput: boolean;
  readonly rule: ReturnType<typeof wiringRule>;
}

export interface ConnectorPane {
  /** As stored: the pattern's number and how it is turned. */
  readonly pattern: number;
  readonly terminalCount: number;
  /** Those that have a control. */
  readonly terminals: readonly PaneTerminal[];
}

/** Nothing for a control, a global variable or a polymorphic VI. */
export function connectorPaneOf(contents: Contents): ConnectorPane | undefined {
  const resource = paneResource(contents);
  if (!resource) return undefined;
  const { members, terminalFlags, pattern = 0 } = parsePaneType(resource, contents);
  if (!terminalFlags) return undefined;
  const terminals = members.flatMap((type, index) => {
    if (type.code === CODE.void) return [];
    const flags = terminalFlags[index] ?? 0;
    const name = type.label || `Terminal ${index}`;
    return { index, name, type, isOutput: isOutput(flags), rule: wiringRule(flags) };
  });
  return { pattern, terminalCount: members.length, terminals };
}
