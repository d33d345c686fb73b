package macrolab.models.stabilizers.economy;

import java.util.Arrays;
import java.util.List;
import macrolab.numerics.FixedPower;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/**
 * The impatient households' problem, by endogenous grid points. With b = b⁺₋ / π:
 *
 * <pre>
 * (6) (1+τc) c + b⁺ − b = x − T(x) + Ts,   b⁺ ≥ 0
 * (7) x = I₋ b + s w n + Tu,               n = 0 unless employed
 *     1/c ≥ β̂ E[(1 + I (1 − τ(x′))) / (c′ π′)]
 *     ψ1 n^ψ2 (1+τc) c = (1 − τ(x)) s w
 * </pre>
 */
public final class Households {
    private static final int NEWTON_LIMIT = 100;
    /** Newton's method converges quadratically, so a step this small leaves only rounding error. */
    private static final double SMALL_STEP = 1e-7;
    /** Stands in for consumption where a budget cannot be met. A result in which anyone lives on it is refused. */
    public static final double DESTITUTION = 1e-9;

    private final Economy economy;
    private final ShockProcess risk;
    private final TaxSchedule tax;
    private final double[] grid;
    private final double price;
    private final double disutility;
    private final double curvature;
    private final FixedPower root;
    private final FixedPower inversePower;

    public Households(Economy economy) {
        this.economy = economy;
        risk = economy.risk();
        tax = economy.taxes().income();
        grid = economy.grid().levels();
        price = 1 + economy.taxes().sales();
        disutility = economy.preferences().workDisutility();
        curvature = economy.preferences().workCurvature();
        root = new FixedPower(1 / curvature);
        inversePower = new FixedPower(-curvature);
    }

    public Economy economy() {
        return economy;
    }

    /** The caller must not change the array. */
    public double[] grid() {
        return grid;
    }

    public Choices step(Conditions now, double[][] nextMarginalValue) {
        double[][] expected = now.chain().expect(nextMarginalValue);
        Choices choices = Choices.blank(risk.types(), grid.length);
        double[] worked = new double[grid.length];
        for (int type = 0; type < risk.types(); type++) {
            invertEuler(now, type, expected[type], choices.chosenFrom()[type], worked);
            choose(now, type, worked, choices);
        }
        return choices;
    }

    /** Each household's part in each of the {@link Flows}, scaled so that the histogram's mean is the total. */
    public List<double[][]> flows(Choices choices) {
        double[][][] flows = new double[Flows.COUNT][risk.types()][];
        double mass = risk.impatientMass();
        for (int type = 0; type < risk.types(); type++) {
            flows[Flows.CONSUMPTION][type] = Vectors.times(mass, choices.consumption()[type]);
            flows[Flows.LABOUR][type] = Vectors.times(mass * risk.skill(type), choices.hours()[type]);
            flows[Flows.BONDS][type] = Vectors.times(mass, choices.saving()[type]);
            flows[Flows.TAX][type] = Vectors.times(mass, choices.tax()[type]);
            flows[Flows.TRANSFERS][type] = new double[grid.length];
            Arrays.fill(flows[Flows.TRANSFERS][type], mass * (economy.benefit(type) + economy.safetyNet(type)));
            flows[Flows.HOURS][type] = Vectors.times(mass, choices.hours()[type]);
        }
        return List.of(flows);
    }

    public double[][] utility(Choices choices) {
        return Tables.tabulate(
                risk.types(),
                grid.length,
                (type, i) -> economy.preferences().utility(choices.consumption()[type][i], choices.hours()[type][i]));
    }

    /** For each b⁺ the Euler equation gives c, and then (7) is one rising equation in x. */
    private void invertEuler(Conditions now, int type, double[] expected, double[] chosenFrom, double[] worked) {
        double pay = risk.employed(type) ? risk.skill(type) * now.wage() : 0;
        double benefit = economy.benefit(type);
        double safetyNet = economy.safetyNet(type);
        double[] income = new double[grid.length];
        for (int j = 0; j < grid.length; j++) {
            // The grid is smooth, so a parabola through the last three solutions mostly leaves two steps to take.
            double x = j == 0 ? benefit : j < 3 ? income[j - 1] : income[j - 3] + 3 * (income[j - 1] - income[j - 2]);
            double spent = price / (now.discount() * expected[j]);
            double needed = spent + grid[j] - safetyNet;
            double n = 0;
            for (int step = 0; step < NEWTON_LIMIT; step++) {
                double kept = 1 - tax.rate(x);
                n = pay > 0 ? root.of(kept * pay / (disutility * spent)) : 0;
                double gap = x - now.interest() * (needed - x + tax.owed(x)) - pay * n - benefit;
                double change = gap / (1 + now.interest() * kept + pay * n * tax.steepness(x) / (curvature * kept));
                x -= damped(change, step);
                if (Math.abs(change) < SMALL_STEP) {
                    break;
                }
            }
            chosenFrom[j] = now.inflation() * (needed - x + tax.owed(x));
            income[j] = x;
            worked[j] = n;
        }
    }

    /** Interpolates b⁺ back to the grid, and solves the budget and the labour condition exactly for it. */
    private void choose(Conditions now, int type, double[] worked, Choices choices) {
        double[] chosenFrom = choices.chosenFrom()[type];
        double pay = risk.employed(type) ? risk.skill(type) * now.wage() : 0;
        double benefit = economy.benefit(type);
        double safetyNet = economy.safetyNet(type);
        int j = 0;
        for (int i = 0; i < grid.length; i++) {
            while (j < grid.length - 2 && chosenFrom[j + 1] < grid[i]) {
                j++;
            }
            double along =
                    grid[i] <= chosenFrom[0] ? 0 : (grid[i] - chosenFrom[j]) / (chosenFrom[j + 1] - chosenFrom[j]);
            double saving = grid[j] + along * (grid[j + 1] - grid[j]);
            double bonds = grid[i] / now.inflation();
            double unearned = now.interest() * bonds + benefit;
            double untaxed = bonds + safetyNet - saving;
            double n = pay > 0
                    ? hours(pay, unearned, untaxed, worked[j] + Math.min(along, 1) * (worked[j + 1] - worked[j]))
                    : 0;
            double x = unearned + pay * n;
            double owed = tax.owed(x);
            double left = (untaxed + x - owed) / price;
            double c = left > DESTITUTION ? left : DESTITUTION;
            choices.saving()[type][i] = saving;
            choices.consumption()[type][i] = c;
            choices.hours()[type][i] = n;
            choices.tax()[type][i] = owed;
            choices.marginalValue()[type][i] = (1 + now.interest() * (1 - tax.rate(x))) / (now.inflation() * c);
        }
    }

    /** The hours at which the budget pays for the consumption that the labour condition asks for. */
    private double hours(double pay, double unearned, double untaxed, double guess) {
        double n = guess;
        for (int step = 0; step < NEWTON_LIMIT; step++) {
            double x = unearned + pay * n;
            double kept = 1 - tax.rate(x);
            double perKept = pay * inversePower.of(n) / disutility;
            double gap = untaxed + x - tax.owed(x) - kept * perKept;
            double change = gap / (kept * pay + perKept * (curvature * kept / n + tax.steepness(x) * pay));
            n = Math.max(n - damped(change, step), n / 2);
            if (Math.abs(change) < SMALL_STEP * n) {
                break;
            }
        }
        return n;
    }

    /** Full steps can cycle round a sharp bend in an edited tax schedule. */
    private static double damped(double change, int step) {
        return step < 8 ? change : change * 8 / (step + 8);
    }
}
