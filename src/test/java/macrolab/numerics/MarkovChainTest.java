package macrolab.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MarkovChainTest {
    private static final MarkovChain LIFE = new MarkovChain(new double[][] {{0.9, 0.1}, {0, 0.75}});

    @Test
    void sumsAFlowUntilTheExit() {
        // 10 periods in the first state, then 4 in the second.
        assertThat(LIFE.discountedSum(1, new double[] {1, 1})).containsExactly(new double[] {14, 4}, within(1e-12));
        assertThat(LIFE.alwaysExits()).isTrue();
    }

    @Test
    void listsClassesDownstreamFirst() {
        assertThat(LIFE.classesDownstreamFirst()).containsExactly(new int[] {1}, new int[] {0});
    }

    @Test
    void longRunOfAReducibleChainDependsOnTheStart() {
        MarkovChain fork = new MarkovChain(new double[][] {{0.5, 0.125, 0.375}, {0, 1, 0}, {0, 0, 1}});
        assertThat(fork.longRun(new double[] {1, 0, 0})).containsExactly(new double[] {0, 0.25, 0.75}, within(1e-14));
    }

    @Test
    void recognisesACycle() {
        MarkovChain seesaw = new MarkovChain(new double[][] {{0, 1}, {1, 0}});
        assertThat(seesaw.periodic()).isTrue();
        assertThat(seesaw.longRun(new double[] {1, 0})).containsExactly(new double[] {0.5, 0.5}, within(1e-14));
        assertThat(new MarkovChain(new double[][] {{0, 1}, {0.5, 0.5}}).periodic())
                .isFalse();
    }
}
