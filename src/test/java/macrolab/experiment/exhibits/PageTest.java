package macrolab.experiment.exhibits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PageTest {
    @Test
    void aPageOnDemandIsMadeOnceAndOnlyWhenRead() {
        AtomicInteger made = new AtomicInteger();
        Table table = Table.of("table", "A table", "").build();
        Page page = Page.onDemand("Later", () -> {
            made.incrementAndGet();
            return List.of(Panel.of(table));
        });
        List<Page> overlaid = new Overlay(List.of()).onto(List.of(page));

        assertThat(made).hasValue(0);
        assertThat(overlaid).containsExactly(Page.of("Later", Panel.of(table)));
        assertThat(Page.tables(List.of(page))).containsExactly(table);
        assertThat(made).hasValue(1);
    }

    @Test
    void theTablesAreFoundWithoutMakingPagesOfFigures() {
        Page figures = Page.ofFigures("Figures", () -> {
            throw new AssertionError("It was made");
        });

        assertThat(Page.tables(List.of(figures))).isEmpty();
    }
}
