# ADLB1, ADLB2 and ADLBA hold Part 1, Part 2 and the time on examplib: the baseline record and the
# values after dosing began. ADVS1, ADVS2 and ADVSA do the same for vital signs.
- table: 14.3.4.1
  extends: standard/lab-by-visit
  title: Laboratory Values and Change from Baseline by Visit in Part 1
  dataset: adlb1
  where: ABLFL = 'Y' or ANL01FL = 'Y'
  page_by: ~
  values: &values
    - {value: AVAL, statistics: [n, mean_sd, median, range]}
    - {value: BASE, statistics: mean}
    - {value: CHG, statistics: [mean_se, interval]}
  footnotes: &means >
    The baseline mean at a visit is that of the subjects measured there. CI = confidence interval;
    SD = standard deviation; SE = standard error.

- table: 14.3.4.2
  extends: standard/lab-change
  title: Mean Change from Baseline in Selected Laboratory Values in Part 1, Compared with Placebo
  dataset: adlb1
  where: ANL01FL = 'Y' and AVISITN > 0 and PARAMCD in ('ALT', 'AST', 'CK', 'CREAT', 'CHOL', 'LDL', 'HDL', 'HGB', 'NEUT', 'LYM')
  visits: ~
  arms: down
  values:
    - {value: BASE, statistics: [n, mean]}
    - {value: AVAL, statistics: mean}
    - {value: CHG, statistics: [mean_se, interval]}
  page: {font_size: 8}
  footnotes: Subjects with a baseline and a value at the visit. CI = confidence interval; SE = standard error.

- table: 14.3.4.3
  extends: 14.3.4.1
  title: Laboratory Values and Change from Baseline by Visit in Part 2
  population: safety2
  dataset: adlb2

- table: 14.3.4.4
  extends: standard/lab-shift
  repeat: &sets [{set: safety, data: 1}, {set: safety2, data: 2}, {set: examplib, data: a}]
  title: Laboratory Shifts from Baseline to the Lowest, Highest and Last Value by Normal Range
  population: "{set}"
  dataset: adlb{data}
  where: &after ABLFL != 'Y'
  sections:
    - {to: [lowest, highest]}
    - {to: last, where: LASTFL = 'Y'}    # the later of two values on one day
  footnotes: Each value is judged by the normal range of the laboratory that measured it.

- table: 14.3.4.5
  repeat: *sets
  title: Potentially Clinically Significant Laboratory Values
  population: "{set}"
  analysis: criteria
  dataset: adlb{data}
  where: *after
  sections:
    - where: ATOXGRL != ''
      block_by: ATOXDSCL
      criteria:
        - &low {label: Grade 3, when: ATOXGRLN = 3, worse: {direction: higher, value: ATOXGRL}}
        - {<<: *low, label: Grade 4, when: ATOXGRLN = 4}
        - {<<: *low, label: Grade 3 or more, when: ATOXGRLN >= 3}
    - where: ATOXGRH != ''
      block_by: ATOXDSCH
      criteria:
        - &high {label: Grade 3, when: ATOXGRHN = 3, worse: {direction: higher, value: ATOXGRH}}
        - {<<: *high, label: Grade 4, when: ATOXGRHN = 4}
        - {<<: *high, label: Grade 3 or more, when: ATOXGRHN >= 3}

- table: 14.3.4.6
  repeat: *sets
  title: Subjects Meeting Criteria for Liver Test Elevations
  population: "{set}"
  analysis: criteria
  dataset: adlb{data}
  where: *after
  criteria:
    - {label: ALT > 3 × ULN, among: PARAMCD = 'ALT', when: AVAL > 3 * ANRHI}
    - {label: ALT > 5 × ULN, among: PARAMCD = 'ALT', when: AVAL > 5 * ANRHI}
    - {label: ALT > 10 × ULN, among: PARAMCD = 'ALT', when: AVAL > 10 * ANRHI}
    - {label: ALT > 20 × ULN, among: PARAMCD = 'ALT', when: AVAL > 20 * ANRHI}
    - {label: AST > 3 × ULN, among: PARAMCD = 'AST', when: AVAL > 3 * ANRHI}
    - {label: AST > 5 × ULN, among: PARAMCD = 'AST', when: AVAL > 5 * ANRHI}
    - {label: AST > 10 × ULN, among: PARAMCD = 'AST', when: AVAL > 10 * ANRHI}
    - {label: AST > 20 × ULN, among: PARAMCD = 'AST', when: AVAL > 20 * ANRHI}
    - {label: Total bilirubin > 2 × ULN, among: PARAMCD = 'BILI', when: AVAL > 2 * ANRHI}
    - {label: ALP > 1.5 × ULN, among: PARAMCD = 'ALP', when: AVAL > 1.5 * ANRHI}
    - &both
      label: ALT or AST > 3 × ULN and total bilirubin > 1.5 × ULN
      among: PARAMCD in ('ALT', 'AST')
      when: AVAL > 3 * ANRHI
      with: {among: PARAMCD = 'BILI', when: AVAL > 1.5 * ANRHI}
      timing: any-time
    - <<: *both
      label: ALT or AST > 3 × ULN and total bilirubin > 2 × ULN
      with: {among: PARAMCD = 'BILI', when: AVAL > 2 * ANRHI}
  footnotes: >
    ALP = alkaline phosphatase; ALT = alanine aminotransferase; AST = aspartate aminotransferase;
    ULN = upper limit of normal.

- figure: 14.3.4.7
  extends: standard/edish
  repeat: [{set: safety, data: 1}, {set: examplib, data: a}, {set: safety2, data: 2}]
  population: "{set}"
  dataset: adlb{data}
  where: *after
  x: {at_line: below}
  y: {at_line: below}
  footnotes: ALT = alanine aminotransferase.

- table: 14.3.4.8
  extends: 14.3.4.1
  title: Laboratory Values and Change from Baseline by Visit on Examplib
  population: examplib
  dataset: adlba
  footnotes+: Weeks count from the first dose of Part 1.

- table: 14.3.5.1
  extends: 14.3.4.1
  title: Vital Signs and Change from Baseline by Visit in Part 1
  dataset: advs1

- table: 14.3.5.2
  extends: 14.3.4.2
  title: Mean Change from Baseline in Vital Signs in Part 1, Compared with Placebo
  dataset: advs1
  where: ANL01FL = 'Y' and AVISITN > 0

- table: 14.3.5.3
  extends: 14.3.4.3
  title: Vital Signs and Change from Baseline by Visit in Part 2
  dataset: advs2

- table: 14.3.5.4
  extends: standard/vital-signs-pcs
  repeat: *sets
  population: "{set}"
  dataset: advs{data}
  where: ABLFL != 'Y' and CHG is not missing
  difference: ~
  footnotes: Increases and decreases are from baseline; a subject with no baseline is not assessed.

- {table: 14.3.5.5, extends: 14.3.4.8, title: Vital Signs and Change from Baseline by Visit on Examplib, dataset: advsa}
