- table: 14-4.01
  title: Summary of Planned Exposure to Study Drug, as of End of Study
  population: safety
  analysis: summary
  columns_by:
    outer: true
    categories:
      - {label: Completers at Week 24, where: COMP24FL = 'Y'}
      - {label: "Safety Population [1]", where: SAFFL = 'Y'}
  conventions:
    decimals: {min: 1, max: 1}
    words: {Mean: mean, SD: std, Median: median, Min: min, Max: max}
  layout: {label_columns: variable}
  page: {table: {head_spacing: 1, columns: {variable: {width: 3.05}}}}
  statistics: [n, mean, sd, median, min, max]
  variables:
    - {variable: AVGDD, label: Average daily dose (mg)}
    - {variable: CUMDOSE, label: "Cumulative dose at end of study [2]"}
  footnotes:
    - "[1] Whether they completed or left early."
    - "[2] At Week 26, or on leaving the study."

- table: 14-5.01
  title: Incidence of Treatment Emergent Adverse Events by Treatment Group
  population: safety
  analysis: incidence
  dataset: adae
  where: TRTEMFL = 'Y'
  by: [AEBODSYS, {variable: AEDECOD, sort: frequency}]
  sort_by: Xanomeline High Dose
  any: ANY BODY SYSTEM
  events: true
  stub: System Organ Class/<br>Preferred Term
  test: fisher
  cells: {count: "{n:2d} ({pct:4.1f}%)", events: "[{events}]"}
  conventions:
    decimals: {pct: 1}
    p_values: {below: none, above: ">0.99", mark_below: 0.15}
    arms: &short {Xanomeline Low Dose: Xanomeline Low, Xanomeline High Dose: Xanomeline High}
    words: {n (%): n(%)}
    labels:
      Events: "[AEs]"
      p-value: Fisher's Exact<br>p-values
      Xanomeline Low Dose vs. Placebo: Placebo<br>vs.<br>Low Dose
      Xanomeline High Dose vs. Placebo: Placebo<br>vs.<br>High Dose
  page:
    rules: {like: none, below_heads: single, spanning: none}
    table: {width: full, head_spacing: 1, columns: {labels: {head_align: center}}}
  method_notes: false
  footnotes:
    - "Note: An event is treatment emergent if it began on or after the day of the first dose."
    - "Note: Coded with MedDRA {MedDRA}."
    - "Note: A subject counts once in each row. Percentages are of the arm's N."
    - "Note: Fisher's exact test compares each dose with placebo; * marks p < 0.15."
    - "Note: [AEs] is the number of events."

- table: 14-5.02
  extends: 14-5.01
  title: Incidence of Treatment Emergent Serious Adverse Events by Treatment Group
  where+: AESER = 'Y'

- table: 14-6.01
  title: Summary Statistics for Continuous Laboratory Values
  population: safety
  analysis: by_visit
  dataset: labs
  where:
    - substr(PARAMCD, 1, 1) != '_'
    - PARAMCD not in ('ANISO', 'MACROCY', 'MICROCY', 'POIKILO', 'POLYCHR')
    - AVISITN is not missing
  block_by: [PANEL, TEST]
  wide: true
  cells: {mean_sd: "{mean} ({sd:6})"}
  conventions: {arms: *short}
  stub: Visit
  layout: {sizes: none}
  page:
    font_size: 9
    rules: {like: none, below_heads: single, spanning: dashed}
    table: {width: full, head_spacing: 1, block_spacing: [1, 1], rows: {TEST: {indent: 0, space_before: 1}}}
  visits:
    {Baseline: Bsln, Week 2: Wk 2, Week 4: Wk 4, Week 6: Wk 6, Week 8: Wk 8, Week 12: Wk 12,
     Week 16: Wk 16, Week 20: Wk 20, Week 24: Wk 24, Week 26: Wk 26, End of Treatment: "End[1]"}
  values:
    - {value: AVAL, label: "", statistics: [{statistic: records, label: N}, mean_sd]}
    - {value: CHG, label: "", statistics: {statistic: mean_sd, label: Change<br>from Bsln<br>Mean (SD)}}
  method_notes: false
  footnotes: "[1] The last value on treatment. N counts records, with or without a value."

- table: 14-6.90
  title: Potentially Clinically Significant Chemistry Values
  population: safety
  analysis: criteria
  dataset: adlbc
  where: AVISITN > 0 and AVISITN < 99 and AVAL is not missing
  conventions: {decimals: {pct: 1}}
  criteria:
    - {heading: Liver, label: ALT ≥ 3 × ULN, among: PARAMCD = 'ALT', when: AVAL >= 3 * A1HI}
    - {heading: Liver, label: AST ≥ 3 × ULN, among: PARAMCD = 'AST', when: AVAL >= 3 * A1HI}
    - {heading: Liver, label: Bilirubin ≥ 2 × ULN, among: PARAMCD = 'BILI', when: AVAL >= 2 * A1HI}
    - heading: Liver
      label: Alkaline phosphatase ≥ 1.5 × ULN
      among: PARAMCD = 'ALP'
      when: AVAL >= 1.5 * A1HI
    - heading: Kidney and muscle
      label: Creatinine ≥ 1.5 × baseline
      among: PARAMCD = 'CREAT' and BASE is not missing
      when: AVAL >= 1.5 * BASE
    - heading: Kidney and muscle
      label: Creatine kinase > 3 × ULN
      among: PARAMCD = 'CK'
      when: AVAL > 3 * A1HI
    - {heading: Electrolytes, label: Sodium < 132 mmol/L, among: PARAMCD = 'SODIUM', when: AVAL < 132}
    - {heading: Electrolytes, label: Potassium < 3.6 mmol/L, among: PARAMCD = 'K', when: AVAL < 3.6}
    - {heading: Electrolytes, label: Potassium > 5.5 mmol/L, among: PARAMCD = 'K', when: AVAL > 5.5}
  footnotes: Scheduled visits after baseline. ULN = upper limit of normal. Not in the study's own report.

- table: 14-7.01
  title: Summary of Vital Signs at Baseline and End of Treatment
  population: safety
  analysis: by_visit
  dataset: advs
  where: PARAMCD in ('SYSBP', 'DIABP', 'PULSE')
  block_by: [PARAM, ATPT]
  arms: down
  values: AVAL
  statistics: [n, mean, sd, median, min, max]
  conventions:
    decimals: {min: 1, max: 1}
    labels: {Pulse Rate (BEATS/MIN): Pulse (bpm), Min: Min., Max: Max.}
    arms: {Xanomeline Low Dose: Xan.Low, Xanomeline High Dose: Xan.High}
  layout:
    sizes: body
    label_columns: {PARAM: Measure, ATPT: Position, arm: Treatment, visit: Planned<br>Relative<br>Time}
  page:
    table: {width: full, block_spacing: [1, 1, 1]}
  method_notes: false
  visits:
    - Baseline
    - Week 24
    - {label: End of Trt., where: 2 <= AVISITN <= 24, pick: last}
  footnotes: End of treatment is a subject's last value from Week 2 to Week 24.

- table: 14-7.04
  title: Summary of Concomitant Medications (Number of Subjects)
  population: safety
  analysis: incidence
  dataset: cm
  by: [{variable: CMCLAS, label: Therapeutic class}, {variable: CMDECOD, sort: frequency}]
  sort_by: Placebo
  any: Patients receiving at least one concomitant medication
  cells: {count: "{n} ({pct}%)"}
  stub: Therapeutic class, n (%)
  page: {table: {align: left, head_align: center}}
  method_notes: false

- figure: 14-90
  extends: standard/edish
  dataset: adlbc
  where: ADT > TRTSDT
  uln: A1HI
  conventions: {arms: *short}

- listing: 16-90
  title: Adverse Events
  population: safety
  dataset: adae
  page_by: TRT01A
  page: {font_size: 9, table: {width: full}}
  sort: [USUBJID, ASTDT]
  columns:
    - USUBJID
    - [AEBODSYS, AEDECOD]
    - {variable: [ASTDT, AENDT], label: Start /<br>End}
    - {variable: ASTDY, label: Study day}
    - {variable: AESEV, label: Severity}
    - {variable: AESER, label: Serious}
    - {variable: AEREL, label: Relationship}
    - {variable: AEOUT, label: Outcome}
