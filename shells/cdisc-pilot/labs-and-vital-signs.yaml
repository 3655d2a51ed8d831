- base: lab-counts
  population: safety
  dataset: analytes
  method_notes: false
  cells: {count: "{n:2d}({pct:3.0f}%)", n: "{n:2d}"}
  conventions:
    percent_bounds: false
    p_values: {below: none, above: none}
    arms: {Xanomeline Low Dose: Xan. Low, Xanomeline High Dose: Xan. High}
  page:
    table: {width: full, align: left, head_align: center, n_position: beside, indent: 0}

- table: 14-6.02
  extends: lab-counts
  title: Frequency of Normal and Abnormal (Beyond Normal Range) Laboratory Values During Treatment
  analysis: summary
  where: ANL01FL = 'Y' and PARAMCD = ANALYTE
  block_by: [PARCAT1, ANALYTE]
  variables: {variable: LBNRIND, categories: {LOW: Low, NORMAL: Normal, HIGH: High}}
  denominator: known
  missing_row: false
  tests: fisher
  layout: {columns: [arm, category], unlabel: variable}
  conventions:
    not_estimable: ""
    words: {p-value: "p-val<br>[1]", n (%): ""}
  page: {font_size: 8, allow: small-text}
  footnotes:
    - "Note: Percentages are of each arm's subjects in the low, normal and high categories."
    - "[1] Fisher's exact test; blank where only one category occurs."

- table: 14-6.03
  extends: 14-6.02
  title: >-
    Frequency of Normal and Abnormal (Clinically Significant Change from Previous Visit) Laboratory Values
    During Treatment
  where: ANL01FL = 'Y' and PARAMCD != ANALYTE
  variables: {variable: ANRIND, categories: {L: Low, N: Normal, H: High}}

- base: lab-shifts
  extends: lab-counts
  analysis: shift
  block_by: [PARCAT1, TEST]
  categories: {N: Normal, L: Low, H: High}
  baseline_categories: {N: Normal at<br>Baseline, H: High at<br>Baseline}
  arms: across
  denominator: baseline
  baseline_n: true
  margins: false
  empty_categories: false
  page: {font_size: 9}

- table: 14-6.04
  extends: lab-shifts
  title: Shifts of Laboratory Values During Treatment, Categorized Based on Threshold Ranges, by Visit
  where: PARAMCD = ANALYTE and ANRIND is not missing
  to: visit
  visits:
    {Week 2: 2, Week 4: 4, Week 6: 6, Week 8: 8, Week 12: 12, Week 16: 16, Week 20: 20, Week 24: 24,
     Week 26: 26}
  layout:
    rows: [visit, category]
    columns: [arm, baseline]
    unlabel: ["Post-baseline, n (%)"]
    label_columns: {TEST: "", visit: Week, category: Shift<br>to}
  page: {table: {block_spacing: [1, 1, 1]}}
  footnotes:
    - "NOTES: Only subjects with baseline results are included in the summary."
    - There were no subjects with abnormal low values at baseline.

- base: tested-shifts
  extends: lab-shifts
  test: cmh
  compare: all
  conventions:
    words: {p-value: "p-<br>value<br>[2]"}
  page: {table: {block_spacing: [1, 1]}}

- table: 14-6.05
  extends: tested-shifts
  title: Shifts of Laboratory Values During Treatment, Categorized Based on Threshold Ranges
  where:
    - PARAMCD = ANALYTE and AVISITN <= 24 and ANRIND is not missing
    - ANL01FL = 'Y' or FLAGGED = 'N'    # one subject's only bilirubin has no flag
  layout:
    rows: [TEST, category]
    columns: [arm, baseline]
    unlabel: [visit, "Post-baseline, n (%)"]
    label_columns: {TEST: "", category: "Shift<br>[1]"}
  footnotes:
    - "NOTES: Only subjects with baseline results are included in the summary."
    - There were no subjects with abnormal low values at baseline.
    - "[1] A subject counts once for each analyte, by the record flagged for analysis from Week 2 to Week 24."
    - &cmh "[2] CMH test for general association, controlling for status at baseline."

- table: 14-6.06
  extends: tested-shifts
  title: Shifts of Hy's Law Values During Treatment
  dataset: adlbhy
  where: PARAMCD in ('TRANSHY', 'HYLAW') and 2 <= AVISITN <= 24
  block_by: PARAM
  page: {table: {columns: {PARAM: {width: 2}}}}
  value: AVAL
  baseline: coalesce(BASE, 0)
  categories: {0: Normal, 1: High}
  baseline_categories: {0: Normal at<br>Baseline, 1: High at<br>Baseline}
  to: highest
  layout:
    rows: [PARAM, category]
    columns: [arm, baseline]
    unlabel: [visit, "Post-baseline, n (%)"]
    label_columns: {PARAM: "", category: "Shift<br>[1]"}
  footnotes:
    - "NOTES: A subject with no baseline result counts as normal at baseline."
    - "[1] A subject counts once in each block, as high if high at any visit from Week 2 to Week 24."
    - *cmh

- base: vital-changes
  population: safety
  analysis: by_visit
  dataset: advs
  arms: down
  statistics: [n, mean, sd, median, min, max]
  method_notes: false
  conventions:
    decimals: {min: 1, max: 1}
    words: {Min: Min., Max: Max.}
    arms: {Xanomeline Low Dose: Xan.Low, Xanomeline High Dose: Xan.High}

- table: 14-7.02
  extends: vital-changes
  title: Summary of Vital Signs Change from Baseline at End of Treatment
  where: PARAMCD in ('SYSBP', 'DIABP', 'PULSE')
  block_by: [PARAM, ATPT]
  values: {value: CHG, label: ""}
  visits:
    - Week 24
    - &end {label: End of Trt., where: 2 <= AVISITN <= 24, pick: last}
  conventions:
    labels: {Pulse Rate (BEATS/MIN): Pulse (bpm)}
  layout:
    sizes: body
    label_columns: {PARAM: Measure, ATPT: Position, arm: Treatment, visit: Planned<br>Relative<br>Time}
  page: {table: {width: full, block_spacing: [1, 1, 1]}}
  footnotes: End of treatment is a subject's last value from Week 2 to Week 24.

- table: 14-7.03
  extends: vital-changes
  title: Summary of Weight Change from Baseline at End of Treatment
  where: PARAMCD = 'WEIGHT'
  block_by: []
  values:
    - {value: AVAL, label: Weight (kg)}
    - {value: CHG, label: Weight Change<br>from Baseline}
  visits: [Baseline, Week 24, *end]
  layout:
    rows: [value, arm, visit]
    sizes: body
    label_columns: {value: Measure, arm: Treatment, visit: Planned<br>Relative<br>Time}
  page: {table: {block_spacing: [1, 1]}}
  footnotes: End of treatment is a subject's last weight from Week 2 to Week 24.
