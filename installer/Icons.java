import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Wraps a 256-pixel PNG as Windows and macOS icons; both formats can hold a PNG as it is. */
public final class Icons {
    private Icons() {}

    /** The arguments are the PNG and the folder to write to. */
    public static void main(String[] arguments) throws IOException {
        byte[] png = Files.readAllBytes(Path.of(arguments[0]));
        Files.write(Path.of(arguments[1], "icon.png"), png);
        Files.write(Path.of(arguments[1], "icon.ico"), ico(png));
        Files.write(Path.of(arguments[1], "icon.icns"), icns(png));
    }

    private static byte[] ico(byte[] png) {
        int header = 22;
        ByteBuffer file = ByteBuffer.allocate(header + png.length).order(ByteOrder.LITTLE_ENDIAN);
        file.putShort((short) 0).putShort((short) 1).putShort((short) 1); // One icon.
        file.putInt(0).putShort((short) 1).putShort((short) 32); // A size of 0 means 256; 32 bits a pixel.
        return file.putInt(png.length).putInt(header).put(png).array();
    }

    private static byte[] icns(byte[] png) {
        ByteBuffer file = ByteBuffer.allocate(16 + png.length);
        file.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(file.capacity());
        file.put("ic08".getBytes(StandardCharsets.US_ASCII)).putInt(8 + png.length); // 256 pixels.
        return file.put(png).array();
    }
}
