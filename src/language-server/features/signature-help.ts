import type { ParameterInformation, SignatureHelp, SignatureInformation } from 'vscode-languageserver';
import { backtickIfNeeded } from '../../runtime/syntax/spelling/names';
import { matchArguments } from '../analysis/matching';
import type { CallSite } from '../analysis/model';
import { callAt, parametersText, parameterText, type Signature, signaturesOf } from '../meaning/signatures';
import type { Client } from '../protocol/client';
import type { CursorRequest } from './request';

function describe(
  client: Client,
  { name, parameters }: Signature,
  site: CallSite,
  index: number,
): SignatureInformation {
  const head = backtickIfNeeded(name);
  let end = head.length + '('.length - ', '.length;
  const labels = parameters.map((parameter): ParameterInformation => {
    const start = end + ', '.length;
    end = start + parameterText(parameter).length;
    return { label: client.takesLabelOffsets ? [start, end] : parameterText(parameter) };
  });
  // Empty parentheses are about to hold a first argument.
  const args =
    site.node.args.length > 0 ? site.node.args : [{ from: site.node.open, name: null, value: null }];
  const formals = parameters.map((parameter) => parameter.name);
  const { formal } = matchArguments(formals, { ...site, node: { ...site.node, args } })[index];
  return {
    label: head + parametersText(parameters),
    parameters: labels,
    activeParameter: formal < 0 ? formals.length : formal,
  };
}

export function signatureHelpAt({ client, project, document, offset }: CursorRequest): SignatureHelp | null {
  const call = callAt(document, offset);
  if (call === null) return null;
  const { site, index } = call;
  const argument = site.node.args[index]?.value;
  const block = argument?.kind === 'function' ? argument.body : argument;
  // In a block of many lines, the call around it is no longer what is being written.
  if (block?.kind === 'operation' && block.operator === '{' && block.start < offset && offset < block.end)
    return null;
  const signatures = signaturesOf(project, site).map((signature) => describe(client, signature, site, index));
  if (signatures.length === 0) return null;
  // A default method says more than its generic.
  const activeSignature = signatures.length - 1;
  const { activeParameter } = signatures[activeSignature];
  if (!client.takesActiveParameters) for (const signature of signatures) delete signature.activeParameter;
  return { signatures, activeSignature, activeParameter };
}
