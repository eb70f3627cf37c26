import { type Call, MISSING } from '../../values';

/** Whether a call has between `least` and `most` arguments, none of them named or empty. */
export function isPlain(call: Call, least: number, most = least): boolean {
  const { length } = call.args;
  return length >= least && length <= most && call.names === null && !call.args.includes(MISSING);
}
