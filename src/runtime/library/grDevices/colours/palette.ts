// Where a session keeps the colours that `palette()` has set.
import { builtin, type Definition } from '../../../eval';
import { NULL, type RValue } from '../../../values';

class Palette {
  /** NULL is the default palette. */
  colours: RValue = NULL;
}

export const paletteStorage: Definition[] = [
  builtin('.storedPalette', '', (c) => c.r.state(Palette).colours),
  builtin('.storePalette', 'colours', (c, colours) => {
    c.r.noteEffect('change the palette');
    return (c.r.state(Palette).colours = colours);
  }),
];
