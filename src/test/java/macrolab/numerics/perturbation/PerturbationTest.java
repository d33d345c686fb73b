package macrolab.numerics.perturbation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import macrolab.numerics.HodrickPrescott;
import macrolab.numerics.LinearSystem;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PerturbationTest {
    private static final int SHOCKS = 2;
    private static final double THRESHOLD = 1 + 1e-6;
    private static final double[][] IMPULSES = {{1, 0}, {0.3, 0.5}};

    /** Each variable leans on a few others, up to three periods either way, too little to lose its one stable solution. */
    private static List<Map<Term, Double>> randomEquations(int size, Random random) {
        List<Map<Term, Double>> equations = new ArrayList<>();
        for (int own = 0; own < size; own++) {
            Map<Term, Double> row = new HashMap<>();
            for (int k = 0; k < 3; k++) {
                row.put(
                        new Term(false, random.nextInt(size), random.nextInt(7) - 3),
                        0.6 * (random.nextDouble() - 0.5));
            }
            row.put(new Term(true, random.nextInt(SHOCKS), -random.nextInt(3)), random.nextGaussian());
            row.put(new Term(false, own, 0), 1.0);
            equations.add(row);
        }
        return equations;
    }

    private static DecisionRule byQz(List<Map<Term, Double>> equations) {
        LinearModel model = new LinearModel(equations, SHOCKS);
        return DecisionRule.of(model, new Pencil(model, THRESHOLD, Monitor.NONE))
                .orElseThrow();
    }

    private static void assertSolves(List<Map<Term, Double>> equations, double[][] path, double[] impulse) {
        for (int t = 0; t < path[0].length - 3; t++) {
            for (Map<Term, Double> equation : equations) {
                double residual = 0;
                for (Map.Entry<Term, Double> slope : equation.entrySet()) {
                    Term term = slope.getKey();
                    int date = t + term.lead();
                    residual += slope.getValue()
                            * (term.shock()
                                    ? (date == 0 ? impulse[term.index()] : 0)
                                    : date < 0 ? 0 : path[term.index()][date]);
                }
                assertThat(residual).isCloseTo(0, within(1e-10));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 8, 13, 21})
    void qzAndDoublingGiveTheSameRuleAndItSolvesTheEquations(int size) {
        List<Map<Term, Double>> equations = randomEquations(size, new Random(size));
        double[][][] responses = byQz(equations).responses(IMPULSES, SHOCKS, 30, Monitor.NONE);
        assertSolves(equations, responses[0], new double[] {1, 0.3});
        DecisionRule doubled =
                Doubling.solve(new LinearModel(equations, SHOCKS), Monitor.NONE).orElseThrow();
        assertThat(Tables.flat(doubled.responses(IMPULSES, SHOCKS, 30, Monitor.NONE)[1]))
                .containsExactly(Tables.flat(responses[1]), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1.001, 0.5", "0.5, 1.001", "0.5, 1"})
    void doublingLeavesExplosiveAndIndeterminateModelsToQz(double onLag, double onLead) {
        List<Map<Term, Double>> equations = List.of(
                Map.of(new Term(false, 0, 0), 1.0, new Term(false, 0, -1), -onLag),
                Map.of(new Term(false, 1, 0), 1.0, new Term(false, 1, 1), -onLead, new Term(false, 0, 0), 1.0));
        assertThat(Doubling.solve(new LinearModel(equations, 0), Monitor.NONE)).isEmpty();
    }

    @Test
    void momentsAreSumsOfProductsOfResponses() {
        DecisionRule rule = byQz(randomEquations(6, new Random(4)));
        double[][][] responses = rule.responses(IMPULSES, SHOCKS, 400, Monitor.NONE);
        double lagged = IntStream.range(0, SHOCKS)
                .mapToDouble(k -> Vectors.dot(Arrays.copyOfRange(responses[k][2], 1, 400), responses[k][4]))
                .sum();
        Moments moments = Moments.of(rule, IMPULSES, SHOCKS, Monitor.NONE);
        assertThat(moments.covariance(2, 4, 1)).isCloseTo(lagged, within(1e-9));
        double[] parts = Vectors.tabulate(SHOCKS, k -> Vectors.dot(responses[k][3], responses[k][3]));
        assertThat(moments.varianceByImpulse(3)).containsExactly(parts, within(1e-9));
        assertThat(moments.variances()[3]).isCloseTo(Vectors.sum(parts), within(1e-9));
    }

    @Test
    void filteredMomentsAreThoseOfFilteredResponses() {
        DecisionRule rule = byQz(randomEquations(6, new Random(4)));
        double[][][] responses = rule.responses(IMPULSES, SHOCKS, 400, Monitor.NONE);
        UnaryOperator<double[]> cycle =
                response -> HodrickPrescott.cycle(Vectors.tabulate(800, t -> t < 400 ? 0 : response[t - 400]), 1600);
        double lagged = IntStream.range(0, SHOCKS)
                .mapToDouble(k -> Vectors.dot(
                        Arrays.copyOfRange(cycle.apply(responses[k][2]), 1, 800), cycle.apply(responses[k][4])))
                .sum();
        assertThat(Moments.filtered(rule, IMPULSES, SHOCKS, Moments.hodrickPrescott(1600), Monitor.NONE)
                        .covariance(2, 4, 1))
                .isCloseTo(lagged, within(1e-9));
    }

    /** The first variable is integrated once or twice, and the second is its first or second difference. */
    @ParameterizedTest
    @CsvSource({"1, 0", "2, -1"})
    void onlyVariablesThatFollowAUnitRootLackAVariance(double first, double second) {
        List<Map<Term, Double>> equations = List.of(
                Map.of(
                        new Term(false, 0, 0),
                        1.0,
                        new Term(false, 0, -1),
                        -first,
                        new Term(false, 0, -2),
                        -second,
                        new Term(false, 1, 0),
                        -1.0),
                Map.of(new Term(false, 1, 0), 1.0, new Term(false, 1, -1), -0.6, new Term(true, 0, 0), -1.0));
        double[] variances =
                Moments.of(byQz(equations), IMPULSES, SHOCKS, Monitor.NONE).variances();
        assertThat(variances[0]).isNaN();
        assertThat(variances[1]).isCloseTo(1 / (1 - 0.36), within(1e-9));
    }

    @Test
    void eachOfManyEquilibriaSolvesTheEquationsAndDiesOut() {
        List<Map<Term, Double>> equations = List.of(
                Map.of(new Term(false, 0, 0), 1.0, new Term(false, 0, 1), -1.6, new Term(false, 1, 0), -1.0),
                Map.of(new Term(false, 1, 0), 1.0, new Term(false, 1, -1), -0.5, new Term(true, 0, 0), -1.0),
                Map.of(new Term(false, 2, 0), 1.0, new Term(false, 0, 0), -2.0));
        LinearModel model = new LinearModel(equations, SHOCKS);
        ManyEquilibria many =
                ManyEquilibria.of(model, new Pencil(model, THRESHOLD, Monitor.NONE), new double[] {1, 0}, 60);
        assertSolves(equations, many.response(), new double[] {1, 0});
        assertSolves(equations, many.sunspot(), new double[2]);
        assertThat(Math.abs(many.sunspot()[0][0])).isGreaterThan(1e-3);
        assertThat(many.sunspot()[0][59]).isCloseTo(0, within(1e-9));
    }

    @Test
    void sparseEliminationAgreesWithADenseSolve() {
        Random random = new Random(2);
        double[][] matrix = Tables.tabulate(
                80,
                80,
                (row, column) -> row != column && Math.abs(row - column) < 6 && random.nextBoolean()
                        ? random.nextGaussian()
                        : 0);
        double[] right = random.doubles(80).toArray();
        List<SparseRow> rows = new ArrayList<>();
        for (int k = 0; k < 80; k++) {
            matrix[k][k ^ 1] += 1;
            SparseRow row = new SparseRow();
            for (int column = 79; column >= 0; column--) {
                row.add(column, matrix[k][column]);
            }
            rows.add(row.scaled(1, right[k]));
        }
        assertThat(SparseElimination.solve(rows, Monitor.NONE).x())
                .containsExactly(new LinearSystem(matrix).solve(right), within(1e-7));
    }

    @Test
    void blocksComeAfterThoseThatTheyNeed() {
        assertThat(Matching.of(new int[][] {{0, 1, 3}, {2}, {1, 2, 3}, {1, 3}}, 4)
                        .blocks())
                .containsExactly(
                        new Matching.Block(List.of(1), List.of(2)),
                        new Matching.Block(List.of(2, 3), List.of(1, 3)),
                        new Matching.Block(List.of(0), List.of(0)));
    }
}
