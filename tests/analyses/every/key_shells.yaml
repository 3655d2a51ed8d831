# Shells to set each key on, besides those of trial.py. Bare ones show the keys that need another.
# The keys of every shell are tried on those with `every_key`; and on others, those in `also`.
# A shell with `only` is there for those keys alone.
shared:
  - &alt {dataset: adlb, where: [PARAMCD = 'ALT', AVISITN > 0]}
  - &course {dataset: adlb, where: PARAMCD = 'ALT'}
  - &week8 {dataset: adlb, where: [PARAMCD = 'ALT', AVISITN = 8]}
  - &ancova {analysis: ancova, <<: *alt, covariates: BASE}
  - &response {analysis: response, responder: RESP = 1}
  - &events {analysis: incidence, dataset: adae, by: [AEBODSYS, AEDECOD], difference: wald}
  - &studies [{label: One, n: 40, mean: 0.4, sd: 3}, {label: Two, n: 60, mean: -0.5, se: 0.4}]
  - &doses {visit: Week 8, doses: {Placebo: 0, Low: 10, High: 20}, better: lower}
  - &borrowed {analysis: borrowing, show: fixed, of: "1", visit: Week 8, historical: *studies,
               borrow: 5, better: lower}

summary:
  - {every_key: true, variables: [WEIGHT, SEX, REGION], tests: [anova, fisher]}
  - {variables: WEIGHT, statistics: [{statistic: mean}, {label: Spread, cell: "{sd}"}]}
  - {variables: REGION, marks: {mark: a}, also: [marks]}
  - {variables: REGION, tests: fisher-monte-carlo, also: [conventions],
     conventions: {p_values: {mark_below: 0.999}, monte_carlo: {samples: 100}}}
  - {variables: [{variable: SCORE, categories: [{value: 1}, {where: SCORE > 1}]}]}
  - {variables: TRTEDT}
  - {variables: [{variable: WEIGHT, statistics: mean}, {variable: SEX, test: none, n_row: false,
     denominator: column}]}
  - {variables: WEIGHT, columns_by: SEX, also: [columns_by, total]}
  - {variables: WEIGHT, columns_by: {categories: [{where: AGE < 50}, {where: AGE >= 50}]},
     also: [columns_by]}
  - {dataset: adlb, variables: AVAL, pool_parameters: true, only: [pool_parameters],
     where: [AVISITN = 4, "PARAMCD = ifelse(SEX = 'F', 'ALT', 'BILI')"]}
  - {dataset: adlb, variables: AVAL, where: PARAMCD = 'ALT', pool_records: true, only: [pool_records]}
counts:
  - {dataset: adae, rows: {label: Any}, also: [dataset]}
  - {every_key: true, dataset: adae, rows: [{label: Any, by: AETOXGR, heading: false}], test: fisher}
  - {dataset: adae, rows: [{label: Days, by: ASTDY, at_least: 10}]}
  - {dataset: adae, rows: [{label: Serious, where: AESER = 'Y', denominator: parent,
     rows: [{label: Queries, across: CQ01NAM}]}]}
  - {dataset: adae, rows: {label: Any}, onset: {starts: [1, 30], until: TRTEDT - TRTSDT + 1}}
  - {dataset: adae, rows: {label: Any}, columns_by: AESER, also: [columns_by]}
incidence:
  - {every_key: true, dataset: adae, by: AEDECOD}
  - {dataset: adae, by: AEDECOD, where: AGE > 200, only: [empty]}
  - {dataset: adae, by: [{across: [CQ01NAM, CQ02NAM]}]}
  - {dataset: adae, by: AEDECOD, sort: frequency, threshold: {above: 40}}
  - {dataset: adae, by: [{variable: AEDECOD, categories: [Itch, Rash, Cough]}]}
  - {dataset: adae, by: [{variable: AEDECOD, sort: frequency}]}
  - {dataset: adae, by: AEDECOD, at_risk: {where: AEBODSYS = 'Lung', among: AGE > 0}}
  - {dataset: adae, by: AEDECOD, any: "", maximum: {variable: AETOXGR, categories: [1, 2, 3, 4],
     columns: true}}
rates:
  - {every_key: true, dataset: adae, by: AEDECOD, outside: count}
  - {dataset: adae, rows: {label: Any}, outside: exclude, exposure: {plus: 2}}
  - {dataset: adae, by: AEDECOD, count: subjects, sort: frequency, outside: count,
     exposure: {days: AGE}}
  - {dataset: adae, by: AEDECOD, threshold: {above: 40}, outside: count}
criteria:
  - {every_key: true, <<: *alt, criteria: {label: Raised, when: AVAL > 20}}
  - {<<: *alt, criteria: {label: Raised, when: AVAL > 15, worse: {direction: higher, baseline: BASE}}}
  - dataset: adlb
    criteria: {label: Both, among: PARAMCD = 'ALT', when: AVAL > 24, timing: within, days: 5,
               with: {among: PARAMCD = 'BILI', when: AVAL > 22}}
  - dataset: adlb
    criteria: {label: Both, among: PARAMCD = 'ALT', when: AVAL > 24, timing: any-time,
               without: {among: PARAMCD = 'BILI', when: AVAL > 27}}
shift:
  - {every_key: true, <<: *course}
  - {<<: *course, value: AVAL, cuts: [16, 24], percent: false}
  - {<<: *course, shifts: {from: Normal, to: Low}, test: fisher}
  - {<<: *course, shifts: {from: Normal, to: Low}}
  - {<<: *course, value: AVAL, cuts: [16, 24, 999], test: cmh}
by_visit:
  - {every_key: true, <<: *course}
  - {<<: *course, values: AVAL, visits: [{where: AVISITN > 0, label: Last, pick: last}]}
  - {<<: *course, values: [{value: AVAL, statistics: mean, decimals: 1}], wide: true}
response:
  - {every_key: true, responder: RESP = 1}
  - {responder: RESP = 1, strata: REGION}
  - {responder: RESP = 1, difference: newcombe, test: fisher}
  - {responder: RESP = 1, difference: none, test: none}
  - {responder: RESP = 1, difference: none, strata: SEX, test: logistic, covariates: SCORE}
  - {responder: RESP = 1, compare: all, test: cmh-correlation, strata: SEX}
  - {responder: RESP = 1, test: cmh-correlation}
  - {<<: *alt, responder: CHG < -2}
  - {value: SCORE, strata: SEX}
  - {endpoint: FELL, estimand: carried, also: [endpoint, estimand, dataset]}
ancova:
  - {every_key: true, <<: *week8}
  - {<<: *week8, covariates: [BASE, SEX, SCORE], trend: {contrast: [-1, 0, 1]}, pooled: false}
  - {<<: *week8, statistics: [n, ls_mean], pooled: false}
  - {endpoint: ALT, estimand: carried, visits: Week 8}
mmrm:
  - {every_key: true, <<: *alt, visits: Week 8, covariates: [SEX, SCORE]}
  - {endpoint: ALT, estimand: carried, visits: Week 8}
time_to_event:
  - {every_key: true, dataset: adtte}
  - {dataset: adtte, compare: none, percentiles: []}
  - {dataset: adtte, compare: all}
  - {dataset: adtte, hazard_ratio: false}
  - {dataset: adtte, hazard_ratio: false, test: none}
  - {dataset: adtte, test: none, covariates: SCORE}
subgroups:
  - {every_key: true, of: "1", subgroups: SEX, row: Week 8}
  - {of: {<<: *response, odds_ratio: crude}, subgroups: REGION, small: {below: 5, then: keep}}
  - {of: *response, subgroups: [{variable: SEX}, {variable: SCORE, exempt: true}], small: {below: 99%, then: drop-category}}
  - {of: {<<: *response, difference: none, test: none}, subgroups: [{variable: AGE, split: median}]}
  - {of: {<<: *response, test: none}, subgroups: SCORE}
testing:
  - every_key: true
    steps: {hypotheses: [{label: One, of: "1", visit: Week 8, column: High, better: lower},
                         {label: Two, of: "1", visit: Week 4, column: Low, better: lower}]}
  - steps:
      procedure: graph
      hypotheses:
        - {label: One, of: {<<: *response, odds_ratio: crude}, column: High, better: higher,
           weight: 0.5, passes: {Two: 1}}
        - {label: Two, of: "1", row: Week 4 / p-value, column: Low, better: lower, weight: 0.25}
    alpha: 0.05
  - steps: {hypotheses: {label: One, of: "1", row: Week 8 / Difference, column: High, margin: 2}}
tipping_point:
  - {every_key: true, of: {analysis: response, <<: *alt, responder: CHG < -2}, visit: Week 8,
     arm: High, rows: [0, 100], columns: [0, 100], imputations: 5}
  - {kind: figure, every_key: true, of: {analysis: response, <<: *week8, responder: CHG < -2},
     arm: High, vary: responders, imputations: 5}
  - {of: {analysis: ancova, endpoint: ALT, estimand: imputed, visits: Week 8}, arm: High,
     rows: [0, 9], columns: [0, -9]}
  - {of: {analysis: mmrm, endpoint: ALT, estimand: imputed, visits: Week 8, covariates: BASE},
     arm: High, rows: [0, 9], columns: [0, -9], model: mmrm, difference: true,
     only: [model, shift_at]}
  - {of: {analysis: ancova, endpoint: ALT, estimand: left-early, visits: Week 8}, arm: High,
     rows: [0, 9], columns: [0, -9], shift_when: during-imputation, difference: true,
     only: [shift_at, shift_visits]}
dose_response:
  - {every_key: true, of: "1", <<: *doses, models: linear}
  - {of: "1", <<: *doses, models: [{shape: emax, ed50: 5}, linear], borrowing: *borrowed}
  - {of: "1", <<: *doses, models: linear-log, only: [models]}
  - {of: "1", <<: *doses, models: {shape: sigmoid-emax, ed50: 5, hill: 2}, only: [models]}
  - {of: "1", <<: *doses, models: {shape: exponential, delta: 9}, only: [models]}
dose_curve:
  - {every_key: true, of: "1", <<: *doses, models: linear}
borrowing:
  - {every_key: true, <<: *borrowed}
  - {show: fixed, of: "1", visit: Week 8, prior: {mean: 0, sd: 3}, borrow: 5, better: lower}
  - every_key: true
    show: meta-analysis
    historical: [{label: One, n: 40, mean: 0.4, se: 0.4}, {label: Two, n: 60, mean: -1, sd: 3}]
  - {show: design, borrow: 10, design: {treated: 16, controls: 16, effect: 3, power: 0.8}}
  - {show: dynamic, of: "1", visit: Week 8, prior: {mean: 0, sd: 3}, borrow: 5, better: lower,
     design: {treated: 16, controls: 16, effect: 30, sd: 40, error_below: 0.5}, only: [bias_sign]}
kaplan_meier:
  - {every_key: true, dataset: adtte}
  - {dataset: adtte, show: p-value}
  - {dataset: adtte, show: hazard-ratio}
edish:
  - {every_key: true, dataset: adlb}
  - {dataset: adlb, circle_within: 5, x: {among: PARAMCD = 'ALT', label: ALT, line: 2}}
box_plot:
  - {every_key: true, <<: *course, lines: 20}
over_time:
  - {every_key: true, <<: *course}
  - {<<: *alt, value: CHG, statistic: median}
  - {every_key: true, of: "1"}
forest:
  - {every_key: true, of: "1"}
  - {every_key: true, of: {<<: *events, arms: Low}, rows: leaves}
  - {of: {<<: *events, where: AGE > 200}, only: [empty]}
  - {of: {<<: *response, odds_ratio: crude}, measure: Difference}
listing:
  - {every_key: true, dataset: adae, columns: [SEX, ASTDT, ASTDY], sort: ASTDY}
  - {dataset: adae, columns: [{variable: [ASTDT, ASTDY], marks: {mark: a, where: AESER = 'Y'}}]}
  - {dataset: adae, columns: [ASTDY, USUBJID]}
  - {dataset: adlb, columns: [USUBJID, PARAMCD, AVAL],
     course: {criteria: {label: Raised, when: AVAL > 29}}}
