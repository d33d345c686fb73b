package macrolab.charts;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** Drawings as a vector PDF, with its font embedded and its text selectable. */
public final class Pdf {
    private Pdf() {}

    public static byte[] of(Drawing drawing) {
        return of(List.of(drawing.canvas()));
    }

    public static byte[] of(Plate plate) {
        return of(List.of(plate.canvas()));
    }

    static byte[] of(List<Canvas> pages) {
        try (PDDocument document = new PDDocument();
                EmbeddedFonts text = new EmbeddedFonts(document)) {
            for (Canvas drawing : pages) {
                PDRectangle size = new PDRectangle((float) drawing.width(), (float) drawing.height());
                PDPage page = new PDPage(size);
                document.addPage(page);
                PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
                graphics.setFontTextDrawer(text);
                drawing.painter().accept(graphics);
                graphics.dispose();
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.drawForm(graphics.getXFormObject());
                }
            }
            document.getDocumentInformation().setTitle(pages.get(0).title());
            document.getDocumentInformation().setCreator("Macrolab");
            // The file's id would otherwise come from the clock, and the same figure would never be the same file.
            document.setDocumentId(0L);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Text in any other font is drawn as outlines, which need no font. */
    private static final class EmbeddedFonts extends PdfBoxGraphics2DFontTextDrawer {
        private final PDDocument document;
        private final Map<String, PDFont> byStyle = new HashMap<>();

        EmbeddedFonts(PDDocument document) {
            this.document = document;
        }

        @Override
        protected boolean hasDynamicFontMapping() {
            return true;
        }

        @Override
        protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) throws IOException {
            Optional<IOSupplier<InputStream>> file = Typeface.file(font);
            String style = font.getName() + font.getStyle();
            if (file.isPresent() && !byStyle.containsKey(style)) {
                try (InputStream in = file.get().get()) {
                    byStyle.put(style, PDType0Font.load(document, in));
                }
            }
            return byStyle.get(style);
        }
    }
}
