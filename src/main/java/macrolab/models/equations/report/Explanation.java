package macrolab.models.equations.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import macrolab.experiment.Format;
import macrolab.experiment.Passage;
import macrolab.language.contents.HouseholdEntries;
import macrolab.language.contents.ModelFile;
import macrolab.language.contents.Symbol;
import macrolab.language.expressions.Expression;
import macrolab.language.expressions.Input;
import macrolab.language.expressions.Typeset;

/** A file's equations, typeset. */
public final class Explanation {
    /** A longer formula would take seconds to draw, and could not be read. */
    private static final int LONGEST = 4000;

    /** The letters that fit on a line beside the text. */
    private static final int LINE = 36;

    private static final Pattern MARKUP =
            Pattern.compile("\\\\(left|right|math\\w\\w|frac|bar|hat|overline|,)|[{}_^ ]");

    private final ModelFile file;
    private final Map<String, Symbol> symbols;
    private final Typeset typeset;

    private Explanation(ModelFile file) {
        this.file = file;
        symbols = file.symbols().collect(Collectors.toMap(Symbol::name, symbol -> symbol));
        typeset = new Typeset(
                this::latex,
                name -> symbols.containsKey(name)
                        ? symbols.get(name).kind() != Input.Kind.PARAMETER
                        : file.households().isPresent() && HouseholdEntries.AFTER_SHOCKS.contains(name));
    }

    public static List<Passage> of(ModelFile file) {
        return new Explanation(file).passages();
    }

    private List<Passage> passages() {
        List<Passage> passages = new ArrayList<>();
        if (!file.locals().isEmpty()) {
            passages.add(new Passage(
                    "Definitions",
                    "",
                    file.locals().stream()
                            .map(local -> shown(
                                    latex(local.name()) + " \\equiv ",
                                    local.definition(),
                                    "",
                                    "The definition of " + local.name()))
                            .toList()));
        }
        List<Passage.Equation> equations = file.equations().stream()
                .map(equation -> shown(
                        typeset.latex(equation.left()) + " = ",
                        equation.right(),
                        Integer.toString(equation.number()),
                        equation.name().isBlank()
                                ? "Equation " + equation.number()
                                : Format.printable(equation.name())))
                .toList();
        file.households().map(this::households).ifPresent(passages::add);
        passages.add(new Passage("Equations", "A variable dated after t is expected at t.", equations));
        return passages;
    }

    private Passage households(HouseholdEntries entries) {
        List<Passage.Equation> lines = new ArrayList<>(List.of(
                new Passage.Equation(
                        "\\max\\ \\mathrm{E}\\sum_t \\mathit{discount}^t\\,u(c_t)",
                        "",
                        "Households maximise expected utility."),
                new Passage.Equation(
                        "\\begin{array}{l}c_t+a_t=(1+\\mathit{interest})\\,a_{t-1}\\\\\\quad{}+\\mathit{income},\\quad a_t\\ge\\mathit{limit}\\end{array}",
                        "",
                        "Their budget and their borrowing limit.")));
        entries.written()
                .forEach((key, formula) ->
                        lines.add(shown("\\mathit{" + key + "} = ", formula, "", "The households' " + key)));
        return new Passage(
                "Households",
                "Utility is isoelastic, and earnings e are random. A bar marks a mean over households.",
                lines);
    }

    private Passage.Equation shown(String start, Expression rest, String number, String spoken) {
        List<String> lines = new ArrayList<>(List.of(start));
        for (String term : typeset.terms(rest)) {
            String last = lines.get(lines.size() - 1);
            if (width(last) > LINE / 4 && width(last + term) > LINE) {
                lines.add("\\quad {}" + term);
            } else {
                lines.set(lines.size() - 1, last + term);
            }
        }
        String latex =
                lines.size() == 1 ? lines.get(0) : "\\begin{array}{l}" + String.join("\\\\", lines) + "\\end{array}";
        return new Passage.Equation(latex.length() > LONGEST ? "\\text{Too long to typeset}" : latex, number, spoken);
    }

    /** Roughly, in letters: markup takes no room, and any other command takes one. */
    private static int width(String latex) {
        return MARKUP.matcher(latex)
                .replaceAll("")
                .replaceAll("\\\\[a-zA-Z]+", "x")
                .length();
    }

    private String latex(String name) {
        if (name.startsWith("SUM(")) {
            return "\\bar{" + name.charAt("SUM(".length()) + "}";
        }
        Symbol symbol = symbols.get(name);
        return symbol == null ? Lettering.latex(name) : Lettering.latex(symbol);
    }
}
