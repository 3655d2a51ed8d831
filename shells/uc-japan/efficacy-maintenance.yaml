# Efficacy from Week 8 to Week 52. Each shell makes .1 for the integrated set and .2 for the Japanese.
- base: maintenance
  repeat: {region: [i, j]}
  population: "{region}-rp"

- base: maintenance-rate
  extends: maintenance
  analysis: response
  estimand: nri
  visits: Week 52
  strata: [TRT01P, STATUS8]
  accounting: false
  footnotes: CI = confidence interval.

- base: maintenance-course
  extends: maintenance-rate
  visits: [Week 10, Week 12, Week 16, Week 22, Week 24, Week 29, Week 35, Week 37, Week 42, Week 48, Week 52]

- base: maintenance-change
  extends: maintenance
  analysis: mmrm
  weights: observed    # few responders by central reading are non-responders by the site's
  estimand: observed
  where: AVISITN > 8
  covariates: [BASE, TRT01P, SSTATUS8]
  covariance: [unstructured, heterogeneous-ar1, compound-symmetry]
  statistics: [n, baseline_mean, ls_mean, difference, p]
  accounting: false
  footnotes: Baseline is that of induction. CI = confidence interval; LS = least squares.

- base: maintenance-single-change
  extends: maintenance-change
  analysis: ancova
  weights: observed
  covariance: ~
  where: AVISITN = 52

- base: maintenance-cases
  extends: maintenance-rate
  estimand: ~
  accounting: ~
  dataset: cases
  block_by: PARAM
  responder: AVAL = 1

# Primary endpoint
- table: 14.2.4.1
  extends: maintenance-rate
  key: true
  title: Clinical Remission per Full Mayo Score at Week 52 (Primary Endpoint)
  endpoint: remission
  breslow_day: true
  accounting: true

- table: 14.2.4.2
  extends: maintenance-cases
  title: Clinical Remission per Full Mayo Score at Week 52, Observed Cases
  where: PARAMCD = 'remission'
  breslow_day: true

- table: 14.2.4.3
  extends: maintenance
  repeat:
    - {region: i, factors: "{maintenance_subgroups}"}
    - {region: j, factors: "{japan_subgroups}"}
  title: Clinical Remission per Full Mayo Score at Week 52 by Subgroup
  analysis: subgroups
  of: {analysis: response, endpoint: remission, estimand: nri, visits: Week 52, strata: [TRT01P, STATUS8], accounting: false}
  footnotes: CI = confidence interval.
  subgroups: "{factors}"
  interaction: none

- figure: 14.2.4.4
  extends: maintenance
  title: Differences in Clinical Remission at Week 52 by Subgroup
  analysis: forest
  rows_per_page: 25
  of: 14.2.4.3.{index}
  method_notes: false
  footnotes: Table 14.2.4.3.{index} states the definitions and methods. CI = confidence interval.
  favours: [Favours every other week, Favours every week]

# Ranked secondary endpoints
- table: 14.2.5.{rank}.{k}
  extends: maintenance-rate
  repeat:
    endpoints:
      - {rank: 1, among: rp, endpoint: improvement, name: Endoscopic Improvement}
      - {rank: 2, among: rp-steroids, endpoint: free_90, name: Corticosteroid-Free for 90 Days}
      - {rank: 3, among: rp-steroids, endpoint: free_90_remission, name: Corticosteroid-Free for 90 Days and in Clinical Remission}
      - {rank: 4, among: rm, endpoint: remission, name: Clinical Remission per Full Mayo Score}
      - {rank: 5, among: rm, endpoint: improvement, name: Endoscopic Improvement}
      - {rank: 6, among: rm-steroids, endpoint: free_90, name: Corticosteroid-Free for 90 Days}
      - {rank: 7, among: rm-steroids, endpoint: free_90_remission, name: Corticosteroid-Free for 90 Days and in Clinical Remission}
      - {rank: 8, among: rp, endpoint: ibdq_response, name: IBDQ Response}
      - {rank: 9, among: nrp, endpoint: remission, name: Clinical Remission per Full Mayo Score}
      - {rank: 10, among: nrm, endpoint: remission, name: Clinical Remission per Full Mayo Score}
      - {rank: 11, among: rp, endpoint: healing, name: Endoscopic Remission}
      - {rank: 12, among: rm, endpoint: healing, name: Endoscopic Remission}
      - {rank: 13, among: rp, endpoint: bowel_response, name: Response in the IBDQ Bowel Symptom Domain}
      - {rank: 14, among: rp, endpoint: fatigue_response, name: Response in the IBDQ Fatigue Item}
    sets: [{region: i, k: 1}, {region: j, k: 2}]
  title: "{name} at Week 52 (Ranked Secondary Endpoint {rank})"
  population: "{region}-{among}"
  endpoint: "{endpoint}"
  accounting: true

- table: 14.2.5.15
  title: Fixed-Sequence Testing of the Primary and Ranked Secondary Endpoints at Week 52
  population: i-itt-2
  key: true
  analysis: testing
  method_notes: false
  footnotes:
    - >-
      Hypotheses are tested in this order at a two-sided level of 0.05, and testing stops at the first that is not
      significant in favour of weekly dosing. Later p-values are nominal only.
    - >-
      Each source table states its endpoint, population and methods. Responders and remitters are those of Week 8;
      steroid-free endpoints are among those who took corticosteroids at baseline. CI = confidence interval;
      IBDQ = Inflammatory Bowel Disease Questionnaire.
  steps:
    hypotheses:
      - &test {label: "Remission, responders (primary)", of: 14.2.4.1.1, row: p-value, better: higher}
      - {<<: *test, label: "Endoscopic improvement, responders (rank 1)", of: 14.2.5.1.1}
      - {<<: *test, label: "Steroid-free, responders (rank 2)", of: 14.2.5.2.1}
      - {<<: *test, label: "Steroid-free remission, responders (rank 3)", of: 14.2.5.3.1}
      - {<<: *test, label: "Remission, remitters (rank 4)", of: 14.2.5.4.1}
      - {<<: *test, label: "Endoscopic improvement, remitters (rank 5)", of: 14.2.5.5.1}
      - {<<: *test, label: "Steroid-free, remitters (rank 6)", of: 14.2.5.6.1}
      - {<<: *test, label: "Steroid-free remission, remitters (rank 7)", of: 14.2.5.7.1}
      - {<<: *test, label: "IBDQ response, responders (rank 8)", of: 14.2.5.8.1}
      - {<<: *test, label: "Remission, non-responders (rank 9)", of: 14.2.5.9.1}
      - {<<: *test, label: "Remission, non-remitters (rank 10)", of: 14.2.5.10.1}
      - {<<: *test, label: "Endoscopic remission, responders (rank 11)", of: 14.2.5.11.1}
      - {<<: *test, label: "Endoscopic remission, remitters (rank 12)", of: 14.2.5.12.1}
      - {<<: *test, label: "IBDQ bowel symptoms, responders (rank 13)", of: 14.2.5.13.1}
      - {<<: *test, label: "IBDQ fatigue, responders (rank 14)", of: 14.2.5.14.1}

- table: 14.2.5.16.{n}.{k}
  extends: maintenance-cases
  repeat:
    endpoints:
      - {n: 1, among: rp, codes: "'improvement', 'ibdq_response', 'healing', 'bowel_response', 'fatigue_response'"}
      - {n: 2, among: rp-steroids, codes: "'free_90', 'free_90_remission'"}
      - {n: 3, among: rm, codes: "'remission', 'improvement', 'healing'"}
      - {n: 4, among: rm-steroids, codes: "'free_90', 'free_90_remission'"}
      - {n: 5, among: nrp, codes: "'remission'"}
      - {n: 6, among: nrm, codes: "'remission'"}
    sets: &sets [{region: i, k: 1}, {region: j, k: 2}]
  title: Ranked Secondary Endpoints at Week 52, Observed Cases
  population: "{region}-{among}"
  where: PARAMCD in ({codes})

- table: 14.2.5.17.{n}.{k}
  extends: maintenance-rate
  repeat:
    endpoints:
      - {n: 1, among: rp, endpoints: [remission_m, improvement_m, ibdq_response_m, healing_m, bowel_response_m, fatigue_response_m]}
      - {n: 2, among: rp-steroids, endpoints: [free_90_m, free_90_remission_m]}
      - {n: 3, among: rm, endpoints: [remission_m, improvement_m, healing_m]}
      - {n: 4, among: rm-steroids, endpoints: [free_90_m, free_90_remission_m]}
      - {n: 5, among: nrp, endpoints: remission_m}
      - {n: 6, among: nrm, endpoints: remission_m}
    sets: *sets
  title: Primary and Ranked Secondary Endpoints at Week 52, Last Observation Carried Forward
  population: "{region}-{among}"
  endpoint: "{endpoints}"
  estimand: locf
  footnotes+: &own Only values from after the first maintenance dose are carried forward.

# Additional endpoints
- table: 14.2.6.1
  extends: maintenance-rate
  title: Clinical Response, and Adapted Mayo Score of at Most 2 with No Subscore above 1, at Week 52
  endpoint: [response, adapted_low]

- table: 14.2.6.2
  extends: maintenance-rate
  title: Clinical Response and Endoscopic Improvement at Week 52
  population: "{region}-nrp"
  endpoint: [response, improvement]

- table: 14.2.6.3
  extends: maintenance-rate
  title: Clinical Remission per Adapted Mayo Score at Week 52
  population: "{region}-adapted"
  endpoint: adapted_remission

- table: 14.2.6.4
  extends: maintenance-rate
  title: Corticosteroid-Free for 180 Days and in Clinical Remission at Week 52
  population: "{region}-rp-steroids"
  endpoint: free_180_remission

- table: 14.2.6.5
  extends: maintenance-course
  title: Corticosteroid-Free by Visit
  population: "{region}-rp-steroids"
  endpoint: free

- table: 14.2.6.6
  extends: maintenance-course
  title: Clinical Remission per Partial Mayo Score by Visit
  endpoint: partial_remission

- table: 14.2.6.7
  extends: maintenance-course
  title: Clinical Response per Partial Mayo Score by Visit
  endpoint: partial_response

- figure: 14.2.6.8
  extends: maintenance
  title: Clinical Remission per Partial Mayo Score over Time, Non-Responder Imputation
  analysis: over_time
  of: 14.2.6.6.{index}

- table: 14.2.6.9
  extends: maintenance-rate
  title: IBDQ Total Score of at Least 170 by Visit
  endpoint: ibdq_remission
  visits: [Week 12, Week 24, Week 37, Week 52]

- table: 14.2.6.10
  extends: maintenance-rate
  title: Faecal Calprotectin below 150 mg/kg by Visit
  endpoint: calprotectin_low
  visits: [Week 12, Week 16, Week 24, Week 37, Week 52]

- table: 14.2.6.11
  extends: maintenance-single-change
  title: Change from Baseline in Full Mayo Score and Endoscopy Subscore at Week 52
  endpoint: [mayo, endoscopy]

- table: 14.2.6.12
  extends: maintenance-change
  title: Change from Baseline in Partial Mayo Score by Visit
  endpoint: partial

- figure: 14.2.6.13
  extends: maintenance
  title: Least-Squares Mean Change from Baseline in Partial Mayo Score over Time
  analysis: over_time
  of: 14.2.6.12.{index}
  label: LS mean change from baseline

- table: 14.2.6.14
  extends: maintenance-single-change
  title: Change from Baseline in Mayo and IBDQ Scores by Visit, Last Observation Carried Forward
  endpoint: [partial_m, mayo_m, ibdq_m]
  footnotes+: *own
  estimand: locf
  where: AVISITN > 8

- table: 14.2.6.15
  extends: maintenance-change
  title: Change from Baseline in Mayo Subscores and Daily Stools by Visit
  endpoint: [stool, bleeding, physician, stools]

- table: 14.2.6.16
  extends: maintenance-change
  title: Change from Baseline in hs-CRP, Faecal Calprotectin and IBDQ Total Score by Visit
  endpoint: [crp, calprotectin, ibdq]

- table: 14.2.6.17
  extends: maintenance-change
  title: Change from Baseline in Corticosteroid Dose (mg/day) by Visit
  repeat: [{set: i-rp-steroids}, {set: j-rp-steroids}, {set: i-rp}, {set: j-rp}]
  population: "{set}"
  endpoint: prednisone

- table: 14.2.6.18
  extends: maintenance-change
  title: Change from Baseline in Laboratory and Nutritional Parameters by Visit
  endpoint: [haemoglobin, haematocrit, albumin, protein, weight]

- table: 14.2.6.19
  extends: maintenance-single-change
  title: Change from Baseline in WPAI and SF-36 Scores at Week 52
  endpoint: [absence, presence, work, activity, physical, mental, sf_pf, sf_rp, sf_bp, sf_gh, sf_vt, sf_sf, sf_re, sf_mh]

- table: 14.2.6.20
  extends: 14.2.3.13
  title: Histology by Endoscopy Subscore at Week 52
  population: "{region}-rp"
  where: AVISITN = 52 and ENDO is not missing

- table: 14.2.6.21
  extends: 14.2.3.14
  title: Absence of Extraintestinal Manifestations at Week 52, by Their Presence at Baseline
  population: "{region}-rp"
  visits: Week 52
  strata: [TRT01P, STATUS8]

- table: 14.2.6.22
  extends: 14.2.3.15
  population: "{region}-rp"
  sections:
    - &remission
      heading: Clinical remission
      value: coalesce(REM2DT, SEEN2DT) - DAY2DT + 1
      censor: ifelse(REM2DT is missing, 1, 0)
    - {<<: *remission, heading: "Clinical remission, in subjects without it at Week 8", where: PREM8FL = 'N'}
    - heading: Clinical response
      value: coalesce(RESP2DT, SEEN2DT) - DAY2DT + 1
      censor: ifelse(RESP2DT is missing, 1, 0)
  landmarks: [57, 113, 204]
  strata: TRT01P
  footnotes: >-
    Time runs from the first maintenance dose to the first later visit that meets the definition. A subject without the event is censored at the last assessment
    before stopping study drug, corticosteroid censoring or the end of the period.

- table: 14.2.6.23
  extends: maintenance
  title: Time to Loss of Response per Partial Mayo Score
  analysis: time_to_event
  <<: &lost
    where: PRESP8FL = 'Y'
    value: coalesce(LOSSDT, SEEN2DT) - DAY2DT + 1
    censor: ifelse(LOSSDT is missing, 1, 0)
  landmarks: [57, 113, 204, 281]
  strata: [TRT01P, REM8FL]
  footnotes: &loss >-
    Subjects also had a response per partial Mayo score at Week 8.
    Response is lost at the first assessment after the first maintenance dose, from which time runs, that does not
    meet the definition of response. Other subjects are censored at their last assessment before stopping study drug
    or corticosteroid censoring.

- figure: 14.2.6.24
  extends: maintenance
  title: Time to Loss of Response per Partial Mayo Score
  analysis: kaplan_meier
  <<: *lost
  footnotes: *loss

- table: 14.2.6.25
  extends: maintenance
  title: Loss of Response per Partial Mayo Score by Baseline and Week 8 Factors
  analysis: subgroups
  of: 14.2.6.23.{index}
  subgroups: [TRT01P, REM8FL, TNFFL, STERFL, IMMFL, MAYOGR, CRPGR]
  interaction: none
  footnotes: *loss

- table: 14.2.6.26
  extends: maintenance
  title: Incidence Rates of Hospitalisation and Surgery in Weeks 8 to 52
  population: "{region}-safety-2"
  analysis: rates
  dataset: adae
  where: AESHOSP = 'Y' and APERIOD = 2
  rows: "{stays}"
  count: subjects
  exposure: {start: TR02SDT, end: EOSDT, label: the time from the first maintenance dose to the end of follow-up}
  outside: exclude
  ratio: wald
  test: wald
  footnotes: "{adjudication}"

- table: 14.2.6.27
  extends: 14.2.6.26
  title: Number of Hospitalisations in Weeks 8 to 52, Poisson Regression
  rows:
    - {label: All-cause hospitalisation}
    - {label: Hospitalisation for ulcerative colitis, where: AEUCFL = 'Y'}
  count: events
  ratio: ~
  test: ~
  model: poisson

- table: 14.2.6.28.{n}.{k}
  repeat:
    factors:
      - {n: 1, factor: induction, name: Induction Regimen}
      - {n: 2, factor: by-remission, name: Remission at Week 8}
      - {n: 3, factor: by-anti-tnf, name: Prior Anti-TNF Therapy}
      - {n: 4, factor: by-steroids, name: Corticosteroid Use at Baseline}
      - {n: 5, factor: by-immunosuppressants, name: Immunosuppressant Use at Baseline}
      - {n: 6, factor: by-mayo, name: Full Mayo Score at Baseline}
      - {n: 7, factor: by-crp, name: hs-CRP at Baseline}
    sets: *sets
  title: Association of Loss of Response with {name}
  population: "{region}-rp"
  groups: "{factor}"
  analysis: time_to_event
  <<: *lost
  strata: TRT02P
  percentiles: 50
  footnotes: *loss

- table: 14.2.6.29
  extends: maintenance-single-change
  title: Change from Baseline in Repeated Measures by Visit, Analysis of Covariance
  where: AVISITN > 8
  endpoint:
    [partial, stool, bleeding, physician, stools, crp, calprotectin, ibdq, prednisone,
     haemoglobin, haematocrit, albumin, protein, weight]
  method_notes: false
  footnotes+: >-
    The values are those of Tables 14.2.6.12 and 14.2.6.15 to 14.2.6.18, which define them. Each visit has its own model,
    with treatment, baseline, induction regimen, and response and remission at Week 8 by site reading.

- table: 14.2.6.30
  extends: 14.2.3.18
  population: "{region}-rp"
  sections:
    - where: AVISITN in (0, 8, 52)
      endpoint:
        [mayo, endoscopy, absence, presence, work, activity,
         physical, mental, sf_pf, sf_rp, sf_bp, sf_gh, sf_vt, sf_sf, sf_re, sf_mh]
    - where: AVISITN = 0 or AVISITN >= 8
      endpoint:
        [partial, stool, bleeding, physician, stools, crp, calprotectin, ibdq, prednisone,
         haemoglobin, haematocrit, albumin, protein, weight]

- table: 14.2.6.31.{n}.{k}
  extends: maintenance-cases
  repeat:
    endpoints:
      - n: 1
        among: rp
        codes: "'response', 'adapted_low', 'partial_remission', 'partial_response', 'ibdq_remission', 'calprotectin_low', 'eim_free'"
      - {n: 2, among: rp-steroids, codes: "'free', 'free_180_remission'"}
      - {n: 3, among: nrp, codes: "'response', 'improvement'"}
      - {n: 4, among: adapted, codes: "'adapted_remission'"}
    sets: *sets
  title: Additional Categorical Endpoints by Visit, Observed Cases
  population: "{region}-{among}"
  visits: ~
  where: AVISITN > 8 and PARAMCD in ({codes})
