- table: 14-1.01
  title: Summary of Populations
  population: all
  analysis: counts
  total: true
  rows:
    - {label: Intent-To-Treat (ITT), where: ITTFL = 'Y'}
    - {label: Safety, where: SAFFL = 'Y'}
    - {label: Efficacy, where: EFFFL = 'Y'}
    - {label: Complete Week 24, where: COMP24FL = 'Y'}
    - {label: Complete Study, where: DCDECOD = 'COMPLETED'}
  page: {table: {block_spacing: none}}
  method_notes: false
  footnotes: >-
    NOTE: N counts everyone who entered the study. ITT: all who were randomized. Safety: those of them known to have
    had a dose. Efficacy: those of the safety population with both an ADAS-Cog and a CIBIC+ after baseline.

- table: 14-1.02
  title: Summary of End of Study Data
  population: itt
  analysis: counts
  total: true
  conventions:
    decimals: {p: 4}
    p_values: {below: <.0001}
    zero_cells: full
    percent_bounds: false
    labels: {p-value: "p-value[1]"}
  page: {table: {head_spacing: 1}}
  rows:
    - label: "Completion Status:"
      rows:
        - {label: Completed Week 24, where: COMP24FL = 'Y', test: fisher}
        - {label: Early Termination (prior to Week 24), where: COMP24FL = 'N'}
        - {label: Missing, where: COMP24FL is missing}
    - label: "Reason for Early Termination (prior to Week 24):"
      where: COMP24FL = 'N'
      heading: true
      rows:
        - {label: Adverse Event, where: DCREASCD = 'Adverse Event', test: fisher}
        - {label: Death, where: DCREASCD = 'Death'}
        - {label: "Lack of Efficacy[2]", where: DCREASCD = 'Lack of Efficacy', test: fisher}
        - {label: Lost to Follow-up, where: DCREASCD = 'Lost to Follow-up'}
        - {label: Subject decided to withdraw, where: DCREASCD = 'Withdrew Consent'}
        - {label: Physician decided to withdraw subject, where: DCREASCD = 'Physician Decision'}
        - {label: Protocol criteria not met, where: DCREASCD = 'I/E Not Met'}
        - {label: Protocol violation, where: DCREASCD = 'Protocol Violation'}
        - {label: Sponsor decision, where: DCREASCD = 'Sponsor Decision'}
        - {label: Missing, where: DCREASCD is missing}
  method_notes: false
  footnotes:
    - "[1] From Fisher's exact test over the three arms."
    - "[2] As judged by the patient, the caregiver or the physician."

- table: 14-1.03
  title: Summary of Number of Subjects By Site
  population: all
  total: true
  cells: {count: "{n}"}
  columns_by:
    denominator: arm
    categories:
      - {label: ITT, where: ITTFL = 'Y'}
      - {label: Eff, where: EFFFL = 'Y'}
      - {label: Com, where: COMP24FL = 'Y'}
  sections:
    - analysis: incidence
      dataset: sites
      block_by: POOL
      by: SITEID
      any: ""
    - {analysis: counts, rows: {label: TOTAL}}
  layout:
    label_columns: {POOL: Pooled<br>Id, SITEID: Site<br>Id}
  page:
    table: {block_spacing: none, align: right, columns: {POOL: {repeat: true}, arm: {width: 0.45}}}
  method_notes: false
  footnotes: "Note: ITT = intent-to-treat population; Eff = efficacy population; Com = completed Week 24."

- table: 14-2.01
  title: Summary of Demographic and Baseline Characteristics
  population: itt
  analysis: summary
  total: true
  conventions:
    decimals: {p: 4, min: 1, max: 1}
    labels: {p-value: "p-value<br>[1]"}
  layout: {label_columns: variable}
  page:
    table:
      head_spacing: 1
      rows: {<65 yrs: {space_before: 1}, <12 months: {space_before: 1}, <25: {space_before: 1}}
  statistics: [n, mean, sd, median, min, max]
  tests: [anova, chi-square]
  variables:
    - {variable: AGE, label: Age (y)}
    - variable: AGEGR1
      label: Age (y)
      categories: {<65: <65 yrs, 65-80: 65-80 yrs, ">80": ">80 yrs"}
    - {variable: SEX, label: Sex, categories: {M: Male, F: Female}, n_row: true}
    - variable: ifelse(ETHNIC = 'HISPANIC OR LATINO', 'HISPANIC', RACE)
      label: Race (Origin)
      n_row: true
      categories:
        WHITE: Caucasian
        BLACK OR AFRICAN AMERICAN: African Descent
        HISPANIC: Hispanic
        AMERICAN INDIAN OR ALASKA NATIVE: Other
    - {variable: MMSETOT, label: MMSE}
    - {variable: DURDIS, label: Duration of disease}
    - variable: DURDSGR1
      label: Duration of disease
      categories: {<12: <12 months, ">=12": ">=12 months"}
    - {variable: EDUCLVL, label: Years of education}
    - {variable: WEIGHTBL, label: Baseline weight(kg)}
    - {variable: HEIGHTBL, label: Baseline height(cm)}
    - {variable: BMIBL, label: Baseline BMI}
    - {variable: BMIBLGR1, label: Baseline BMI, categories: [<25, 25-<30, ">=30"]}
  method_notes: false
  footnotes:
    - "[1] The three arms are compared by one-way ANOVA, or for categories by Pearson's chi-square test."
    - "NOTE: Duration of disease is in months, from onset to enrollment. MMSE = Mini-Mental State Examination."
