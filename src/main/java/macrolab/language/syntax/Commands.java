package macrolab.language.syntax;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Dynare's commands and blocks, by what becomes of them here. */
public final class Commands {
    static final Set<String> READ = words(
            "var varexo varexo_det parameters predetermined_variables change_type "
                    + "households steady_state_targets "
                    + "model_local_variable estimated_params model  steady_state_model initval endval histval homotopy_setup shocks steady check "
                    + "resid periods verbatim stoch_simul simul perfect_foresight_setup perfect_foresight_solver extended_path");

    /** They print, or they serve estimation. */
    static final Set<String> SKIPPED = words("model_diagnostics model_info write_latex_dynamic_model "
            + "write_latex_static_model write_latex_original_model write_latex_steady_state_model write_latex_definitions "
            + "write_latex_parameter_table write_latex_prior_table collect_latex_files save_params_and_steady_state varobs "
            + "varexobs dsample set_time unit_root_vars osr_params planner_objective external_function identification "
            + "dynare_sensitivity shock_decomposition realtime_shock_decomposition plot_shock_decomposition "
            + "initial_condition_decomposition calib_smoother forecast conditional_forecast plot_conditional_forecast "
            + "data prior_function posterior_function "
            + "model_comparison bvar_density bvar_forecast rplot dynatype dynasave generate_trace_plots model_options");

    static final Set<String> ESTIMATIONS = words("estimation method_of_moments");

    static final Set<String> SKIPPED_BLOCKS = words("estimated_params_init estimated_params_bounds "
            + "observation_trends deterministic_trends optim_weights osr_params_bounds shock_groups moment_calibration "
            + "irf_calibration conditional_forecast_paths matched_moments filter_initial_state epilogue init2shocks");

    private static final Map<Set<String>, String> REFUSED = Map.of(
            words("ramsey_model ramsey_policy ramsey_constraints discretionary_policy osr"),
            "Optimal policy is not supported. Write the policy rule, or the planner's first-order conditions, as equations.",
            words("occbin_constraints occbin_setup occbin_solver"),
            "OccBin is not supported. Write the constraint with max or min, and draw the shock's path.",
            words("load_params_and_steady_state initval_file histval_file smoother2histval"),
            "A model reads no other file. Write the values into this one.",
            words("trend_var log_trend_var"),
            "Write the model in stationary variables.",
            words("mshocks sigma_e"),
            "Give the values in a shocks block.",
            words(
                    "model_replace model_remove var_remove var_model pac_model trend_component_model var_expectation_model "
                            + "perfect_foresight_with_expectation_errors_setup perfect_foresight_with_expectation_errors_solver"),
            "Write the equations out in the model block.");

    private Commands() {}

    /** Whether a word in lower case starts a statement or is part of a block, for highlighting. */
    public static boolean isKeyword(String word) {
        return all().anyMatch(kind -> kind.contains(word)) || word.matches("end|stderr|corr|values");
    }

    /** Why a command is refused, and what to do instead. */
    static Optional<String> refusal(String word) {
        return REFUSED.entrySet().stream()
                .filter(kind -> kind.getKey().contains(word))
                .map(kind -> "Macrolab does not have " + word + ". " + kind.getValue())
                .findFirst();
    }

    /** The command that a word is a slip for. */
    static Optional<String> resembling(String word) {
        LevenshteinDistance near = new LevenshteinDistance(word.length() < 6 ? 1 : 2);
        return READ.stream()
                .sorted()
                .filter(command -> near.apply(word, command) > 0)
                .findFirst();
    }

    private static Stream<Set<String>> all() {
        return Stream.concat(Stream.of(READ, SKIPPED, ESTIMATIONS, SKIPPED_BLOCKS), REFUSED.keySet().stream());
    }

    private static Set<String> words(String spaced) {
        return Set.of(spaced.split(" "));
    }
}
