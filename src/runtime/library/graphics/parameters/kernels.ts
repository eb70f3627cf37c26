// What every drawing call asks of the graphical parameters, which `par.R` describes.
import { asDoubles, flagOrNa, numberOrNa } from '../../../coercion';
import { builtin, type Definition, type Invocation } from '../../../eval/native';
import { NA_REAL } from '../../../numeric';
import { doubles, type Environment, fieldOf, newDoubles, NULL, type RValue, strings } from '../../../values';
import { changeDevices, ownDevices } from '../../grDevices/devices/device-table';
import { lineTypeNames } from '../canvas/line-types';

/** Opens the default device if none is open. */
function currentParameters({ r }: Invocation): RValue {
  const table = ownDevices(r);
  if (!table.devices.has(table.current))
    r.call('dev.new', [], null, r.get(r.namespaces, 'grDevices') as Environment);
  return table.active.parameters;
}

function storeParameters(c: Invocation, parameters: RValue): RValue {
  return (changeDevices(c.r, 'change the graphical parameters').active.parameters = parameters);
}

/** From user coordinates to the page. `axis` is 1 for x and 2 for y. */
function toInches(c: Invocation, p: RValue, axis: RValue, given: RValue): RValue {
  const isAcross = numberOrNa(axis) === 1;
  const [low, high] = isAcross ? [0, 1] : [2, 3];
  const usr = asDoubles(fieldOf(p, 'usr') ?? NULL).data;
  const box = asDoubles(fieldOf(p, '.plotBox') ?? NULL).data;
  const isLog = flagOrNa(fieldOf(p, isAcross ? 'xlog' : 'ylog') ?? NULL);
  const values = asDoubles(given.isObject ? c.r.call('as.double', [given]) : given, c.warn).data;
  const inches = newDoubles(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = isLog ? Math.log10(values[i]) : values[i];
    inches[i] = box[low] + ((value - usr[low]) / (usr[high] - usr[low])) * (box[high] - box[low]);
    if (isLog && values[i] <= 0) inches[i] = NA_REAL;
  }
  return doubles(inches);
}

export const parameterKernels: Definition[] = [
  builtin('.parameters', '', currentParameters),
  builtin('.storeParameters', 'parameters', storeParameters, { visibility: 'invisible' }),
  builtin('.toInches', 'p, axis, values', toInches),
  builtin('.lineTypeNames', 'lty', (c, lty) => strings(lineTypeNames(c.r, lty))),
];
