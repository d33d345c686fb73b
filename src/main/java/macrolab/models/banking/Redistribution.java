package macrolab.models.banking;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import macrolab.experiment.Format;

/** Who wins from whom. A shock that passes is worth little on average, so this is its story. */
final class Redistribution {
    /** In percent of wealth; less does not show in a sentence. */
    private static final double NOTICEABLE = 5e-4;

    private record Side(String name, Welfare.Benefit benefit) {
        double gain() {
            return 100 * benefit.total();
        }
    }

    private record Divide(Side ahead, Side behind) {
        static Divide of(Side one, Side other) {
            return one.gain() >= other.gain() ? new Divide(one, other) : new Divide(other, one);
        }

        boolean opposed() {
            return ahead.gain() >= NOTICEABLE && behind.gain() <= -NOTICEABLE;
        }

        /** The share of all households whose own gain or loss is their side's. */
        double fit() {
            return ahead.benefit().households() * ahead.benefit().gaining()
                    + behind.benefit().households() * (1 - behind.benefit().gaining());
        }
    }

    private Redistribution() {}

    /** What follows the reform in a sentence; empty if no divide shows. */
    static Optional<String> told(Welfare welfare) {
        return Stream.of(
                        Divide.of(
                                new Side("borrowers", welfare.of(Group.BORROWERS)),
                                new Side("savers", welfare.of(Group.SAVERS))),
                        Divide.of(
                                new Side("workers", welfare.of(Group.WORKING)),
                                new Side("retirees", welfare.of(Group.RETIRED))),
                        Divide.of(
                                new Side("owners", welfare.of(Group.OWNERS)),
                                new Side("renters", welfare.of(Group.RENTERS))))
                .filter(divide -> divide.ahead().gain() - divide.behind().gain() >= 2 * NOTICEABLE)
                .max(Comparator.comparing(Divide::opposed).thenComparingDouble(Divide::fit))
                .map(divide -> sentence(divide, welfare.overall()));
    }

    private static String sentence(Divide divide, Welfare.Benefit overall) {
        Side ahead = divide.ahead();
        Side behind = divide.behind();
        double average = 100 * overall.total();
        return (divide.opposed()
                        ? " moves wealth from " + behind.name() + " to " + ahead.name()
                        : " favours " + ahead.name() + " over " + behind.name())
                + ": " + ahead.name() + verb(ahead) + size(ahead.gain()) + " of their wealth and " + behind.name()
                + verb(behind) + size(behind.gain()) + ". "
                + (Math.abs(average) < NOTICEABLE
                        ? "The average is nil"
                        : "The average " + (average > 0 ? "gain" : "loss") + " is " + size(average))
                + "; " + Sentences.gainers(overall.gaining()) + ".";
    }

    private static String verb(Side side) {
        return side.gain() >= 0 ? " gain " : " lose ";
    }

    private static String size(double percent) {
        double size = Math.abs(percent);
        return Format.fixed(size, size >= 1 ? 1 : size >= 0.01 ? 2 : 3) + "%";
    }
}
