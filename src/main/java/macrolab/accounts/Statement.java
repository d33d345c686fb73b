package macrolab.accounts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
    private final ClosedSystem.Sheet sheet;
    private final List<String> members;
    private final Groups groups;
    private final Map<Line, Double> lines = new LinkedHashMap<>();
    private int part;

    private Statement(ClosedSystem system, List<String> members, Groups groups) {
        apart = system;
        ClosedSystem together = system.consolidated(GROUP, members);
        sheet = together.sheet(GROUP);
        this.members = members;
        this.groups = groups;
        total("Total assets", sheet.assets());
        item("Tangible assets", sheet.tangible());
        together.tangibles().stream()
                .filter(tangible -> tangible.sector().equals(GROUP))
                .forEach(tangible -> detail(Format.capitalised(tangible.kind()), tangible.value()));
        item("Debt assets", sheet.debtHeld());
    }

    static Statement ofHouseholds(ClosedSystem system, Groups groups) {
        Statement table = new Statement(system, groups.households(), groups);
        table.complete(
                claim -> PENSIONS.matcher(claim.instrument()).find()
                        ? "Pension fund reserves"
                        : "Debt of " + table.outsider(claim.issuer()),
                claim -> "Owed to " + table.outsider(claim.owner()));
        return table;
    }

    static Statement ofCorporations(ClosedSystem system, Groups groups) {
        Statement table = new Statement(system, groups.corporate(), groups);
        List<String> households = groups.households();
        table.complete(
                claim -> households.contains(claim.issuer())
                        ? "Household debt held by " + claim.owner()
                        : "Debt of " + table.outsider(claim.issuer()),
                claim -> households.contains(claim.owner())
                        ? "Owed to households by " + claim.issuer()
                        : "Owed to " + table.outsider(claim.owner()));
        boolean allTheirs = table.across(true, false).allMatch(claim -> households.contains(claim.owner()));
        table.detail(
                "Market value of equities held by " + (allTheirs ? "households" : "others"),
                table.sheet.equityIssued());
        table.detail("Imputed unassigned net liabilities", table.sheet.unassigned());
        return table;
    }

    Map<Line, Double> lines() {
        return lines;
    }

    ClosedSystem.Sheet sheet() {
        return sheet;
    }

    /** From the details of the debt assets down to net worth, given the label of a debt held and of one owed. */
    private void complete(Function<ClosedSystem.Claim, String> held, Function<ClosedSystem.Claim, String> owed) {
        across(false, true).forEach(claim -> detail(held.apply(claim), claim.value()));
        item("Equity assets", sheet.equityHeld());
        total("Total liabilities", sheet.liabilities());
        across(false, false).forEach(claim -> detail(owed.apply(claim), claim.value()));
        total("Net worth", sheet.netWorth());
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
