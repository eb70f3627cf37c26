import { describe, expect, test, vi } from 'vitest';
import { start } from '../stand-in-process';

describe('an interrupt of the companion', () => {
  test('is left for rscope if R answers soon', () => {
    const takeInterrupt = vi.fn(() => true);
    expect(start().say('slowly', takeInterrupt)).toEqual(['message', 'done']);
    expect(takeInterrupt).not.toHaveBeenCalled();
  });

  test('ends an R that does not', () => {
    expect(start().say('hang', () => true)[0]).toBe('ended');
  });
});
