package macrolab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import macrolab.models.Bench;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolsTest {
    @TempDir
    Path folder;

    @Test
    void aSweepsPointsAreOrdinaryReforms() throws IOException {
        Run run = Run.of("sweep", "calibrated", "--vary", "inflation=4:2:5", "--json", "--out", folder);
        JsonNode reforms = run.json().get("reforms");
        assertThat(run.status()).isZero();
        assertThat(reforms.valueStream()
                        .map(point -> point.at("/changes/inflation").asDouble()))
                .containsExactly(4.0, 3.5, 3.0, 2.5, 2.0);
        assertThat(reforms.at("/0/values/welfare").asDouble()).isCloseTo(0, within(1e-9));
        assertThat(reforms.at("/4/values/welfare").asDouble()).isCloseTo(5.701, within(0.005));
        assertThat(reforms.at("/4/series/g")).isNotEmpty();
        assertThat(run.json().get("highest").asInt()).isEqualTo(4);
        assertThat(folder.toFile().list())
                .contains("sweep-welfare.svg", "sweep-revenue-inflation.svg", "sweep-points.csv");
    }

    @Test
    void aSweepOverTwoParametersMarksWhereThereIsNoEquilibrium() throws IOException {
        Run run = Run.of(
                "sweep",
                "calibrated",
                "--vary",
                "inflation=4:8:2",
                "--vary",
                "billRate=5:6:2",
                "--json",
                "--out",
                folder);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json()
                        .get("reforms")
                        .valueStream()
                        .map(point -> point.get("status").asText()))
                .containsExactly("solved", "solved", "no-equilibrium", "no-equilibrium");
        assertThat(run.json().at("/reforms/1/changes/billRate").asInt()).isEqualTo(6);
        assertThat(Files.readString(folder.resolve("sweep-welfare.svg"))).contains("No equilibrium", "Best policy");
    }

    @Test
    void aFitRecoversTheParametersThatMadeItsTargets() throws IOException {
        JsonNode truth = Run.of("run", "calibrated", "--set", "retireeWeight=0.25", "--set", "taxRate=23", "--json")
                .json()
                .at("/baseline/values");
        Path saved = folder.resolve("fitted.json");
        Run run = Run.of(
                "calibrate",
                "calibrated",
                "--free",
                "retireeWeight,taxRate",
                "--target",
                "depositsToGnp=" + truth.get("depositsToGnp"),
                "--target",
                "spendingToGnp=" + truth.get("spendingToGnp"),
                "--json",
                "--save",
                saved);
        assertThat(run.status()).isZero();
        assertThat(run.json().at("/fitted/retireeWeight").asDouble()).isCloseTo(0.25, withinPercentage(1));
        assertThat(run.json().at("/fitted/taxRate").asDouble()).isCloseTo(23, withinPercentage(1));
        assertThat(Run.of("run", saved, "--json").json().at("/baseline/values/depositsToGnp"))
                .isEqualTo(run.json().at("/values/depositsToGnp"));
    }

    @Test
    void aTargetOutOfReachIsReportedWithItsMiss() throws IOException {
        Run run = Run.of("calibrate", "calibrated", "--free", "publicWeight", "--target", "depositsToGnp=2", "--json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().at("/values/largestMiss").asDouble()).isCloseTo(100 * (2 - 1.0112) / 2, within(0.01));
    }

    @Test
    @Tag("slow")
    void studiesAndTheReplicationRunFromTheCommandLine() throws IOException {
        assertThat(Run.of("study", "inflation-6-to-4", "life", "--option", "household=3")
                        .out())
                .contains("Household 3", "Retires, year");
        JsonNode row = Run.of("replicate", "banking", "--json").json().at("/rows/0");
        assertThat(row.get("paper").asDouble()).isEqualTo(2.71);
        assertThat(row.get("here").asDouble()).isCloseTo(2.7115, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep calibrated --vary inflation=2:4 | KEY=FROM:TO:COUNT",
                "sweep calibrated --vary inflation=a:4:3 | The start of the sweep of inflation is \"a\"",
                "sweep calibrated --vary inflation=2:400:3 | reaches 400",
                "sweep calibrated --vary inflation=2:4:0 | has 0 points",
                "sweep calibrated --vary inflation=2:4:1 | at least 2",
                "sweep calibrated --vary wages=1:2:3 | cannot be swept",
                "sweep calibrated --vary inflation=2:4:500 --vary taxRate=1:9:500 | the limit is 2,601",
                "sweep calibrated --vary inflation=2:4:3 --vary inflation=2:4:3 | twice",
                "sweep calibrated --vary housingShare=0.1:0.5:3 | At the housing share 0.5",
                "sweep calibrated --vary inflation=2:4:3 --measure welfar | Did you mean \"welfare\"?",
                "calibrate calibrated --free wages --target g=0.02 | only a single real number",
                "calibrate calibrated --free taxRate --target welfare=1 | cannot be a target",
                "calibrate calibrated --free taxRate --target g | KEY=VALUE",
                "study calibrated acuracy | Did you mean \"accuracy\"?",
                "study calibrated life --option household=0 | household is 0",
                "study calibrated accuracy --set assetStep=0.0002 | At half the step"
            })
    void badRequestsAreExplained(String line, String message) {
        BadInputTest.assertRefused(Run.of((Object[]) line.split(" ", -1)), message);
    }

    @Test
    void aPullHoldsAParameterNearItsStart() throws IOException {
        Function<Double, Run> fit = pull -> Run.of(
                "calibrate",
                "monetary-olg",
                "--set",
                "cells=20",
                "--free",
                "discountFactor",
                "--target",
                "steadyState=0.4",
                "--pull",
                pull,
                "--json");
        double free = fit.apply(0.0).json().at("/fitted/discountFactor").asDouble();
        assertThat(fit.apply(0.2).json().at("/fitted/discountFactor").asDouble())
                .isBetween(free + 0.01, 0.79);
        assertThat(fit.apply(-1.0).err()).contains("The pull is -1.0; it must be from 0");
    }

    @Test
    @Tag("full-size")
    void theHealthModelsDefaultsAreTheFitInTheManual() throws IOException {
        String command = Files.readString(Path.of("docs/health.md"))
                .split("```sh\\s+./macrolab ", -1)[1]
                .split("```", -1)[0];
        Run run = Run.of((Object[]) (command.replace("\\", "") + " --json").split("\\s+", -1));
        assertThat(run.status()).isZero();
        assertThat(run.json().get("fitted").properties())
                .hasSize(9)
                .allSatisfy(fitted -> assertThat(fitted.getValue().asDouble())
                        .isCloseTo(
                                Bench.CATALOGUE
                                        .model("health")
                                        .parameter(fitted.getKey())
                                        .defaultValue()
                                        .number(),
                                withinPercentage(0.001)));
    }

    @Test
    void balanceSheetsGiveClaimsAndExportTheirMatrix(@TempDir Path out) throws IOException {
        Path file = Files.writeString(
                out.resolve("mine.csv"),
                Run.of("accounts", "sample", "balance-sheets").out());
        Run run = Run.of(
                "accounts", "balance-sheets", file, "--year", 1, "--json", "--out", out, "--format", "csv,svg,tex");
        assertThat(run.json().at("/claims/Households/Government").asDouble()).isCloseTo(130, within(1e-9));
        assertThat(run.json().at("/years/2/claims/Households/Government").asDouble())
                .isCloseTo(260, within(1e-9));
        assertThat(run.json().at("/targets/loansToGnp").asDouble()).isEqualTo(0.68);
        assertThat(out.resolve("debt-matrix.csv")).content().contains("Households,0,0,0,0.0425,0.9475,0,0.13");
        assertThat(out.resolve("debt-matrix.svg")).content().contains("Rest of the world", "not U.S. data");
        assertThat(out.resolve("debt-matrix.tex"))
                .content()
                .contains("Rest of the world", "$0.95$")
                .containsPattern("colorbar style=.*fixed zerofill");
        assertThat(Run.of("accounts", "balance-sheets", file, "--year", 7).err())
                .contains("no year 7; it has 1 and 2");
        assertThat(Run.of("accounts", "budget", file).status()).isEqualTo(2);
        assertThat(Run.of("accounts", "budget", "sample", "--scenario", "calibrated")
                        .err())
                .contains("must be of the model \"stabilizers\"");
    }

    @Test
    void aSweepNamesNoOptimumAmongPointsThatCannotBeCompared() {
        Run run = Run.of("sweep", "calibrated", "--vary", "riskAversion=3:4:2");

        assertThat(run.out()).contains("cannot be compared").doesNotContain("is highest");
    }
}
