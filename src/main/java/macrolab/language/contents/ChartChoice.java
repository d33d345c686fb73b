package macrolab.language.contents;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.language.contents.Annotations.Unit;

/**
 * The variables that a file charts: those that its comments choose, else those that its command lists, else a guess.
 *
 * @param phase the two variables of the phase diagram; none if the file has only one
 */
public record ChartChoice(Map<String, Unit> units, List<String> phase) {
    public static final int MOST = 24;
    private static final int USUALLY = 8;

    /** The names that files give the variables which a macroeconomist looks at first, in that order. */
    private static final List<Pattern> USUAL = Stream.of(
                    "y|output|gdp|y_?gap|x",
                    "pi|pie|pinf|infl|inflation|ppi",
                    "i|r|rn|interest",
                    "c|consumption",
                    "inv|inve|invest|investment",
                    "n|l|h|lab|hours",
                    "k|capital",
                    "w|wage")
            .map(names -> Pattern.compile("(?i)(log_?)?(" + names + ")(_?hat)?"))
            .toList();

    public static ChartChoice of(ModelFile file) {
        Map<String, Unit> units = new LinkedHashMap<>();
        chosenNames(file)
                .forEach(name -> units.put(name, file.annotations().charts().getOrDefault(name, usualUnit(file))));
        return new ChartChoice(units, phase(file, List.copyOf(units.keySet())));
    }

    /** Nothing says whether a variable is in logs, so it is shown as the file has it. */
    public static Unit usualUnit(ModelFile file) {
        return file.simulation().logs() ? Unit.PERCENT : Unit.LEVEL;
    }

    private static Stream<String> chosenNames(ModelFile file) {
        if (!file.annotations().charts().isEmpty()) {
            return file.annotations().charts().keySet().stream().limit(MOST);
        } else if (!file.simulation().variables().isEmpty()) {
            return file.simulation().variables().stream().limit(USUALLY);
        }
        List<String> names = file.variables().stream().map(Symbol::name).toList();
        Stream<String> usual = USUAL.stream()
                .flatMap(pattern ->
                        names.stream().filter(pattern.asMatchPredicate()).limit(1));
        return Stream.concat(usual, names.stream()).distinct().limit(USUALLY);
    }

    /** Unless the file says otherwise, a state goes across. */
    private static List<String> phase(ModelFile file, List<String> charted) {
        if (!file.annotations().phase().isEmpty()) {
            return file.annotations().phase();
        }
        Set<String> lagged = file.equations().stream()
                .flatMap(equation -> equation.residual().inputs().stream())
                .filter(input -> input.datedVariable() && input.lead() < 0)
                .map(input -> file.variables().get(input.index()).name())
                .collect(Collectors.toSet());
        String across = charted.stream().filter(lagged::contains).findFirst().orElse(charted.get(0));
        return Stream.concat(charted.stream(), file.variables().stream().map(Symbol::name))
                .filter(up -> !up.equals(across))
                .findFirst()
                .map(up -> List.of(across, up))
                .orElse(List.of());
    }
}
