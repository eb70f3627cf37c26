/** What the library must do when the session ends, such as closing files and graphics devices. */
export class ExitActions {
  readonly actions: (() => void)[] = [];
}
