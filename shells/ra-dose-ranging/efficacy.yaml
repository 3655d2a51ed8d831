- base: change
  title: Change from Baseline in {name} by Visit (MMRM)
  population: fas
  analysis: mmrm
  estimand: on-treatment
  covariates: [BASE, PRIORBIO]
  statistics: [n, baseline_mean, ls_mean_se, ls_mean, difference_se, difference, p]
  conventions:
    cells: {estimate_interval: "({lower}, {upper})"}    # the LS mean is on the row above
    labels: {LS mean (90% CI): 90% CI of the LS mean}
  accounting: false
  page: &wide {font_size: 8, margins: {left: 0.5, right: 0.5, bottom: 0.4}}

- base: described
  population: fas
  analysis: by_visit
  values: [AVAL, CHG]
  arms: down
  block_by: []
  footnotes: SD = standard deviation.

- base: responders
  population: fas
  analysis: response
  strata: PRIORBIO
  interval: wilson
  accounting: false

- base: combination-change
  extends: change
  title: "Change from Baseline in {name} by Visit: Combination against Each Drug Alone (MMRM)"
  statistics: [n, ls_mean_se, difference_se, difference, p]
  <<: &against-each-drug
    references: [Samplinib 5 mg, Samplinib 20 mg, Samplinib 60 mg, Examplib 15 mg]
    compared_arms: Combination

# The primary endpoint
- table: 14.2.1.1
  extends: change
  with: {name: DAS28 (CRP)}
  endpoint: das28crp
  key: true
  accounting: true

- table: 14.2.1.2
  extends: combination-change
  with: {name: DAS28 (CRP)}
  endpoint: das28crp

- table: 14.2.1.3
  extends: change
  with: {name: DAS28 (CRP)}
  subtitle: Sensitivity Analysis, As Observed
  endpoint: das28crp
  estimand: as-observed

- table: 14.2.1.4
  extends: described
  title: DAS28 (CRP) and Its Change from Baseline by Visit, As Observed
  endpoint: das28crp

- figure: 14.2.1.5
  title: LS Mean Change from Baseline in DAS28 (CRP) over Time
  population: fas
  analysis: over_time
  of: 14.2.1.1
  from_zero: true

- table: 14.2.1.6
  extends: 14.2.1.2
  subtitle: Sensitivity Analysis, As Observed
  estimand: as-observed

# Subgroups
- table: 14.2.5.1
  title: Change from Baseline in DAS28 (CRP) at Week 12 by Subgroup (MMRM)
  population: fas
  analysis: subgroups
  of: 14.2.1.1
  row: Week 12
  interaction: none
  show: n
  page: *wide
  footnotes: >-
    Other race is any but the three named. A subgroup with no subjects is NE.
  subgroups:
    - AGEGR1
    - SEX
    - variable: BMIBL
      categories: [{where: BMIBL < 25, label: < 25}, {where: BMIBL >= 25, label: ≥ 25}]
    - variable: RACE
      categories:
        - {value: WHITE, label: White}
        - {value: BLACK OR AFRICAN AMERICAN, label: Black}
        - {value: ASIAN, label: Asian}
        - {where: "RACE not in ('WHITE', 'BLACK OR AFRICAN AMERICAN', 'ASIAN', '')", label: Other}
    - RFSTAT
    - CCPSTAT
    - variable: DASBL
      categories: [{where: DASBL > 5.1, label: "> 5.1"}, {where: DASBL <= 5.1, label: ≤ 5.1}]
    - variable: TNFNUM
      label: Prior anti-TNF biologics
      categories: [0, 1, {where: TNFNUM >= 2, label: ≥ 2}]
    - label: Prior biologics other than anti-TNF
      categories: [{where: BIONUM > TNFNUM, label: "Yes"}, {where: BIONUM = TNFNUM, label: "No"}]
    - BIONUM
    - label: Time since diagnosis
      categories:
        - {where: DIAGDUR < 0.5, label: < 6 months}
        - {where: 0.5 <= DIAGDUR < 1, label: 6 months to < 1 year}
        - {where: 1 <= DIAGDUR < 3, label: 1 to < 3 years}
        - {where: DIAGDUR >= 3, label: ≥ 3 years}

- figure: 14.2.5.2
  title: Differences from Placebo in Change in DAS28 (CRP) at Week 12 by Subgroup
  population: fas
  analysis: forest
  of: 14.2.5.1
  comparisons: pages
  columns: [n, estimate]
  range: [-5, 3]
  rows_per_page: 23
  method_notes: false
  footnotes: >-
    Differences in least-squares means with 90% confidence intervals (CI), from the model of Table 14.2.5.1
    fitted to each subgroup. An arrow marks an interval that runs off the axis. NE = not estimable, for the
    reasons under that table.
  favours: [Favours active, Favours placebo]

- table: 14.2.5.3
  repeat: {drug: [Samplinib 5 mg, Samplinib 20 mg, Samplinib 60 mg, Examplib 15 mg]}
  extends: 14.2.5.1
  title: "Change from Baseline in DAS28 (CRP) at Week 12 by Subgroup: Combination against {drug} (MMRM)"
  of:
    {analysis: mmrm, endpoint: das28crp, estimand: on-treatment, covariates: [BASE, PRIORBIO], accounting: false,
     references: "{drug}", compared_arms: Combination}

# Continuous secondary endpoints
- table: 14.2.6.1
  repeat: &scores
    - {score: ra_cdai, name: CDAI}
    - {score: sdai, name: SDAI}
    - {score: das28esr, name: DAS28 (ESR)}
    - {score: tjc68, name: Tender Joint Count (68)}
    - {score: sjc66, name: Swollen Joint Count (66)}
    - {score: pain, name: Patient's Assessment of Pain (mm)}
    - {score: ptga, name: Patient's Global Assessment (mm)}
    - {score: phga, name: Physician's Global Assessment (mm)}
    - {score: haqdi, name: HAQ-DI}
    - {score: crp, name: High-Sensitivity CRP (mg/L)}
    - {score: stiffsev, name: Severity of Morning Stiffness (0 to 10)}
    - {score: stiffdur, name: Duration of Morning Stiffness (Minutes)}
  extends: change
  endpoint: "{score}"

- table: 14.2.6.2
  repeat: *scores
  extends: described
  title: "{name} and Its Change from Baseline by Visit, As Observed"
  endpoint: "{score}"

- table: 14.2.6.3
  repeat: *scores
  extends: combination-change
  endpoint: "{score}"

# Binary secondary endpoints
- table: 14.2.7.1
  repeat: &responses
    - &acr20 {response: acr20, name: ACR20 Response}
    - &acr50 {response: acr50, name: ACR50 Response}
    - &acr70 {response: acr70, name: ACR70 Response}
    - &remission {response: das28crp_remission, name: Clinical Remission by DAS28 (CRP)}
    - &low {response: das28crp_low, name: Low Disease Activity by DAS28 (CRP)}
    - &low-only {response: das28crp_low_only, name: Low Disease Activity without Remission by DAS28 (CRP)}
    - {response: ra_cdai_remission, name: Clinical Remission by CDAI}
    - {response: ra_cdai_low, name: Low Disease Activity by CDAI}
    - {response: ra_cdai_low_only, name: Low Disease Activity without Remission by CDAI}
    - {response: haqdi_response, name: Clinically Important Improvement in HAQ-DI}
    - {response: boolean_remission, name: ACR/EULAR Boolean Remission}
  extends: responders
  title: "{name} by Visit (Non-Responder Imputation)"
  endpoint: "{response}"
  estimand: on-treatment

- table: 14.2.7.2
  repeat: &observed [*acr20, *acr50, *acr70, *remission, *low, *low-only]
  extends: responders
  title: "{name} by Visit"
  subtitle: Sensitivity Analysis, As Observed
  endpoint: "{response}"
  estimand: as-observed

- figure: 14.2.7.3
  repeat: {level: [20, 50, 70]}
  title: ACR{level} Response over Time (Non-Responder Imputation)
  population: fas
  analysis: over_time
  of: 14.2.7.1.{index}

- table: 14.2.7.4
  repeat: *responses
  extends: responders
  title: "{name} by Visit: Combination against Each Drug Alone (Non-Responder Imputation)"
  endpoint: "{response}"
  estimand: on-treatment
  <<: *against-each-drug

- table: 14.2.7.5
  repeat: *observed
  extends: responders
  title: "{name} by Visit: Combination against Each Drug Alone"
  subtitle: Sensitivity Analysis, As Observed
  endpoint: "{response}"
  estimand: as-observed
  <<: *against-each-drug
