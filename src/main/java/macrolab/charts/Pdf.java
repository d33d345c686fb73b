package macrolab.charts;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** A drawing as a one-page vector PDF, with its font embedded and its text selectable. */
public final class Pdf {
    private Pdf() {}

    public static byte[] of(Drawing drawing) {
        try (PDDocument document = new PDDocument();
                EmbeddedRoboto text = new EmbeddedRoboto(document)) {
            PDRectangle size = new PDRectangle((float) drawing.width(), (float) drawing.height());
            PDPage page = new PDPage(size);
            document.addPage(page);
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
            graphics.setFontTextDrawer(text);
            drawing.paint(graphics);
            graphics.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            document.getDocumentInformation().setTitle(drawing.figure().title());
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
    private static final class EmbeddedRoboto extends PdfBoxGraphics2DFontTextDrawer {
        private final PDDocument document;
        private final Map<String, PDFont> byStyle = new HashMap<>();

        EmbeddedRoboto(PDDocument document) {
            this.document = document;
        }

        @Override
        protected boolean hasDynamicFontMapping() {
            return true;
        }

        @Override
        protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) throws IOException {
            if (!font.getName().startsWith(Typeface.FAMILY)) {
                return null;
            }
            String style = font.isBold() ? "Bold" : "Regular";
            if (!byStyle.containsKey(style)) {
                try (InputStream in = Typeface.open(style)) {
                    byStyle.put(style, PDType0Font.load(document, in));
                }
            }
            return byStyle.get(style);
        }
    }
}
