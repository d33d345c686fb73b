package macrolab.models.stabilizers.studies;

import static macrolab.models.stabilizers.economy.Variables.BI;
import static macrolab.models.stabilizers.economy.Variables.BONDS;
import static macrolab.models.stabilizers.economy.Variables.C;
import static macrolab.models.stabilizers.economy.Variables.CI;
import static macrolab.models.stabilizers.economy.Variables.D;
import static macrolab.models.stabilizers.economy.Variables.DEBT;
import static macrolab.models.stabilizers.economy.Variables.G;
import static macrolab.models.stabilizers.economy.Variables.GROWTH;
import static macrolab.models.stabilizers.economy.Variables.I;
import static macrolab.models.stabilizers.economy.Variables.K;
import static macrolab.models.stabilizers.economy.Variables.M;
import static macrolab.models.stabilizers.economy.Variables.N;
import static macrolab.models.stabilizers.economy.Variables.NI;
import static macrolab.models.stabilizers.economy.Variables.PA;
import static macrolab.models.stabilizers.economy.Variables.PB;
import static macrolab.models.stabilizers.economy.Variables.PI;
import static macrolab.models.stabilizers.economy.Variables.R;
import static macrolab.models.stabilizers.economy.Variables.RESET;
import static macrolab.models.stabilizers.economy.Variables.S;
import static macrolab.models.stabilizers.economy.Variables.TE;
import static macrolab.models.stabilizers.economy.Variables.TI;
import static macrolab.models.stabilizers.economy.Variables.TR;
import static macrolab.models.stabilizers.economy.Variables.V;
import static macrolab.models.stabilizers.economy.Variables.W;
import static macrolab.models.stabilizers.economy.Variables.X;
import static macrolab.models.stabilizers.economy.Variables.Y;

import java.util.Arrays;
import java.util.List;
import macrolab.models.stabilizers.economy.Economy;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Rules;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.numerics.Lotteries;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Tables;

/**
 * One quarter as Appendix F computes it. Marginal cost, c, n, v, pA, pB and the impatient households' rules come from
 * the linear solution, and everything else from the exact equations of Table S.I.
 */
final class ExactDate {
    final double[][] saving;
    final double[][] hours;
    final double[][] consumption;
    private final Reiter reiter;
    private final Economy economy;
    private final double[] last;
    private final double[] now;
    private final double[][] mass;
    private final double[][] income;

    /** Both are states of {@link Reiter}'s; the second is the linear solution's. */
    ExactDate(Reiter reiter, double[] last, double[] linear) {
        this.reiter = reiter;
        this.last = last;
        economy = reiter.economy;
        now = linear.clone();
        ShockProcess risk = economy.risk();
        Splines splines = reiter.splines;
        double[] bins = splines.bins;
        mass = Tables.folded(reiter.mass(last), risk.types());
        double[] rules = Arrays.copyOfRange(linear, Reiter.RULES, reiter.histogramAt());
        setPrices();
        // The appendix's rules are of real bonds. Ours are of those bought, and assume the linear solution's inflation.
        double revalued = linear[PI] / now[PI];
        saving = splines.savingAtBins(rules, revalued);
        hours = splines.hoursAtBins(rules, revalued);
        now[NI] = total((type, i) -> risk.skill(type) * hours[type][i]);
        double costs = setOutput();
        income = table((type, i) ->
                last[I] * bins[i] / now[PI] + now[W] * risk.skill(type) * hours[type][i] + economy.benefit(type));
        double[][] tax = Tables.map(income, economy.taxes().income()::owed);
        consumption = table((type, i) ->
                (bins[i] / now[PI] + income[type][i] - tax[type][i] + economy.safetyNet(type) - saving[type][i])
                        / (1 + economy.taxes().sales()));
        now[CI] = risk.impatientMass() * Tables.dot(mass, consumption);
        now[BI] = risk.impatientMass() * Tables.dot(mass, saving);
        now[TI] = risk.impatientMass() * Tables.dot(mass, tax);
        now[TR] = total((type, i) -> economy.benefit(type) + economy.safetyNet(type));
        setPolicyAndStocks(costs);
    }

    /** The {@code Variables} come first. */
    double[] variables() {
        return now;
    }

    /** 1 − τ(x) of an impatient household. */
    double kept(int type, int i) {
        return 1 - economy.taxes().income().rate(income[type][i]);
    }

    /** 1 − τ(x) of the patient one. */
    double patientKept() {
        return 1 - economy.taxes().income().rate(now[X]);
    }

    /** The sum over impatient households. */
    double total(Tables.Entry amount) {
        return economy.risk().impatientMass() * Tables.dot(mass, table(amount));
    }

    MarkovChain chain() {
        List<Impulse> shocks = reiter.inputs.shocks();
        double z = shocks.stream()
                .mapToDouble(impulse -> impulse.jobWeight() * shock(impulse.shock()))
                .sum();
        return economy.risk().chain(shocks.get(0).cyclicality(), z);
    }

    /** The state that the next quarter starts from, with the histogram moved exactly. */
    double[] state() {
        double[] state = now.clone();
        double[] next = Tables.flat(new Lotteries(reiter.splines.bins, saving).forward(mass, chain()));
        System.arraycopy(next, 0, state, reiter.histogramAt(), next.length - 1);
        return state;
    }

    /** (40), (43) and (45). */
    private void setPrices() {
        double mu = economy.technology().markup();

        double theta = reiter.inputs.rules().resetProbability();
        now[RESET] = now[PA] / now[PB];
        now[PI] = Math.pow((1 - theta) / (1 - theta * Math.pow(now[RESET], 1 / (1 - mu))), 1 - mu);
        now[S] = (1 - theta) * last[S] * Math.pow(now[PI], mu / (mu - 1)) + theta * Math.pow(now[RESET], mu / (1 - mu));
    }

    /** (44), (36) and (37). It returns M F, what firms pay for capital and labour. */
    private double setOutput() {
        double alpha = economy.technology().capitalShare();
        double labour = economy.risk().patientSkill() * now[N] + now[NI];
        double made = Math.exp(shock(Shock.PRODUCTIVITY)) * Math.pow(last[K], alpha) * Math.pow(labour, 1 - alpha);
        now[Y] = made / now[S];
        now[R] = (alpha * now[M] * made / last[K] - economy.technology().depreciation())
                / economy.taxes().capitalWedge();
        now[W] = (1 - alpha) * now[M] * made / labour;
        return now[M] * made;
    }

    /** (25) to (27), the larger root of (48), and then (22), (3), (23) and (24). */
    private void setPolicyAndStocks(double costs) {
        Rules rules = reiter.inputs.rules();
        Economy.Taxes taxes = economy.taxes();
        double[] steady = reiter.steady();
        double debt = last[DEBT] / now[PI];
        now[I] = steady[I] + rules.inflationResponse() * Math.log(now[PI]) + shock(Shock.MONETARY);
        now[G] = steady[G] * Math.pow(debt / steady[DEBT], rules.purchasesResponse());
        now[TE] = steady[TE] + rules.transferResponse() * Math.log(debt / steady[DEBT]);
        double gdp = now[Y] - economy.technology().fixedCost();
        double installed = (gdp - now[C] - now[CI] - now[G]) / last[K]
                - economy.technology().depreciation();
        now[GROWTH] = 2 * installed / (1 + Math.sqrt(1 + 2 * rules.adjustmentCost() * installed));
        now[K] = last[K] * (1 + now[GROWTH]);
        now[D] = (1 - taxes.corporate()) * (gdp - costs) + (now[R] - installed) * last[K] - taxes.property() * now[V];
        now[X] = last[I] * last[BONDS] / now[PI] + now[W] * economy.risk().patientSkill() * now[N] + now[D];
        double revenue = taxes.sales() * (now[C] + now[CI])
                + taxes.property() * now[V]
                + taxes.corporate() * (gdp - costs)
                + (taxes.capitalWedge() - 1) * now[R] * last[K]
                + taxes.income().owed(now[X])
                + now[TI];
        now[DEBT] = (1 + last[I]) * debt + now[G] + now[TR] + now[TE] - revenue;
        now[BONDS] = now[DEBT] - now[BI];
    }

    private double shock(Shock shock) {
        return now[Reiter.SHOCKS + shock.index()];
    }

    private double[][] table(Tables.Entry entry) {
        return Tables.tabulate(mass.length, mass[0].length, entry);
    }
}
