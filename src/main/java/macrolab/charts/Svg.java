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

    private Svg() {}

    public static byte[] of(Drawing drawing) {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(2);
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            drawing.paint(graphics);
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

    private static void describe(Element root, Drawing drawing) {
        String width = Format.significant(drawing.width(), 6);
        String height = Format.significant(drawing.height(), 6);
        root.setAttribute("width", width + "pt");
        root.setAttribute("height", height + "pt");
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        root.setAttribute("font-family", FONTS);
        NodeList elements = root.getElementsByTagName("*");
        for (int i = 0; i < elements.getLength(); i++) {
            ((Element) elements.item(i)).removeAttribute("font-family");
        }
        Element title = root.getOwnerDocument().createElementNS(NAMESPACE, "title");
        title.setTextContent(drawing.figure().title());
        root.insertBefore(title, root.getFirstChild());
    }
}
