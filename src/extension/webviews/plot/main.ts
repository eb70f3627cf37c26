import { openChannel } from '../common/channel';
import { element, iconButton, span, toolbar } from '../common/elements';
import type { FromPlot, ToPlot } from './messages';

const channel = openChannel<ToPlot, FromPlot>();
const previous = iconButton('chevron-left', 'Previous plot', () => channel.send({ kind: 'turn', by: -1 }));
const next = iconButton('chevron-right', 'Next plot', () => channel.send({ kind: 'turn', by: 1 }));
const save = iconButton('save', 'Save as SVG', () => channel.send({ kind: 'save' }));
const position = element('span', { role: 'status' });
// An SVG shown as an image can run no script and load nothing.
const image = element('img');
const notice = element('p', { className: 'notice' }, 'No plots yet. What the R program draws appears here.');

channel.listen(({ plot }) => {
  if (!plot) return document.body.replaceChildren(notice);
  const { svg, page, firstPage, lastPage } = plot;
  if (!image.isConnected) {
    document.body.replaceChildren(
      toolbar(previous, position, next, span('spacer'), save),
      element('main', {}, image),
    );
  }
  URL.revokeObjectURL(image.src);
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  image.alt = position.textContent = `Plot ${page} of ${lastPage}`;
  previous.disabled = page === firstPage;
  next.disabled = page === lastPage;
});
