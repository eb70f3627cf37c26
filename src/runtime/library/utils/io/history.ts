import { asStrings } from '../../../coercion';
import { builtin, type Definition } from '../../../eval/native';
import { NULL, strings } from '../../../values';

export const commandHistory: Definition[] = [
  builtin('.commandHistory', '', ({ r }) => {
    const lines = r.host.commandHistory();
    return strings('value' in lines ? lines.value : []);
  }),

  builtin(
    '.setCommandHistory',
    'lines',
    ({ r }, lines) => {
      r.host.setCommandHistory(asStrings(lines).data.map((line) => line ?? 'NA'));
      return NULL;
    },
    { visibility: 'invisible' },
  ),
];
