# The co-primary and ranked secondary endpoints, each with its sensitivity analyses.
- base: responders
  population: itt
  analysis: response
  estimand: primary
  strata: [STEROID, SESCDGR1, PRIORBIO]
  empty_arm: 0.1
  test: difference

- base: means
  population: itt
  analysis: mmrm
  estimand: hypothetical
  where: AVISITN <= 12
  covariates: [BASE, STEROID, SESCDGR1, PRIORBIO]
  covariance: [unstructured, ar1, compound-symmetry]
  statistics: [n, baseline_mean, visit_mean, ls_mean_se, ls_mean, difference, p]
  conventions:
    cells: {estimate_interval: "({lower}, {upper})"}    # the LS mean is on the row above
    labels: {LS mean (95% CI): 95% CI of the LS mean}
  accounting: false

- base: described
  population: itt
  analysis: by_visit
  estimand: hypothetical
  where: AVISITN <= 12
  arms: down
  values:
    - {value: AVAL, statistics: [n, mean_sd, interval, median, range]}
    - {value: CHG, statistics: [n, mean_sd, interval, median, range]}
  page: {font_size: 8}
  footnotes: CI = confidence interval; SD = standard deviation.

- base: occurrence
  population: itt
  analysis: response
  label: Subjects with an event
  test: chi-square-or-fisher
  footnotes: Subjects with at least one event are counted as the responders, whatever other treatment they took.

- table: 14.2.1
  extends: responders
  repeat:
    - {name: Clinical Remission per CDAI, code: remission, for: FDA}
    - {name: Endoscopic Response, code: endo_response, for: FDA and EMA}
    - {name: Clinical Remission per PROs, code: pro_remission, for: EMA}
  title: "{name} at Week 12 (Co-Primary Endpoint for {for}; NRI-C)"
  key: true
  endpoint: "{code}"
  where: AVISITN = 12

- table: 14.2.2.1
  extends: responders
  title: Co-Primary Endpoints at Week 12 with Non-Responder Imputation Alone (NRI-NC)
  endpoint: [remission, endo_response, pro_remission]
  estimand: nri
  where: AVISITN = 12
  test: cmh

- {table: 14.2.2.2, extends: 14.2.2.1, title: Co-Primary Endpoints at Week 12 as Observed, estimand: as-observed}

- table: 14.2.2.3
  extends: 14.2.2.1
  title: Co-Primary Endpoints at Week 12 in the Per-Protocol Population (NRI-C)
  population: pp
  estimand: primary
  test: difference

- table: 14.2.2.4
  extends: responders
  title: Clinical Remission at Week 12 with the 9-2 Approach to Diaries (NRI-C)
  endpoint: [remission_9, pro_remission_9]
  where: AVISITN = 12

- table: 14.2.2.5
  repeat:
    - {name: Clinical Remission per CDAI, primary: 14.2.1.1}
    - {name: Endoscopic Response, primary: 14.2.1.2}
    - {name: Clinical Remission per PROs, primary: 14.2.1.3}
  title: Tipping-Point Analysis of {name} at Week 12
  population: itt
  analysis: tipping_point
  of: "{primary}"

- figure: 14.2.2.6
  title: Tipping-Point Heat Map of Clinical Remission per CDAI at Week 12
  population: itt
  analysis: tipping_point
  of: 14.2.1.1

- table: 14.2.3
  extends: responders
  repeat: &ranked
    - {name: Endoscopic Remission, code: endo_remission, week: 12, set: itt}
    - {name: Corticosteroid-Free Clinical Remission per CDAI, code: free_cdai, week: 12, set: steroids}
    - {name: Corticosteroid-Free Clinical Remission per PROs, code: free_pro, week: 12, set: steroids}
    - {name: Clinical Remission per CDAI, code: remission, week: 4, set: itt}
    - {name: Clinical Remission per PROs, code: pro_remission, week: 4, set: itt}
    - {name: Clinical Response 100, code: cr100, week: 2, set: itt}
    - {name: Clinical Response 100, code: cr100, week: 12, set: itt}
    - {name: Resolution of Extra-Intestinal Manifestations, code: eim_resolved, week: 12, set: eim}
  title: "{name} at Week {week} (NRI-C)"
  population: "{set}"
  endpoint: "{code}"
  where: AVISITN = {week}

- {table: 14.2.3.9, extends: means, title: Change from Baseline in FACIT-Fatigue (Mixed Model), endpoint: facit_score, accounting: true}
- {table: 14.2.3.10, extends: means, title: Change from Baseline in IBDQ Total Score (Mixed Model), endpoint: ibdq_score, accounting: true}
- {table: 14.2.3.11, extends: occurrence, title: Hospitalisation for Crohn's Disease during Part 1, responder: HOCD1FL = 'Y'}
- {table: 14.2.3.12, extends: described, title: Summary of FACIT-Fatigue and IBDQ Total Score by Visit, endpoint: [facit_score, ibdq_score]}

- table: 14.2.4.1
  extends: responders
  repeat: &groups
    - name: Ranked Secondary Endpoints
      set: itt
      codes: [endo_remission, remission, pro_remission, cr100]
      rule: >
        PARAMCD in ('remission', 'pro_remission') and AVISITN = 4
        or PARAMCD in ('endo_remission', 'cr100') and AVISITN = 12 or PARAMCD = 'cr100' and AVISITN = 2
    - {name: Corticosteroid-Free Clinical Remission, set: steroids, codes: [free_cdai, free_pro], rule: AVISITN = 12}
    - {name: Resolution of Extra-Intestinal Manifestations, set: eim, codes: eim_resolved, rule: AVISITN = 12}
  title: "{name} with Non-Responder Imputation Alone (NRI-NC)"
  <<: &sensitivity {population: "{set}", endpoint: "{codes}", where: "{rule}", test: cmh, accounting: false}
  estimand: nri

- table: 14.2.4.2
  extends: responders
  repeat: *groups
  title: "{name} as Observed"
  <<: *sensitivity
  estimand: as-observed

- table: 14.2.4.3
  repeat: *ranked
  title: Tipping-Point Analysis of {name} at Week {week}
  population: "{set}"
  analysis: tipping_point
  of: 14.2.3.{index}

- table: 14.2.4.4
  repeat: [{name: FACIT-Fatigue, primary: 14.2.3.9}, {name: IBDQ Total Score, primary: 14.2.3.10}]
  title: Tipping-Point Analysis of Change from Baseline in {name} at Week 12
  population: itt
  analysis: tipping_point
  of: "{primary}"
  visit: Week 12
  imputed_by: imputed
  model: mmrm
  shift_when: during-imputation
  shift_at: all-visits

- table: 14.2.4.5
  extends: means
  title: Change from Baseline in FACIT-Fatigue and IBDQ Total Score as Observed (Mixed Model)
  endpoint: [facit_score, ibdq_score]
  estimand: as-observed
