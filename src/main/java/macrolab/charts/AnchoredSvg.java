package macrolab.charts;

import java.util.Locale;
import org.apache.batik.svggen.DOMGroupManager;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;

/** Writes each text by its {@link Anchor}, so that it stays centred or flush in whatever font the viewer has. */
final class AnchoredSvg extends SVGGraphics2D {
    AnchoredSvg(SVGGeneratorContext context) {
        super(context, false);
    }

    @Override
    public void drawString(String text, float x, float y) {
        Anchor anchor = Anchor.of(this);
        double width = getFont().getStringBounds(text, Lettering.EXACT).getWidth();
        Element element = getDOMFactory().createElementNS(SVG_NAMESPACE_URI, SVG_TEXT_TAG);
        element.setAttribute(SVG_X_ATTRIBUTE, generatorCtx.doubleString(x + anchor.share * width));
        element.setAttribute(SVG_Y_ATTRIBUTE, generatorCtx.doubleString(y));
        element.setAttribute(SVG_TEXT_ANCHOR_ATTRIBUTE, anchor.name().toLowerCase(Locale.ROOT));
        element.setAttributeNS(XML_NAMESPACE_URI, XML_SPACE_QNAME, XML_PRESERVE_VALUE);
        element.setTextContent(text);
        domGroupManager.addElement(element, DOMGroupManager.FILL);
    }
}
