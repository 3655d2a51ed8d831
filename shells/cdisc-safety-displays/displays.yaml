- table: 14.1.1
  title: Summary of Demographics
  population: safety
  analysis: summary
  stub: Characteristics
  tests: [anova, chi-square]
  variables:
    - {variable: AGE, label: Age (years)}
    - variable: AGEGR1
      label: Age Group, n (%)
      categories:
        - {value: "<65", label: "< 65 years"}
        - {value: [65-80, ">80"], label: ≥ 65 years}
    - {variable: SEX, label: "Gender, n (%)", categories: {M: Male, F: Female}}
    - variable: ETHNIC
      label: Ethnicity, n (%)
      categories:
        HISPANIC OR LATINO: Hispanic or Latino
        NOT HISPANIC OR LATINO: Not Hispanic or Latino
    - variable: RACE
      label: Primary Race, n (%)
      categories:
        AMERICAN INDIAN OR ALASKA NATIVE: American Indian or Alaska Native
        ASIAN: Asian
        BLACK OR AFRICAN AMERICAN: Black or African American
        NATIVE HAWAIIAN OR OTHER PACIFIC ISLANDER: Native Hawaiian or Other Pacific Islander
        WHITE: White
        MULTIPLE: Multiple
        NOT REPORTED: Not Reported
        UNKNOWN: Unknown
        OTHER: Other
    - {variable: HEIGHTBL, label: Height (cm)}
  marks: {mark: " [1]", at: head, column: p-value}
  footnotes: "[1] The arms are compared by one-way analysis of variance for age and height, and by Pearson's chi-square test for categories."
  conventions:
    decimals: {p: 4}
    notes: {automatic: ""}
  page:
    name: adsl
    table:
      row_spacing: 0.2
      rows:
        Primary Race, n (%): {new_page: true}

- table: 14.3.1.1
  title: Overall Summary of Treatment-Emergent Adverse Events
  population: safety
  analysis: counts
  dataset: adae
  where: TRTEMFL = 'Y'
  stub: Categories, n (%)
  heading: Number of subjects with at least one event
  rows:
    - {label: TEAE}
    - {label: Related TEAE, where: "AEREL in ('POSSIBLE', 'PROBABLE')"}
    - {label: Serious TEAE, where: AESER = 'Y'}
    - {label: Related Serious TEAE, where: "AESER = 'Y' and AEREL in ('POSSIBLE', 'PROBABLE')"}
    - {label: TEAE Leading to Death, where: AESDTH = 'Y'}
    - {label: Related TEAE Leading to Death, where: "AESDTH = 'Y' and AEREL in ('POSSIBLE', 'PROBABLE')"}
    - {label: TEAE Leading to Dose Modification, where: "AEACN in ('DOSE REDUCED', 'DRUG INTERRUPTED')"}
    - {label: TEAE Leading to Treatment Discontinuation, where: AEACN = 'DRUG WITHDRAWN'}
  marks: {mark: " [a]", at: label, row: TEAE Leading to Dose Modification}
  footnotes:
    - "Note: A TEAE is a treatment-emergent adverse event."
    - "[a] The dose was reduced or interrupted. The data records no action for any event, so the last two rows are 0."
  conventions:
    notes: {automatic: ""}
  page:
    name: adae
    table: {row_spacing: 0.6}

- table: 14.3.1.2
  title: Summary of TEAE by System Organ Class and Preferred Term
  population: safety
  analysis: incidence
  dataset: adae
  where: TRTEMFL = 'Y'
  by: [AESOC, AEDECOD]
  any: Number of subjects with at least one event
  test: fisher
  stub: [System Organ Class, "Preferred Term [a], n (%)"]
  marks:
    - {mark: " [b]", at: head, column: Fisher's Exact p-values}
    - {mark: "*", where: p < 0.15}
  footnotes:
    - "Notes: A TEAE is a treatment-emergent adverse event.<br>A subject counts once in each row."
    - "[a] Terms are from MedDRA {MedDRA}."
    - "[b] Fisher's exact test, two-sided, of each dose against placebo; blank where neither arm has an event.<br>* marks a p-value below 0.15."
  conventions:
    notes: {automatic: "", own.1: {hanging: 7, space_before: 1}}
    labels:
      p-value: Fisher's Exact<br>p-values
      Xanomeline Low Dose vs. Placebo: Placebo<br>vs.<br>Low Dose
      Xanomeline High Dose vs. Placebo: Placebo<br>vs.<br>High Dose
  page:
    name: adae
    footnotes: {hanging: 4}
    rules: {like: three, bottom: none, spanning: none}
    table:
      columns:
        labels: {width: 3.3}
      row_spacing: 0.6
      block_spacing: none
      rows:
        Number of subjects with at least one event: {space_after: 1}

- base: vital-signs
  population: safety
  analysis: by_visit
  dataset: advs
  where: ANL01FL = 'Y' and PARAMCD in ('SYSBP', 'DIABP', 'PULSE', 'TEMP')
  pool_records: true
  values:
    - {value: AVAL, label: Observed}
    - {value: CHG, label: Change from Baseline}
  statistics: [n, mean_sd, median, quartiles, range]
  stub: Parameter (Units)<br>Visit
  footnotes: "Note: n counts records. Pressure and pulse are read once lying and twice standing, each with its own baseline."
  conventions:
    notes: {automatic: ""}
    labels: {Pulse Rate (BEATS/MIN): Pulse Rate (beats/min)}
  page:
    name: advs
    table:
      indent: 2
      rows:
        visit: {indent: 0}

- table: 14.3.3.1a
  extends: vital-signs
  title: Summary of Observed and Change from Baseline by Scheduled Visits – Vital Signs
  layout:
    columns: [arm, value]
    rows: [PARAM, visit, statistic]
  page:
    table:
      row_spacing: 0.2
      columns:
        labels: {width: 1.4}

- table: 14.3.3.1b
  extends: vital-signs
  title: Summary of Observed and Change from Baseline by Scheduled Visits - Vital Signs <Vertical Layout>
  layout:
    rows: [PARAM, visit, value, statistic]
    unlabel: Observed
    merge: [[visit, value]]
  page:
    table: {row_spacing: 0.3, block_spacing: [1, 1]}
