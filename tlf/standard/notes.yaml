# The names of the automatic footnotes, but for those of the rules under `derive`.

# A shell's keys call for these, so an output that lacks one will lack it on any data.
keys:
  [borrowing_rule, box_parts, design, difference_method, independent_records, interaction_test,
  jackknife, kaplan_meier, ls_means, model, non_inferiority, pairwise, pooled_records, posterior,
  procedure, ranks, rate, rate_interval, ratio_method, scores, test_method, trend, within_arm_test,
  worst_category]

# These may come and go with the data.
data:
  [all_arms, any_category, at_risk_mark, averaged_dose, band_cut, bands, baseline_at_zero,
  category_order, censor_marks, combined_control, covariance, criterion_rule, curve_limits,
  date_spread, denominator, derivation, derivation.endpoint, derivation.estimand,
  derivation.imputation, derivation.missing_amounts, derivation.period_end, derivation.switching,
  dose_range, effective_size, empty_stratum, estimates, exact_test_mark, exposure, exposure_unknown,
  fit_on_bound, imputation, imputations, interaction_left_out, jackknife_lost, left_out_of_model,
  log_dose, missing_response, missing_stratum, model_choice, model_left_out, model_limits,
  model_rates, next_treatment, no_baseline, no_dose_response, no_estimate, no_follow_up,
  no_interval, no_subgroup, no_test, no_verdict, no_width, not_analysed, not_compared,
  not_estimable, off_axis, onset_by_treatment, open_bars, outside_exposure, over_effective_size,
  overlapping_subgroups, points, points_absent, points_by_treatment, pooled_ls_means, pooled_model,
  pooled_sd, pooling_averaged, pooling_chi_square, pooling_counts, pooling_df, pooling_limits,
  pooling_lost, pooling_none, pooling_ratio, pooling_rubin, pooling_signed, pooling_wald,
  population, relative_bias, rounded_years, several_parts, several_rows, shared_subjects, sides,
  small_subgroups, source_table, strata, subject_history, target_dose, target_not_reached,
  threshold, time_unit, tipping_point, top_rows, undetermined_fit, unfavourable, zero_on_log_axis]
