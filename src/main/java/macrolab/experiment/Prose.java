package macrolab.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A lesson's words, in which TeX stands between dollar signs. */
@API(status = API.Status.INTERNAL)
public record Prose(List<Piece> pieces) {
    /** TeX has no space just inside its dollar signs and no digit after them, so "from $5 to $6" is words. */
    private static final Pattern TEX = Pattern.compile("\\$(?=\\S)([^$]{1,1000})(?<=\\S)\\$(?!\\d)");

    /** Words, or TeX without its dollar signs. */
    public record Piece(String text, boolean tex) {}

    public static Prose plain(String words) {
        return new Prose(List.of(new Piece(words, false)));
    }

    public static Prose of(String text) {
        List<Piece> pieces = new ArrayList<>();
        int end = 0;
        for (MatchResult tex : TEX.matcher(text).results().toList()) {
            pieces.add(new Piece(text.substring(end, tex.start()), false));
            pieces.add(new Piece(tex.group(1), true));
            end = tex.end();
        }
        pieces.add(new Piece(text.substring(end), false));
        return new Prose(
                pieces.stream().filter(piece -> !piece.text().isEmpty()).toList());
    }

    /** Fields are filled after the split, so that a dollar sign in a name or an amount never starts TeX. */
    public static Prose filled(String text, Experiment experiment, Optional<Report> report) {
        return new Prose(of(text).pieces().stream()
                .map(piece -> {
                    String filled = Template.fill(piece.text(), experiment, report);
                    return new Piece(piece.tex() ? filled.replace('−', '-') : filled, piece.tex());
                })
                .toList());
    }

    public Prose after(String lead) {
        return new Prose(Stream.concat(Stream.of(new Piece(lead, false)), pieces.stream())
                .toList());
    }

    public boolean hasTex() {
        return pieces.stream().anyMatch(Piece::tex);
    }

    @Override
    public String toString() {
        return pieces.stream()
                .map(piece -> piece.tex() ? "$" + piece.text() + "$" : piece.text())
                .collect(Collectors.joining());
    }
}
