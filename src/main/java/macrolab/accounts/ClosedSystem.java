package macrolab.accounts;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Balance sheets by who owes whom. A claim is its owner's asset and, if it is debt, its issuer's liability, so (I.7)
 * holds by construction.
 */
record ClosedSystem(List<Tangible> tangibles, List<Claim> claims) {
    /** The t of the appendix. */
    record Tangible(String sector, String kind, double value) {}

    /** The A_ijk of the appendix, or the same for equity. */
    record Claim(String owner, String issuer, String instrument, boolean equity, double value) {
        Claim renamed(UnaryOperator<String> name) {
            return new Claim(name.apply(owner), name.apply(issuer), instrument, equity, value);
        }
    }

    /** One sector's totals. */
    record Sheet(double tangible, double debtHeld, double equityHeld, double liabilities, double equityIssued) {
        double assets() {
            return tangible + debtHeld + equityHeld;
        }

        /** (I.13). The appendix's (I.8) leaves out the equity held, which its own tables include. */
        double netWorth() {
            return assets() - liabilities;
        }

        /** Technical Note 5, with the sign of Table 2: net worth less the market value of the equity that others hold. */
        double unassigned() {
            return netWorth() - equityIssued;
        }
    }

    Sheet sheet(String sector) {
        return new Sheet(
                tangibles.stream()
                        .filter(tangible -> tangible.sector().equals(sector))
                        .mapToDouble(Tangible::value)
                        .sum(),
                total(claim -> !claim.equity() && claim.owner().equals(sector)),
                total(claim -> claim.equity() && claim.owner().equals(sector)),
                total(claim -> !claim.equity() && claim.issuer().equals(sector)),
                total(claim -> claim.equity() && claim.issuer().equals(sector)));
    }

    /** a_ij, by (I.4). */
    double debt(String owner, String issuer) {
        return total(claim ->
                !claim.equity() && claim.owner().equals(owner) && claim.issuer().equals(issuer));
    }

    /** e_ij, by (I.6). */
    double equity(String owner, String issuer) {
        return total(claim ->
                claim.equity() && claim.owner().equals(owner) && claim.issuer().equals(issuer));
    }

    /** (I.9) to (I.12): the members become one sector, and their claims on one another go. */
    ClosedSystem consolidated(String name, Collection<String> members) {
        UnaryOperator<String> renamed = sector -> members.contains(sector) ? name : sector;
        List<Tangible> owned = tangibles.stream()
                .map(tangible -> new Tangible(renamed.apply(tangible.sector()), tangible.kind(), tangible.value()))
                .toList();
        List<Claim> outside = claims.stream()
                .filter(claim -> !(members.contains(claim.owner()) && members.contains(claim.issuer())))
                .map(claim -> claim.renamed(renamed))
                .toList();
        return new ClosedSystem(owned, outside);
    }

    private double total(Predicate<Claim> counts) {
        return claims.stream().filter(counts).mapToDouble(Claim::value).sum();
    }
}
