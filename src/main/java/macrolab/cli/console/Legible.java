package macrolab.cli.console;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import macrolab.experiment.Format;
import org.apache.commons.lang3.StringUtils;

/** Writes to a console whose code page lacks Greek letters and typographic marks, with what a typist would put for them. */
public final class Legible extends FilterWriter {
    private static final Map<Character, String> TYPED = Map.ofEntries(
            Map.entry('‘', "'"),
            Map.entry('’', "'"),
            Map.entry('′', "'"),
            Map.entry('“', "\""),
            Map.entry('”', "\""),
            Map.entry('−', "-"),
            Map.entry('–', "-"),
            Map.entry('—', "-"),
            Map.entry('…', "..."),
            Map.entry('×', "x"),
            Map.entry('†', "+"),
            Map.entry('≥', ">="),
            Map.entry('≤', "<="),
            Map.entry('·', "*"));

    private final CharsetEncoder encoder;

    public Legible(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
    }

    @Override
    public void write(int character) throws IOException {
        out.write(encoder.canEncode((char) character) ? Character.toString(character) : typed((char) character));
    }

    @Override
    public void write(String text, int start, int length) throws IOException {
        for (int i = start; i < start + length; i++) {
            write(text.charAt(i));
        }
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        write(new String(text), start, length);
    }

    private static String typed(char character) {
        String name = Objects.toString(Character.getName(character), "");
        if (name.startsWith("GREEK")) {
            String letter = StringUtils.substringAfterLast(name, " ")
                    .toLowerCase(Locale.ROOT)
                    .replace("lamda", "lambda");
            return name.contains("CAPITAL") ? Format.capitalised(letter) : letter;
        }
        return TYPED.getOrDefault(
                character,
                Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKD)
                        .replaceAll("\\p{M}", ""));
    }
}
