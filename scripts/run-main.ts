/** Runs a script's main function. A failure ends the script with its message and no stack trace. */
export function runMain(main: () => Promise<unknown>): void {
  main().catch((error: Error) => {
    console.error(error.message);
    process.exit(1);
  });
}
