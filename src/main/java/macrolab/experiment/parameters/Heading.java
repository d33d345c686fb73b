package macrolab.experiment.parameters;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import macrolab.experiment.Parameter;
import macrolab.experiment.Range;
import macrolab.experiment.Section;
import macrolab.experiment.SelectionRule;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.numerics.Selection;

/** Declares the parameters of one section. Each is listed when it is given its meaning. A symbol or a unit may be empty. */
public record Heading(Section section, Consumer<Parameter> listing) {
    /** For a study's options, which it lists itself. */
    public static Heading ofStudy(String title) {
        return new Heading(new Section(title, false), parameter -> {});
    }

    public Parameter.Builder of(String key, String label, Value usual) {
        return Parameter.of(section, key, label, usual).listedBy(listing);
    }

    public Parameter.Builder of(String key, String label, Value usual, String symbol, String unit, Range range) {
        return of(key, label, usual).symbol(symbol).unit(unit).range(range);
    }

    public Parameter.Builder of(String key, String label, double usual, String symbol, String unit, Range range) {
        return of(key, label, Value.of(usual), symbol, unit, range);
    }

    /** It is entered in percent, and is a fraction in the equations. */
    public Parameter.Builder percent(String key, String label, double usual, String symbol, Range range) {
        return of(key, label, usual, symbol, "%", range).inEquations(percent -> percent / 100);
    }

    public Parameter.Builder whole(String key, String label, int usual, String unit, Range range) {
        return of(key, label, usual, "", unit, range).shape(new Shape.Whole());
    }

    /** From words and their labels, in turn. */
    public Parameter.Builder choice(String key, String label, String usual, String... options) {
        return of(key, label, Value.of(usual))
                .shape(new Shape.Choice(IntStream.range(0, options.length / 2)
                        .mapToObj(i -> new Shape.Option(options[2 * i], options[2 * i + 1]))
                        .toList()));
    }

    /** The first option is the default. */
    public <T> Parameter.Builder choice(String key, String label, T[] options, Function<T, Shape.Option> option) {
        List<Shape.Option> all = Arrays.stream(options).map(option).toList();
        return of(key, label, Value.of(all.get(0).word())).shape(new Shape.Choice(all));
    }

    public Parameter.Builder discountFactor(double usual, String unit, Range range) {
        return of("discountFactor", "Discount factor", usual, "β", unit, range);
    }

    public Parameter.Builder riskAversion(double usual, String symbol, Range range) {
        return of("riskAversion", "Risk aversion", usual, symbol, "", range).phrase("risk aversion");
    }

    public Parameter.Builder capitalShare(double usual, Range range) {
        return of("capitalShare", "Capital share", usual, "α", "", range);
    }

    public Parameter.Builder depreciation(double usual, String unit, Range range) {
        return of("depreciation", "Depreciation", usual, "δ", unit, range).phrase("depreciation");
    }

    public Parameter.Builder gridPoints(String key, int usual, Range range) {
        return whole(key, "Grid points", usual, "", range).phrase("the number of grid points");
    }

    public Parameter.Builder seed() {
        return whole("seed", "Seed", 1, "", Range.closed(0, 1e9));
    }

    public SelectionRule selection(Selection usual) {
        SelectionRule selection = SelectionRule.in(section, usual);
        List.of(selection.rule(), selection.seed()).forEach(listing);
        return selection;
    }

    /** The same heading, for parameters that a variant of the model keeps at their defaults and does not list. */
    public Heading onlyIf(boolean listed) {
        return listed ? this : new Heading(section, parameter -> {});
    }
}
