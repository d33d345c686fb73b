package macrolab.models.health;

import static macrolab.experiment.Range.closed;

import java.util.List;
import macrolab.experiment.NamedStates;
import macrolab.experiment.Parameter;
import macrolab.experiment.Provenance;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.parameters.Declarations;
import macrolab.experiment.parameters.Heading;
import macrolab.models.health.economy.Policy;

/** The insurance system and the taxes. */
final class PolicyParameters {
    private static final Declarations LISTED = new Declarations();
    private static final Heading INSURANCE = LISTED.policy("Workers' insurance");
    private static final Heading PROGRAMMES = LISTED.policy("Medicaid and Medicare");
    private static final Heading TAXES = LISTED.policy("Taxes");
    private static final String PER_HEAD = "% of GDP per head";
    private static final String NO_PRIVATE = "there is no private insurance (insurance)";
    static final Provenance THESIS = Provenance.sourced("the thesis");
    static final NamedStates COEFFICIENTS = new NamedStates("coefficient", List.of("First", "Second", "Third"));

    static final Parameter SCHEME = INSURANCE
            .of("insurance", "Insurance", Value.of("voluntary"))
            .phrase("insurance")
            .option("voluntary", "Voluntary", "making insurance voluntary")
            .option("mandate", "Mandate", "requiring workers to buy insurance")
            .option("public", "Public", "insuring all workers in a public plan")
            .meaning(
                    "Whether workers may buy private insurance, must buy it, or are all in a public plan that replaces it.");
    static final Parameter DEDUCTIBLE = percent(INSURANCE, "premiumDeduction", "Tax deduction", 100)
            .unit("% of the premium")
            .slider(0, 100, 5)
            .idleWhen(PolicyParameters::isPublic, NO_PRIVATE)
            .meaning("The share of a private premium that is free of income tax.");
    static final Parameter CREDIT = INSURANCE
            .of("taxCredit", "Tax credit", 0, "", PER_HEAD, closed(0, 30))
            .slider(0, 6, 0.1)
            .idleWhen(PolicyParameters::isPublic, NO_PRIVATE)
            .meaning("What the government pays each household that buys private insurance.");
    static final Parameter PUBLIC_PREMIUM = percent(INSURANCE, "publicPremium", "Public premium", 2.11)
            .unit(PER_HEAD)
            .slider(0, 12, 0.1)
            .idleWhen(settings -> !isPublic(settings), "there is no public plan (insurance)")
            .meaning("What a worker pays for the public plan, out of taxed income.");
    static final Parameter INSURED_PRICE = INSURANCE
            .of("insuredPrice", "Insured price", 0.9145, "", "times the mean", closed(0.1, 10))
            .meaning(
                    THESIS,
                    "What care costs with any insurance, against its mean price; a single public plan is taken to pay the mean.");

    static final Parameter MEDICAID_CHANCE = percent(PROGRAMMES, "medicaidChance", "Medicaid offers", 60)
            .symbol("χ")
            .phrase("Medicaid offers")
            .slider(0, 100, 5)
            .meaning("The chance that a household that is poor enough is offered Medicaid.");
    static final Parameter MEDICAID_LIMIT = PROGRAMMES
            .of("medicaidLimit", "Medicaid limit", 100, "", "% of the poverty line", closed(0, 2000))
            .phrase("the Medicaid limit")
            .slider(0, 400, 10)
            .meaning(THESIS, "The most resources with which a household can be offered Medicaid.");
    static final Parameter MEDICAID_AGES = PROGRAMMES
            .of("medicaidAges", "Medicaid for", Value.of("young"))
            .phrase("Medicaid's reach")
            .option("young", "Young", "keeping Medicaid for the young")
            .option("workers", "Workers", "opening Medicaid to all workers")
            .meaning(
                    Provenance.assumed(
                            "the thesis lets the middle-aged qualify too, but then they do so by saving little, and far too many are covered"),
                    "Whether only the young can get Medicaid, or the middle-aged as well.");
    static final Parameter MEDICARE_PREMIUM = percent(PROGRAMMES, "medicarePremium", "Medicare premium", 2.11)
            .unit(PER_HEAD)
            .phrase("the Medicare premium")
            .slider(0, 8, 0.1)
            .meaning("What each old household pays for Medicare.");

    static final Parameter FINANCED_BY = TAXES.choice(
                    "financedBy",
                    "Reforms paid by",
                    Policy.Financing.values(),
                    kind -> new Shape.Option(kind.key, kind.label))
            .meaning(
                    "What is solved for in a reform, so that government purchases stay at the baseline's in every period.");
    static final Parameter INCOME_TAX = TAXES.of(
                    Policy.Financing.INCOME_TAX.key, "Income tax", 10, "τ_y", "%", closed(-30, 60))
            .meaning(THESIS, "The proportional part of the income tax.");
    static final Parameter PAYROLL_TAX = TAXES.of(
                    Policy.Financing.PAYROLL_TAX.key, "Payroll tax", 2.5, "τ_mr", "%", closed(-30, 60))
            .meaning(THESIS, "The Medicare tax on earnings, half paid by the firm and half by the worker.");
    static final Parameter LUMP_SUM = TAXES.of(
                    Policy.Financing.LUMP_SUM.key, "Lump sum", 0, "", PER_HEAD, closed(-30, 50))
            .meaning("What the government pays every household; below zero, a tax.");
    static final Parameter CONSUMPTION_TAX = percent(TAXES, "consumptionTax", "Consumption tax", 5.67)
            .symbol("τ_c")
            .meaning("The tax on goods other than medical care.");
    static final Parameter PROGRESSIVE = TAXES.of(
                    "progressiveTax", "Progressive tax", Value.list(0.258, 0.768, 0.716), "b", "", closed(0, 10))
            .shape(new Shape.Each(COEFFICIENTS))
            .meaning(
                    THESIS,
                    "Gouveia and Strauss's top rate, curvature and scale, for income as a share of the baseline's highest.");

    static final List<Parameter> ALL = LISTED.all();

    private PolicyParameters() {}

    private static boolean isPublic(Settings settings) {
        return settings.word(SCHEME).equals("public");
    }

    private static Parameter.Builder percent(Heading section, String key, String label, double usual) {
        return section.of(key, label, usual, "", "%", closed(0, 100)).from(THESIS);
    }
}
