- table: 14.1.1.1
  extends: standard/populations
  rows:
    - {label: Randomised}
    - label: Part 1
      rows:
        - {label: Intent-to-treat (ITT1), where: ITTFL = 'Y'}
        - {label: Per-protocol, where: PPROTFL = 'Y'}
        - {label: Safety (SA1), where: SAFFL = 'Y'}
    - label: Part 2
      rows:
        - {label: Intent-to-treat (ITT2) and safety (SA2), where: ITT2FL = 'Y'}
        - {label: Examplib in both parts (SA3), where: ITT2FL = 'Y' and TRT01A = 'Examplib 45 mg'}
    - {label: All examplib, where: ACTSDT is not missing}
  footnotes: Subjects are shown as randomised. Safety tables show them as treated.

- table: 14.1.1.2
  extends: standard/enrolment-by-site
  title: Subjects Randomised by Country
  by: COUNTRY

- table: 14.1.1.3
  title: Subject Disposition in Part 1
  population: randomised
  analysis: counts
  total: true
  rows:
    - {label: Randomised}
    - {label: Took at least one dose, where: SAFFL = 'Y'}
    - {label: Still on treatment, where: EOT01STT = 'ONGOING'}
    - {label: Completed treatment, where: EOT01STT = 'COMPLETED'}
    - {label: Discontinued treatment, where: EOT01STT = 'DISCONTINUED', by: DCT01RS}
    - {label: Discontinued the study, where: EOSSTT = 'DISCONTINUED' and TR02SDT is missing, by: DCSREAS}
    - {label: Entered Part 2, where: TR02SDT is not missing}
  footnotes: A subject who discontinued is counted under the primary reason.

- table: 14.1.1.4
  extends: 14.1.1.3
  title: Subject Disposition in Part 2
  population: itt2
  rows:
    - {label: Took at least one dose}
    - {label: Still on treatment, where: EOT02STT = 'ONGOING'}
    - {label: Completed treatment, where: EOT02STT = 'COMPLETED'}
    - {label: Discontinued treatment, where: EOT02STT = 'DISCONTINUED', by: DCT02RS}
    - {label: Discontinued the study, where: EOSSTT = 'DISCONTINUED', by: DCSREAS}

- table: 14.1.1.5
  extends: standard/discontinuation-reasons
  repeat:
    - {part: 1, set: randomised, rule: TR02SDT is missing}
    - {part: 2, set: itt2, rule: TR02SDT is not missing}
  title: Primary and All Reasons for Discontinuation in Part {part}
  population: "{set}"
  where: "{rule}"

- table: 14.1.1.6
  title: Protocol Deviations
  population: randomised
  analysis: counts
  dataset: addv
  total: true
  rows:
    - label: Any of these deviations
      where: DVCAT = 'IMPORTANT'
      rows:
        - {label: Entered without meeting the entry criteria, where: DVDECOD = 'Entry criteria not met'}
        - {label: Met withdrawal criteria but not withdrawn, where: DVDECOD = 'Met withdrawal criteria but not withdrawn'}
        - {label: Wrong treatment or incorrect dose, where: "DVDECOD in ('Wrong treatment', 'Incorrect dose taken')"}
        - {label: Prohibited concomitant medication, where: DVDECOD = 'Prohibited medication taken'}
  footnotes: Deviations in either part. A subject counts once in each row.

- base: baseline
  population: itt
  analysis: summary
  total: true
  denominator: known
  statistics: [n, mean_sd, median, range]
  footnotes: SD = standard deviation.

- table: 14.1.2.1
  extends: baseline
  repeat: &sets [{set: itt}, {set: itt2}]
  title: Demographics
  population: "{set}"
  variables:
    - SEX
    - AGE
    - AGEGR1
    - ETHNIC
    - RACE
    - REGION1
    - REGION2
    - TOBACCO
    - ALCOHOL
    - WEIGHTBL
    - {variable: WEIGHTBL, label: Weight of women (kg), where: SEX = 'F'}
    - {variable: WEIGHTBL, label: Weight of men (kg), where: SEX = 'M'}
    - HEIGHTBL
    - BMIBL
    - BMIGR1

- table: 14.1.2.2
  extends: baseline
  repeat: *sets
  title: Baseline Disease Characteristics
  population: "{set}"
  variables:
    - CDDUR
    - CDDURGR1
    - CDLOC
    - {variable: CDAIBL, decimals: 0}
    - {variable: SFBL, decimals: 1}
    - {variable: APBL, decimals: 1}
    - SESCDBL
    - {variable: SESCDGR1, label: SES-CD group}
    - {variable: CGHASBL, label: Colonic Global Histologic Disease Activity Score}
    - {variable: IGHASBL, label: Ileal Global Histologic Disease Activity Score}
    - CRPBL
    - variable: CRPBL
      label: hs-CRP group (mg/L)
      categories: [{where: CRPBL < 5, label: <5}, {where: CRPBL >= 5, label: ≥5}]
    - FCPBL
    - FCPGR1
    - FISTFL
    - NDFISTFL
    - FISSURFL
    - EIMFL
  footnotes+: "{CDAI}; hs-CRP = high-sensitivity C-reactive protein; {SES}."

- table: 14.1.2.3
  extends: baseline
  repeat: *sets
  title: Baseline and Previous Treatment for Crohn's Disease
  population: "{set}"
  variables:
    - STEROID
    - IMMUNOFL
    - ASAFL
    - ANTIBFL
    - PRIORBIO
    - BIOIRFL
    - {variable: BIOEXPFL, label: "No biologic failed: had taken a biologic", where: BIOIRFL = 'N'}
    - {variable: BIOFAIL, label: "A biologic failed: how many", where: BIOIRFL = 'Y', categories: [1, 2, ≥3]}
    - {variable: TNFFL, label: "A biologic failed: a TNF inhibitor", where: BIOIRFL = 'Y'}
    - {variable: VEDOFL, label: "A biologic failed: vedolizumab or natalizumab", where: BIOIRFL = 'Y'}
    - {variable: USTEFL, label: "A biologic failed: ustekinumab", where: BIOIRFL = 'Y'}
  footnotes: >
    Percentages are of the subjects whom the heading describes. Failure is an inadequate response or
    intolerance. TNF = tumour necrosis factor.

- table: 14.1.2.4
  title: Patient-Reported Outcomes at Baseline
  population: itt
  analysis: by_visit
  endpoint: [ibdq_total, ibdq_bowel, ibdq_systemic, ibdq_emotional, ibdq_social, facit_total, css, wpai_absence,
             wpai_at_work, wpai_overall, wpai_activity, eqindex, eqvas, pcs, mcs,
             sfpf, sfrp, sfbp, sfgh, sfvt, sfsf, sfre, sfmh]
  where: AVISITN = 0
  values: {value: AVAL, label: Score}
  wide: true
  total: true
  method_notes: false
  footnotes: >
    {FACIT}; {IBDQ}; SF-36 = Short Form 36; WPAI = Work Productivity
    and Activity Impairment.

- table: 14.1.2.5
  extends: baseline
  title: Vital Signs at Baseline
  dataset: advs1
  where: ABLFL = 'Y'
  variables:
    - {variable: AVAL, label: Systolic blood pressure (mmHg), where: PARAMCD = 'SYSBP'}
    - {variable: AVAL, label: Diastolic blood pressure (mmHg), where: PARAMCD = 'DIABP'}
    - {variable: AVAL, label: Pulse (beats/min), where: PARAMCD = 'PULSE'}
    - {variable: AVAL, label: Temperature (°C), where: PARAMCD = 'TEMP'}
  footnotes: SD = standard deviation.

- table: 14.1.2.6
  extends: baseline
  title: History of Crohn's Disease and Screening Tests
  variables:
    - MONTAGE
    - MONTLOC
    - UPPERFL
    - MONTBEH
    - PERIANFL
    - TBTEST
    - ECGBL
    - {variable: PREGTEST, where: SEX = 'F'}
  footnotes: The history of the disease follows the Montreal classification.

- table: 14.1.2.7
  title: Previous Surgery for Crohn's Disease
  population: itt
  analysis: incidence
  dataset: adpr
  by: PRDECOD
  any: Any surgery
  total: true
  footnotes: A subject counts once in each row.

- table: 14.1.2.8
  title: FACIT-Fatigue Items at Baseline
  population: itt
  analysis: by_visit
  dataset: adfacit
  where: AVISITN = 0
  values: {value: AVAL, label: Answer}
  wide: true
  total: true
  footnotes: Answers run from 0 (not at all) to 4 (very much), and are not reversed. {FACIT}.

- {table: 14.1.2.9.1, extends: 14.1.2.4, population: itt2}
- {table: 14.1.2.9.2, extends: 14.1.2.5, population: itt2}
- {table: 14.1.2.9.3, extends: 14.1.2.6, population: itt2}
- {table: 14.1.2.9.4, extends: 14.1.2.7, population: itt2}
- {table: 14.1.2.9.5, extends: 14.1.2.8, population: itt2}

- table: 14.1.3.1
  extends: standard/medical-history
  population: itt
  footnotes+: "{coding}"

- table: 14.1.3.2
  extends: standard/prior-medications
  title: Prior Medications by Generic Name
  population: itt
  <<: &generic {by: CMDECOD, footnotes+: "Coded with the WHO Drug Dictionary of {WHODrug}."}

- table: 14.1.3.3
  extends: standard/concomitant-medications
  repeat: [{part: 1, set: itt}, {part: 2, set: itt2}]
  title: Concomitant Medications in Part {part} by Generic Name
  <<: *generic
  population: "{set}"
  where: ONTRT{part}FL = 'Y'

- table: 14.1.4.1
  repeat: &parts [{part: 1, set: safety}, {part: 2, set: safety2}]
  title: Duration of Treatment in Part {part}
  population: "{set}"
  total: true
  sections:
    - analysis: summary
      variables:
        - {variable: "TR0{part}EDT - TR0{part}SDT + 1", label: Duration (days), decimals: 0, statistics: [n, mean_sd, median, range]}
        - variable: (TR0{part}EDT - TR0{part}SDT + 1) / 365.25
          label: Total exposure
          statistics: {label: Patient-years, cell: "{sum:.1f}"}
    - analysis: counts
      rows: {label: Duration (weeks), by: "(TR0{part}EDT - TR0{part}SDT + 1) / 7", at_least: [2, 4, 6, 8, 10, 12]}
  footnotes: Duration is the date of the part's last dose less that of its first, plus one day. SD = standard deviation.

- table: 14.1.4.2
  extends: standard/compliance
  repeat: *parts
  title: Treatment Compliance in Part {part}
  population: "{set}"
  statistics: [n, mean_sd, median, range]
  variables:
    - {variable: "TR0{part}CMP", label: Compliance (%), decimals: 0}
    - variable: TR0{part}CMP
      label: Compliance category
      categories:
        - {where: "TR0{part}CMP < 80", label: < 80%}
        - {where: "TR0{part}CMP >= 80", label: ≥ 80%}
  footnotes: SD = standard deviation.
