// The keyboard in the table's body. One cell is in the tab order, and the arrow keys move that on.

const MOVES: Record<string, readonly [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** `cells` are by row. `choose` hears of the one on which Enter is pressed. */
export function addCellCursor(
  cells: readonly (readonly HTMLElement[])[],
  choose: (row: number, column: number) => void,
): void {
  let current = cells.at(0)?.at(0);
  cells.forEach((cellsOfRow, row) =>
    cellsOfRow.forEach((cell, column) => {
      cell.tabIndex = cell === current ? 0 : -1;
      cell.onfocus = (): void => {
        if (current) current.tabIndex = -1;
        current = cell;
        cell.tabIndex = 0;
      };
      cell.onkeydown = (event): void => {
        if (event.key === 'Enter') return choose(row, column);
        const move = MOVES[event.key];
        if (move === undefined) return;
        cells[row + move[0]]?.[column + move[1]]?.focus();
        event.preventDefault();
      };
    }),
  );
}
