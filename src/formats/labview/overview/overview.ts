import type { Container, FileOverview } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import type { LabviewLayout, LabviewResource } from '../container/layout';
import { libraryOverview } from './library';
import { paletteOverview } from './palette';
import { viOverview } from './vi';

export function labviewOverview(
  container: Container<LabviewResource, LabviewLayout>,
): FileOverview | undefined {
  const { fileType } = container.layout;
  if (fileType === 'LVIN' || fileType === 'LVCC' || findResource(container, 'LVSR')) {
    return viOverview(container, fileType === 'LVCC' ? 'control' : 'vi');
  }
  if (fileType === 'LVAR') return libraryOverview(container);
  return container.resources.some(({ type }) => type === 'PLM2') ? paletteOverview(container) : undefined;
}
