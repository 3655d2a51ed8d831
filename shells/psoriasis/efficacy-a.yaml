# Efficacy in the double-blind period.
- base: responders
  population: itt
  analysis: response
  estimand: nri-c
  strata: [PPIGABL, BSAGR1]
  empty_arm: unstratified
  difference: greenland-robins
  test: difference    # under imputation, the Mantel-Haenszel difference is what is pooled and tested
  footnotes: >-
    Stopping treatment in Period A for lack of efficacy fails Week 16, whatever its date. Stopping treatment
    because of COVID-19 is handled as leaving the study for that reason.

- table: 14.2.1.1
  extends: responders
  title: "Primary Endpoint: ppIGA of 0 or 1 with a Reduction of at Least 2 Points at Week 16 (NRI-C)"
  key: true
  endpoint: ppiga_response
  visits: Week 16

- table: 14.2.1.2
  extends: 14.2.1.1
  title: "Sensitivity Analysis of the Primary Endpoint at Week 16: Multiple Imputation"
  key: false
  estimand: mi
  footnotes: Stopping treatment in Period A for lack of efficacy fails Week 16, whatever its date.

- table: 14.2.1.3
  extends: 14.2.1.2
  title: "Supplementary Analysis of the Primary Endpoint at Week 16: Non-Responder Imputation Alone"
  estimand: nri
  test: cmh

- table: 14.2.1.4
  title: Primary Endpoint at Week 16 by Subgroup (NRI-C)
  population: itt
  analysis: subgroups
  of: 14.2.1.1
  interaction: none
  small: {below: 10%, then: merge}
  subgroups:
    - label: Age
      exempt: true
      categories: [{where: AGE < 40, label: < 40 years}, {where: AGE >= 40, label: ≥ 40 years}]
    - {variable: SEX, exempt: true}
    - label: Race
      exempt: true
      categories:
        - {where: RACE = 'WHITE', label: White}
        - {where: "RACE not in ('WHITE', '')", label: Non-white}
    - label: Smoking
      exempt: true
      categories:
        - {where: TOBACCO = 'Current', label: Current}
        - {where: "TOBACCO in ('Former', 'Never')", label: Former or never}
    - label: Body mass index (kg/m<sup>2</sup>)
      exempt_categories: [< 25, 25 to < 30]
      categories:
        - {where: BMIBL < 25, label: < 25}
        - {where: 25 <= BMIBL < 30, label: 25 to < 30}
        - {where: BMIBL >= 30, label: ≥ 30}
    - {variable: PPIGABL, exempt: true}
    - {variable: BSAGR1, exempt: true}
    - {variable: PSA, exempt: true}
    - label: Weight
      exempt: true
      categories: [{where: WEIGHTBL <= 100, label: ≤ 100 kg}, {where: WEIGHTBL > 100, label: "> 100 kg"}]

- figure: 14.2.1.5
  title: Differences from Placebo in the Primary Endpoint at Week 16 by Subgroup (NRI-C)
  population: itt
  analysis: forest
  of: 14.2.1.4
  favours: [Favours placebo, Favours velokimab]
  rows_per_page: 30
  method_notes: false
  footnotes: >-
    Points and lines are differences with 95% confidence intervals (CI). Table 14.2.1.4 defines the endpoint,
    the imputation and the estimates.

- table: 14.2.2.1
  extends: responders
  title: "Ranked Secondary Endpoint {index}: {name} at Week 16 (NRI-C)"
  key: true
  endpoint: "{endpoint}"
  visits: Week 16
  repeat:
    - &ppasi75 {endpoint: ppasi75, name: PPASI 75}
    - &ppasi90 {endpoint: ppasi90, name: PPASI 90}
    - &spga {endpoint: spga_response, name: sPGA of 0 or 1 with a Reduction of at Least 2 Points}
    - &ppasi100 {endpoint: ppasi100, name: PPASI 100}

- table: 14.2.2.2
  title: Hierarchical Testing of the Primary and Ranked Secondary Endpoints at Week 16
  population: itt
  key: true
  analysis: testing
  steps:
    - label: Primary endpoint
      hypotheses: {label: ppIGA of 0 or 1 with a reduction of at least 2 points, of: 14.2.1.1, better: higher}
    - label: Ranked secondary endpoints
      hypotheses:
        - {label: PPASI 75, of: 14.2.2.1.1, better: higher}
        - {label: PPASI 90, of: 14.2.2.1.2, better: higher}
        - {label: sPGA of 0 or 1 with a reduction of at least 2 points, of: 14.2.2.1.3, better: higher}
        - {label: PPASI 100, of: 14.2.2.1.4, better: higher}

- table: 14.2.3.1
  extends: responders
  title: "{name} by Visit in Period A (NRI-C)"
  with: {subjects: itt}
  population: "{subjects}"
  endpoint: "{endpoint}"
  accounting: false
  footnotes+: P-values are nominal.
  repeat:
    - {endpoint: ppiga_response, name: ppIGA of 0 or 1 with a Reduction of at Least 2 Points}
    - *ppasi75
    - *ppasi90
    - *spga
    - *ppasi100
    - {endpoint: ppiga_clear, name: ppIGA of 0}
    - {endpoint: spga_clear, name: sPGA of 0}
    - {endpoint: pss_response, name: Psoriasis Symptom Scale of 0 or 1}
    - {endpoint: dlqi_no_effect, name: DLQI of 0 or 1}
    - {endpoint: dlqi_response, name: DLQI Improvement of at Least 4 Points, subjects: itt_dlqi}

- table: 14.2.3.2
  title: "{change} from Baseline in {name} by Visit in Period A (MMRM)"
  with: {subjects: itt, value: CHG, change: Change}
  population: "{subjects}"
  analysis: mmrm
  endpoint: "{endpoint}"
  estimand: mmrm
  value: "{value}"
  covariates: [BASE, PPIGABL, BSAGR1]
  covariance: [unstructured, ar1, compound-symmetry]
  statistics: [n, baseline_mean, ls_mean_se, ls_mean, difference, p]
  conventions:
    cells: {estimate_interval: "({lower}, {upper})"}    # the LS mean is on the row above
    labels: {LS mean (95% CI): 95% CI of the LS mean}
  accounting: false
  repeat:
    - {endpoint: ppasi, name: PPASI}
    - {endpoint: ppasi, name: PPASI, <<: &percent {value: PCHG, change: Percent Change}}
    - {endpoint: pasi, name: PASI}
    - {endpoint: pasi, name: PASI, subjects: itt_pasi, <<: *percent}
    - {endpoint: pain, name: Skin Pain, subjects: itt_pain}
    - {endpoint: pain, name: Skin Pain, subjects: itt_pain, <<: *percent}
    - {endpoint: symptoms, name: the Psoriasis Symptom Scale}
    - {endpoint: dlqi, name: DLQI}

- figure: 14.2.3.3
  title: Subjects with a ppIGA of 0 or 1 and a Reduction of at Least 2 Points in Period A (NRI-C)
  population: itt
  analysis: over_time
  of: 14.2.3.1.1
  from_zero: true

- figure: 14.2.3.4
  title: Least-Squares Mean Percent Change from Baseline in PPASI in Period A (MMRM)
  population: itt
  analysis: over_time
  of: 14.2.3.2.2
  from_zero: true
