package macrolab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class RobustnessTest {
    @Test
    void eachRunIsTheRunOfItsOwnFittedBaseline() throws IOException {
        JsonNode runs = Run.of(
                        "robustness",
                        "lower-inflation",
                        "--vary",
                        "riskAversion=3.8:4:2",
                        "--free",
                        "retireeWeight",
                        "--target",
                        "depositsToGnp=1.2",
                        "--json")
                .json()
                .get("runs");

        assertThat(runs).hasSize(2);
        JsonNode first = runs.get(0);
        JsonNode alone = Run.of(
                        "run",
                        "lower-inflation",
                        "--json",
                        "--set",
                        "riskAversion=3.8",
                        "--set",
                        "retireeWeight=" + first.at("/changes/retireeWeight"))
                .json();
        assertThat(first.at("/baseline/values/depositsToGnp").asDouble()).isCloseTo(1.2, withinPercentage(1));
        assertThat(first.at("/reforms/0/values/welfare")).isEqualTo(alone.at("/reforms/0/values/welfare"));
    }

    @Test
    void aFitFindsAnEntryOfAListAgain() throws IOException {
        double gnp = Run.of("run", "lower-inflation", "--json", "--set", "wages=[0.13,0.04,0]")
                .json()
                .at("/baseline/values/gnp")
                .asDouble();

        JsonNode fitted = Run.of(
                        "calibrate", "lower-inflation", "--free", "wages[1]", "--target", "gnp=" + gnp, "--json")
                .json()
                .at("/fitted/wages");

        assertThat(fitted.get(0).asDouble()).isCloseTo(0.13, withinPercentage(0.1));
        assertThat(fitted.get(1).asDouble()).isEqualTo(0.04);
    }

    @Test
    void aFitStopsAtItsBoundAndSaysSo() throws IOException {
        Run run = Run.of("calibrate", "solow", "--free", "s=0.1:0.25", "--target", "k=1000", "--json");

        assertThat(run.json().at("/fitted/s").asDouble()).isEqualTo(0.25);
        assertThat(run.err()).contains("one of its bounds");
    }
}
