package macrolab.models.health;

import java.util.Arrays;
import java.util.List;
import macrolab.experiment.NamedStates;
import macrolab.experiment.Parameter;
import macrolab.experiment.Provenance;
import macrolab.experiment.Range;
import macrolab.experiment.Section;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;

/** The insurance system and the taxes. */
final class PolicyParameters {
    private static final Section INSURANCE = new Section("Workers' insurance", true);
    private static final Section PROGRAMMES = new Section("Medicaid and Medicare", true);
    private static final Section TAXES = new Section("Taxes", true);
    private static final String PER_HEAD = "% of GDP per head";
    private static final String NO_PRIVATE = "there is no private insurance (insurance)";
    static final Provenance THESIS = Provenance.sourced("the thesis");
    static final NamedStates COEFFICIENTS = new NamedStates("coefficient", List.of("First", "Second", "Third"));

    static final Parameter SCHEME = Parameter.of(INSURANCE, "insurance", "Insurance", Value.of("voluntary"))
            .shape(new Shape.Choice(List.of(
                    new Shape.Option("voluntary", "Voluntary"),
                    new Shape.Option("mandate", "Mandate"),
                    new Shape.Option("public", "Public"))))
            .phrase("insurance")
            .substance()
            .meaning(
                    "Whether workers may buy private insurance, must buy it, or are all in a public plan that replaces it.");
    static final Parameter DEDUCTIBLE = percent(INSURANCE, "premiumDeduction", "Tax deduction", 100)
            .unit("% of the premium")
            .slider(0, 100, 5)
            .idleWhen(PolicyParameters::isPublic, NO_PRIVATE)
            .meaning("The share of a private premium that is free of income tax.");
    static final Parameter CREDIT = Parameter.of(INSURANCE, "taxCredit", "Tax credit", 0)
            .unit(PER_HEAD)
            .range(Range.closed(0, 30))
            .slider(0, 6, 0.1)
            .idleWhen(PolicyParameters::isPublic, NO_PRIVATE)
            .meaning("What the government pays each household that buys private insurance.");
    static final Parameter PUBLIC_PREMIUM = percent(INSURANCE, "publicPremium", "Public premium", 2.11)
            .unit(PER_HEAD)
            .slider(0, 12, 0.1)
            .idleWhen(settings -> !isPublic(settings), "there is no public plan (insurance)")
            .meaning("What a worker pays for the public plan, out of taxed income.");
    static final Parameter INSURED_PRICE = Parameter.of(INSURANCE, "insuredPrice", "Insured price", 0.9145)
            .unit("times the mean")
            .range(Range.closed(0.1, 10))
            .from(THESIS)
            .meaning(
                    "What care costs with any insurance, against its mean price; a single public plan is taken to pay the mean.");

    static final Parameter MEDICAID_CHANCE = percent(PROGRAMMES, "medicaidChance", "Medicaid offers", 60)
            .symbol("χ")
            .phrase("Medicaid offers")
            .slider(0, 100, 5)
            .meaning("The chance that a household that is poor enough is offered Medicaid.");
    static final Parameter MEDICAID_LIMIT = Parameter.of(PROGRAMMES, "medicaidLimit", "Medicaid limit", 100)
            .unit("% of the poverty line")
            .phrase("the Medicaid limit")
            .range(Range.closed(0, 2000))
            .slider(0, 400, 10)
            .from(THESIS)
            .meaning("The most resources with which a household can be offered Medicaid.");
    static final Parameter MEDICAID_AGES = Parameter.of(PROGRAMMES, "medicaidAges", "Medicaid for", Value.of("young"))
            .shape(new Shape.Choice(
                    List.of(new Shape.Option("young", "Young"), new Shape.Option("workers", "Workers"))))
            .phrase("Medicaid's reach")
            .substance()
            .from(
                    Provenance.assumed(
                            "the thesis lets the middle-aged qualify too, but then they do so by saving little, and far too many are covered"))
            .meaning("Whether only the young can get Medicaid, or the middle-aged as well.");
    static final Parameter MEDICARE_PREMIUM = percent(PROGRAMMES, "medicarePremium", "Medicare premium", 2.11)
            .unit(PER_HEAD)
            .phrase("the Medicare premium")
            .slider(0, 8, 0.1)
            .meaning("What each old household pays for Medicare.");

    static final Parameter FINANCED_BY = Parameter.of(
                    TAXES, "financedBy", "Reforms paid by", Value.of(Policy.Financing.INCOME_TAX.key))
            .shape(new Shape.Choice(Arrays.stream(Policy.Financing.values())
                    .map(kind -> new Shape.Option(kind.key, kind.label))
                    .toList()))
            .meaning(
                    "What is solved for in a reform, so that government purchases stay at the baseline's in every period.");
    static final Parameter INCOME_TAX = Parameter.of(TAXES, Policy.Financing.INCOME_TAX.key, "Income tax", 10)
            .symbol("τ_y")
            .unit("%")
            .range(Range.closed(-30, 60))
            .from(THESIS)
            .meaning("The proportional part of the income tax.");
    static final Parameter PAYROLL_TAX = Parameter.of(TAXES, Policy.Financing.PAYROLL_TAX.key, "Payroll tax", 2.5)
            .symbol("τ_mr")
            .unit("%")
            .range(Range.closed(-30, 60))
            .from(THESIS)
            .meaning("The Medicare tax on earnings, half paid by the firm and half by the worker.");
    static final Parameter LUMP_SUM = Parameter.of(TAXES, Policy.Financing.LUMP_SUM.key, "Lump sum", 0)
            .unit(PER_HEAD)
            .range(Range.closed(-30, 50))
            .meaning("What the government pays every household; below zero, a tax.");
    static final Parameter CONSUMPTION_TAX = percent(TAXES, "consumptionTax", "Consumption tax", 5.67)
            .symbol("τ_c")
            .meaning("The tax on goods other than medical care.");
    static final Parameter PROGRESSIVE = Parameter.of(
                    TAXES, "progressiveTax", "Progressive tax", Value.list(0.258, 0.768, 0.716))
            .symbol("b")
            .shape(new Shape.Each(COEFFICIENTS))
            .range(Range.closed(0, 10))
            .from(THESIS)
            .meaning(
                    "Gouveia and Strauss's top rate, curvature and scale, for income as a share of the baseline's highest.");

    static final List<Parameter> ALL = List.of(
            SCHEME,
            DEDUCTIBLE,
            CREDIT,
            PUBLIC_PREMIUM,
            INSURED_PRICE,
            MEDICAID_CHANCE,
            MEDICAID_LIMIT,
            MEDICAID_AGES,
            MEDICARE_PREMIUM,
            FINANCED_BY,
            INCOME_TAX,
            PAYROLL_TAX,
            LUMP_SUM,
            CONSUMPTION_TAX,
            PROGRESSIVE);

    private PolicyParameters() {}

    private static boolean isPublic(Settings settings) {
        return settings.word(SCHEME).equals("public");
    }

    private static Parameter.Builder percent(Section section, String key, String label, double usual) {
        return Parameter.of(section, key, label, usual)
                .unit("%")
                .range(Range.closed(0, 100))
                .from(THESIS);
    }
}
