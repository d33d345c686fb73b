package macrolab.models.equations.households;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import macrolab.experiment.Once;
import macrolab.experiment.Recent;
import macrolab.language.contents.HouseholdEntries;
import macrolab.language.contents.ModelFile;
import macrolab.language.expressions.Input;
import macrolab.models.equations.economy.Point;
import macrolab.numerics.FakeNews;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.Winding;
import macrolab.numerics.perturbation.Term;
import macrolab.numerics.sequence.HouseholdBlock;
import macrolab.numerics.sequence.Savers;
import macrolab.numerics.sequence.SavingStep;
import macrolab.numerics.sequence.SteadyHouseholds;

/**
 * How the households' totals respond to the aggregate variables and shocks that reach them, to first order. Channels that
 * push their prices in the same direction, as output and taxes do, share one sequence-space Jacobian.
 */
public final class HouseholdResponses {
    private static final double NUDGE = 1e-6;

    /**
     * One dated name in the block.
     *
     * @param push what a unit of it does to the households' prices
     * @param onLimit and to the borrowing limit
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Channel(Term term, double[] push, double onLimit) {}

    /** Jacobians are remembered by their population and direction, since a new policy rule changes neither. */
    public record Key(Population population, List<Double> direction, int horizon) {}

    private final Population population;
    private final int horizon;

    /** The horizon, and the periods after it in which a lagged input is still felt. Without them its last values would be free. */
    private final int length;

    private final List<Channel> channels = new ArrayList<>();
    private final List<double[]> directions = new ArrayList<>();

    /** For each direction, the response of assets above the limit, with a row for each date of the push. */
    private final List<double[][]> jacobians;

    private final double saved;

    HouseholdResponses(
            ModelFile file,
            Point steady,
            Population population,
            int horizon,
            Recent<Key, double[][]> remembered,
            Monitor monitor) {
        this.population = population;
        this.horizon = horizon;
        saved = population.saved();
        int earnings = file.shocks().size() + HouseholdEntries.EARNINGS;
        file.households()
                .orElseThrow()
                .tapes()
                .flatMap(tape -> tape.inputs().stream())
                .filter(input -> input.datedVariable() || (input.datedShock() && input.index() != earnings))
                .distinct()
                .forEach(input -> addChannel(file, steady, input));
        length = horizon
                + channels.stream().mapToInt(channel -> -channel.term().lead()).reduce(0, Math::max);
        channels.forEach(channel -> addDirection(channel.push()));
        List<Key> keys = directions.stream()
                .map(direction -> new Key(
                        population,
                        Arrays.stream(direction)
                                .map(x -> Math.rint(1e7 * x) + 0.0)
                                .boxed()
                                .toList(),
                        length))
                .toList();
        Supplier<List<FakeNews>> news =
                new Once<>(() -> IntStream.range(0, population.types().size())
                        .mapToObj(type -> new FakeNews(pushed(type), length, monitor))
                        .toList());
        jacobians = IntStream.range(0, keys.size())
                .parallel()
                .mapToObj(k -> remembered.get(keys.get(k), () -> jacobian(news.get(), k)))
                .toList();
    }

    private void addChannel(ModelFile file, Point steady, Input moved) {
        Situation usual = population.situation();
        double step = NUDGE * Math.max(1, Math.abs(steady.value(moved)));
        DoubleFunction<Situation> at = change -> Situation.of(
                file, usual.tastes(), input -> steady.value(input) + (input.equals(moved) ? change : 0), usual.limit());
        Situation up = at.apply(step);
        Situation down = at.apply(-step);
        double onLimit = (up.limit() - down.limit()) / (2 * step);
        Term term = new Term(moved.datedShock(), moved.index(), moved.lead());
        channels.add(
                new Channel(term, Vectors.times(0.5 / step, Vectors.plus(up.prices(), -1, down.prices())), onLimit));
        if (onLimit != 0) {
            // Last period's limit comes back with interest.
            double[] repaid = Vectors.tabulate(
                    usual.prices().length, k -> k > usual.discounts().length ? (1 + usual.rate()) * onLimit : 0);
            channels.add(new Channel(new Term(term.shock(), term.index(), term.lead() - 1), repaid, 0));
        }
    }

    /** Gram and Schmidt's step. */
    private void addDirection(double[] push) {
        double[] rest = push.clone();
        directions.forEach(direction -> Vectors.addScaled(rest, -Vectors.dot(rest, direction), direction));
        if (Vectors.length(rest) > 1e-6 * Vectors.length(push)) {
            directions.add(Vectors.times(1 / Vectors.length(rest), rest));
        }
    }

    /** One type's households, whose inputs are the directions. */
    private SteadyHouseholds<Savers.Plan> pushed(int type) {
        Situation usual = population.situation();
        SavingStep step = population.step(usual);
        HouseholdBlock<Savers.Plan> block = (pushes, next) -> {
            double[] prices = usual.prices();
            IntStream.range(0, pushes.length).forEach(k -> Vectors.addScaled(prices, pushes[k], directions.get(k)));
            return step.decide(usual.withPrices(prices).inputs(type), next);
        };
        return new SteadyHouseholds<>(
                block,
                new double[directions.size()],
                population.types().get(type).date());
    }

    private double[][] jacobian(List<FakeNews> byType, int direction) {
        double[][] sum = new double[length][length];
        for (int type = 0; type < byType.size(); type++) {
            sum = Tables.plus(
                    sum,
                    population.share(type),
                    byType.get(type).jacobians(direction).get(0));
        }
        return Tables.transposed(sum);
    }

    int length() {
        return length;
    }

    /** The variables and shocks that reach households, undated. */
    public List<Term> felt() {
        return channels.stream()
                .map(channel -> new Term(channel.term().shock(), channel.term().index(), 0))
                .distinct()
                .toList();
    }

    /**
     * The changes in SUM(a) and SUM(c).
     *
     * @param changes the path of each of the {@link #felt} terms, as long as the horizon
     */
    public double[][] totals(Function<Term, double[]> changes) {
        double[][] pushes = new double[directions.size()][length];
        double[] limit = new double[length];
        for (Channel channel : channels) {
            double[] undated = changes.apply(
                    new Term(channel.term().shock(), channel.term().index(), 0));
            int lead = channel.term().lead();
            double[] path = Vectors.tabulate(length, t -> t + lead < 0 || t + lead >= horizon ? 0 : undated[t + lead]);
            Vectors.addScaled(limit, channel.onLimit(), path);
            for (int k = 0; k < pushes.length; k++) {
                Vectors.addScaled(pushes[k], Vectors.dot(channel.push(), directions.get(k)), path);
            }
        }
        double[] assets = new double[length];
        double[] received = new double[length];
        for (int k = 0; k < pushes.length; k++) {
            Vectors.addScaled(assets, 1, Tables.product(new double[][] {pushes[k]}, jacobians.get(k))[0]);
            Vectors.addScaled(received, received(directions.get(k)), pushes[k]);
        }
        return new double[][] {
            Arrays.copyOf(Vectors.plus(assets, 1, limit), horizon),
            Arrays.copyOf(Vectors.plus(received, 1, dissaved(assets)), horizon)
        };
    }

    /** The change in SUM(c) that each input would bring about alone. The parts sum to the whole. */
    public Map<Term, double[]> consumptionByInput(Function<Term, double[]> changes) {
        Map<Term, double[]> parts = new LinkedHashMap<>();
        for (Term alone : felt()) {
            parts.put(
                    alone,
                    totals(term -> term.equals(alone) ? changes.apply(term) : new double[horizon])[
                            HouseholdEntries.CONSUMPTION]);
        }
        return parts;
    }

    /** What a push pays households directly. */
    private double received(double[] push) {
        Situation pushed = population.situation().withPrices(push);
        return pushed.rate() * saved + pushed.meanIncome();
    }

    /** By the budget, what households spend out of their assets. */
    private double[] dissaved(double[] assets) {
        double gross = 1 + population.situation().rate();
        return Vectors.tabulate(assets.length, t -> (t == 0 ? 0 : gross * assets[t - 1]) - assets[t]);
    }

    /**
     * How an equation that has a total depends on the variables, far from the first date, where only the distance between
     * dates matters.
     */
    List<Winding.Entry> farFromTheStart(int equation, int total, int lead, double slope) {
        int last = horizon - 1;
        List<Winding.Entry> entries = new ArrayList<>();
        for (Channel channel :
                channels.stream().filter(each -> !each.term().shock()).toList()) {
            double[] assets = new double[2 * last + 1];
            for (int k = 0; k < directions.size(); k++) {
                double[][] byPush = jacobians.get(k);
                Vectors.addScaled(
                        assets,
                        Vectors.dot(channel.push(), directions.get(k)),
                        Vectors.tabulate(
                                assets.length,
                                place -> place < last ? byPush[last][place] : byPush[2 * last - place][last]));
            }
            double[] byLag = total == HouseholdEntries.ASSETS ? assets : dissaved(assets);
            byLag[last] += total == HouseholdEntries.ASSETS ? channel.onLimit() : received(channel.push());
            entries.add(new Winding.Entry(
                    equation,
                    channel.term().index(),
                    -last - channel.term().lead() - lead,
                    Vectors.times(slope, byLag)));
        }
        return entries;
    }
}
