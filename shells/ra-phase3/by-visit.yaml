# The other endpoints: to Week 12, through Period 1, and long term. Each table has a family of them.
- base: responses
  repeat:
    - {what: "ACR20, ACR50 and ACR70 Responses", names: [acr20, acr50, acr70]}
    - {what: Low Disease Activity, names: [das28crp_low, das28esr_low, sdai_low, ra_cdai_low]}
    - what: Remission
      names: [das28crp_remission, das28esr_remission, sdai_remission, ra_cdai_remission, boolean_remission]
    - {what: Improvement in HAQ-DI, names: [haq_030, haq_022]}
  extends: rate
  endpoint: "{names}"
  accounting: false

- base: scores
  repeat:
    - &core {what: the ACR Components, names: [tjc68, sjc66, pain, ptga, phga, haqdi, crp]}
    - &activity {what: Disease Activity Scores, names: [das28crp, das28esr, ra_cdai, sdai]}
    - &stiffness {what: Morning Stiffness, names: [stiffsev, stiffdur]}
    - &sf36 {what: SF-36, names: [sfpcs, sfmcs, sfpf, sfrp, sfbp, sfgh, sfvt, sfsf, sfre, sfmh]}
    - &others {what: "FACIT-Fatigue, EQ-5D-5L and RA-WIS", names: [facitf, eqindex, eqvas, rawis]}
  population: fas
  endpoint: "{names}"

# To Week 12
- table: 14.2.3.1
  extends: responses
  title: "{what} by Visit to Week 12"
  subtitle: Observed Cases
  estimand: observed-cases
  where: AVISITN <= 12

- table: 14.2.3.2
  extends: repeated-measures
  repeat: [*core, *activity, *stiffness]
  title: Change from Baseline in {what} by Visit to Week 12
  endpoint: "{names}"
  accounting: false

- table: 14.2.3.3
  extends: single-visit
  repeat: [*sf36, *others]
  title: Change from Baseline in {what} at Week 12
  endpoint: "{names}"
  accounting: false

- table: 14.2.3.4
  extends: responses
  title: "{what} by Visit to Week 12"
  subtitle: Non-Responder Imputation
  estimand: nri-week12
  where: AVISITN <= 12

# Period 1. Placebo ends at Week 26.
- table: 14.2.4.1
  extends: responses
  title: "{what} by Visit to Week 26"
  subtitle: Non-Responder Imputation
  estimand: nri
  where: AVISITN <= 26

- table: 14.2.4.2
  extends: responses
  title: "{what} by Visit from Week 30 to Week 48"
  subtitle: Non-Responder Imputation
  population: active
  references: ~
  estimand: nri
  where: 26 < AVISITN <= 48

- base: responses-as-observed
  extends: responses
  subtitle: As Observed
  estimand: as-observed
  strata: ~
  references: ~
  compared_arms: ~
  difference: none
  test: none

- table: 14.2.4.3
  extends: responses-as-observed
  title: "{what} by Visit to Week 26"
  where: AVISITN <= 26
  footnotes: "{switches}"

- base: carried-forward
  extends: scores
  subtitle: Analysis of Covariance, Last Observation Carried Forward after Rescue
  analysis: ancova
  estimand: locf
  covariates: [BASE, BDMARD]
  statistics: [n, ls_mean, difference, p]
  accounting: false

- table: 14.2.4.4
  extends: carried-forward
  title: Change from Baseline in {what} by Visit to Week 26
  references: [Placebo, Oramumab 40 mg EOW]
  compared_arms: Veltacitinib 15 mg QD
  where: AVISITN <= 26

- table: 14.2.4.5
  extends: carried-forward
  title: Change from Baseline in {what} by Visit after Week 26 to Week 48
  population: active
  where: 26 < AVISITN <= 48

- base: scores-as-observed
  extends: scores
  subtitle: As Observed
  analysis: by_visit
  estimand: as-observed
  arms: down
  values: {value: CHG, statistics: [n, mean_sd, interval, median, quartiles, range]}
  page: {font_size: 8, margins: {bottom: 0.5}}    # so that two groups fit on a page

- table: 14.2.4.6
  extends: scores-as-observed
  title: Change from Baseline in {what} by Visit to Week 26
  where: 0 < AVISITN <= 26
  footnotes: "{switches}"

- base: over-time
  repeat:
    - {span: to Week 26, visits: AVISITN <= 26, set: fas, zero: true}
    - {span: from Week 26 to Week 48, visits: 26 <= AVISITN <= 48, set: active, zero: false}
  population: "{set}"
  analysis: over_time

- base: rates-over-time
  extends: over-time
  title: "{what} over Time {span}"
  subtitle: Non-Responder Imputation
  of:
    {analysis: response, endpoint: "{names}", estimand: nri, where: "{visits}", difference: none, test: none,
     accounting: false}

- base: scores-over-time
  extends: over-time
  title: Least-Squares Mean Change in {what} over Time {span}
  subtitle: Last Observation Carried Forward after Rescue
  from_zero: "{zero}"
  of:
    {analysis: ancova, endpoint: "{names}", estimand: locf, where: "{visits}", covariates: [BASE, BDMARD],
     accounting: false}

- figure: 14.2.4.7
  extends: rates-over-time
  with: &key-rates
    what: Response Rates
    names: [acr20, acr50, acr70, das28crp_low, das28crp_remission, ra_cdai_low, ra_cdai_remission]
- figure: 14.2.4.8
  extends: scores-over-time
  with: &key-scores {what: "DAS28 (CRP), HAQ-DI and Pain", names: [das28crp, haqdi, pain]}

- table: 14.2.4.9
  extends: responses-as-observed
  title: "{what} by Visit from Week 30 to Week 48"
  <<: &after-placebo
    population: active
    where: 26 < AVISITN <= 48
    footnotes: Groups are as randomised, and include values after rescue with the other drug.

- table: 14.2.4.10
  extends: scores-as-observed
  title: Change from Baseline in {what} by Visit after Week 26 to Week 48
  <<: *after-placebo

# Long term
- table: 14.2.6.1
  extends: responses-as-observed
  title: "{what} by Visit and Treatment Sequence"
  groups: sequence
  difference: ~
  test: ~
  footnotes: "{sequences}"

- table: 14.2.6.2
  extends: scores-as-observed
  repeat: [*core, *activity, *stiffness, *sf36, {what: FACIT-Fatigue and EQ-5D-5L, names: [facitf, eqindex, eqvas]}]
  title: Change from Baseline in {what} by Visit and Treatment Sequence
  groups: sequence
  where: AVISITN > 0
  footnotes: "{sequences}"

- base: by-sequence
  subtitle: As Observed
  population: fas
  groups: sequence
  analysis: over_time
  footnotes: "{sequences}"

- base: rates-by-sequence
  extends: by-sequence
  title: "{what} to Week 48 by Treatment Sequence"
  of: {analysis: response, endpoint: "{names}", estimand: as-observed, where: AVISITN <= 48, accounting: false}

- base: scores-by-sequence
  extends: by-sequence
  title: Mean Change in {what} to Week 48 by Treatment Sequence
  endpoint: "{names}"
  estimand: as-observed
  where: 0 < AVISITN <= 48
  value: CHG
  from_zero: true

- {figure: 14.2.6.4, extends: rates-by-sequence, with: *key-rates}
- {figure: 14.2.6.5, extends: scores-by-sequence, with: *key-scores}
- figure: 14.2.6.6
  extends: rates-by-sequence
  with:
    what: Other Response Rates
    names: [das28esr_low, das28esr_remission, sdai_low, sdai_remission, boolean_remission, haq_030, haq_022]
- figure: 14.2.6.7
  extends: scores-by-sequence
  with:
    what: Other Measures of Disease
    names: [tjc68, sjc66, ptga, phga, crp, das28esr, ra_cdai, sdai, stiffsev, stiffdur]
- figure: 14.2.6.8
  extends: scores-by-sequence
  with:
    what: Questionnaire Scores
    names: [sfpcs, sfmcs, sfpf, sfrp, sfbp, sfgh, sfvt, sfsf, sfre, sfmh, facitf, eqindex, eqvas]
- figure: 14.2.6.9
  extends: rates-by-sequence
  with: {what: No Radiographic Progression, names: mtss_no_progression}
- figure: 14.2.6.10
  extends: scores-by-sequence
  with: {what: Radiographic Scores, names: [mtss, erosion, narrowing]}

- table: 14.2.6.11
  title: No Concomitant Corticosteroid by Visit and Treatment Sequence
  subtitle: As Observed
  population: steroid-users
  <<: &steroid-free {analysis: response, dataset: adster, responder: STERFL = 'N', label: No corticosteroid}
  footnotes: "{sequences}"

- figure: 14.2.6.12
  extends: by-sequence
  title: No Concomitant Corticosteroid to Week 48 by Treatment Sequence
  population: steroid-users
  of: {<<: *steroid-free, where: AVISITN <= 48}
