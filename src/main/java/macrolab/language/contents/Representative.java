package macrolab.language.contents;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names that a file with households gains when one agent stands for them all. Its last two variables are then that
 * agent's assets and consumption. These parameters are set from the unequal economy, whose steady state it shares.
 */
public final class Representative {
    /** What the discount factor is multiplied by, so that the agent is content with the steady state's interest rate. */
    public static final String PATIENCE = "households.patience";

    private Representative() {}

    public static String earnings(int state) {
        return "households.e" + state;
    }

    public static String share(int state) {
        return "households.share" + state;
    }

    public static Stream<String> parameters(int states) {
        return Stream.concat(
                Stream.of(PATIENCE),
                IntStream.range(0, states).boxed().flatMap(state -> Stream.of(earnings(state), share(state))));
    }
}
