package macrolab.experiment;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import macrolab.numerics.Selection;

/** The parameters by which a user picks one equilibrium path of many. */
public record SelectionRule(Parameter rule, Parameter seed) {
    public static SelectionRule in(Section section, Selection usual) {
        Parameter.Builder choice = Parameter.of(section, "selection", "Selection", Value.of(word(usual)));
        for (Selection each : Selection.values()) {
            choice.option(word(each), Format.capitalised(word(each)), "selecting the " + word(each) + " equilibrium");
        }
        Parameter rule =
                choice.meaning("Which shadow value the simulation takes where several can continue an equilibrium.");
        Predicate<Settings> notRandom = settings -> !settings.word(rule).equals(word(Selection.RANDOM));
        Parameter seed = Parameter.of(section, "seed", "Seed", 1)
                .shape(new Shape.Whole())
                .range(Range.closed(0, 1e9))
                .idleWhen(notRandom, "the selection is not random (selection)")
                .meaning("Fixes the random selection.");
        return new SelectionRule(rule, seed);
    }

    /** It picks one of some shadow values, which must be in rising order. */
    public ToDoubleFunction<double[]> picker(Settings settings) {
        return Selection.valueOf(settings.word(rule).toUpperCase(Locale.ROOT)).picker(settings.whole(seed));
    }

    private static String word(Selection selection) {
        return selection.name().toLowerCase(Locale.ROOT);
    }
}
