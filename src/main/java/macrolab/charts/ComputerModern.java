package macrolab.charts;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** LaTeX's roman type. The typesetter of formulas ships it in TeX's own encoding, so it is given a Unicode one here. */
final class ComputerModern {
    private static final String FILE = "/org/scilab/forge/jlatexmath/fonts/latin/jlm_cmr10.ttf";

    /** Characters that TeX keeps elsewhere, and the ASCII ones in whose places they are. */
    private static final String MOVED = "–—‘’“”−";

    private static final String PLACES = "{|`'\\\"{";
    private static final String ABSENT = "<>\\_{|}~^\"`";

    private ComputerModern() {}

    /** The TrueType file, with a new table from characters to glyphs at its end. */
    static InputStream open() throws IOException {
        byte[] original = IOUtils.resourceToByteArray(FILE);
        SortedMap<Integer, Integer> glyphs = new TreeMap<>();
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(original))) {
            CmapLookup tex = font.getUnicodeCmapLookup();
            IntStream.rangeClosed(' ', '~')
                    .filter(letter -> ABSENT.indexOf(letter) < 0)
                    .forEach(letter -> glyphs.put(letter, tex.getGlyphId(letter)));
            IntStream.range(0, MOVED.length())
                    .forEach(i -> glyphs.put((int) MOVED.charAt(i), tex.getGlyphId(PLACES.charAt(i))));
        }
        int start = (original.length + 3) / 4 * 4;
        int length = 28 + 12 * glyphs.size();
        ByteBuffer file = ByteBuffer.allocate(start + length).put(original).position(start);
        // One subtable, for Windows and all of Unicode, in OpenType's format 12: a range for each character.
        file.putInt(1).putShort((short) 3).putShort((short) 10).putInt(12);
        file.putInt(12 << 16).putInt(length - 12).putInt(0).putInt(glyphs.size());
        glyphs.forEach(
                (character, glyph) -> file.putInt(character).putInt(character).putInt(glyph));
        int entry = new String(original, StandardCharsets.ISO_8859_1).indexOf("cmap");
        return new ByteArrayInputStream(
                file.putInt(entry + 8, start).putInt(entry + 12, length).array());
    }
}
