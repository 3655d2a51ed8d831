# The primary and key secondary endpoints, and the two orders in which they are tested.
- base: rate
  population: fas
  analysis: response
  strata: [BDMARD]
  difference: wald
  references: &both [Placebo, Oramumab 40 mg EOW]
  compared_arms: &drug Veltacitinib 15 mg QD

- base: change-in-score
  population: fas
  analysis: ancova
  covariates: [BASE, BDMARD]
  statistics: [n, baseline_mean, ls_mean, difference, p]
  references: *both
  compared_arms: *drug

- base: week-12
  extends: rate
  with: {rule: nri-week12, how: Non-Responder Imputation}
  title: "{what} at Week 12"
  subtitle: "{how}"
  endpoint: "{name}"
  estimand: "{rule}"
  where: AVISITN = 12

- base: primary
  extends: week-12
  repeat:
    - {name: acr20, what: "Primary Endpoint for FDA: ACR20 Response"}
    - {name: das28crp_remission, what: "Primary Endpoint for EMA: Clinical Remission by DAS28 (CRP)"}

- {table: "14.2.1.{index}.1", extends: primary, key: true}
- {table: "14.2.1.{index}.2", extends: primary, with: &observed {rule: observed-cases, how: Observed Cases}}
- table: 14.2.1.{index}.3
  extends: primary
  population: per-protocol
  with: {how: "Non-Responder Imputation, Per Protocol"}

- table: 14.2.1.{index}.4
  repeat:
    - {name: acr20, what: ACR20 Response}
    - {name: das28crp_remission, what: Clinical Remission by DAS28 (CRP)}
  title: "{what} at Week 12 by Subgroup"
  subtitle: Non-Responder Imputation
  population: fas
  analysis: subgroups
  of:
    {analysis: response, endpoint: "{name}", estimand: nri-week12, visits: [Week 12], compared_arms: *drug,
     test: none, accounting: false}
  interaction: none
  small: {below: 150, then: drop-factor}
  subgroups:
    - AGEGR1
    - SEX
    - WEIGHTGR
    - BMIGR
    - RACE
    - REGION
    - DIAGGR
    - RFSTAT
    - CCPSTAT
    - BOTHPOS
    - BOTHNEG
    - label: Baseline DAS28 (CRP)
      categories: [{label: < 5.1, where: DASBL < 5.1}, {label: ≥ 5.1, where: DASBL >= 5.1}]
    - BDMARD

- figure: 14.2.1.{index}.5
  repeat: [{what: ACR20 Response}, {what: Clinical Remission by DAS28 (CRP)}]
  title: Differences from Placebo in {what} at Week 12 by Subgroup
  subtitle: Non-Responder Imputation
  population: fas
  analysis: forest
  of: 14.2.1.{index}.4
  columns: [arms, estimate]
  rows_per_page: 14
  favours: [Favours placebo, Favours veltacitinib]

- base: secondary
  extends: week-12
  repeat:
    - {name: acr50, what: ACR50 Response}
    - {name: acr70, what: ACR70 Response}
    - {name: das28crp_low, what: Low Disease Activity by DAS28 (CRP)}
    - {name: ra_cdai_low, what: Low Disease Activity by CDAI}
- {table: 14.2.2.1, extends: secondary}
- {table: 14.2.2.2, extends: secondary, with: *observed}

- base: non-inferiority
  extends: week-12
  repeat:
    - {name: acr50, what: Non-Inferiority to Oramumab in ACR50 Response}
    - {name: das28crp_low, what: Non-Inferiority to Oramumab in Low Disease Activity by DAS28 (CRP)}
  population: active
  references: ~
  margin: -10
- {table: 14.2.2.3, extends: non-inferiority}
- {table: 14.2.2.4, extends: non-inferiority, with: *observed}

- table: 14.2.2.5
  extends: change-in-score
  repeat: [{name: das28crp_week12, what: DAS28 (CRP)}, {name: haqdi_week12, what: HAQ-DI}]
  title: Change from Baseline in {what} at Week 12
  subtitle: Analysis of Covariance with Multiple Imputation
  endpoint: "{name}"
  estimand: imputed
  where: AVISITN = 12

- table: 14.2.2.6
  extends: change-in-score
  repeat: [{name: das28crp_week12, what: DAS28 (CRP)}, {name: haqdi_week12, what: HAQ-DI}]
  title: Change from Baseline in {what} at Week 12
  subtitle: Sensitivity Analysis with a Jump to Placebo
  endpoint: "{name}"
  estimand: jump-to-placebo
  where: AVISITN = 12

- table: 14.2.2.6.{last}
  repeat:
    - {last: 3, of: 14.2.2.5.1, what: DAS28 (CRP), worse: [0, 1, 2, 3, 5], better: [0, -1, -2, -3, -4, -5]}
    - {last: 4, of: 14.2.2.5.2, what: HAQ-DI, worse: [0, 0.5, 1, 2, 3], better: [0, -0.5, -1, -1.5, -2, -3]}
  title: Change from Baseline in {what} at Week 12
  subtitle: Sensitivity Analysis with Imputed Values Shifted in Each Group
  population: fas
  analysis: tipping_point
  of: "{of}"
  arm: *drug
  rows: "{worse}"
  columns: "{better}"
  difference: true

- base: repeated-measures
  extends: change-in-score
  analysis: mmrm
  subtitle: Mixed Model for Repeated Measures
  estimand: as-observed
  where: AVISITN <= 12

- table: 14.2.2.7
  extends: repeated-measures
  repeat: [{name: stiffdur, what: Duration of Morning Stiffness}, {name: pain, what: Pain}]
  title: Change from Baseline in {what} at Week 12
  endpoint: "{name}"
  visits: [Week 12]

- base: single-visit
  extends: change-in-score
  subtitle: Analysis of Covariance, As Observed
  estimand: as-observed
  where: AVISITN = 12
  footnotes: With one assessment up to Week 12, the model for repeated measures is an analysis of covariance.

- table: 14.2.2.8
  extends: single-visit
  repeat: [{name: sfpcs, what: SF-36 Physical Component Summary}, {name: facitf, what: FACIT-Fatigue}]
  title: Change from Baseline in {what} at Week 12
  endpoint: "{name}"

- table: 14.2.1.3
  title: Testing Procedure for FDA
  key: true
  population: fas
  analysis: testing
  steps:
    label: Primary and ranked secondary endpoints
    hypotheses:
      - &acr20 {<<: &up {column: Veltacitinib, row: Week 12 / p-value, better: higher}, label: ACR20, of: 14.2.1.1.1}
      - &das28 {<<: &down {<<: *up, better: lower}, label: Change in DAS28 (CRP), of: 14.2.2.5.1}
      - &mtss {<<: *down, label: Change in mTSS at Week 26, of: 14.2.5.1.1, row: Week 26 / p-value}
      - &haq {<<: *down, label: Change in HAQ-DI, of: 14.2.2.5.2}
      - &not-worse {label: "ACR50, non-inferiority to oramumab", of: 14.2.2.3.1, row: Difference, margin: -10}
      - &pcs {<<: *up, label: Change in SF-36 physical component, of: 14.2.2.8.1}
      - &low {<<: *up, label: Low disease activity by DAS28 (CRP), of: 14.2.2.1.3}
      - &remission {<<: *up, label: Clinical remission by DAS28 (CRP), of: 14.2.1.2.1}
      - &cdai {<<: *up, label: Low disease activity by CDAI, of: 14.2.2.1.4}
      - &stiffness {<<: *down, label: Change in duration of morning stiffness, of: 14.2.2.7.1}
      - &fatigue {<<: *up, label: Change in FACIT-Fatigue, of: 14.2.2.8.2}
      - {<<: *up, label: "ACR50, superiority to oramumab", of: 14.2.2.1.1, row: &versus Oramumab 40 mg EOW / p-value}
      - {<<: *down, label: "Change in pain, superiority to oramumab", of: 14.2.2.7.2, row: *versus}
      - {<<: *down, label: "Change in HAQ-DI, superiority to oramumab", of: 14.2.2.5.2, row: *versus}
  method_notes: false
  page: {font_size: 8}
  footnotes:
    - Veltacitinib against placebo at Week 12, unless stated otherwise. Each source table states its methods.
    - >-
      The hypotheses are tested in this order at a two-sided level of 0.05, up to the first failure.
      Estimates are differences with 95% confidence intervals.
    - Non-inferiority needs a lower confidence limit above −10 percentage points.

- table: 14.2.1.4
  extends: 14.2.1.3
  title: Testing Procedure for EMA
  steps:
    label: Primary and ranked secondary endpoints
    hypotheses:
      - *remission
      - *mtss
      - *low
      - *das28
      - *haq
      - *acr20
      - {<<: *not-worse, label: "Low disease activity by DAS28 (CRP), non-inferiority to oramumab", of: 14.2.2.3.2}
      - *pcs
      - *cdai
      - *stiffness
      - *fatigue
      - {<<: *up, label: No radiographic progression at Week 26, of: 14.2.5.2.1, row: Week 26 / p-value}
