import { variableIn } from '../../../platform/variables';
import type { Host } from '../../host/host';

export function environmentVariable(host: Host, name: string): string | undefined {
  return variableIn(host.environmentVariables(), name);
}
