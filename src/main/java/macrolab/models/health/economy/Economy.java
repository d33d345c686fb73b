package macrolab.models.health.economy;

import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;

/** Everything that is given. Rates are shares, and per period of 20 years. Lists run over the ages. */
public record Economy(
        Preferences preferences,
        Health health,
        Medicine medicine,
        People people,
        Firm firm,
        Policy policy,
        int gridPoints) {
    /** In a period. */
    public static final int YEARS = 20;

    /**
     * (2.27): log c + γ2 log(1 − l) + γ3 (h^(1−η) − 1) / (1 − η). The thesis has no "− 1", and life is then worse than death.
     *
     * @param choiceScale of the logit that smooths the choice of insurance
     */
    public record Preferences(
            double discount,
            Numbers leisureWeights,
            Numbers healthWeights,
            double healthCurvature,
            boolean printedUtility,
            double choiceScale) {
        public double ofHealth(Age age, double health) {
            double power = 1 - healthCurvature;
            return healthWeights.get(age.index())
                    * (power == 0
                            ? Math.log(health)
                            : (Math.expm1(power * Math.log(health)) + (printedUtility ? 1 : 0)) / power);
        }
    }

    /**
     * (2.9): h = (1 − δ) h₋ − shock · exp(−A m^ϑ).
     *
     * @param badChances of the bad shock, for the low-risk type at each age and then for the high-risk one
     */
    public record Health(
            double initial,
            Numbers depreciation,
            Numbers mildShocks,
            Numbers badShocks,
            Numbers badChances,
            double careEffect,
            double careCurvature,
            double survivalScale,
            double survivalShape) {
        /** (2.26). */
        public double survival(double health) {
            return -Math.expm1(-survivalScale * (survivalShape == 1 ? health : Math.pow(health, survivalShape)));
        }

        public double shock(Age age, boolean bad) {
            return (bad ? badShocks : mildShocks).get(age.index());
        }

        public double badChance(Age age, boolean highRisk) {
            return badChances.get(age.index() + (highRisk ? Age.values().length : 0));
        }

        /** The health that an age cannot end above. */
        public double most(Age age) {
            return initial
                    * IntStream.rangeClosed(0, age.index())
                            .mapToDouble(g -> 1 - depreciation.get(g))
                            .reduce(1, (a, b) -> a * b);
        }
    }

    /** The price of care, and (2.28)'s three coefficients for each insurer. */
    public record Medicine(
            double price,
            double insuredFactor,
            double uninsuredFactor,
            Numbers privateCover,
            Numbers medicaidCover,
            Numbers medicareCover,
            double billUnit) {
        /** Outside these bills the fitted curves turn round, or pass 1. */
        private static final double SMALLEST_BILL = 0.05;

        private static final double LARGEST_BILL = 20;

        public double price(Cover cover) {
            return price * (cover == Cover.NONE ? uninsuredFactor : insuredFactor);
        }

        /** The part of a bill that the insurer pays. */
        public double covered(Cover cover, double bill) {
            if (cover == Cover.NONE) {
                return 0;
            }
            Numbers beta =
                    cover == Cover.MEDICAID ? medicaidCover : cover == Cover.MEDICARE ? medicareCover : privateCover;
            double log = Math.log(Math.max(SMALLEST_BILL, Math.min(LARGEST_BILL, bill)) * billUnit);
            return bill * Math.max(0, Math.min(1, beta.get(0) + log * (beta.get(1) + log * beta.get(2))));
        }
    }

    /**
     * Endowments are uniform below the poverty line, and again from there to the top.
     *
     * @param povertyLine as a share of the baseline's GDP per head
     * @param topEndowment in poverty lines
     */
    public record People(
            double growth, double highRiskShare, double poorShare, double povertyLine, double topEndowment) {}

    /** (2.15) and (2.16): Y = A E^α, with labour exp(ξ h) l. Savings are stored at a fixed rate. */
    public record Firm(double productivity, double labourShare, double healthEffect, double interest) {}
}
