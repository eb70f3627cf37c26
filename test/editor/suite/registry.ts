export const tests = [];

export function test(name, body) {
  tests.push({ name, body });
}
