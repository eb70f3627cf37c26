import type { DebugProtocol } from '@vscode/debugprotocol';
import type { FilterId } from '../link/messages';

const CLASSES = { supportsCondition: true, conditionDescription: 'Only these classes, separated by commas' };
const NAMES = {
  supportsCondition: true,
  conditionDescription: 'Only these argument names, separated by commas',
};

export const FILTERS: readonly (DebugProtocol.ExceptionBreakpointsFilter & { filter: FilterId })[] = [
  {
    filter: 'error',
    label: 'Uncaught errors',
    description: 'Where an error that nothing catches is raised',
    default: true,
    ...CLASSES,
  },
  {
    filter: 'caughtError',
    label: 'Caught errors',
    description: 'Where an error that has a handler is raised',
    ...CLASSES,
  },
  {
    filter: 'testFailure',
    label: 'Test failures',
    description: 'Where an expectation of testthat fails, or an error is raised that its test does not catch',
    default: true,
    ...CLASSES,
  },
  { filter: 'warning', label: 'Warnings', description: 'Where a warning is signalled', ...CLASSES },
  { filter: 'message', label: 'Messages', description: 'Where a message is signalled', ...CLASSES },
  {
    filter: 'promise',
    label: 'Promises being forced',
    description: 'Before an argument of one of your functions is evaluated',
    ...NAMES,
  },
  {
    filter: 'stalePromise',
    label: 'Stale promises',
    description: 'Before an argument is evaluated after its call has returned and what it reads has changed',
    ...NAMES,
  },
];

export const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsFunctionBreakpoints: true,
  supportsDataBreakpoints: true,
  supportsBreakpointLocationsRequest: true,
  exceptionBreakpointFilters: [...FILTERS],
  supportsExceptionFilterOptions: true,
  supportsExceptionInfoRequest: true,
  supportsStepInTargetsRequest: true,
  supportsStepBack: true,
  supportsRestartFrame: true,
  supportsRestartRequest: true,
  supportsTerminateRequest: true,
  supportsCancelRequest: true,
  supportsDelayedStackTraceLoading: true,
  supportsEvaluateForHovers: true,
  supportsClipboardContext: true,
  supportsSetVariable: true,
  supportsSetExpression: true,
  supportsCompletionsRequest: true,
  completionTriggerCharacters: ['$', '@', ':'],
};
