// From the operators of each page to the bytes of a PDF file. Only pdf-lib's core is needed, a fifth of its size.
import PDFHexString from 'pdf-lib/es/core/objects/PDFHexString';
import PDFContext from 'pdf-lib/es/core/PDFContext';
import PDFWriter from 'pdf-lib/es/core/writers/PDFWriter';
import type { PdfJob } from './jobs';

const VERSION_OFFSET = '%PDF-'.length;
/** As in R, a hyphen is drawn as a minus sign. */
const LATIN_ENCODING = { BaseEncoding: 'WinAnsiEncoding', Differences: [0x2d, 'minus'] };

export async function encodePdf(job: PdfJob): Promise<Uint8Array> {
  const context = PDFContext.create();
  const fonts = job.fonts.map((BaseFont) => {
    const Encoding = BaseFont === 'Symbol' ? undefined : LATIN_ENCODING;
    return [BaseFont, { Type: 'Font', Subtype: 'Type1', BaseFont, Encoding }];
  });
  const Resources = context.register(
    context.obj({ Font: Object.fromEntries(fonts), ExtGState: job.opacities }),
  );
  const tree = context.nextRef();
  const Kids = job.pages.map((operators) => {
    const Contents = context.register(
      job.isCompressed ? context.flateStream(operators) : context.stream(operators),
    );
    return context.register(
      context.obj({ Type: 'Page', Parent: tree, MediaBox: [0, 0, ...job.paper], Resources, Contents }),
    );
  });
  context.assign(tree, context.obj({ Type: 'Pages', Kids, Count: Kids.length }));
  const [Title, Producer] = [job.title, 'rscope'].map(PDFHexString.fromText);
  context.trailerInfo = {
    Root: context.register(context.obj({ Type: 'Catalog', Pages: tree })),
    Info: context.register(context.obj({ Title, Producer })),
  };
  const bytes = await PDFWriter.forContext(context, Infinity).serializeToBuffer();
  bytes.set(Buffer.from(job.version), VERSION_OFFSET);
  return bytes;
}
