# Disposition, baseline characteristics, medications, exposure and compliance.
- base: accounting
  population: randomised
  analysis: counts
  total: true
  rows:
    - {label: Randomised}
    - {label: Full analysis set, where: SAFFL = 'Y'}
    - {label: Per-protocol analysis set, where: PPROTFL = 'Y'}
    - {label: Safety analysis set, where: SAFFL = 'Y'}
    - {label: Ongoing in Period 1, where: P1STAT = 'Ongoing'}
    - {label: Completed Period 1, where: P1STAT = 'Completed'}
    - {label: Entered Period 2, where: P2FL = 'Y'}
    - {label: Completed the whole study, where: P2FL = 'Y' and EOSSTT = 'COMPLETED'}

- {table: 14.1.1.1, extends: accounting, title: Analysis Sets and Study Participation}
- table: 14.1.1.2
  extends: accounting
  title: Analysis Sets and Study Participation by Site
  block_by: SITEID
  heading: Site

- table: 14.1.1.3
  repeat:
    - {by: Randomised Treatment, groups: planned, note: ""}
    - {by: Treatment Sequence, groups: sequence, note: " {sequences}"}
  title: Study Participation in Period 1 by {by}
  population: fas
  groups: "{groups}"
  analysis: counts
  total: true
  rows:
    - {label: Ongoing in Period 1, where: P1STAT = 'Ongoing'}
    - {label: Completed Period 1, where: P1STAT = 'Completed'}
    - {label: Left the study in Period 1, where: P1STAT = 'Discontinued', by: DCSREAS}
    - {label: Entered Period 2, where: P2FL = 'Y'}
  footnotes: A subject who left is counted under the primary reason, and a death as an adverse event.{note}

- table: 14.1.1.4
  title: Completion and Discontinuation of Study Drug to Week 26 by Randomised Treatment
  population: fas
  analysis: counts
  total: true
  rows:
    - {label: Completed study drug to Week 14, where: STOPDY >= 99 or STOPDY is missing}
    - {label: Discontinued before Week 14, where: STOPDY < 99, by: DCT01RS}
    - &week26 {label: Completed study drug to Week 26, where: STOPDY >= 183 or STOPDY is missing}
    - &between {label: Discontinued from Week 14 to Week 26, where: 99 <= STOPDY < 183, by: DCT01RS}
  footnotes: &stopping >-
    By the day of the last dose; Weeks 14 and 26 are days 99 and 183. A subject who discontinued is counted
    under the primary reason, and a death as an adverse event.

- table: 14.1.1.5
  title: Completion and Discontinuation of Study Drug in Period 1 by Treatment Sequence
  population: fas
  groups: sequence
  analysis: counts
  total: true
  rows:
    - {label: Discontinued before Week 14, where: STOPDY < 99}
    - *between
    - *week26
    - {label: Discontinued from Week 26 to Week 48, where: STOPDY >= 183, by: DCT01RS}
    - {label: Completed study drug in Period 1, where: EOT01STT = 'COMPLETED'}
  footnotes: [*stopping, "{sequences}"]

- table: 14.1.1.6
  title: Rescue and Other Switches of Treatment
  population: fas
  analysis: counts
  total: true
  rows:
    - label: Rescued for less than 20% improvement in the joint counts
      where: SW01RS = 'Joint counts'
      rows:
        - {label: At Week 14, where: SW01DT - TRTSDT + 1 <= 113}
        - {label: At Week 18, where: 113 < SW01DT - TRTSDT + 1 <= 141}
        - {label: At Week 22, where: SW01DT - TRTSDT + 1 > 141}
    - {label: Rescued at Week 26 for CDAI above 10, where: SW01RS = 'Disease activity'}
    - {label: Switched at the end of placebo (Week 26), where: SW01RS = 'End of placebo'}
    - {label: Never switched, where: SW01DT is missing}
  footnotes: >-
    Placebo and oramumab switch to veltacitinib, and veltacitinib to oramumab. CDAI = Clinical Disease
    Activity Index.

- table: 14.1.1.7
  title: Disposition in Period 2
  population: extension
  analysis: counts
  total: true
  rows:
    - label: Entered Period 2
      heading: false
      rows:
        - {label: Still in the study, where: EOSSTT = 'ONGOING'}
        - {label: Completed the study, where: EOSSTT = 'COMPLETED'}
        - {label: Left the study, where: EOSSTT = 'DISCONTINUED', by: DCSREAS}
    - label: Entered Period 2 on study drug
      where: TR02SDT is not missing
      denominator: parent
      rows:
        - {label: Still on study drug, where: EOT02STT = 'ONGOING'}
        - {label: Completed study drug, where: EOT02STT = 'COMPLETED'}
        - {label: Discontinued study drug, where: EOT02STT = 'DISCONTINUED', by: DCT02RS}
  footnotes: A subject who discontinued is counted under the primary reason, and a death as an adverse event.

- table: 14.1.1.8
  extends: standard/deviations
  where: DVCAT = 'IMPORTANT'
  by: DVDECOD
  any: Any major protocol deviation
  footnotes+: Only major deviations up to Week 12 exclude a subject from the per-protocol set.

- base: baseline
  population: fas
  analysis: summary
  total: true
  statistics: [n, mean_sd, median, range]

- table: 14.1.2.1
  extends: baseline
  title: Demographic Characteristics
  variables: [SEX, AGE, AGEGR1, RACE, ETHNIC, REGION, WEIGHTBL, WEIGHTGR, HEIGHTBL, BMIBL, BMIGR]
  footnotes: SD = standard deviation.

- table: 14.1.2.2
  extends: baseline
  title: History and Treatment of Rheumatoid Arthritis
  variables:
    - SYMPYRS
    - DIAGYRS
    - DIAGGR
    - BDMARD
    - STEROID
    - {variable: STERDOSE, where: STEROID = 'Yes'}
    - MTXDOSE
    - variable: MTXDOSE
      label: Methotrexate dose group (mg/week)
      categories: [{where: MTXDOSE < 15, label: < 15}, {where: MTXDOSE >= 15, label: ≥ 15}]
  footnotes: DMARD = disease-modifying antirheumatic drug; SD = standard deviation.

- table: 14.1.2.3
  extends: baseline
  title: Serology at Baseline
  variables: [RF, RFSTAT, CCP, CCPSTAT, BOTHPOS, BOTHNEG]
  footnotes: CCP = cyclic citrullinated peptide; RF = rheumatoid factor; SD = standard deviation.

- table: 14.1.2.4
  repeat:
    - {what: Core Measures of Disease, names: [tjc68, sjc66, tjc28, sjc28, phga, pain, ptga, haqdi, crp, esr]}
    - {what: Disease Activity Scores, names: [das28crp, das28esr, ra_cdai, sdai]}
    - {what: Radiographic Scores, names: [mtss, erosion, narrowing]}
    - what: Patient-Reported Outcomes
      names: [stiffsev, stiffdur, facitf, rawis, eqindex, eqvas, sfpcs, sfmcs, sfpf, sfrp, sfbp, sfgh, sfvt, sfsf, sfre, sfmh]
  title: "{what} at Baseline"
  population: fas
  analysis: by_visit
  endpoint: "{names}"
  where: ABLFL = 'Y'
  values: AVAL
  total: true

- table: 14.1.2.5
  title: Categories of Disease Activity at Baseline
  population: fas
  analysis: criteria
  total: true
  where: ABLFL = 'Y' and AVAL is not missing
  sections:
    - endpoint: das28crp
      criteria: [{label: DAS28 (CRP) > 5.1 (high), when: AVAL > 5.1}, {label: DAS28 (CRP) ≤ 5.1, when: AVAL <= 5.1}]
    - endpoint: das28esr
      criteria: [{label: DAS28 (ESR) > 5.1 (high), when: AVAL > 5.1}, {label: DAS28 (ESR) ≤ 5.1, when: AVAL <= 5.1}]
    - endpoint: ra_cdai
      criteria: [{label: CDAI > 22 (high), when: AVAL > 22}, {label: CDAI ≤ 22, when: AVAL <= 22}]
    - endpoint: sdai
      criteria: [{label: SDAI > 26 (high), when: AVAL > 26}, {label: SDAI ≤ 26, when: AVAL <= 26}]

- table: 14.1.2.6
  extends: baseline
  title: Screening Tests, Immunisations, and Use of Tobacco and Alcohol
  variables: [CHESTXR, ECGSCR, PPD, QFT, PREGTEST, BCGVAC, ZOSVAC, HBVVAC, TOBACCO, ALCOHOL]

- {table: 14.1.3.1, extends: standard/medical-history, population: fas, footnotes+: "{coding}"}
- {table: 14.1.3.2, extends: standard/prior-medications, population: fas, title: Prior Medications by Generic Name, by: CMDECOD}
- table: 14.1.3.3
  extends: standard/concomitant-medications
  title: Concomitant Medications by Generic Name
  population: fas
  by: CMDECOD

- table: 14.1.4.1
  title: Duration of Exposure to Each Study Drug
  population: safety
  groups: drug
  sections:
    - analysis: summary
      statistics: [n, mean_sd, median, range]
      variables:
        - {variable: TRTDURD, label: Duration (days), decimals: 0}
        - {variable: TRTDURY, label: Total exposure, statistics: {label: Patient-years, cell: "{sum:.1f}"}}
    - analysis: counts
      heading: Cumulative duration
      rows:
        - {label: ≥ 2 weeks, where: TRTDURD >= 14}
        - {label: ≥ 1 month, where: TRTDURD >= 30}
        - {label: ≥ 3 months, where: TRTDURD >= 90}
        - {label: ≥ 6 months, where: TRTDURD >= 180}
        - {label: ≥ 9 months, where: TRTDURD >= 270}
        - {label: ≥ 12 months, where: TRTDURD >= 360}
        - {label: ≥ 18 months, where: TRTDURD >= 540}
        - {label: ≥ 2 years, where: TRTDURY >= 2}
        - {label: ≥ 2.5 years, where: TRTDURY >= 2.5}
        - {label: ≥ 3 years, where: TRTDURY >= 3}
        - {label: ≥ 4 years, where: TRTDURY >= 4}
  footnotes: A month is 30 days, and a year 365.25.

- base: compliance
  title: Compliance with {form} Study Drug to Week 26
  population: safety
  groups: week-26
  analysis: summary
  total: true
  variables: {variable: "{percent}", label: Compliance (%), decimals: 0}
  footnotes: Active drug or its placebo, including any taken after a rescue.
- {table: 14.1.4.2, extends: compliance, with: {form: Oral, percent: TRCMP}}
- {table: 14.1.4.3, extends: compliance, with: {form: Injected, percent: INJCMP}}
