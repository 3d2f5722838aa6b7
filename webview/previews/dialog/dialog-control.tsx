import type { ComponentChildren, VNode } from 'preact';
import type { DialogControl } from '../../../src/protocol/messages';
import { Icon } from '../../widgets/controls';
import { visibleText } from '../../widgets/display-text';
import { ScaledPicture } from '../picture/picture';
import { CaptionText } from './caption-text';

interface ControlProps {
  control: DialogControl;
  index: number;
  fontSize: number;
}

export function Control({ control, index, fontSize }: ControlProps): VNode {
  const { role, width, height, align, isDefault, isDisabled, isHidden, hasBorder, scrollBars = [] } = control;
  const traits = {
    default: isDefault,
    hidden: isHidden,
    filled: control.isFilled,
    bordered: hasBorder === true,
    borderless: hasBorder === false,
    upright: height > width,
    'one-line': height < fontSize * 2,
  };
  const classes = Object.entries(traits).flatMap(([name, applies]) => (applies ? name : []));
  return (
    <div
      class={['control', ...classes].join(' ')}
      data-role={role}
      data-shade={control.shade}
      data-control={index}
      aria-disabled={isDisabled === true || isHidden}
      style={{ ...boxOf(control, fontSize), textAlign: align }}
    >
      {faceOf(control)}
      {scrollBars.map((direction) => (
        <span key={direction} class={`control-bar ${direction}`}>
          {arrowsOf(direction === 'vertical')}
        </span>
      ))}
    </div>
  );
}

export function boxOf(
  { role, x, y, width, height }: DialogControl,
  fontSize: number,
): Record<string, string> {
  // A combo box's height includes its list, which is closed.
  const drawnHeight = role === 'comboBox' ? Math.min(height, fontSize + 10) : height;
  return {
    left: `${x}px`,
    top: `${y}px`,
    width: `${Math.max(0, width)}px`,
    height: `${Math.max(0, drawnHeight)}px`,
  };
}

function arrowsOf(isUpright: boolean): VNode[] {
  return [
    <Icon name={isUpright ? 'triangle-up' : 'triangle-left'} />,
    <Icon name={isUpright ? 'triangle-down' : 'triangle-right'} />,
  ];
}

function faceOf(control: DialogControl): ComponentChildren {
  const { role, picture, className, width, height } = control;
  const caption = <CaptionText caption={control} />;
  if (picture) {
    const scale = Math.min(1, width / picture.width, height / picture.height) || 1;
    return <ScaledPicture picture={picture} scale={scale} fallback={<Icon name="file-media" />} />;
  }
  switch (role) {
    case 'checkBox':
    case 'radioButton':
      return [<span class="tick" />, caption];
    case 'comboBox':
      return [caption, <Icon name="chevron-down" />];
    case 'scrollBar':
      return arrowsOf(height > width);
    case 'spinner':
      return arrowsOf(true);
    case 'slider':
    case 'progressBar':
    case 'tabs':
      return <span class="part" />;
    case 'picture':
      return <Icon name="file-media" />;
    case 'frame':
    case 'listBox':
      return null;
    case 'custom':
      return control.text === '' ? <span class="secondary">{visibleText(className ?? '')}</span> : caption;
    case 'button':
    case 'groupBox':
    case 'label':
    case 'textField':
      return caption;
  }
}
