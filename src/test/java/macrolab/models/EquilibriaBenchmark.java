package macrolab.models;

import macrolab.experiment.Report;
import macrolab.models.collateral.CollateralModel;
import macrolab.models.monetaryolg.MonetaryOlgModel;
import macrolab.models.taxgrowth.TaxGrowthModel;
import macrolab.models.twoagents.TwoAgentsModel;
import org.openjdk.jmh.annotations.Benchmark;

/** Each is timed from scratch to a whole report. */
public class EquilibriaBenchmark extends SolverBenchmark {
    @Benchmark
    public Report taxGrowth() {
        return new Bench(new TaxGrowthModel()).report("");
    }

    @Benchmark
    public Report monetaryOlg() {
        return new Bench(new MonetaryOlgModel()).report("");
    }

    @Benchmark
    public Report twoAgents() {
        return new Bench(new TwoAgentsModel()).report("");
    }

    @Benchmark
    public Report collateral() {
        return new Bench(new CollateralModel()).report("");
    }
}
