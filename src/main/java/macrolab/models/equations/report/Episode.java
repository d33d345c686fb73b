package macrolab.models.equations.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import macrolab.experiment.Once;
import macrolab.language.contents.HouseholdEntries;
import macrolab.language.contents.ModelFile;
import macrolab.models.equations.households.Incidence;
import macrolab.models.equations.households.SequenceEconomy;
import macrolab.models.equations.solver.Economy;
import macrolab.models.equations.solver.Solution;
import macrolab.models.equations.solver.Trajectory;
import macrolab.numerics.Vectors;
import macrolab.numerics.perturbation.Term;

/**
 * Something that befalls unequal households: a case's own path, or one standard deviation of a shock.
 *
 * @param consumption the change in mean consumption as a share of its steady state, by the input that brings it about.
 *     Along a nonlinear path the parts are of first order, and the last is what they leave over.
 */
record Episode(Supplier<Incidence> incidence, Supplier<Map<String, double[]>> consumption) {
    static final String REST = "The rest";

    static Optional<Episode> ofShock(ModelFile file, Economy economy, int shock) {
        return economy.sequence()
                .flatMap(sequence -> economy.cycles()
                        .filter(cycles -> cycles.shocks().contains(shock))
                        .map(cycles -> {
                            double[] impulse = cycles.impulse(shock);
                            List<Integer> moved = IntStream.range(0, impulse.length)
                                    .filter(k -> k == shock || impulse[k] != 0)
                                    .boxed()
                                    .toList();
                            return new Episode(
                                    new Once<>(() -> moved.stream()
                                            .map(k -> sequence.incidence(k).times(impulse[k]))
                                            .reduce(Incidence::plus)
                                            .orElseThrow()),
                                    () -> {
                                        Map<String, double[]> parts = new LinkedHashMap<>();
                                        moved.forEach(k -> add(
                                                parts,
                                                file,
                                                sequence.consumptionByInput(k),
                                                impulse[k]
                                                        / sequence.population().consumption()));
                                        return parts;
                                    });
                        }));
    }

    static Optional<Episode> ofPath(ModelFile file, Solution solution, Solution baseline) {
        return solution.incidence()
                .map(incidence -> new Episode(() -> incidence, () -> split(file, solution, baseline)));
    }

    private static Map<String, double[]> split(ModelFile file, Solution solution, Solution baseline) {
        Trajectory path = solution.trajectory().orElseThrow();
        Optional<Trajectory> otherwise = baseline.trajectory()
                .filter(other -> solution.isReform() && other.lives().isPresent());
        Function<Term, double[]> changes = term -> Vectors.tabulate(
                path.periods(),
                t -> level(path, term, t)
                        - otherwise
                                .map(other -> level(other, term, t))
                                .orElseGet(() -> path.course().past().level(term.shock(), term.index(), 0)));
        SequenceEconomy sequence = solution.economy().sequence().orElseThrow();
        double scale = 1 / solution.incidence().orElseThrow().households().consumption();
        Map<String, double[]> parts = new LinkedHashMap<>();
        add(parts, file, sequence.households().consumptionByInput(changes), scale);
        double[] rest = Vectors.times(
                scale, changes.apply(new Term(true, file.shocks().size() + HouseholdEntries.CONSUMPTION, 0)));
        parts.values().forEach(part -> Vectors.addScaled(rest, -1, part));
        parts.put(REST, rest);
        return parts;
    }

    private static double level(Trajectory path, Term term, int t) {
        return (term.shock() ? path.shocks() : path.variables())[term.index()][Math.min(t, path.periods() - 1)];
    }

    private static void add(Map<String, double[]> parts, ModelFile file, Map<Term, double[]> byInput, double factor) {
        byInput.forEach((input, part) -> parts.merge(
                (input.shock() ? file.shocks() : file.variables())
                        .get(input.index())
                        .name(),
                Vectors.times(factor, part),
                (one, other) -> Vectors.plus(one, 1, other)));
    }
}
