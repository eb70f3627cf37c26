import { rounded } from '../page/lengths';
import { type Figure, SYMBOLS } from '../page/markers';

function figureData(figure: Figure, x: number, y: number, radius: number): string {
  if (typeof figure === 'number') {
    const [r, diameter] = [rounded(figure * radius), rounded(2 * figure * radius)];
    const arc = `a${r} ${r} 0 1 0 `;
    return `M${rounded(x - figure * radius)} ${rounded(y)}${arc}${diameter} 0${arc}-${diameter} 0Z`;
  }
  const points = figure.corners.map(([dx, dy]) => `${rounded(x + dx * radius)} ${rounded(y + dy * radius)}`);
  return `M${points.join('L')}${figure.isOpen ? '' : 'Z'}`;
}

export function markerData(symbol: number, x: number, y: number, radius: number): string {
  return SYMBOLS[symbol].map((figure) => figureData(figure, x, y, radius)).join('');
}
