package macrolab.models.collateral;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import macrolab.experiment.EnclosureStudy;
import macrolab.experiment.Format;
import macrolab.experiment.Gauge;
import macrolab.experiment.IndependentCases;
import macrolab.experiment.Parameter;
import macrolab.experiment.Passage;
import macrolab.experiment.Problem;
import macrolab.experiment.Progress;
import macrolab.experiment.Replication;
import macrolab.experiment.Settings;
import macrolab.experiment.Study;
import macrolab.experiment.exhibits.Drawn;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.pages.Cases;
import macrolab.experiment.pages.Gauges;
import macrolab.experiment.pages.SetStudy;

/** Asset prices when debt must be backed by shares, and borrowers default when those fall short. */
public final class CollateralModel extends IndependentCases<Solution> {
    @Override
    public String id() {
        return "collateral";
    }

    @Override
    public String title() {
        return "Asset prices with collateral";
    }

    @Override
    public String source() {
        return "Section 3.6.3 of Feng (2009), “On the computation of heterogeneous agent models and its applications”, after Kubler and Schmedders (2003).";
    }

    @Override
    public List<Parameter> parameters() {
        return Parameters.ALL;
    }

    @Override
    public List<Problem> check(Settings settings) {
        return Parameters.check(settings);
    }

    @Override
    protected Solution solveCase(Settings settings, Progress progress, Consumer<Solution> partial) {
        return new Solution(settings, progress);
    }

    @Override
    protected List<Gauge<Solution>> gauges() {
        Gauges<Solution> gauges = new Gauges<>();
        Gauges<Solution>.Part<Solution> all = gauges.ofAll()
                .level("sharePrice", "Mean share price", "goods", 2, s -> s.sharePrice.getMean())
                .level("bondPrice", "Mean bond price", "goods", 4, s -> s.bondPrice.getMean())
                .level("defaultFrequency", "Periods with a default", "%", 2, s -> 100 * s.defaults.getMean())
                .level("debt", "Mean debt", "goods", 2, s -> s.debt.getMean());
        for (int n : List.of(1, 2)) {
            String whose = " of agent " + n;
            all.level("consumption" + n, "Mean consumption" + whose, "goods", 3, s -> s.meanConsumption(n - 1));
            all.level("consumptionSd" + n, "Sd of the consumption" + whose, "goods", 3, s -> s.consumptionSd(n - 1));
            all.diagnostic("eulerError" + n, "Mean Euler error" + whose, "", 7, s -> s.eulerError(n - 1));
        }
        all.diagnostic("nodeError", "Largest residual at any node", "", 11, s -> s.equilibrium.largestError());
        return gauges.list();
    }

    @Override
    protected Map<String, Numbers> series(Solution solution) {
        Map<String, Numbers> series = new LinkedHashMap<>();
        series.put("sharePrice", Numbers.from(solution.start, Trade::price));
        series.put("consumption1", Numbers.from(solution.start, Trade::consumption));
        series.put("wealthShare", Numbers.from(solution.start, Trade::wealth));
        return series;
    }

    @Override
    protected String summary(Solution solution) {
        double defaults = solution.defaults.getMean();
        return "The share costs " + Format.fixed(solution.sharePrice.getMean(), 1) + " on average, and the bond "
                + Format.fixed(solution.bondPrice.getMean(), 4) + ". "
                + (defaults == 0
                        ? "Nobody ever defaults."
                        : "A borrower defaults in " + Format.share(defaults) + " of periods.");
    }

    @Override
    protected List<Page> pages(List<Drawn<Solution>> cases) {
        return new Figures(new Cases<>(cases)).pages();
    }

    @Override
    public List<Study> studies() {
        return List.of(setStudy(), new EnclosureStudy<>(this, Enclosure::new));
    }

    private SetStudy<Solution, Solution> setStudy() {
        return new SetStudy<>(this, GridSets::new, false);
    }

    @Override
    public List<Passage> explanation() {
        return List.of(
                Passage.of(
                        "The economy",
                        "Two agents with risky endowments trade one share, at price q, and a bond, at price p. Neither may sell the share short. Each unit of debt must be"
                                + " backed by shares worth k, and the borrower hands them over instead of paying if they have become worth less than the debt."
                                + " The state is the shock and ω, the first agent's share of financial wealth.",
                        new Passage.Equation(
                                "c^1=e^1+\\omega\\,q+\\theta\\,(d-q)-\\phi\\,p,\\qquad0\\le\\theta\\le1,\\qquad-k\\,\\phi\\le q\\,\\theta",
                                "3.27, 3.32",
                                "Consumption is the endowment and wealth, less the cost of shares and bonds, and debt is limited by the shares held."),
                        new Passage.Equation(
                                "\\omega'=\\theta+\\frac{\\phi}{q'}\\,\\min\\Big\\{1,\\;k\\,\\frac{q'}{q}\\Big\\}",
                                "3.37",
                                "Next period's share of wealth is the shares held, and what the bonds pay after any default.")));
    }

    @Override
    public Replication replicate(Progress progress) {
        Solution solution = solved(Map.of(), progress);
        return ThesisTable.of(solution, setStudy().simulated(solution, progress));
    }
}
