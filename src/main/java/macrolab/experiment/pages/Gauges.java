package macrolab.experiment.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import macrolab.experiment.Gauge;
import macrolab.experiment.Measure;

/** A model's result values in the order of their declaration, each with how it is read off a solution. */
public final class Gauges<S> {
    private final List<Gauge<S>> declared = new ArrayList<>();

    /** For the values in a part that a solution may lack. */
    public <T> Part<T> of(Function<S, Optional<T>> part) {
        return new Part<>(part, false);
    }

    /** For the values in a part that sweeps compute only when asked to. */
    public <T> Part<T> ofSlow(Function<S, Optional<T>> part) {
        return new Part<>(part, true);
    }

    public Part<S> where(Predicate<S> test) {
        return of(solution -> Optional.of(solution).filter(test));
    }

    public Part<S> ofAll() {
        return of(Optional::of);
    }

    public List<Gauge<S>> list() {
        return List.copyOf(declared);
    }

    /** Those declared so far. */
    public List<Measure> measures() {
        return Gauge.measures(declared);
    }

    public Map<String, Double> values(S solution, Predicate<String> wanted) {
        return Gauge.values(declared, solution, wanted);
    }

    /** The keys that some declarations add, by which a model can tell what a caller needs solved. */
    public Set<String> keysOf(Runnable declarations) {
        int before = declared.size();
        declarations.run();
        return measures().stream().skip(before).map(Measure::key).collect(Collectors.toSet());
    }

    /** Declares values that are read off one part of a solution. */
    public final class Part<T> {
        private final Function<S, Optional<T>> part;
        private final boolean slow;

        private Part(Function<S, Optional<T>> part, boolean slow) {
            this.part = part;
            this.slow = slow;
        }

        public Part<T> add(Measure measure, ToDoubleFunction<T> read) {
            declared.add(Gauge.of(slow ? measure.simulated() : measure, part, read));
            return this;
        }

        public Part<T> level(String key, String label, String unit, int decimals, ToDoubleFunction<T> read) {
            return add(Measure.level(key, label, unit, decimals), read);
        }

        /** Of the solver and not the economy, such as an error or the size of a grid. */
        public Part<T> diagnostic(String key, String label, String unit, int decimals, ToDoubleFunction<T> read) {
            return add(Measure.level(key, label, unit, decimals).ofTheSolver(), read);
        }

        /** Of the solver, on a reform's path. */
        public Part<T> pathDiagnostic(String key, String label, String unit, int decimals, ToDoubleFunction<T> read) {
            return add(Measure.comparison(key, label, unit, decimals).ofTheSolver(), read);
        }

        /** Of a reform against the baseline. */
        public Part<T> change(String key, String label, String unit, int decimals, ToDoubleFunction<T> read) {
            return add(Measure.comparison(key, label, unit, decimals), read);
        }

        /** Of a reform against the baseline, read as a fraction and shown in percent. */
        public Part<T> gain(String key, String label, String unit, int decimals, ToDoubleFunction<T> read) {
            return change(key, label, unit, decimals, value -> 100 * read.applyAsDouble(value));
        }
    }
}
