# Laboratory values and vital signs
- table: 14.3.4.1
  extends: standard/lab-by-visit
  repeat: "{safety_sets}"
  title: Laboratory Values and Change from the Induction Baseline by Visit
  population: "{set}"
  dataset: "{labs}"
  test: anova

- base: final
  analysis: by_visit
  repeat: "{safety_sets}"
  population: "{set}"
  where: APERIOD = {p} and FINALFL = 'Y'
  visits: [{label: Final value, where: AVAL is not missing}]
  paired: true
  values:
    - {value: BASE, statistics: [n, mean]}
    - {value: CHG, statistics: [mean_sd, median, range]}
  test: anova
  arms: down
  footnotes: SD = standard deviation.

- table: 14.3.4.2
  extends: final
  title: Mean Change in Laboratory Values from the Induction Baseline to the Final Value
  dataset: adlb
  where+: DIPFL != 'Y'

- table: 14.3.4.3
  extends: final
  repeat: "{maintenance_safety_sets}"
  title: Mean Change in Laboratory Values from the Maintenance Baseline to the Final Value
  dataset: adlb2

- table: 14.3.4.4
  repeat: "{safety_sets}"
  title: Laboratory Shifts from the Induction Baseline by Normal Range
  population: "{set}"
  analysis: shift
  dataset: adlb
  where: APERIOD = {p} and ONTRTFL = 'Y'
  test: "{test}"
  sections:
    - {heading: "Shifts to low, final value", where: FINALFL = 'Y' and DIPFL != 'Y', to: last, shifts: &low {from: [Normal, High], to: Low}}
    - {heading: "Shifts to low, any value", where: DIPFL != 'Y', to: lowest, shifts: *low}
    - {heading: "Shifts to high, final value", where: FINALFL = 'Y', to: last, shifts: &high {from: [Low, Normal], to: High}}
    - {heading: "Shifts to high, any value", to: highest, shifts: *high}
  footnotes: &dipstick A dipstick result of trace or more is high.

- table: 14.3.4.5
  extends: standard/lab-worsening-grade
  repeat: "{maintenance_safety_sets}"
  title: Laboratory Values of Grade 3 or More That Were Worse Than at Baseline
  population: "{set}"
  where: APERIOD = {p} and ONTRTFL = 'Y'
  difference: ~
  test: "{test}"
  sections:
    - where: ATOXGRL != ''
      block_by: ATOXDSCL
      criteria: {label: Grade 3 or 4, when: ATOXGRL >= '3', worse: {direction: higher, value: ATOXGRL}}
    - where: ATOXGRH != ''
      block_by: ATOXDSCH
      criteria: {label: Grade 3 or 4, when: ATOXGRH >= '3', worse: {direction: higher, value: ATOXGRH}}
  footnotes: ~

- table: 14.3.4.6
  repeat: "{safety_sets}"
  title: Shifts in Liver Tests from the Induction Baseline to the Final and the Maximum Category
  population: "{set}"
  analysis: shift
  dataset: adlb
  where:
    - PARAMCD in ('ALT', 'AST', 'ALP', 'BILI')
    - ABLFL = 'Y' or (APERIOD = {p} and ONTRTFL = 'Y')
  value: AVAL / ANRHI
  cuts: [1.5, 3, 5, 8]
  unit: × ULN
  sections:
    - {where: ABLFL = 'Y' or FINALFL = 'Y', to: last}
    - {to: highest}
  footnotes: ULN = upper limit of normal.

- table: 14.3.4.7
  repeat: "{safety_sets}"
  title: Liver Tests of Potential Clinical Interest
  population: "{set}"
  analysis: criteria
  dataset: adlb
  where: APERIOD = {p} and ONTRTFL = 'Y'
  test: "{test}"
  criteria:
    - {label: ALT ≥ 3 × ULN, among: PARAMCD = 'ALT', when: AVAL >= 3 * ANRHI}
    - {label: ALT ≥ 5 × ULN, among: PARAMCD = 'ALT', when: AVAL >= 5 * ANRHI}
    - {label: ALT ≥ 10 × ULN, among: PARAMCD = 'ALT', when: AVAL >= 10 * ANRHI}
    - {label: ALT ≥ 20 × ULN, among: PARAMCD = 'ALT', when: AVAL >= 20 * ANRHI}
    - {label: AST ≥ 3 × ULN, among: PARAMCD = 'AST', when: AVAL >= 3 * ANRHI}
    - {label: AST ≥ 5 × ULN, among: PARAMCD = 'AST', when: AVAL >= 5 * ANRHI}
    - {label: AST ≥ 10 × ULN, among: PARAMCD = 'AST', when: AVAL >= 10 * ANRHI}
    - {label: AST ≥ 20 × ULN, among: PARAMCD = 'AST', when: AVAL >= 20 * ANRHI}
    - {label: Total bilirubin ≥ 2 × ULN, among: PARAMCD = 'BILI', when: AVAL >= 2 * ANRHI}
    - {label: Alkaline phosphatase ≥ 1.5 × ULN, among: PARAMCD = 'ALP', when: AVAL >= 1.5 * ANRHI}
    - &concurrent
      label: ALT or AST ≥ 3 × ULN with total bilirubin ≥ 1.5 × ULN
      among: PARAMCD in ('ALT', 'AST')
      when: AVAL >= 3 * ANRHI
      with: {among: PARAMCD = 'BILI', when: AVAL >= 1.5 * ANRHI}
      timing: same-day
    - <<: *concurrent
      label: ALT or AST ≥ 3 × ULN with total bilirubin ≥ 2 × ULN
      with: {among: PARAMCD = 'BILI', when: AVAL >= 2 * ANRHI}
  footnotes: ALT = alanine aminotransferase; AST = aspartate aminotransferase; ULN = upper limit of normal.

- figure: 14.3.4.8
  extends: standard/edish
  repeat: "{safety_sets}"
  population: "{set}"
  where: APERIOD = {p} and ONTRTFL = 'Y'
  footnotes: ALT = alanine aminotransferase.

- table: 14.3.4.9
  repeat: "{safety_sets}"
  title: Laboratory Categories at the Induction Baseline and at the Final Value
  population: "{set}"
  analysis: shift
  dataset: adlb
  where: APERIOD = {p} and FINALFL = 'Y'
  arms: across
  footnotes: *dipstick

- table: 14.3.4.10
  extends: 14.3.4.1
  repeat: "{maintenance_safety_sets}"
  title: Laboratory Values and Change from the Maintenance Baseline by Visit
  dataset: adlb2
  test: ~

- table: 14.3.5.1
  extends: 14.3.4.1
  title: Vital Signs and Change from the Induction Baseline by Visit
  dataset: "{signs}"
  test: "{anova}"

- table: 14.3.5.2
  extends: final
  title: Mean Change in Vital Signs from the Induction Baseline to the Final Value
  dataset: advs
  test: "{anova}"

- table: 14.3.5.3
  repeat: "{safety_sets}"
  title: Potentially Clinically Significant Vital Signs
  population: "{set}"
  analysis: criteria
  dataset: advs
  where: APERIOD = {p} and ONTRTFL = 'Y'
  test: "{test}"
  criteria: &vital_signs
    - {label: Systolic ≤ 90 mmHg or decrease ≥ 20, among: PARAMCD = 'SYSBP', when: AVAL <= 90 or CHG <= -20}
    - {label: Systolic ≥ 180 mmHg or increase ≥ 20, among: PARAMCD = 'SYSBP', when: AVAL >= 180 or CHG >= 20}
    - {label: Diastolic ≤ 50 mmHg or decrease ≥ 15, among: PARAMCD = 'DIABP', when: AVAL <= 50 or CHG <= -15}
    - {label: Diastolic ≥ 105 mmHg or increase ≥ 15, among: PARAMCD = 'DIABP', when: AVAL >= 105 or CHG >= 15}
    - {label: Pulse ≤ 50 beats/min or decrease ≥ 15, among: PARAMCD = 'PULSE', when: AVAL <= 50 or CHG <= -15}
    - {label: Pulse ≥ 120 beats/min or increase ≥ 15, among: PARAMCD = 'PULSE', when: AVAL >= 120 or CHG >= 15}
  footnotes: Increases and decreases are from the induction baseline.

- listing: 16.2.9
  extends: 14.3.5.3
  repeat: [{set: j-safety-1, p: 1}, {set: j-safety-2, p: 2}, {set: i-safety-1, p: 1}, {set: i-safety-2, p: 2}]
  title: Course of Potentially Clinically Significant Vital Signs
  analysis: listing
  test: ~
  criteria: ~
  where+: DTYPE != 'AVERAGE'
  page_by: TRT0{p}A
  sort: [USUBJID, PARAM, ADT]
  columns: [USUBJID, PARAM, AVISIT, ADT, ADY, BASE, AVAL, CHG]
  course: {criteria: *vital_signs}
  empty: No subject met the criteria.
