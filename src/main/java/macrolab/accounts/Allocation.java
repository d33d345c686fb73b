package macrolab.accounts;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import macrolab.accounts.sources.Lists;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;

/** Section 4 of Appendix I: from one year's holdings by instrument to a closed system of claims by sector. */
final class Allocation {
    private static final double ROUNDING = 1e-9;
    private static final Pattern CORPORATE_SHARES =
            Pattern.compile("(?i)((corporate|company|common) )?(shares?|stocks?|equity|equities)");

    /** An instrument's two sides, which a closed system needs to be equal. */
    record Balance(String instrument, double held, double issued) {}

    private final List<Holding> holdings;
    private final Groups groups;
    private final String when;
    private final List<ClosedSystem.Claim> claims = new ArrayList<>();
    private final List<Balance> balances = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    /** @throws BadInputException naming each instrument that nobody issues */
    Allocation(List<Holding> all, Groups groups, int year) {
        this.groups = groups;
        when = Holdings.when(year);
        checkNetWorth(all);
        holdings = all.stream().filter(this::counts).toList();
        holdings.stream()
                .filter(holding -> EnumSet.of(Holding.Side.ASSET, Holding.Side.EQUITY, Holding.Side.LIABILITY)
                        .contains(holding.side()))
                .collect(Collectors.groupingBy(Holding::instrument, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::allocate);
        if (!faults.isEmpty()) {
            throw new BadInputException(String.join("\n", faults));
        }
    }

    ClosedSystem system() {
        List<ClosedSystem.Tangible> tangibles = holdings.stream()
                .filter(holding -> holding.side() == Holding.Side.TANGIBLE)
                .map(holding -> new ClosedSystem.Tangible(holding.sector(), holding.instrument(), holding.value()))
                .toList();
        return new ClosedSystem(tangibles, List.copyOf(claims));
    }

    List<Balance> balances() {
        return balances;
    }

    List<String> warnings() {
        return warnings;
    }

    /** The appendix takes only the financial part of the government, without equity, and no foreign tangible capital. */
    private boolean counts(Holding holding) {
        boolean government = groups.government().contains(holding.sector());
        boolean leftOut = (holding.side() == Holding.Side.TANGIBLE && (government || Groups.isAbroad(holding.sector())))
                || (holding.side() == Holding.Side.EQUITY && government);
        if (leftOut && holding.value() > 0) {
            warnings.add("The " + holding.instrument() + " of " + holding.sector() + when
                    + " is left out: the procedure gives that sector no "
                    + (holding.side() == Holding.Side.EQUITY ? "equity." : "tangible assets."));
        }
        return !leftOut;
    }

    private void checkNetWorth(List<Holding> all) {
        for (Holding stated : all) {
            if (stated.side() == Holding.Side.NET_WORTH
                    && differ(stated.value(), reportedNetWorth(all, stated.sector()))) {
                warnings.add("The balance sheet of " + stated.sector() + when
                        + " does not balance: its rows give a net worth of "
                        + shown(reportedNetWorth(all, stated.sector())) + ", and the file says " + shown(stated.value())
                        + ".");
            }
        }
    }

    private void allocate(String instrument, List<Holding> rows) {
        boolean equity = rows.stream().anyMatch(row -> row.side() == Holding.Side.EQUITY);
        if (equity && rows.stream().anyMatch(row -> row.side() == Holding.Side.ASSET)) {
            faults.add("\"" + instrument + "\" is held both as debt and as equity" + when
                    + "; give the two different names.");
            return;
        }
        // The liabilities of an equity only say who issues it; they are no debt (Technical Notes 1 and 3).
        List<Holding> assets = rows.stream()
                .filter(row -> row.side() != Holding.Side.LIABILITY)
                .toList();
        List<Holding> liabilities = rows.stream()
                .filter(row -> row.side() == Holding.Side.LIABILITY)
                .toList();
        Map<String, Double> held = unassigned(assets);
        Map<String, Double> issued = unassigned(liabilities);
        double known = assignKnown(instrument, equity, assets, liabilities, held, issued);
        Balance balance = new Balance(instrument, known + sum(held), known + sum(issued));
        Map<String, Double> weights = equity && liabilities.isEmpty() ? byNetWorth(instrument, held) : issued;
        if (sum(held) > 0 && !(sum(weights) > 0)) {
            faults.add("\"" + instrument + "\" is held" + when + " by " + Lists.brief(held.keySet())
                    + ", but " + (liabilities.isEmpty() ? "never issued" : "nothing of its issue is left for them")
                    + ". Add its issuer's liability, or name the issuer in a column \"counterparty\".");
            return;
        }
        if (!equity || !liabilities.isEmpty()) {
            balances.add(balance);
            if (differ(balance.held(), balance.issued())) {
                warnings.add("\"" + instrument + "\" does not balance" + when + ": " + shown(balance.held())
                        + " is held and " + shown(balance.issued()) + " issued. Liabilities follow the holdings.");
            }
        }
        // (I.1) to (I.3): every holder has the same mix of issuers.
        double total = sum(weights);
        held.forEach((owner, amount) -> weights.forEach((issuer, weight) -> {
            if (amount > 0) {
                claims.add(new ClosedSystem.Claim(owner, issuer, instrument, equity, amount * weight / total));
            }
        }));
    }

    /**
     * Takes the claims whose two sectors are named, as the appendix does for the government's assets. One that only one
     * side names is part of the other side's total.
     */
    private double assignKnown(
            String instrument,
            boolean equity,
            List<Holding> assets,
            List<Holding> liabilities,
            Map<String, Double> held,
            Map<String, Double> issued) {
        Map<List<String>, Double> byOwners = pairs(assets, row -> List.of(row.sector(), row.counterparty()));
        Map<List<String>, Double> byIssuers = pairs(liabilities, row -> List.of(row.counterparty(), row.sector()));
        Map<List<String>, Double> known = new LinkedHashMap<>(byIssuers);
        known.putAll(byOwners);
        known.forEach((pair, value) -> {
            claims.add(new ClosedSystem.Claim(pair.get(0), pair.get(1), instrument, equity, value));
            Double owed = byIssuers.get(pair);
            if (owed == null) {
                deduct(issued, pair.get(1), value, instrument);
            } else if (!byOwners.containsKey(pair)) {
                deduct(held, pair.get(0), value, instrument);
            } else if (differ(value, owed)) {
                warnings.add(pair.get(0) + " holds " + shown(value) + " of \"" + instrument + "\" on " + pair.get(1)
                        + when + ", who says that it owes " + shown(owed) + ". The holder's figure is used.");
            }
        });
        return sum(known);
    }

    private void deduct(Map<String, Double> totals, String sector, double part, String instrument) {
        totals.computeIfPresent(sector, (any, total) -> {
            if (part > total && differ(part, total)) {
                warnings.add("Others name " + sector + " as the counterparty of more \"" + instrument + "\"" + when
                        + " than its own row has. Their figures are used.");
            }
            return differ(part, total) ? Math.max(0, total - part) : 0;
        });
    }

    /** (I.14), for an equity whose issuer the file does not give. Noncorporate equity goes to the noncorporate businesses likewise. */
    private Map<String, Double> byNetWorth(String instrument, Map<String, Double> held) {
        boolean noncorporate = Groups.NONCORPORATE.matcher(instrument).find();
        Map<String, Double> weights = new LinkedHashMap<>();
        holdings.stream()
                .map(Holding::sector)
                .distinct()
                .filter(sector -> !sector.isEmpty() && !groups.government().contains(sector))
                .filter(sector -> noncorporate
                        ? groups.households().contains(sector) && !held.containsKey(sector)
                        : !groups.households().contains(sector))
                .forEach(sector -> weights.put(sector, reportedNetWorth(holdings, sector)));
        if (sum(held) > 0 && !weights.isEmpty() && !(sum(weights) > 0)) {
            warnings.add("The issuers of \"" + instrument + "\" have no net worth" + when
                    + " to share it by, so it is shared equally among " + Lists.brief(weights.keySet())
                    + ".");
            weights.replaceAll((sector, worth) -> 1.0);
        } else if (sum(held) > 0
                && !noncorporate
                && !CORPORATE_SHARES.matcher(instrument).matches()) {
            warnings.add("\"" + instrument + "\" has no issuer" + when
                    + ", and is shared by net worth as corporate shares are. Name one in a column \"counterparty\".");
        }
        weights.forEach((sector, worth) -> {
            if (worth < 0 && sum(held) > 0) {
                warnings.add(sector + " has a negative net worth" + when + ", so (I.14) gives it a negative part of \""
                        + instrument + "\".");
            }
        });
        return weights;
    }

    /** As the Flow of Funds has it, with mutual fund shares among the liabilities (Technical Note 2). */
    private static double reportedNetWorth(List<Holding> rows, String sector) {
        return rows.stream()
                .filter(row -> row.sector().equals(sector))
                .mapToDouble(Holding::signed)
                .sum();
    }

    private static Map<String, Double> unassigned(List<Holding> rows) {
        return rows.stream()
                .filter(row -> row.counterparty().isEmpty())
                .collect(Collectors.toMap(Holding::sector, Holding::value, Double::sum, LinkedHashMap::new));
    }

    private static Map<List<String>, Double> pairs(List<Holding> rows, Function<Holding, List<String>> ownerAndIssuer) {
        return rows.stream()
                .filter(row -> !row.counterparty().isEmpty())
                .collect(Collectors.toMap(ownerAndIssuer, Holding::value, Double::sum, LinkedHashMap::new));
    }

    private static double sum(Map<?, Double> amounts) {
        return amounts.values().stream().mapToDouble(amount -> amount).sum();
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > ROUNDING * Math.max(Math.abs(one), Math.abs(other));
    }

    private static String shown(double amount) {
        return Format.significant(amount, 9);
    }
}
