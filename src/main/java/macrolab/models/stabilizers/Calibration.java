package macrolab.models.stabilizers;

import static macrolab.models.stabilizers.Origins.DESIGNED;
import static macrolab.models.stabilizers.Origins.DIMLY_RECALLED;
import static macrolab.models.stabilizers.Origins.LATER_PAPER;
import static macrolab.models.stabilizers.Origins.RECALLED;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import macrolab.experiment.ChainStates;
import macrolab.experiment.NamedStates;
import macrolab.experiment.Parameter;
import macrolab.experiment.Range;
import macrolab.experiment.Section;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.numerics.Autoregression;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** The parameters of households, firms and shocks. A period is a quarter. */
final class Calibration {
    private static final Section SHOCKS = new Section("Shocks", false);
    private static final Section HOUSEHOLDS = new Section("Households", false);
    private static final Section FIRMS = new Section("Firms", false);
    private static final Section SKILL = new Section("Skills", false);
    private static final Section JOBS = new Section("Jobs", false);
    private static final Section NUMERICS = new Section("Computation", false);

    static final ChainStates SKILL_STATES = new ChainStates("skill level", "Skill", 7, "skills", "skillTransitions");
    static final NamedStates STATUSES = new NamedStates("employment status", Risk.STATUSES);
    private static final double SKILL_PERSISTENCE = 0.96566;
    private static final double SKILL_INNOVATION_VARIANCE = 0.01695;
    private static final Autoregression.Discrete LOG_SKILL = new Autoregression(
                    SKILL_PERSISTENCE,
                    Math.sqrt(SKILL_INNOVATION_VARIANCE / (1 - SKILL_PERSISTENCE * SKILL_PERSISTENCE)))
            .rouwenhorst(3);

    /** One shock's standard deviation, its persistence and its weight in the state of the labour market. */
    record Disturbance(Shock shock, Parameter deviation, Parameter persistence, Parameter jobWeight) {}

    static final List<Disturbance> PROCESSES = List.of(
            process(Shock.MONETARY, "ε", 0.353, 0.62, -1),
            process(Shock.PRODUCTIVITY, "a", 0.294, 0.75, 1),
            process(Shock.MARKUP, "μ", 2.51, 0.85, -0.1));

    static final Parameter PATIENCE = Parameter.of(HOUSEHOLDS, "discountFactor", "Patient discount", 0.989)
            .symbol("β")
            .phrase("the patient discount factor")
            .range(Range.closed(0.9, 0.999))
            .from(RECALLED)
            .meaning("The patient household's weight on the next quarter.");
    static final Parameter IMPATIENT_PATIENCE = Parameter.of(
                    HOUSEHOLDS, "impatientDiscountFactor", "Impatient discount", 0.979)
            .symbol("β_I")
            .phrase("the impatient discount factor")
            .range(Range.closed(0.5, 0.999))
            .slider(0.94, 0.983, 0.001)
            .from(RECALLED)
            .meaning("The impatient households' weight on the next quarter, which must be the smaller.");
    static final Parameter IMPATIENT_MASS = Parameter.of(HOUSEHOLDS, "impatientMass", "Impatient households", 4)
            .symbol("ν")
            .phrase("the number of impatient households")
            .range(Range.closed(0.001, 50))
            .from(RECALLED)
            .meaning("How many impatient households there are for each patient one.");
    static final Parameter PATIENT_SKILL = Parameter.of(HOUSEHOLDS, "patientSkill", "Patient skill", 3.72)
            .symbol("s_P")
            .range(Range.closed(0.1, 100))
            .from(RECALLED)
            .meaning("The labour that an hour of the patient household's work gives.");
    static final Parameter WORK_DISUTILITY = Parameter.of(HOUSEHOLDS, "workDisutility", "Disutility of work", 21.6)
            .symbol("ψ_1")
            .range(Range.closed(0.01, 1e5))
            .from(RECALLED)
            .meaning("The weight of hours in utility.");
    static final Parameter WORK_CURVATURE = Parameter.of(HOUSEHOLDS, "workCurvature", "Curvature of work", 2)
            .symbol("ψ_2")
            .range(Range.closed(0.2, 10))
            .from(LATER_PAPER)
            .meaning("The inverse of the Frisch elasticity of hours.");

    static final Parameter CAPITAL_SHARE = Parameter.of(FIRMS, "capitalShare", "Capital share", 0.296)
            .symbol("α")
            .range(Range.closed(0.05, 0.6))
            .from(RECALLED)
            .meaning("The exponent of capital in production.");
    static final Parameter DEPRECIATION = Parameter.of(FIRMS, "depreciation", "Depreciation", 1.14)
            .symbol("δ")
            .unit("% a quarter")
            .phrase("depreciation")
            .range(Range.closed(0.1, 20))
            .inEquations(percent -> percent / 100)
            .from(RECALLED)
            .meaning("The share of capital that wears out.");
    static final Parameter MARKUP = Parameter.of(FIRMS, "markup", "Markup", 1.1)
            .symbol("μ")
            .range(Range.closed(1.01, 2))
            .from(RECALLED)
            .meaning("Price over marginal cost, in the steady state.");
    static final Parameter FIXED_COST = Parameter.of(FIRMS, "fixedCost", "Fixed cost", 0.575)
            .symbol("ξ")
            .unit("goods")
            .range(Range.closed(0, 100))
            .from(RECALLED)
            .meaning("The goods that firms use up each quarter, whatever they make.");
    static final Parameter RESET_PROBABILITY = Parameter.of(FIRMS, "resetProbability", "Chance of a new price", 0.286)
            .symbol("θ")
            .range(Range.closed(0.02, 1))
            .slider(0.1, 1, 0.002)
            .from(LATER_PAPER)
            .meaning("The chance that a firm may change its price in a quarter; 1 is flexible prices.");
    static final Parameter ADJUSTMENT_COST = Parameter.of(FIRMS, "adjustmentCost", "Adjustment cost", 6)
            .symbol("ζ")
            .range(Range.closed(0, 1000))
            .slider(1, 30, 0.5)
            .from(RECALLED)
            .meaning("How costly it is to change the capital stock quickly.");

    static final Parameter SKILLS = Parameter.of(SKILL, SKILL_STATES.levelsKey(), "Skill levels", skillLevels())
            .symbol("s")
            .shape(new Shape.Each(SKILL_STATES))
            .range(Range.closed(0.01, 100))
            .from(Origins.SKILLS)
            .meaning("The labour that an hour of an impatient household's work gives.");
    static final Parameter SKILL_TRANSITIONS = Parameter.of(
                    SKILL, SKILL_STATES.matrixKey(), "Skill transitions", skillMatrix())
            .symbol("P_s")
            .shape(new Shape.Transitions(SKILL_STATES, null))
            .from(Origins.SKILLS)
            .meaning("The chance of moving from the row's skill to the column's, whatever the employment status.");
    static final Parameter EMPLOYMENT = Parameter.of(
                    JOBS,
                    "employmentTransitions",
                    "Job transitions",
                    Value.rows(Value.list(0.9, 0, 0.1), Value.list(0.25, 0.2, 0.55), Value.list(0, 0.03, 0.97)))
            .symbol("Π")
            .shape(new Shape.Transitions(STATUSES, null))
            .from(DESIGNED)
            .meaning("The chance of moving from the row's status to the column's, in the steady state.");
    /** The rows of Δ. */
    static final List<Parameter> CYCLICALITY = List.of(
            cyclicality(Risk.NEEDY, -0.8, 0, 0.8),
            cyclicality(Risk.UNEMPLOYED, -2, -2, 4),
            cyclicality(Risk.EMPLOYED, 0, -0.3, 0.3));

    static final Parameter POINTS = Parameter.of(NUMERICS, "assetPoints", "Grid points", 250)
            .phrase("the number of grid points")
            .shape(new Shape.Whole())
            .range(Range.closed(15, 1500))
            .from(Origins.APPENDIX)
            .meaning("The number of levels of bonds for each type of impatient household.");
    static final Parameter TOP = Parameter.of(NUMERICS, "assetMax", "Grid top", 40)
            .unit("goods")
            .range(Range.closed(1, 1e4))
            .from(DESIGNED)
            .meaning("The most bonds that an impatient household can hold; there is a warning if any would hold more.");
    static final Parameter HORIZON = Parameter.of(NUMERICS, "horizon", "Horizon", 300)
            .unit("quarters")
            .shape(new Shape.Whole())
            .range(Range.closed(60, 800))
            .from(DESIGNED)
            .meaning("The date by which every path is taken to be back in a steady state.");
    static final Parameter SEED = Parameter.of(NUMERICS, "seed", "Seed", 1)
            .shape(new Shape.Whole())
            .range(Range.closed(0, 1e9))
            .manner()
            .meaning("Picks the simulated history. The baseline's is used, so that all cases have the same luck.");

    static final List<Parameter> ALL = Stream.of(
                    PROCESSES.stream()
                            .flatMap(process ->
                                    Stream.of(process.deviation(), process.persistence(), process.jobWeight())),
                    Stream.of(
                            PATIENCE,
                            IMPATIENT_PATIENCE,
                            IMPATIENT_MASS,
                            PATIENT_SKILL,
                            WORK_DISUTILITY,
                            WORK_CURVATURE,
                            CAPITAL_SHARE,
                            DEPRECIATION,
                            MARKUP,
                            FIXED_COST,
                            RESET_PROBABILITY,
                            ADJUSTMENT_COST,
                            SKILLS,
                            SKILL_TRANSITIONS,
                            EMPLOYMENT),
                    CYCLICALITY.stream(),
                    Stream.of(POINTS, TOP, HORIZON, SEED))
            .flatMap(parameters -> parameters)
            .toList();

    private Calibration() {}

    private static Disturbance process(
            Shock shock, String symbol, double deviation, double persistence, double jobWeight) {
        String name = shock.key() + " shock";
        return new Disturbance(
                shock,
                Parameter.of(SHOCKS, shock.key() + "Sd", shock.label() + " shock", deviation)
                        .symbol("σ_" + symbol)
                        .unit(shock == Shock.MONETARY ? "points a quarter" : "%")
                        .phrase("the " + name)
                        .range(Range.closed(0, 50))
                        .slider(0, deviation > 1 ? 5 : 1, 0.01)
                        .inEquations(percent -> percent / 100)
                        .from(DIMLY_RECALLED)
                        .meaning("The standard deviation of a quarter's " + name
                                + ", and the size of the one whose responses are shown."),
                Parameter.of(SHOCKS, shock.key() + "Persistence", "Its persistence", persistence)
                        .symbol("ρ_" + symbol)
                        .phrase("the persistence of the " + name)
                        .range(Range.closed(0, 0.99))
                        .slider(0, 0.95, 0.01)
                        .from(DIMLY_RECALLED)
                        .meaning("The share of the " + name + " that each later quarter keeps."),
                Parameter.of(SHOCKS, shock.key() + "JobWeight", "Its effect on jobs", jobWeight)
                        .phrase("the job weight of the " + name)
                        .range(Range.closed(-10, 10))
                        .from(DESIGNED)
                        .meaning("The weight of the " + name + " in z, the state of the labour market."));
    }

    private static Parameter cyclicality(int status, double... row) {
        String who = Risk.STATUSES.get(status).toLowerCase(Locale.ROOT);
        return Parameter.of(JOBS, who + "Cyclicality", "Cycle: the " + who, Value.list(row))
                .symbol("Δ")
                .phrase("the cyclicality of the " + who)
                .shape(new Shape.Each(STATUSES))
                .range(Range.closed(-50, 50))
                .from(DESIGNED)
                .meaning("What a unit of z adds to the chance that the " + who
                        + " move to each status; the entries sum to 0.");
    }

    private static Value skillLevels() {
        double[] levels = Arrays.stream(LOG_SKILL.points()).map(Math::exp).toArray();
        return Value.list(
                Vectors.times(1 / Vectors.dot(levels, LOG_SKILL.chain().stationary()), levels));
    }

    private static Value skillMatrix() {
        return Value.rows(Arrays.stream(Tables.tabulate(3, 3, LOG_SKILL.chain()::probability))
                .map(Value::list)
                .toArray(Value[]::new));
    }
}
