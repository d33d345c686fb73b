package macrolab.models.stabilizers;

import static macrolab.experiment.Range.closed;
import static macrolab.models.stabilizers.CalibrationSources.DESIGNED;
import static macrolab.models.stabilizers.CalibrationSources.DOUBTFUL;
import static macrolab.models.stabilizers.CalibrationSources.LATER_PAPER;
import static macrolab.models.stabilizers.CalibrationSources.UNCHECKED;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import macrolab.experiment.ChainStates;
import macrolab.experiment.NamedStates;
import macrolab.experiment.Parameter;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.numerics.Autoregression;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** The parameters of households, firms and shocks. A period is a quarter. */
final class Calibration {
    private static final Declarations LISTED = new Declarations();
    private static final Heading SHOCKS = LISTED.calibration("Shocks");
    private static final Heading HOUSEHOLDS = LISTED.calibration("Households");
    private static final Heading FIRMS = LISTED.calibration("Firms");
    private static final Heading SKILL = LISTED.calibration("Skills");
    private static final Heading JOBS = LISTED.calibration("Jobs");
    private static final Heading NUMERICS = LISTED.computation();

    static final ChainStates SKILL_STATES = new ChainStates("skill level", "Skill", 7, "skills", "skillTransitions");
    static final NamedStates STATUSES = new NamedStates("employment status", ShockProcess.STATUSES);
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

    static final Parameter PATIENCE = HOUSEHOLDS
            .of("discountFactor", "Patient discount", 0.989, "β", "", closed(0.9, 0.999))
            .phrase("the patient discount factor")
            .meaning(UNCHECKED, "The patient household's weight on the next quarter.");
    static final Parameter IMPATIENT_PATIENCE = HOUSEHOLDS
            .of("impatientDiscountFactor", "Impatient discount", 0.979, "β_I", "", closed(0.5, 0.999))
            .phrase("the impatient discount factor")
            .slider(0.94, 0.983, 0.001)
            .meaning(UNCHECKED, "The impatient households' weight on the next quarter, which must be the smaller.");
    static final Parameter IMPATIENT_MASS = HOUSEHOLDS
            .of("impatientMass", "Impatient households", 4, "ν", "", closed(0.001, 50))
            .phrase("the number of impatient households")
            .meaning(UNCHECKED, "How many impatient households there are for each patient one.");
    static final Parameter PATIENT_SKILL = HOUSEHOLDS
            .of("patientSkill", "Patient skill", 3.72, "s_P", "", closed(0.1, 100))
            .meaning(UNCHECKED, "The labour that an hour of the patient household's work gives.");
    static final Parameter WORK_DISUTILITY = HOUSEHOLDS
            .of("workDisutility", "Disutility of work", 21.6, "ψ_1", "", closed(0.01, 1e5))
            .meaning(UNCHECKED, "The weight of hours in utility.");
    static final Parameter WORK_CURVATURE = HOUSEHOLDS
            .of("workCurvature", "Curvature of work", 2, "ψ_2", "", closed(0.2, 10))
            .meaning(LATER_PAPER, "The inverse of the Frisch elasticity of hours.");

    static final Parameter CAPITAL_SHARE =
            FIRMS.capitalShare(0.296, closed(0.05, 0.6)).meaning(UNCHECKED, "The exponent of capital in production.");
    static final Parameter DEPRECIATION = FIRMS.depreciation(1.14, "% a quarter", closed(0.1, 20))
            .inEquations(percent -> percent / 100)
            .meaning(UNCHECKED, "The share of capital that wears out.");
    static final Parameter MARKUP = FIRMS.of("markup", "Markup", 1.1, "μ", "", closed(1.01, 2))
            .meaning(UNCHECKED, "Price over marginal cost, in the steady state.");
    static final Parameter FIXED_COST = FIRMS.of("fixedCost", "Fixed cost", 0.575, "ξ", "goods", closed(0, 100))
            .meaning(UNCHECKED, "The goods that firms use up each quarter, whatever they make.");
    static final Parameter RESET_PROBABILITY = FIRMS.of(
                    "resetProbability", "Chance of a new price", 0.286, "θ", "", closed(0.02, 1))
            .slider(0.1, 1, 0.002)
            .meaning(LATER_PAPER, "The chance that a firm may change its price in a quarter; 1 is flexible prices.");
    static final Parameter ADJUSTMENT_COST = FIRMS.of("adjustmentCost", "Adjustment cost", 6, "ζ", "", closed(0, 1000))
            .slider(1, 60, 0.5)
            .meaning(UNCHECKED, "How costly it is to change the capital stock quickly.");

    static final Parameter SKILLS = SKILL.of(
                    SKILL_STATES.levelsKey(), "Skill levels", skillLevels(), "s", "", closed(0.01, 100))
            .shape(new Shape.Each(SKILL_STATES))
            .meaning(CalibrationSources.SKILLS, "The labour that an hour of an impatient household's work gives.");
    static final Parameter SKILL_TRANSITIONS = SKILL.of(
                    SKILL_STATES.matrixKey(), "Skill transitions", skillMatrix(), "P_s", "", closed(0, 1))
            .shape(new Shape.Transitions(SKILL_STATES, null))
            .meaning(
                    CalibrationSources.SKILLS,
                    "The chance of moving from the row's skill to the column's, whatever the employment status.");
    static final Parameter EMPLOYMENT = JOBS.of(
                    "employmentTransitions",
                    "Job transitions",
                    Value.rows(Value.list(0.9, 0, 0.1), Value.list(0.25, 0.2, 0.55), Value.list(0, 0.03, 0.97)))
            .symbol("Π")
            .shape(new Shape.Transitions(STATUSES, null))
            .meaning(DESIGNED, "The chance of moving from the row's status to the column's, in the steady state.");
    /** The rows of Δ. */
    static final List<Parameter> CYCLICALITY = List.of(
            cyclicality(ShockProcess.NEEDY, -0.8, 0, 0.8),
            cyclicality(ShockProcess.UNEMPLOYED, -2, -2, 4),
            cyclicality(ShockProcess.EMPLOYED, 0, -0.3, 0.3));

    static final Parameter POINTS = NUMERICS.gridPoints("assetPoints", 250, closed(15, 1500))
            .meaning(
                    CalibrationSources.APPENDIX, "The number of levels of bonds for each type of impatient household.");
    static final Parameter TOP = NUMERICS.of("assetMax", "Grid top", 40, "", "goods", closed(1, 1e4))
            .meaning(
                    DESIGNED,
                    "The most bonds that an impatient household can hold; there is a warning if any would hold more.");
    static final Parameter HORIZON = NUMERICS.whole("horizon", "Horizon", 300, "quarters", closed(60, 800))
            .meaning(DESIGNED, "The date by which every path is taken to be back in a steady state.");
    static final Parameter SEED = NUMERICS.seed()
            .manner()
            .meaning("Picks the simulated history. The baseline's is used, so that all cases have the same luck.");

    static final List<Parameter> ALL = LISTED.all();

    private Calibration() {}

    private static Disturbance process(
            Shock shock, String symbol, double deviation, double persistence, double jobWeight) {
        String name = shock.key() + " shock";
        String unit = shock == Shock.MONETARY ? "points a quarter" : "%";
        Parameter size = SHOCKS.of(
                        shock.key() + "Sd", shock.label() + " shock", deviation, "σ_" + symbol, unit, closed(0, 50))
                .phrase("the " + name)
                .slider(0, deviation > 1 ? 5 : 1, 0.01)
                .inEquations(percent -> percent / 100)
                .from(DOUBTFUL)
                .meaning("The standard deviation of a quarter's " + name
                        + ", and the size of the one whose responses are shown.");
        Parameter kept = SHOCKS.of(
                        shock.key() + "Persistence", "Its persistence", persistence, "ρ_" + symbol, "", closed(0, 0.99))
                .phrase("the persistence of the " + name)
                .slider(0, 0.95, 0.01)
                .meaning(DOUBTFUL, "The share of the " + name + " that each later quarter keeps.");
        Parameter onJobs = SHOCKS.of(
                        shock.key() + "JobWeight", "Its effect on jobs", jobWeight, "", "", closed(-10, 10))
                .phrase("the job weight of the " + name)
                .meaning(DESIGNED, "The weight of the " + name + " in z, the state of the labour market.");
        return new Disturbance(shock, size, kept, onJobs);
    }

    private static Parameter cyclicality(int status, double... row) {
        String who = ShockProcess.STATUSES.get(status).toLowerCase(Locale.ROOT);
        return JOBS.of(who + "Cyclicality", "Cycle: the " + who, Value.list(row), "Δ", "", closed(-50, 50))
                .phrase("the cyclicality of the " + who)
                .shape(new Shape.Each(STATUSES))
                .meaning(
                        DESIGNED,
                        "What a unit of z adds to the chance that the " + who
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
