import { counted } from '../../debugger/inspection/values/phrases';
import type { PipeStage } from '../../debugger/link/origins';

function gain(count: number, noun: string): string[] {
  return count === 0 ? [] : [(count > 0 ? '+' : '−') + counted(Math.abs(count), noun)];
}

/** Such as `37 × 12  +11 rows, +1 column, 8 new NAs`. */
export function stageSummary({ rows, columns, newMissing, before }: Omit<PipeStage, 'place'>): string {
  const changes = [
    ...(before ? [...gain(rows - before.rows, 'row'), ...gain(columns - before.columns, 'column')] : []),
    ...(newMissing > 0 ? [counted(newMissing, 'new NA')] : []),
  ];
  return `${rows.toLocaleString('en')} × ${columns.toLocaleString('en')}  ${changes.join(', ')}`.trimEnd();
}
