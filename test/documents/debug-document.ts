import { User } from '../debugger/user';

/** The tests write `~` for a backtick. */
export const withBackticks = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll('~', '`')]));

/** Launches the first of the files, and waits for its first stop or its end. */
export async function debugDocument(files, options = {}) {
  const user = new User(withBackticks(files));
  await user.begin({ program: user.pathOf(Object.keys(files)[0]), ...options });
  await user.arrive();
  return user;
}
