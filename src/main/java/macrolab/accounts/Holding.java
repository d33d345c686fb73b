package macrolab.accounts;

import java.util.Locale;

/**
 * One entry of a Flow of Funds balance sheet: T, A, E or L in Appendix I of the banking paper.
 *
 * @param counterparty the issuer of an asset or the owner of a liability, if it is known; otherwise empty
 */
record Holding(String sector, Side side, String instrument, String counterparty, double value) {
    enum Side {
        TANGIBLE,
        ASSET,
        EQUITY,
        LIABILITY,
        /** As the source prints it, to be checked against the rest. */
        NET_WORTH,
        GNP;

        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** What it adds to the net worth that the Flow of Funds reports. */
    double signed() {
        return switch (side) {
            case TANGIBLE, ASSET, EQUITY -> value;
            case LIABILITY -> -value;
            case NET_WORTH, GNP -> 0;
        };
    }
}
