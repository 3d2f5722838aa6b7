/** The bytes from the hex view's cursor on, as a value of a type that the user chose. */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ChosenType, InterpretResult } from '../../../src/protocol/messages';
import { messageOf } from '../../../src/text/error-message';
import { counted } from '../../../src/text/numbers';
import type { EditorStore } from '../../app/editor-store';
import { TreeView } from '../../previews/data/tree-view';
import { Button, Icon } from '../../widgets/controls';
import { visibleText } from '../../widgets/display-text';
import { useAnswer } from '../use-answer';
import type { ByteSource } from './byte-pages';

interface Interpretation {
  chosen: ChosenType | null;
  result: InterpretResult | undefined;
  /** How many bytes the value takes up, or 0. */
  byteLength: number;
  littleEndian: boolean;
  setLittleEndian: (littleEndian: boolean) => void;
  choose: () => void;
  close: () => void;
}

export function useInterpretation({ host }: EditorStore, source: ByteSource, offset: number): Interpretation {
  const [chosen, setChosen] = useState<ChosenType | null>(null);
  const [littleEndian, setLittleEndian] = useState(false);
  const result = useAnswer(async () => {
    if (!chosen) return undefined;
    return host
      .request('interpret', { ...source, offset, type: chosen.type, littleEndian })
      .catch((error: unknown) => ({ problem: messageOf(error) }));
  }, [chosen, source, offset, littleEndian]);
  return {
    chosen,
    result,
    byteLength: result && 'byteLength' in result ? result.byteLength : 0,
    littleEndian,
    setLittleEndian,
    choose: () => void host.request('chooseType', {}).then((type) => type && setChosen(type)),
    close: () => setChosen(null),
  };
}

export function InterpretationView({
  chosen,
  result,
  byteLength,
  littleEndian,
  setLittleEndian,
  close,
}: Interpretation): VNode | null {
  const value = useMemo(() => {
    if (!result) return null;
    if ('nodes' in result) return <TreeView preview={{ kind: 'tree', nodes: result.nodes }} label="Value" />;
    return (
      <p class="problem">
        <Icon name="info" />
        {visibleText(result.problem)}
      </p>
    );
  }, [result]);
  if (!chosen) return null;
  return (
    <div class="interpretation" role="group" aria-label="Interpretation">
      <div class="view-bar">
        <span class="view-status" title={visibleText(chosen.label)}>
          As {visibleText(chosen.label)}
        </span>
        {byteLength > 0 && <span class="secondary">{counted(byteLength, 'byte')}</span>}
        <select
          class="byte-order"
          aria-label="Byte order"
          value={littleEndian ? 'little' : 'big'}
          onChange={({ currentTarget }) => setLittleEndian(currentTarget.value === 'little')}
        >
          <option value="big">Big-endian</option>
          <option value="little">Little-endian</option>
        </select>
        <Button icon="close" label="Close the interpretation" onClick={close} />
      </div>
      {value}
    </div>
  );
}
