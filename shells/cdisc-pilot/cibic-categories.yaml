- table: 14-3.13
  title: CIBIC+ - Categorical Analysis - LOCF
  population: efficacy
  analysis: response
  dataset: adqscibc
  where: PARAMCD = 'CIBICVAL' and ANL01FL = 'Y'
  block_by: []
  value: AVAL
  categories:
    1: Marked improvement
    2: Moderate improvement
    3: Minimal improvement
    4: No Change
    5: Minimal worsening
    6: Moderate worsening
    7: Marked worsening
  strata: [SITEGR1]
  test: cmh-row-means
  compare: all
  conventions:
    decimals: {p: 4}
    labels: {p-value: "p-value<br>[1]"}
  stub: Assessment
  layout: {label_columns: visit}
  page: {table: {head_spacing: 1}}
  method_notes: false
  footnotes: "[1] Cochran-Mantel-Haenszel test that the arms' mean scores differ, stratified by site group."
