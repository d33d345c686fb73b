package macrolab.models.hank;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import macrolab.experiment.CaseSolution;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Gauge;
import macrolab.experiment.IndependentCases;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Recent;
import macrolab.experiment.Remedy;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Gauges;
import macrolab.experiment.pages.SaverStates;
import macrolab.experiment.pages.Verdict;
import macrolab.experiment.parameters.ShippedFile;
import macrolab.numerics.sequence.RefinedSavers;
import macrolab.numerics.sequence.Savers;

/** A one-asset economy with unequal households, sticky wages and public debt, solved to first order. */
public final class HankModel extends IndependentCases<Solution> {
    private final Recent<Calibration, Households> steadyStates = new Recent<>(6, any -> 1);

    @Override
    public String id() {
        return "hank";
    }

    @Override
    public String title() {
        return "A textbook HANK economy";
    }

    @Override
    public String source() {
        return "In the manner of Auclert, Rognlie and Straub's intertemporal Keynesian cross.";
    }

    @Override
    public List<Parameter> parameters() {
        return Parameters.ALL;
    }

    @Override
    public List<Problem> check(Settings settings) {
        return Calibration.of(settings).income() >= 0.05
                ? List.of()
                : List.of(Problem.of(
                        Parameters.DEBT, "Purchases and the interest on debt would take over 95% of output."));
    }

    @Override
    protected Solution solveCase(Settings settings, Progress progress, Consumer<Solution> partial) {
        Calibration calibration = Calibration.of(settings);
        double[] shocks = {
            settings.number(Parameters.RATE_SHOCK) / 4,
            settings.number(Parameters.SPENDING_SHOCK),
            settings.number(Parameters.TRANSFER_SHOCK)
        };
        return Solution.of(
                steadyStates.get(calibration, () -> Households.of(calibration, progress)), settings, progress, shocks);
    }

    @Override
    public Optional<Table> arrays(Experiment experiment, Progress progress) {
        return Optional.of(SaverStates.of(
                results(experiment, progress),
                s -> s.households().steady(),
                s -> s.households().calibration().riskAversion(),
                progress));
    }

    @Override
    protected List<Gauge<Solution>> gauges() {
        String goods = Variable.OUTPUT.unit;
        Gauges<Solution> gauges = new Gauges<>();
        Gauges<Solution>.Part<Solution> shocked = gauges.where(Solution::shocked);
        for (Variable each : Variable.values()) {
            shocked.level(each.key + "OnImpact", each.label + " on impact", each.unit, 3, s -> s.onImpact(each));
        }
        shocked.level("directEffect", "Consumption through the rate", goods, 3, s -> s.effect(Savers.RATE))
                .level("indirectEffect", "Consumption through income", goods, 3, s -> s.effect(Savers.INCOME));
        gauges.where(s -> s.shocked() && !s.simpler().isEmpty())
                .level("representativeOutput", "Output with one agent", goods, 3, s -> s.simplerOutput(0))
                .level("twoAgentOutput", "Output with two agents", goods, 3, s -> s.simplerOutput(1));
        gauges.where(Solution::fiscal)
                .level("impactMultiplier", "Impact multiplier", "", 3, s -> s.multiplier(s.changes(), 0))
                .level("cumulativeMultiplier", "Five-year multiplier", "", 3, s -> s.multiplier(s.changes(), 19));
        gauges.of(s -> Optional.of(s.households()))
                .level("discountFactor", "Discount factor", "", 6, h -> h.plan().inputs()[Savers.PATIENCE])
                .level("mpc", "MPC, weighted by earnings", "% a quarter", 1, h -> 100 * h.spendingOverTime()[0]);
        gauges.of(s -> Optional.of(s.households().savers()))
                .level("atLimit", "Households with no savings", "%", 1, savers -> 100 * savers.byWealth()[0])
                .level("wealthGini", "Gini of liquid wealth", "", 3, RefinedSavers::wealthGini);
        return gauges.list();
    }

    @Override
    protected Map<String, Numbers> series(Solution solution) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        Arrays.stream(Variable.values()).forEach(each -> series.put(each.key, each.in(solution.changes())));
        series.put("consumptionDirect", solution.through(Savers.RATE));
        series.put("consumptionIndirect", solution.through(Savers.INCOME));
        return series;
    }

    @Override
    protected String summary(Solution solution) {
        double mpc = solution.households().spendingOverTime()[0];
        return "With no shock, nothing moves. Households would spend " + Format.share(mpc)
                + " of extra income at once.";
    }

    @Override
    protected String sentence(CaseSolution subject, Solution solution) {
        if (!solution.shocked()) {
            return summary(solution);
        }

        String why = solution.fiscal()
                ? ", a multiplier of " + Format.typeset(Format.fixed(solution.multiplier(solution.changes(), 0), 2))
                : "; " + Verdict.rate("the nominal rate", solution.onImpact(Variable.NOMINAL_RATE)) + ", and "
                        + Verdict.rate("the real rate", solution.onImpact(Variable.REAL_RATE)) + ", which by itself "
                        + Verdict.moves("spending", solution.effect(Savers.RATE));
        String beside = solution.simpler().isEmpty()
                ? ""
                : " With a representative agent it " + Verdict.moves("output", solution.simplerOutput(0)) + ".";
        return (subject.isReform() ? subject.action() : "The shock") + " "
                + Verdict.moves("output", solution.onImpact(Variable.OUTPUT)) + " at once" + why + "." + beside;
    }

    @Override
    protected List<String> warnings(Solution solution) {
        return solution.warnings();
    }

    @Override
    protected List<Page> pages(List<Drawn<Solution>> cases) {
        return Pages.of(new Cases<>(cases));
    }

    @Override
    public List<List<Remedy>> remediesToTry(Experiment.Case subject, Outcome failure) {
        Settings now = subject.settings();
        DoubleFunction<String> respond = phi -> "Respond to inflation by " + Format.exact(phi);
        DoubleFunction<String> repay = psi -> "Repay " + Format.share(psi) + " of extra debt a quarter";
        return List.of(
                Remedy.raising(Parameters.INFLATION_RESPONSE, now, respond, 1.25, 1.5, 2, 3),
                Remedy.raising(Parameters.DEBT_RESPONSE, now, repay, 0.05, 0.1, 0.25, 0.5, 1),
                Remedy.raising(Parameters.HORIZON, now, any -> "Lengthen the horizon", 900));
    }

    @Override
    public Optional<Scenario> asModelFile(Scenario scenario) {
        return Optional.of(new ShippedFile("hank.mod").carrying(scenario, Parameters.NOT_IN_FILE));
    }

    @Override
    public List<Passage> explanation() {
        return Explanation.PASSAGES;
    }
}
