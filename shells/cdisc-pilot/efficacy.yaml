# The rows that compare arms, as the report words them. A pair's p-value stands on the row that names the pair.
- base: comparisons
  population: efficacy
  conventions:
    decimals: {min: 0, max: 0, estimate: 1, diff: 1, lower: 1, upper: 1, se: 2}
    cells: {median_range: "{median} ({min};{max})", difference: "({lower};{upper})"}
    words:
      Median (Min, Max): Median (Range)
      LS mean (SE): LS Means (SE)
      Difference from {reference} (SE): Diff of LS Means (SE)
      Difference from {reference} ({level} CI): "{level} CI"
      Dose trend p-value: p-value(Dose Response) [1][2]
    labels:
      Compared with Placebo: p-value(Xan - Placebo){marks}
      Compared with Xanomeline Low Dose: p-value(Xan High - Xan Low){marks}
  layout: &pairs_down
    rows: [comparison, statistic]
    unlabel: [visit, p-value]
  method_notes: false

- base: adas-cog
  extends: comparisons
  dataset: adqsadas
  where: PARAMCD = 'ACTOT' and ANL01FL = 'Y' and AVISITN = {week}
  with: {week: 24, marks: " [1][3]"}
  layout: {<<: *pairs_down, fold: {Overall: Xanomeline High Dose}}
  sections:
    - &summary
      analysis: summary
      statistics: [n, mean_sd, median_range]
      variables:
        - {variable: BASE, label: Baseline}
        - {variable: AVAL, label: "Week {week}"}
        - {variable: CHG, label: Change from Baseline}
    - &trend
      analysis: ancova
      covariates: [SITEGR1, BASE]
      visits: [{where: "AVISITN = {week}", label: Dose response}]
      statistics: [p]
      references: []
      trend: TRTPN
    - &pairs
      analysis: ancova
      covariates: [SITEGR1, BASE]
      visits: [{where: "AVISITN = {week}", label: Pairs of arms}]
      statistics: [p, difference_se, difference]
      references: all
  page:
    table:
      block_spacing: none
      columns: {arm: {width: 1.4}}
      rows:
        p-value(Dose Response) [1][2]: {space_before: 1, indent: 2}
        p-value(Xan - Placebo) [1][3]: {space_before: 1, indent: 2}
        p-value(Xan High - Xan Low) [1][3]: {space_before: 1, indent: 2}
        Diff of LS Means (SE): {indent: 1}
        95% CI: {indent: 1}
  footnotes:
    - "[1] From an analysis of covariance of treatment, site group and the baseline value."
    - &slope "[2] Tests the slope of dose, as a number in place of treatment."
    - &unadjusted "[3] Compares two arms in the model of all three. No p-value is adjusted for multiplicity."

- base: cibic
  extends: adas-cog
  dataset: adqscibc
  where: PARAMCD = 'CIBICVAL' and ANL01FL = 'Y' and AVISITN = {week}
  sections:
    - {<<: *summary, variables: {variable: AVAL, label: "Week {week}"}}
    - {<<: *trend, value: AVAL, covariates: SITEGR1}
    - {<<: *pairs, value: AVAL, covariates: SITEGR1}
  footnotes: ["[1] From an analysis of variance of treatment and site group.", *slope, *unadjusted]

- table: "{table}"
  extends: adas-cog
  title: "{primary}ADAS Cog (11) - Change from Baseline to Week {week} - LOCF"
  repeat:
    - {table: 14-3.01, week: 24, primary: "Primary Endpoint Analysis: "}
    - {table: 14-3.03, week: 8, primary: ""}
    - {table: 14-3.05, week: 16, primary: ""}

- table: "{table}"
  extends: cibic
  title: "{primary}CIBIC+ - Summary at Week {week} - LOCF"
  repeat:
    - {table: 14-3.02, week: 24, primary: "Primary Endpoint Analysis: "}
    - {table: 14-3.04, week: 8, primary: ""}
    - {table: 14-3.06, week: 16, primary: ""}

- table: 14-3.07
  extends: adas-cog
  title: ADAS Cog (11) - Change from Baseline to Week 24 - Completers at Wk 24-Observed Cases-Windowed
  population: completers
  where+: DTYPE = ''
  footnotes+: Only values observed within the visit's window are used.

- table: "{table}"
  extends: adas-cog
  title: ADAS Cog (11) - Change from Baseline to Week 24 in {sex} Subjects - LOCF
  population: "{who}"
  repeat:
    - {table: 14-3.08, sex: Male, who: men}
    - {table: 14-3.09, sex: Female, who: women}

- table: 14-3.10
  title: ADAS Cog (11) - Mean and Mean Change from Baseline over Time
  population: efficacy
  analysis: by_visit
  dataset: adqsadas
  where: PARAMCD = 'ACTOT' and ANL01FL = 'Y'
  block_by: []
  arms: down
  conventions:
    decimals: {min: 0, max: 0}
    labels: {n: nc, SD: Std, Median: Med., Min: Min., Max: Max.}
    arms: {Xanomeline Low Dose: Xan.Low, Xanomeline High Dose: Xan.High}
  layout: {label_columns: {arm: ""}, sizes: none}
  stub: []
  page:
    rules: {like: none, below_heads: single, spanning: dashed}
    table: {head_spacing: 1}
  values:
    - {value: AVAL, label: "", statistics: [n, mean, sd, median, min, max]}
    - value: BASE
      label: ""
      statistics: [{statistic: mean, label: Bsln<br>Mean}, {statistic: sd, label: Bsln<br>Std}]
    - {value: CHG, statistics: [mean, sd, median, min, max]}
  sections:
    - where: DTYPE = ''
      visits:
        Baseline: Baseline
        Week 8: Week 8 (Windowed)
        Week 16: Week 16 (Windowed)
        Week 24: Week 24 (Windowed)
    - visits: {Week 8: Week 8 LOCF, Week 16: Week 16 LOCF, Week 24: Week 24 LOCF}

- table: 14-3.11
  title: ADAS Cog (11) - Repeated Measures Analysis of Change from Baseline to Week 24
  extends: comparisons
  with: {marks: ""}
  analysis: mmrm
  dataset: adqsadas
  where: PARAMCD = 'ACTOT' and ANL01FL = 'Y' and DTYPE = '' and AVISITN > 0
  covariates: [SITEGR1, BASE]
  interactions: BASE * visit
  visits: []
  average: true
  statistics: [ls_mean_se, p, difference_se, difference]
  references: all
  page:
    table:
      head_spacing: 1
      block_spacing: none
      columns: {arm: {width: 1.4}}
      rows:
        p-value(Xan - Placebo): {space_before: 1}
        p-value(Xan High - Xan Low): {space_before: 1}
        Diff of LS Means (SE): {indent: 1}
        95% CI: {indent: 1}
  footnotes: >-
    Note: LS means are averaged over Weeks 8, 16 and 24. The mixed model has treatment, site group, visit, treatment
    by visit, baseline and baseline by visit, with unstructured covariance and Kenward-Roger degrees of freedom.

- table: 14-3.12
  extends: adas-cog
  title: Mean NPI-X Total Score from Week 4 through Week 24 - Windowed
  dataset: adqsnpix
  where: PARAMCD = 'NPTOT' and ANL01FL = 'Y' and AVISITN = {week}
  with: {week: 0}
  sections:
    - {<<: *summary, variables: [{variable: AVAL, label: Baseline}, NPIMEAN]}
    - {<<: *trend, value: NPIMEAN}
    - {<<: *pairs, value: NPIMEAN}
