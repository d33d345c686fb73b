package macrolab.accounts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Table;

/** One year of a consolidated balance sheet, in the layout of Table 1 or 2 of the banking paper. */
final class Statement {
    /** No sector of a file can have these names, which hold a control character. */
    private static final String GROUP = "\0group";

    private static final Pattern PENSIONS = Pattern.compile("(?i)pension");

    /** The part keeps lines in their place when the years have different ones. */
    record Line(int part, Table.Level level, String label) {}

    private final ClosedSystem apart;
    private final ClosedSystem together;
    private final List<String> members;
    private final Groups groups;
    private final Map<Line, Double> lines = new LinkedHashMap<>();
    private int part;

    private Statement(ClosedSystem system, List<String> members, Groups groups) {
        apart = system;
        together = system.consolidated(GROUP, members);
        this.members = members;
        this.groups = groups;
        total("Total assets", together.assets(GROUP));
        item("Tangible assets", tangible());
        together.tangibles().stream()
                .filter(tangible -> tangible.sector().equals(GROUP))
                .forEach(tangible -> detail(Format.capitalised(tangible.kind()), tangible.value()));
        item("Debt assets", debtHeld());
    }

    static Statement ofHouseholds(ClosedSystem system, Groups groups) {
        Statement table = new Statement(system, groups.households(), groups);
        table.held()
                .forEach(claim -> table.detail(
                        PENSIONS.matcher(claim.instrument()).find()
                                ? "Pension fund reserves"
                                : "Debt of " + table.outsider(claim.issuer()),
                        claim.value()));
        table.item("Equity assets", table.equityHeld());
        table.total("Total liabilities", table.liabilities());
        table.owed().forEach(claim -> table.detail("Owed to " + table.outsider(claim.owner()), claim.value()));
        table.total("Net worth", table.netWorth());
        return table;
    }

    static Statement ofCorporations(ClosedSystem system, Groups groups) {
        Statement table = new Statement(system, groups.corporate(), groups);
        table.held()
                .forEach(claim -> table.detail(
                        groups.households().contains(claim.issuer())
                                ? "Household debt held by " + claim.owner()
                                : "Debt of " + table.outsider(claim.issuer()),
                        claim.value()));
        table.item("Equity assets", table.equityHeld());
        table.total("Total liabilities", table.liabilities());
        table.owed()
                .forEach(claim -> table.detail(
                        groups.households().contains(claim.owner())
                                ? "Owed to households by " + claim.issuer()
                                : "Owed to " + table.outsider(claim.owner()),
                        claim.value()));
        table.total("Net worth", table.netWorth());
        table.detail(
                "Market value of equities held by "
                        + (table.across(true, false)
                                        .allMatch(claim -> groups.households().contains(claim.owner()))
                                ? "households"
                                : "others"),
                table.together.equityIssued(GROUP));
        table.detail("Imputed unassigned net liabilities", table.unassigned());
        return table;
    }

    Map<Line, Double> lines() {
        return lines;
    }

    double tangible() {
        return together.tangible(GROUP);
    }

    double debtHeld() {
        return together.debtHeld(GROUP);
    }

    double equityHeld() {
        return together.equityHeld(GROUP);
    }

    double liabilities() {
        return together.liabilities(GROUP);
    }

    double netWorth() {
        return together.netWorth(GROUP);
    }

    double unassigned() {
        return together.unassigned(GROUP);
    }

    private Stream<ClosedSystem.Claim> held() {
        return across(false, true);
    }

    private Stream<ClosedSystem.Claim> owed() {
        return across(false, false);
    }

    /** The claims between a member and an outsider, with the member's own name. */
    private Stream<ClosedSystem.Claim> across(boolean equity, boolean memberOwns) {
        return apart.claims().stream()
                .filter(claim -> claim.equity() == equity
                        && claim.value() != 0
                        && members.contains(claim.owner()) == memberOwns
                        && members.contains(claim.issuer()) != memberOwns);
    }

    private String outsider(String sector) {
        return groups.government().contains(sector) ? "government" : sector;
    }

    private void total(String label, double value) {
        lines.put(new Line(++part, Table.Level.TOTAL, label), value);
    }

    private void item(String label, double value) {
        lines.put(new Line(++part, Table.Level.ITEM, label), value);
    }

    private void detail(String label, double value) {
        lines.merge(new Line(part, Table.Level.DETAIL, label), value, Double::sum);
    }
}
