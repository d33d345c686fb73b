package macrolab.charts;

import java.io.ByteArrayOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import macrolab.experiment.Format;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A drawing as SVG, with its text as text. */
public final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    /** Where Roboto is not installed, these have nearly its widths. */
    private static final String FONTS = "Roboto, Helvetica, Arial, 'Liberation Sans', sans-serif";

    private static final String SERIF_FONTS =
            "'Latin Modern Roman', 'CMU Serif', 'Times New Roman', 'Liberation Serif', serif";

    private Svg() {}

    public static byte[] of(Drawing drawing) {
        return of(drawing.canvas());
    }

    public static byte[] of(Plate plate) {
        return of(plate.canvas());
    }

    private static byte[] of(Canvas drawing) {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(2);
            SVGGraphics2D graphics = new AnchoredSvg(context);
            drawing.painter().accept(graphics);
            Element root = graphics.getRoot();
            describe(root, drawing);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
            transformer.setOutputProperty(OutputKeys.ENCODING, "UTF-8");
            transformer.transform(new DOMSource(root), new StreamResult(bytes));
            return bytes.toByteArray();
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException("The JDK's XML writer failed", e);
        }
    }

    private static void describe(Element root, Canvas drawing) {
        String width = Format.significant(drawing.width(), 6);
        String height = Format.significant(drawing.height(), 6);
        root.setAttribute("width", width + "pt");
        root.setAttribute("height", height + "pt");
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        root.setAttribute("font-family", drawing.look().journal() ? SERIF_FONTS : FONTS);
        NodeList elements = root.getElementsByTagName("*");
        for (int i = 0; i < elements.getLength(); i++) {
            ((Element) elements.item(i)).removeAttribute("font-family");
        }
        Element title = root.getOwnerDocument().createElementNS(NAMESPACE, "title");
        title.setTextContent(drawing.title());
        root.insertBefore(title, root.getFirstChild());
    }
}
