# Part 2 is described by cohort, with no comparison.
- table: 14.2.8.1
  repeat:
    - {name: Clinical Remission by Visit, codes: [remission2, pro_remission2], set: itt2, among: AVISITN > 12}
    - {name: Clinical Response by Visit, codes: [cr100_2, response2, enhanced2], set: itt2, among: AVISITN > 12}
    - {name: Endoscopic Endpoints at Week 24, codes: [endo_response2, endo_remission2, endo_halved2, ses_low2], set: itt2}
    - {name: Combined Clinical and Endoscopic Endpoints at Week 24, codes: [deep_cdai2, deep_pro2, deep_response2], set: itt2,
       notes: &defined "Tables 14.2.1.1 to 14.2.1.3, 14.2.3.1 and 14.2.7.1.5 define the clinical and endoscopic endpoints."}
    # These two are imputed in all of ITT2: their own subjects are too few for a model of seven visits.
    - name: Corticosteroid-Free Endpoints at Week 24 in Subjects Taking Corticosteroids at Week 12
      codes: [free_cdai2, free_pro2, free_enhanced2, free_endo_response2, free_endo_remission2]
      set: itt2
      among: AVISITN = 24 and PRED12 > 0
      notes: *defined
    - name: Resolution of Extra-Intestinal Manifestations at Week 24 in Subjects with Any at Baseline or Week 12
      codes: eim_resolved2
      set: itt2
      among: AVISITN = 24 and (EIMFL = 'Y' or EIM12FL = 'Y')
    - {name: Absence of Ulcers at Week 24, codes: no_ulcers2, set: ulcers2}
    - {name: Healing of Ulcers at Week 24, codes: few_ulcers2, set: wide_ulcers2}
    - {name: Colonic Histologic Remission at Week 24, codes: colon_healed2, set: colon2}
    - {name: Ileal Histologic Remission at Week 24, codes: ileum_healed2, set: ileum2}
    - {name: Corticosteroids Discontinued or Reduced at Week 24, codes: [stopped2, halved2], set: steroids2,
       <<: &not_imputed {rule: nri2, method: NRI-NC}}
    - {name: Fewer Draining Fistulas at Week 24, codes: fistulas_halved2, set: fistulas2, <<: *not_imputed}
    - {name: Resolution of Draining Fistulas at Week 24, codes: fistulas_closed2, set: any_fistulas2, <<: *not_imputed}
    - {name: Days with Very Soft or Liquid Stools at Week 24, codes: fewer_days2, set: itt2, <<: *not_imputed}
  with: {among: AVISITN = 24, notes: [], rule: primary2, method: NRI-C}
  title: "Part 2: {name} ({method})"
  population: "{set}"
  analysis: response
  endpoint: "{codes}"
  estimand: "{rule}"
  where: "{among}"
  footnotes: "{notes}"
  accounting: false
  <<: &alone {difference: none, test: none}

- table: 14.2.8.2
  extends: occurrence
  title: Hospitalisation and Surgery during Part 2
  population: itt2
  <<: *alone
  sections:
    - {heading: Hospitalisation for Crohn's disease, responder: HOCD2FL = 'Y'}
    - {heading: Hospitalisation for any cause, responder: HOSP2FL = 'Y'}
    - {heading: Surgery for Crohn's disease, responder: SURG2FL = 'Y'}

- table: 14.2.8.3
  repeat:
    - {name: Disease Activity, codes: [cdai_score, stools, all_stools, pain, ses, hscrp, fcp]}
    - name: Patient-Reported Outcomes
      codes: [ibdq_total, facit_total, css, eqindex, eqvas, pcs, mcs, sfpf, sfrp, sfbp, sfgh, sfvt, sfsf, sfre, sfmh,
              wpai_absence, wpai_at_work, wpai_overall, wpai_activity]
    - {name: Colonic Histologic Score, codes: cghas, set: colon2}
    - {name: Ileal Histologic Score, codes: ighas, set: ileum2}
    - {name: Total Stool Frequency outside Egypt and Israel, codes: all_stools, set: stool_counts2}
  with: {set: itt2}
  title: "Part 2: Change from Baseline in {name}"
  population: "{set}"
  analysis: by_visit
  endpoint: "{codes}"
  estimand: events2
  where: AVISITN > 12
  arms: down
  values: {value: CHG, statistics: [n, mean_sd, interval, median, range]}
  footnotes: Baseline is that of Part 1. CI = confidence interval; SD = standard deviation.

- table: 14.2.8.4
  title: "Part 2: Time to Response and to Remission"
  population: itt2
  analysis: time_to_event
  dataset: adtte
  block_by: PARAM
  value_unit: days
