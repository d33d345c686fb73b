package macrolab.charts;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.io.function.IOConsumer;

/** A drawing as a PNG that records its resolution, so that documents place it at its true size. */
public final class Png {
    private static final double INCHES_A_METRE = 1 / 0.0254;

    private Png() {}

    public static byte[] of(Drawing drawing, int dotsPerInch) {
        return of(drawing.canvas(), dotsPerInch);
    }

    public static byte[] of(Plate plate, int dotsPerInch) {
        return of(plate.canvas(), dotsPerInch);
    }

    private static byte[] of(Canvas drawing, int dotsPerInch) {
        double scale = dotsPerInch / Drawing.POINTS_AN_INCH;
        int width = (int) Math.round(drawing.width() * scale);
        int height = (int) Math.round(drawing.height() * scale);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(drawing.look().palette().background());
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        drawing.painter().accept(graphics);
        graphics.dispose();
        return encoded(
                image,
                metadata ->
                        metadata.mergeTree(metadata.getNativeMetadataFormatName(), resolution(metadata, dotsPerInch)));
    }

    static byte[] encoded(BufferedImage image, IOConsumer<IIOMetadata> describe) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            describe.accept(metadata);
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static IIOMetadataNode resolution(IIOMetadata metadata, int dotsPerInch) {
        String dotsAMetre = Long.toString(Math.round(dotsPerInch * INCHES_A_METRE));
        IIOMetadataNode physical = new IIOMetadataNode("pHYs");
        physical.setAttribute("pixelsPerUnitXAxis", dotsAMetre);
        physical.setAttribute("pixelsPerUnitYAxis", dotsAMetre);
        physical.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(physical);
        return root;
    }
}
