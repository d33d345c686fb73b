package macrolab.models.health;

import static macrolab.experiment.Range.closed;
import static macrolab.models.health.PolicyParameters.COEFFICIENTS;
import static macrolab.models.health.PolicyParameters.THESIS;

import java.util.List;
import macrolab.experiment.NamedStates;
import macrolab.experiment.Parameter;
import macrolab.experiment.Provenance;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Economy;

/** The parameters of households, health and the firm. Health is on a scale of 10, and shown times 10 as in the thesis. */
final class Calibration {
    private static final Declarations LISTED = new Declarations();
    private static final Heading FITTED = LISTED.calibration("Fitted");
    private static final Heading HEALTH = LISTED.calibration("Health");
    private static final Heading CARE = LISTED.calibration("Medical bills");
    private static final Heading HOUSEHOLDS = LISTED.calibration("Households");
    private static final Heading FIRM = LISTED.calibration("Production");
    private static final Heading READINGS = LISTED.calibration("Other readings of the thesis");
    private static final Heading NUMERICS = LISTED.computation();
    private static final Provenance FIT = Provenance.assumed("not in the thesis, and fitted here to its Table C.1");

    static final NamedStates AGES = new NamedStates("age", List.of("Young", "Middle-aged", "Old"));

    static final Parameter MEDICAL_PRICE = FITTED.of(
                    "medicalPrice", "Price of care", 0.159605, "p_m", "", closed(0.005, 2))
            .slider(0.05, 0.4, 0.005)
            .meaning(FIT, "The mean price of a unit of medical care, in goods.");
    static final Parameter HIGH_RISK_SHARE = fitted("highRiskShare", "High-risk share", 61.3894)
            .meaning("The share of newborns of the high-risk type, which lasts for life.");
    static final Parameter TOP_ENDOWMENT = FITTED.of(
                    "topEndowment", "Top endowment", 5.97847, "", "poverty lines", closed(1.1, 30))
            .meaning(FIT, "The largest endowment of a newborn.");
    static final List<Parameter> RISKS =
            List.of(risk(Age.YOUNG, 9.31695), risk(Age.MIDDLE, 1.50772), risk(Age.OLD, 9.87669));
    static final List<Parameter> EXTRA_RISKS =
            List.of(extraRisk(Age.YOUNG, 67.5436), extraRisk(Age.MIDDLE, 0.174454), extraRisk(Age.OLD, 2.99016));

    static final Parameter INITIAL_HEALTH = HEALTH.of("initialHealth", "Health at 25", 10, "h_0", "", closed(1, 100))
            .meaning(
                    Provenance.assumed(
                            "the thesis says 100, but its wages, survival and shocks fit only a tenth of that"),
                    "Everyone's health on entering the economy; results show ten times this scale.");
    static final Parameter HEALTH_DEPRECIATION = byAge(HEALTH, "healthDepreciation", "Health lost", 40, 40, 50)
            .symbol("δ_h")
            .unit("% a period")
            .range(closed(0, 90))
            .meaning("The share of health that each age loses, whatever it spends.");
    static final Parameter MILD_SHOCKS = byAge(HEALTH, "mildShocks", "Mild shock", 0.5, 2.5, 10)
            .symbol("ε_1")
            .range(closed(0.001, 200))
            .meaning("The health that the mild shock takes without any care.");
    static final Parameter BAD_SHOCKS = byAge(HEALTH, "badShocks", "Bad shock", 10, 10, 20)
            .symbol("ε_2")
            .range(closed(0.001, 200))
            .meaning("The health that the bad shock takes without any care.");
    static final Parameter CARE_EFFECT = HEALTH.of("careEffect", "Effect of care", 1.96, "A_m", "", closed(0.1, 20))
            .meaning(THESIS, "How much of a shock medical care undoes.");
    static final Parameter CARE_CURVATURE = HEALTH.of(
                    "careCurvature", "Curvature of care", 0.52, "ϑ", "", closed(0.1, 1))
            .meaning(THESIS, "The exponent of care in undoing a shock.");
    static final Parameter SURVIVAL_SCALE = HEALTH.of(
                    "survivalScale", "Survival scale", 0.35895, "a_ρ", "", closed(0.01, 10))
            .meaning(THESIS, "How fast the chance of living on rises with health.");
    static final Parameter SURVIVAL_SHAPE = HEALTH.of("survivalShape", "Survival shape", 1, "b_ρ", "", closed(0.2, 5))
            .meaning(THESIS, "The exponent of health in the chance of living on.");

    static final Parameter UNINSURED_PRICE = CARE.of(
                    "uninsuredPrice", "Uninsured price", 1.4605, "", "times the mean", closed(0.1, 10))
            .meaning(THESIS, "What care costs without insurance, against its mean price.");
    static final Parameter PRIVATE_COVER = cover("privateCover", "Private", 0.63632, 0.05444, 0.00546);
    static final Parameter MEDICAID_COVER = cover("medicaidCover", "Medicaid", 0.83671, 0.02315, 0.00349);
    static final Parameter MEDICARE_COVER = cover("medicareCover", "Medicare", 0.51344, 0.03223, 0.01477);

    static final Parameter DISCOUNT = HOUSEHOLDS
            .discountFactor(0.97, "a year", closed(0.85, 1.02))
            .inEquations(yearly -> Math.pow(yearly, Economy.YEARS))
            .meaning(THESIS, "The weight of next year's utility, for those who live.");
    static final Parameter LEISURE_WEIGHTS = byAge(HOUSEHOLDS, "leisureWeights", "Weight of leisure", 1.3, 0.85, 1.3)
            .symbol("γ_2")
            .range(closed(0.05, 20))
            .meaning("The weight of leisure in utility; the old have all theirs.");
    static final Parameter HEALTH_WEIGHTS = byAge(HOUSEHOLDS, "healthWeights", "Weight of health", 0.05, 0.5, 2.5)
            .symbol("γ_3")
            .range(closed(0.001, 20))
            .meaning("The weight of health in utility.");
    static final Parameter HEALTH_CURVATURE = HOUSEHOLDS
            .of("healthCurvature", "Aversion to ill health", 1.35, "η", "", closed(0.1, 5))
            .meaning(THESIS, "Relative risk aversion over health.");
    static final Parameter GROWTH = HOUSEHOLDS
            .of("populationGrowth", "Population growth", 1.25, "n", "% a year", closed(-2, 5))
            .phrase("population growth")
            .meaning(THESIS, "How fast the number of newborns grows.");
    static final Parameter POVERTY_LINE = HOUSEHOLDS
            .of("povertyLine", "Poverty line", 34, "Y_ma", "% of GDP per head", closed(1, 200))
            .meaning(THESIS, "The unit of endowments and of Medicaid's limit, against the baseline's GDP.");
    static final Parameter POOR_SHARE = HOUSEHOLDS
            .of("poorShare", "Born poor", 100 * 24 / 73.0, "", "%", closed(0, 100))
            .phrase("the share born poor")
            .meaning(
                    Provenance.assumed("24 in 73, as the thesis's welfare averages imply"),
                    "The share of newborns whose endowment is below the poverty line.");

    static final Parameter CHOICE_SCALE = HOUSEHOLDS
            .of("choiceScale", "Spread of tastes", 0.01, "", "utils", closed(0.001, 1))
            .slider(0.001, 0.03, 0.001)
            .meaning(
                    Provenance.assumed("chosen here, so that coverage moves smoothly with the premium"),
                    "The scale of the logit in the choice of insurance. It decides how many buy against their interest, and so how coverage answers to its price.");

    static final Parameter PRODUCTIVITY = FIRM.of("productivity", "Productivity", 8, "A", "", closed(1, 100))
            .phrase("productivity")
            .meaning(THESIS, "The factor on all output.");
    static final Parameter LABOUR_SHARE = FIRM.of("labourShare", "Labour share", 0.66, "α", "", closed(0.3, 0.95))
            .meaning(THESIS, "The exponent of labour; the rest of output is profit, shared equally.");
    static final Parameter HEALTH_EFFECT = FIRM.of("healthEffect", "Health on wages", 0.1393, "ξ", "", closed(0, 0.5))
            .phrase("the effect of health on wages")
            .meaning(THESIS, "What a unit of health adds to the log of a worker's efficiency.");
    static final Parameter INTEREST = FIRM.of("interestRate", "Interest rate", 4, "r", "% a year", closed(-2, 10))
            .meaning(THESIS, "The fixed return on savings.");

    static final Parameter HEALTH_UTILITY = READINGS.choice(
                    "healthUtility", "Utility of health", "shifted", "shifted", "Shifted", "printed", "As printed")
            .meaning(
                    Provenance.assumed("as printed, life has negative value"),
                    "Whether the utility of health is measured from its value at h = 1.");
    static final Parameter PREMIUM_PAID = READINGS.choice(
                    "premiumPaid", "Premium paid", "once", "once", "Once", "twice", "Twice")
            .meaning(
                    Provenance.assumed("the printed budget has it on both sides"),
                    "Whether a private premium is paid a second time, to nobody.");
    static final Parameter MEDICAID_TIMING = READINGS.choice(
                    "medicaidTiming", "Medicaid comes by", "offer", "offer", "Offer", "application", "Application")
            .meaning(
                    Provenance.assumed("the thesis's equations have an offer, and its account of B-2 an application"),
                    "Whether households know of Medicaid when they choose, or apply and go uninsured if refused.");
    static final Parameter BILL_UNIT = READINGS.of("billUnit", "Unit of bills", 1, "", "", closed(0.01, 1e5))
            .meaning(
                    Provenance.assumed("in dollars, cover would exceed 100%"),
                    "What a bill of one good counts as in the formulas for cover.");

    static final Parameter GRID_POINTS = NUMERICS.gridPoints("gridPoints", 10, closed(6, 60))
            .meaning(
                    Provenance.assumed("chosen here"),
                    "The spline knots for savings, and again for health, in the value of the next age.");

    static final List<Parameter> ALL = LISTED.all();

    private Calibration() {}

    private static Parameter.Builder byAge(Heading section, String key, String label, double... usual) {
        return section.of(key, label, Value.list(usual))
                .shape(new Shape.Each(AGES))
                .from(THESIS);
    }

    private static Parameter.Builder fitted(String key, String label, double usual) {
        return FITTED.of(key, label, usual, "", "%", closed(0, 100))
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
        return CARE.of(key, insurer + " cover", Value.list(usual), "q", "", closed(-1, 1))
                .phrase(insurer + " cover")
                .shape(new Shape.Each(COEFFICIENTS))
                .meaning(THESIS, "The share of a bill that is paid, as a quadratic in the log of the bill.");
    }
}
