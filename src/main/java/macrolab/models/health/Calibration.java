package macrolab.models.health;

import static macrolab.models.health.PolicyParameters.COEFFICIENTS;
import static macrolab.models.health.PolicyParameters.THESIS;

import java.util.List;
import java.util.stream.Stream;
import macrolab.experiment.NamedStates;
import macrolab.experiment.Parameter;
import macrolab.experiment.Provenance;
import macrolab.experiment.Range;
import macrolab.experiment.Section;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;

/** The parameters of households, health and the firm. Health is on a scale of 10, and shown times 10 as in the thesis. */
final class Calibration {
    private static final Section FITTED = new Section("Fitted", false);
    private static final Section HEALTH = new Section("Health", false);
    private static final Section CARE = new Section("Medical bills", false);
    private static final Section HOUSEHOLDS = new Section("Households", false);
    private static final Section FIRM = new Section("Production", false);
    private static final Section NUMERICS = new Section("Computation", false);
    private static final Provenance FIT = Provenance.assumed("not in the thesis, and fitted here to its Table C.1");

    static final NamedStates AGES = new NamedStates("age", List.of("Young", "Middle-aged", "Old"));

    static final Parameter MEDICAL_PRICE = Parameter.of(FITTED, "medicalPrice", "Price of care", 0.159605)
            .symbol("p_m")
            .range(Range.closed(0.005, 2))
            .slider(0.05, 0.4, 0.005)
            .from(FIT)
            .meaning("The mean price of a unit of medical care, in goods.");
    static final Parameter HIGH_RISK_SHARE = fitted("highRiskShare", "High-risk share", 61.3894)
            .meaning("The share of newborns of the high-risk type, which lasts for life.");
    static final Parameter TOP_ENDOWMENT = Parameter.of(FITTED, "topEndowment", "Top endowment", 5.97847)
            .unit("poverty lines")
            .range(Range.closed(1.1, 30))
            .from(FIT)
            .meaning("The largest endowment of a newborn.");
    static final List<Parameter> RISKS =
            List.of(risk(Age.YOUNG, 9.31695), risk(Age.MIDDLE, 1.50772), risk(Age.OLD, 9.87669));
    static final List<Parameter> EXTRA_RISKS =
            List.of(extraRisk(Age.YOUNG, 67.5436), extraRisk(Age.MIDDLE, 0.174454), extraRisk(Age.OLD, 2.99016));

    static final Parameter INITIAL_HEALTH = Parameter.of(HEALTH, "initialHealth", "Health at 25", 10)
            .symbol("h_0")
            .range(Range.closed(1, 30))
            .from(Provenance.assumed(
                    "the thesis says 100, but its wages, survival and shocks fit only a tenth of that"))
            .meaning("Everyone's health on entering the economy; results show ten times this scale.");
    static final Parameter HEALTH_DEPRECIATION = byAge(HEALTH, "healthDepreciation", "Health lost", 40, 40, 50)
            .symbol("δ_h")
            .unit("% a period")
            .range(Range.closed(0, 90))
            .meaning("The share of health that each age loses, whatever it spends.");
    static final Parameter MILD_SHOCKS = byAge(HEALTH, "mildShocks", "Mild shock", 0.5, 2.5, 10)
            .symbol("ε_1")
            .range(Range.closed(0.001, 200))
            .meaning("The health that the mild shock takes without any care.");
    static final Parameter BAD_SHOCKS = byAge(HEALTH, "badShocks", "Bad shock", 10, 10, 20)
            .symbol("ε_2")
            .range(Range.closed(0.001, 200))
            .meaning("The health that the bad shock takes without any care.");
    static final Parameter CARE_EFFECT = number(HEALTH, "careEffect", "Effect of care", 1.96, 0.1, 20)
            .symbol("A_m")
            .meaning("How much of a shock medical care undoes.");
    static final Parameter CARE_CURVATURE = number(HEALTH, "careCurvature", "Curvature of care", 0.52, 0.1, 1)
            .symbol("ϑ")
            .meaning("The exponent of care in undoing a shock.");
    static final Parameter SURVIVAL_SCALE = number(HEALTH, "survivalScale", "Survival scale", 0.35895, 0.01, 10)
            .symbol("a_ρ")
            .meaning("How fast the chance of living on rises with health.");
    static final Parameter SURVIVAL_SHAPE = number(HEALTH, "survivalShape", "Survival shape", 1, 0.2, 5)
            .symbol("b_ρ")
            .meaning("The exponent of health in the chance of living on.");

    static final Parameter UNINSURED_PRICE = number(CARE, "uninsuredPrice", "Uninsured price", 1.4605, 0.1, 10)
            .unit("times the mean")
            .meaning("What care costs without insurance, against its mean price.");
    static final Parameter PRIVATE_COVER = cover("privateCover", "Private", 0.63632, 0.05444, 0.00546);
    static final Parameter MEDICAID_COVER = cover("medicaidCover", "Medicaid", 0.83671, 0.02315, 0.00349);
    static final Parameter MEDICARE_COVER = cover("medicareCover", "Medicare", 0.51344, 0.03223, 0.01477);

    static final Parameter DISCOUNT = number(HOUSEHOLDS, "discountFactor", "Discount factor", 0.97, 0.85, 1.02)
            .symbol("β")
            .unit("a year")
            .inEquations(yearly -> Math.pow(yearly, Inputs.YEARS))
            .meaning("The weight of next year's utility, for those who live.");
    static final Parameter LEISURE_WEIGHTS = byAge(HOUSEHOLDS, "leisureWeights", "Weight of leisure", 1.3, 0.85, 1.3)
            .symbol("γ_2")
            .range(Range.closed(0.05, 20))
            .meaning("The weight of leisure in utility; the old have all theirs.");
    static final Parameter HEALTH_WEIGHTS = byAge(HOUSEHOLDS, "healthWeights", "Weight of health", 0.05, 0.5, 2.5)
            .symbol("γ_3")
            .range(Range.closed(0.001, 20))
            .meaning("The weight of health in utility.");
    static final Parameter HEALTH_CURVATURE = number(
                    HOUSEHOLDS, "healthCurvature", "Aversion to ill health", 1.35, 0.1, 5)
            .symbol("η")
            .meaning("Relative risk aversion over health.");
    static final Parameter GROWTH = number(HOUSEHOLDS, "populationGrowth", "Population growth", 1.25, -2, 5)
            .symbol("n")
            .unit("% a year")
            .phrase("population growth")
            .meaning("How fast the number of newborns grows.");
    static final Parameter POVERTY_LINE = number(HOUSEHOLDS, "povertyLine", "Poverty line", 34, 1, 200)
            .symbol("Y_ma")
            .unit("% of GDP per head")
            .meaning("The unit of endowments and of Medicaid's limit, against the baseline's GDP.");
    static final Parameter POOR_SHARE = number(HOUSEHOLDS, "poorShare", "Born poor", 100 * 24 / 73.0, 0, 100)
            .unit("%")
            .phrase("the share born poor")
            .from(Provenance.assumed("24 in 73, as the thesis's welfare averages imply"))
            .meaning("The share of newborns whose endowment is below the poverty line.");

    static final Parameter PRODUCTIVITY = number(FIRM, "productivity", "Productivity", 8, 1, 100)
            .symbol("A")
            .phrase("productivity")
            .meaning("The factor on all output.");
    static final Parameter LABOUR_SHARE = number(FIRM, "labourShare", "Labour share", 0.66, 0.3, 0.95)
            .symbol("α")
            .meaning("The exponent of labour; the rest of output is profit, shared equally.");
    static final Parameter HEALTH_EFFECT = number(FIRM, "healthEffect", "Health on wages", 0.1393, 0, 0.5)
            .symbol("ξ")
            .phrase("the effect of health on wages")
            .meaning("What a unit of health adds to the log of a worker's efficiency.");
    static final Parameter INTEREST = number(FIRM, "interestRate", "Interest rate", 4, -2, 10)
            .symbol("r")
            .unit("% a year")
            .meaning("The fixed return on savings.");

    static final Parameter CHOICE_SCALE = number(HOUSEHOLDS, "choiceScale", "Spread of tastes", 0.01, 0.001, 1)
            .unit("utils")
            .slider(0.001, 0.03, 0.001)
            .from(Provenance.assumed("chosen here, so that coverage moves smoothly with the premium"))
            .meaning(
                    "The scale of the logit in the choice of insurance. It decides how many buy against their interest, and so how coverage answers to its price.");
    static final Parameter GRID_POINTS = Parameter.of(NUMERICS, "gridPoints", "Grid points", 10)
            .phrase("the number of grid points")
            .shape(new Shape.Whole())
            .range(Range.closed(6, 60))
            .from(Provenance.assumed("chosen here"))
            .meaning("The spline knots for savings, and again for health, in the value of the next age.");

    static final List<Parameter> ALL = Stream.of(
                    List.of(MEDICAL_PRICE, HIGH_RISK_SHARE, TOP_ENDOWMENT),
                    RISKS,
                    EXTRA_RISKS,
                    List.of(
                            INITIAL_HEALTH,
                            HEALTH_DEPRECIATION,
                            MILD_SHOCKS,
                            BAD_SHOCKS,
                            CARE_EFFECT,
                            CARE_CURVATURE,
                            SURVIVAL_SCALE,
                            SURVIVAL_SHAPE,
                            UNINSURED_PRICE,
                            PRIVATE_COVER,
                            MEDICAID_COVER,
                            MEDICARE_COVER,
                            DISCOUNT,
                            LEISURE_WEIGHTS,
                            HEALTH_WEIGHTS,
                            HEALTH_CURVATURE,
                            GROWTH,
                            POVERTY_LINE,
                            POOR_SHARE,
                            CHOICE_SCALE,
                            PRODUCTIVITY,
                            LABOUR_SHARE,
                            HEALTH_EFFECT,
                            INTEREST,
                            GRID_POINTS))
            .flatMap(List::stream)
            .toList();

    private Calibration() {}

    private static Parameter.Builder number(
            Section section, String key, String label, double usual, double least, double most) {
        return Parameter.of(section, key, label, usual)
                .range(Range.closed(least, most))
                .from(THESIS);
    }

    private static Parameter.Builder byAge(Section section, String key, String label, double... usual) {
        return Parameter.of(section, key, label, Value.list(usual))
                .shape(new Shape.Each(AGES))
                .from(THESIS);
    }

    private static Parameter.Builder fitted(String key, String label, double usual) {
        return Parameter.of(FITTED, key, label, usual)
                .unit("%")
                .range(Range.closed(0, 100))
                .slider(0, 100, 0.5)
                .from(FIT);
    }

    private static Parameter risk(Age age, double usual) {
        return fitted(age.key() + "Risk", "Risk at " + age.years(), usual)
                .meaning("The low-risk type's chance of the bad shock at ages " + age.years() + ".");
    }

    private static Parameter extraRisk(Age age, double usual) {
        return fitted(age.key() + "ExtraRisk", "Extra risk at " + age.years(), usual)
                .meaning("What the high-risk type adds to that chance at ages " + age.years() + ", in points.");
    }

    private static Parameter cover(String key, String insurer, double... usual) {
        return Parameter.of(CARE, key, insurer + " cover", Value.list(usual))
                .symbol("q")
                .phrase(insurer + " cover")
                .shape(new Shape.Each(COEFFICIENTS))
                .range(Range.closed(-1, 1))
                .from(THESIS)
                .meaning("The share of a bill that is paid, as a quadratic in the log of the bill.");
    }
}
