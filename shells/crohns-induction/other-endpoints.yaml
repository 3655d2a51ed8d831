# Part 1, with no adjustment for multiplicity.
- table: 14.2.7.1
  extends: responders
  repeat:
    - {name: Clinical Remission per CDAI, code: remission, set: itt}
    - {name: Clinical Remission per PROs, code: pro_remission, set: itt}
    - {name: Clinical Response 100, code: cr100, set: itt}
    - {name: Clinical Response, code: response, set: itt}
    - {name: Enhanced Clinical Response, code: enhanced, set: itt}
    - {name: Resolution of Extra-Intestinal Manifestations, code: eim_resolved, set: eim}
    - {name: IBDQ Remission and Response, code: [ibdq_remission, ibdq_response], set: itt}
  title: "{name} by Visit (NRI-C)"
  population: "{set}"
  endpoint: "{code}"
  accounting: false

- table: 14.2.7.1.8
  extends: responders
  title: Response in the IBDQ Fatigue Item and Bowel Symptom Domain (NRI-NC)
  endpoint: [fatigue_item, bowel_response]
  <<: &not_imputed {estimand: nri, test: cmh, accounting: false}

- figure: 14.2.7.2
  repeat:
    - {name: Clinical Remission per CDAI}
    - {name: Clinical Remission per PROs}
  title: "{name} over Time (NRI-C)"
  population: itt
  analysis: over_time
  of: 14.2.7.1.{index}

- table: 14.2.7.3
  extends: responders
  repeat:
    - {name: Combined Clinical and Endoscopic Endpoints, codes: [deep_cdai, deep_pro, deep_response], set: itt,
       notes: &defined "Tables 14.2.1.1 to 14.2.1.3, 14.2.3.1 and 14.2.7.1.5 define the clinical and endoscopic endpoints."}
    - {name: Other Endoscopic Endpoints, codes: [endo_halved, ses_low], set: itt, notes: *defined}
    - {name: Absence of Ulcers, codes: no_ulcers, set: ulcers}
    - {name: Healing of Ulcers, codes: few_ulcers, set: wide_ulcers}
    - {name: Colonic Histologic Remission, codes: colon_healed, set: colon}
    - name: Corticosteroid-Free Endpoints
      codes: [free_enhanced, free_endo_response, free_endo_remission]
      set: steroids
      notes: *defined
    - {name: Improvement in FACIT-Fatigue, codes: [facit_7, facit_9, facit_11], set: itt}
    - {name: Ileal Histologic Remission, codes: ileum_healed, set: ileum}
    - {name: Endoscopic Endpoints, codes: [endo_remission, endo_response, endo_either], set: passable}
  title: "{name} at Week 12 (NRI-C)"
  population: "{set}"
  endpoint: "{codes}"
  where: AVISITN = 12
  accounting: false
  with: {notes: []}
  footnotes: "{notes}"

- table: 14.2.7.3.10
  extends: responders
  title: Corticosteroids Discontinued or Reduced at Week 12 (NRI-NC)
  population: steroids
  endpoint: [stopped, halved]
  <<: *not_imputed

- table: 14.2.7.3.11
  extends: responders
  title: Days with Very Soft or Liquid Stools at Week 12 (NRI-NC)
  endpoint: fewer_days
  where: AVISITN = 12
  <<: *not_imputed

# Two small populations, compared without strata.
- {table: 14.2.7.3.12, extends: 14.2.7.4, title: Endoscopic Response at Week 12 (NRI-NC), population: narrowed, endpoint: endo_response}

- table: 14.2.7.4
  title: Draining Fistulas at Week 12 (NRI-NC)
  population: fistulas
  analysis: response
  endpoint: [fistulas_halved, fistulas_closed]
  estimand: nri
  test: chi-square-or-fisher
  accounting: false

- table: 14.2.7.5
  extends: occurrence
  title: Hospitalisation and Surgery during Part 1
  sections:
    - {heading: Hospitalisation for any cause, responder: HOSP1FL = 'Y'}
    - {heading: Surgery for Crohn's disease, responder: SURG1FL = 'Y'}

- table: 14.2.7.6
  extends: means
  repeat: &scores
    - {name: CDAI, codes: cdai_score}
    - {name: Stool Frequency and Abdominal Pain, codes: [stools, pain]}
    - {name: hs-CRP and Faecal Calprotectin, codes: [hscrp, fcp]}
    - {name: IBDQ Domain Scores, codes: [ibdq_bowel, ibdq_systemic, ibdq_emotional, ibdq_social]}
    - {name: Work Productivity and Activity Impairment, codes: [wpai_absence, wpai_at_work, wpai_overall, wpai_activity]}
    - {name: "Crohn's Symptoms Severity, EQ-5D-5L and SF-36", codes: [css, eqindex, eqvas, pcs, mcs]}
    - {name: SF-36 Domain Scores, codes: [sfpf, sfrp, sfbp, sfgh, sfvt, sfsf, sfre, sfmh]}
    - {name: IBDQ Bowel Symptom Items, codes: [ibdq01, ibdq05, ibdq09, ibdq13, ibdq17, ibdq20, ibdq22, ibdq24, ibdq26, ibdq29]}
    - {name: Total Stool Frequency, codes: all_stools}
  title: Change from Baseline in {name} by Visit (Mixed Model)
  endpoint: "{codes}"

- table: 14.2.7.6.10
  extends: means
  title: Sensitivity Analysis of Change from Baseline in Total Stool Frequency by Visit (Mixed Model)
  population: stool_counts
  endpoint: all_stools
  footnotes: The diaries used in Egypt and Israel did not accept a total of 0 stools.

- figure: 14.2.7.7
  title: Least-Squares Mean Change from Baseline in CDAI over Time
  population: itt
  analysis: over_time
  of: 14.2.7.6.1
  from_zero: true

- table: 14.2.7.8
  extends: means
  repeat: &once
    - {name: SES-CD, code: ses, set: itt}
    - {name: Colonic Histologic Score, code: cghas, set: colon}
    - {name: Ileal Histologic Score, code: ighas, set: ileum}
  title: Change from Baseline in {name} at Week 12 (ANCOVA)
  population: "{set}"
  analysis: ancova
  endpoint: "{code}"
  covariance: ~

- {table: 14.2.7.9, extends: described, repeat: *scores, title: "Summary of {name} by Visit", endpoint: "{codes}"}
- {table: 14.2.7.10, extends: described, repeat: *once, title: "Summary of {name} by Visit", endpoint: "{code}", population: "{set}"}
