# Efficacy to Week 8. Each shell makes .1 for the integrated set and .2 for the Japanese.
- base: induction
  repeat: {region: [i, j]}
  population: "{region}-itt-1"

- base: induction-rate
  extends: induction
  analysis: response
  estimand: nri
  visits: Week 8
  strata: [IFXFL, STERFL]
  accounting: false
  footnotes: CI = confidence interval. p-values are nominal.

- base: induction-course
  extends: induction-rate
  visits: [Week 1, Week 2, Week 4, Week 8]

- base: induction-change
  extends: induction
  analysis: mmrm
  estimand: observed
  where: AVISITN <= 8
  covariates: [BASE, IFXFL, STERFL]
  statistics: [n, baseline_mean, ls_mean, difference, p]
  accounting: false
  footnotes: CI = confidence interval; LS = least squares.

- base: induction-single-change
  extends: induction-change
  analysis: ancova
  where: AVISITN = 8

- base: induction-cases
  extends: induction-rate
  estimand: ~
  accounting: ~
  dataset: cases
  block_by: PARAM
  responder: AVAL = 1

# Primary endpoint
- table: 14.2.1.1
  extends: induction-rate
  key: true
  title: Clinical Remission per Full Mayo Score at Week 8 (Primary Endpoint)
  endpoint: remission
  breslow_day: true
  accounting: true

- table: 14.2.1.2
  extends: induction-cases
  title: Clinical Remission per Full Mayo Score at Week 8, Observed Cases
  where: PARAMCD = 'remission'
  breslow_day: true

- table: 14.2.1.3
  extends: induction-rate
  repeat:
    - {region: i, factors: [REGION, IMMFL, CRPBL, MAYOBL]}
    - {region: j, factors: [IMMFL, CRPBL, MAYOBL]}
  title: Clinical Remission per Full Mayo Score at Week 8, Logistic Regression
  endpoint: remission
  where: MAYOBL is not missing
  footnotes+: Subjects with no baseline Mayo score are left out.
  difference: none
  odds_ratio: logistic
  test: logistic
  covariates: "{factors}"

- table: 14.2.1.4
  extends: induction
  title: Response and Remission at Week 8 by Central and by Site Reading of the Endoscopy
  analysis: counts
  total: true
  rows:
    - {label: Responder by central reading, where: RESP8FL = 'Y', by: SRESP8}
    - {label: Non-responder by central reading, where: RESP8FL = 'N', by: SRESP8}
    - {label: Remitter by central reading, where: REM8FL = 'Y', by: SREM8}
    - {label: Non-remitter by central reading, where: REM8FL = 'N', by: SREM8}

- table: 14.2.1.5
  extends: induction
  repeat:
    - {region: i, factors: "{induction_subgroups}"}
    - {region: j, factors: "{japan_subgroups}"}
  title: Clinical Remission per Full Mayo Score at Week 8 by Subgroup
  analysis: subgroups
  of: {analysis: response, endpoint: remission, estimand: nri, visits: Week 8, strata: [IFXFL, STERFL], accounting: false}
  footnotes: CI = confidence interval.
  subgroups: "{factors}"
  interaction: none

- figure: 14.2.1.6
  extends: induction
  title: Differences in Clinical Remission at Week 8 by Subgroup
  analysis: forest
  rows_per_page: 25
  of: 14.2.1.5.{index}
  method_notes: false
  footnotes: Table 14.2.1.5.{index} states the definitions and methods. CI = confidence interval.
  favours: [Favours standard dose, Favours higher dose]

# Ranked secondary endpoints
- table: 14.2.2.{rank}.{k}
  extends: induction-rate
  repeat:
    endpoints:
      - {rank: 1, endpoint: improvement, name: Endoscopic Improvement}
      - {rank: 2, endpoint: calprotectin_low, name: Faecal Calprotectin below 150 mg/kg}
      - {rank: 3, endpoint: ibdq_response, name: IBDQ Response}
      - {rank: 4, endpoint: response, name: Clinical Response per Full Mayo Score}
      - {rank: 5, endpoint: healing, name: Endoscopic Remission}
      - {rank: 6, endpoint: bowel_response, name: Response in the IBDQ Bowel Symptom Domain}
      - {rank: 7, endpoint: fatigue_response, name: Response in the IBDQ Fatigue Item}
    sets: [{region: i, k: 1}, {region: j, k: 2}]
  title: "{name} at Week 8 (Ranked Secondary Endpoint {rank})"
  endpoint: "{endpoint}"
  accounting: true

- table: 14.2.2.8
  extends: induction-cases
  title: Ranked Secondary Endpoints at Week 8, Observed Cases
  where: PARAMCD in ('improvement', 'calprotectin_low', 'ibdq_response', 'response', 'healing', 'bowel_response', 'fatigue_response')

- table: 14.2.2.9
  extends: induction-rate
  title: Primary and Ranked Secondary Endpoints at Week 8, Last Observation Carried Forward
  endpoint:
    [remission_i, improvement_i, calprotectin_low_i, ibdq_response_i, response_i, healing_i, bowel_response_i, fatigue_response_i]
  estimand: locf

# Additional endpoints
- table: 14.2.3.1
  extends: induction-rate
  title: Other Definitions of Remission at Week 8
  endpoint: [adapted_remission, adapted_low, all_zero]

- table: 14.2.3.2
  extends: induction-course
  title: Clinical Remission per Partial Mayo Score by Visit
  endpoint: partial_remission

- table: 14.2.3.3
  extends: induction-course
  title: Clinical Response per Partial Mayo Score by Visit
  endpoint: partial_response

- figure: 14.2.3.4
  extends: induction
  title: Clinical Remission per Partial Mayo Score over Time, Non-Responder Imputation
  analysis: over_time
  of: 14.2.3.2.{index}

- table: 14.2.3.5
  extends: induction-course
  title: Stool Frequency Subscore of at Most 1 and Rectal Bleeding Subscore of 0 by Visit
  endpoint: [stool_low, no_bleeding]

- table: 14.2.3.6
  extends: induction-course
  title: IBDQ Total Score of at Least 170 by Visit
  endpoint: ibdq_remission
  visits: [Week 2, Week 4, Week 8]

- table: 14.2.3.7
  extends: induction-single-change
  title: Change from Baseline in Full and Adapted Mayo Scores, Endoscopy and Histology at Week 8
  endpoint: [mayo, adapted, endoscopy, geboes]

- table: 14.2.3.8
  extends: induction-change
  title: Change from Baseline in Partial Mayo Score, Its Subscores and Daily Stools by Visit
  endpoint: [partial, stool, bleeding, physician, stools]

- table: 14.2.3.9
  extends: induction-change
  title: Change from Baseline in IBDQ Total and Domain Scores by Visit
  endpoint: [ibdq, bowel, systemic, emotional, social]

- table: 14.2.3.10
  extends: induction-single-change
  title: Change from Baseline in hs-CRP and Faecal Calprotectin at Week 8
  endpoint: [crp, calprotectin]

- table: 14.2.3.11
  extends: induction-single-change
  title: Change from Baseline in WPAI and SF-36 Scores at Week 8
  endpoint: [absence, presence, work, activity, physical, mental, sf_pf, sf_rp, sf_bp, sf_gh, sf_vt, sf_sf, sf_re, sf_mh]

- table: 14.2.3.12
  extends: induction-change
  title: Change from Baseline in Laboratory and Nutritional Parameters by Visit
  endpoint: [haemoglobin, haematocrit, albumin, protein, weight]

- table: 14.2.3.13
  extends: induction
  title: Histology by Endoscopy Subscore at Week 8
  dataset: histology
  where: AVISITN = 8 and ENDO is not missing
  columns_by:
    categories:
      - {label: 0 or 1, where: ENDO <= 1}
      - {label: 2 or 3, where: ENDO > 1}
      - {label: "0", where: ENDO = 0}
      - {label: 1 to 3, where: ENDO > 0}
  sections:
    - {analysis: summary, block_by: PARAM, statistics: [n, mean, sd, median, range], variables: {variable: AVAL, label: Score, decimals: 1}}
    - analysis: counts
      where: PARAMCD = 'geboes'
      rows:
        label: Assessed
        denominator: parent
        rows:
          - {label: Histologic improvement (any decrease from baseline), where: CHG < 0}
          - {label: Histologic remission (score below 2), where: AVAL < 2}
  footnotes: Columns are endoscopy subscores, of which 0 or 1 is endoscopic improvement. SD = standard deviation.

- table: 14.2.3.14
  extends: induction-course
  title: Absence of Extraintestinal Manifestations by Visit, by Their Presence at Baseline
  endpoint: eim_free
  label: Free of manifestations
  sections:
    - {heading: All subjects}
    - {heading: Present at baseline, where: EIMBL = 1}
    - {heading: Absent at baseline, where: EIMBL = 0}

- table: 14.2.3.15
  extends: induction
  title: Time to Clinical Remission and Response per Partial Mayo Score
  analysis: time_to_event
  sections:
    - {heading: Clinical remission, value: "coalesce(REM1DT, SEEN1DT) - DAY1DT + 1", censor: "ifelse(REM1DT is missing, 1, 0)"}
    - {heading: Clinical response, <<: &response {value: "coalesce(RESP1DT, SEEN1DT) - DAY1DT + 1", censor: "ifelse(RESP1DT is missing, 1, 0)"}}
  curve: incidence
  landmarks: [15, 29, 50]
  strata: [IFXFL, STERFL]
  footnotes: &times >-
    Time runs from the first induction dose. A subject without the event is censored at the last assessment
    before stopping study drug, corticosteroid censoring or the end of the period. Most are censored at the Week 8 visit,
    so estimates beyond Day 56 rest on few subjects.

- figure: 14.2.3.16
  extends: induction
  title: Time to Clinical Response per Partial Mayo Score
  analysis: kaplan_meier
  <<: *response
  curve: incidence
  footnotes: *times

- table: 14.2.3.17
  extends: induction
  title: Hospitalisation and Surgery in Weeks 0 to 8
  population: "{region}-safety-1"
  analysis: counts
  dataset: adae
  where: AESHOSP = 'Y' and TRTEMFL = 'Y' and APERIOD = 1 and (TR02SDT is not missing or ASTDY <= 57)
  test: chi-square
  rows: "{stays}"
  footnotes: ["{adjudication}", "Events count until the first maintenance dose or, in subjects who had none, to Day 57."]

- table: 14.2.3.18
  extends: induction
  title: Continuous Endpoints and Their Change from Baseline by Visit
  analysis: by_visit
  estimand: observed
  values: [AVAL, CHG]
  arms: down
  sections:
    - where: AVISITN in (0, 8)
      endpoint:
        [mayo, adapted, endoscopy, geboes, crp, calprotectin, absence, presence, work, activity,
         physical, mental, sf_pf, sf_rp, sf_bp, sf_gh, sf_vt, sf_sf, sf_re, sf_mh]
    - where: AVISITN <= 8
      endpoint:
        [partial, stool, bleeding, physician, stools, ibdq, bowel, systemic, emotional, social,
         haemoglobin, haematocrit, albumin, protein, weight]
  method_notes: false
  footnotes: >-
    The values are those of the models of change, whose tables define them. After corticosteroid censoring, the last
    value before it is carried forward; otherwise nothing after discontinuation of study drug is used. SD = standard deviation.

- table: 14.2.3.19
  extends: induction-cases
  title: Additional Categorical Endpoints by Visit, Observed Cases
  visits: ~
  where: >-
    AVISITN <= 8 and PARAMCD in ('adapted_remission', 'adapted_low', 'all_zero', 'partial_remission', 'partial_response',
    'stool_low', 'no_bleeding', 'ibdq_remission', 'eim_free')

- table: 14.2.3.20
  extends: induction-single-change
  title: Change from Baseline in Mayo and IBDQ Scores at Week 8, Last Observation Carried Forward
  endpoint: [mayo_i, partial_i, ibdq_i]
  estimand: locf
