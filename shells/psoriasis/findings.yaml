# Laboratory values and vital signs, with the listings of those that are potentially clinically important.
- base: findings
  population: "{subjects}"
  dataset: adlb
  where: ON{p}FL = 'Y' and AVAL is not missing
  repeat: &periods
    - &a {p: A, subjects: safety_a}
    - &b {p: B, subjects: safety_b}

- base: change
  extends: findings
  analysis: by_visit
  where+: ["ANL01FL = 'Y'", "AVISITN in {weeks}"]
  paired: true
  arms: down
  values:
    - {value: BASE, label: Baseline, statistics: [n, mean]}
    - {value: AVAL, label: Visit, statistics: mean}
    - {value: CHG, statistics: [mean, se, interval]}
  footnotes: >-
    Subjects with a value at baseline and at the visit. Each visit uses the value closest to its target day.
    CI = confidence interval; SE = standard error.
  repeat: [{<<: *a, weeks: "(4, 16)"}, {<<: *b, weeks: "(28, 40, 52)"}]

- table: 14.3.4.1
  extends: change
  title: Mean Change from Baseline in Haematology Values by Visit
  where+: PARCAT1 = 'Haematology'

- table: 14.3.4.2
  extends: change
  title: Mean Change from Baseline in Chemistry Values by Visit
  where+: PARCAT1 = 'Chemistry'

- base: shift
  extends: findings
  analysis: shift
  categories: {0: Grade 0, 1: Grade 1, 2: Grade 2, 3: Grade 3, 4: Grade 4}
  arms: across
  percent: false

- table: 14.3.4.3
  extends: shift
  title: Laboratory Shifts in Toxicity Grade from Baseline to the Minimum Value
  conventions: {labels: {Last post-baseline: At the minimum value}}
  where+: ["MIN{p}FL = 'Y'", "ATOXDSCL != ''"]
  value: ATOXGRL
  block_by: ATOXDSCL
  footnotes: Numbers of subjects, by the grade for low values. Each sample is graded by its own laboratory's limits.

- table: 14.3.4.4
  extends: shift
  title: Laboratory Shifts in Toxicity Grade from Baseline to the Maximum Value
  conventions: {labels: {Last post-baseline: At the maximum value}}
  where+: ["MAX{p}FL = 'Y'", "ATOXDSCH != ''"]
  value: ATOXGRH
  block_by: ATOXDSCH
  footnotes: Numbers of subjects, by the grade for high values. Each sample is graded by its own laboratory's limits.

- table: 14.3.4.5
  extends: shift
  title: Laboratory Shifts in Toxicity Grade from Baseline to the Final Value
  where+: END{p}FL = 'Y'
  sections:
    - {value: ATOXGRL, where: ATOXDSCL != '', block_by: ATOXDSCL}
    - {value: ATOXGRH, where: ATOXDSCH != '', block_by: ATOXDSCH}
  footnotes: Numbers of subjects. Each sample is graded by its own laboratory's limits.

- table: 14.3.4.6
  extends: findings
  title: Laboratory Abnormalities of Grade 3 or 4
  analysis: criteria
  sections:
    - where: ATOXGRL != ''
      block_by: ATOXDSCL
      criteria: [{label: Grade 3, when: ATOXGRLN = 3}, {label: Grade 4, when: ATOXGRLN = 4}]
    - where: ATOXGRH != ''
      block_by: ATOXDSCH
      criteria: [{label: Grade 3, when: ATOXGRHN = 3}, {label: Grade 4, when: ATOXGRHN = 4}]
  footnotes: A subject counts under each grade that a value had, whatever the grade at baseline.

- table: 14.3.4.7
  extends: findings
  title: Potentially Clinically Important Laboratory Values
  repeat: &all [*a, *b, {p: V, subjects: safety_v}]
  analysis: criteria
  criteria:
    - &blood
      heading: Haematology
      label: Haemoglobin < 80 g/L
      among: PARAMCD = 'HGB'
      <<: &low {when: ATOXGRLN >= 3, worse: {direction: higher, value: ATOXGRL}}
    - {<<: *blood, among: PARAMCD = 'PLAT', label: Platelets < 50 × 10<sup>9</sup>/L}
    - {<<: *blood, among: PARAMCD = 'WBC', label: Leukocytes < 2.0 × 10<sup>9</sup>/L}
    - {<<: *blood, among: PARAMCD = 'NEUT', label: Neutrophils < 1.0 × 10<sup>9</sup>/L}
    - {<<: *blood, among: PARAMCD = 'LYM', label: Lymphocytes < 0.5 × 10<sup>9</sup>/L}
    - &above
      heading: Chemistry
      label: Total bilirubin > 3 × ULN
      among: PARAMCD = 'BILI'
      <<: &high {when: ATOXGRHN >= 3, worse: {direction: higher, value: ATOXGRH}}
    - {<<: *above, among: PARAMCD = 'ALP', label: Alkaline phosphatase > 5 × ULN}
    - {<<: *above, among: PARAMCD = 'AST', label: Aspartate aminotransferase > 5 × ULN}
    - {<<: *above, among: PARAMCD = 'ALT', label: Alanine aminotransferase > 5 × ULN}
    - {<<: *above, among: PARAMCD = 'GGT', label: Gamma glutamyl transferase > 5 × ULN}
    - &below {<<: *low, heading: Chemistry, among: PARAMCD = 'ALB', label: Albumin < 20 g/L}
    - {<<: *below, among: PARAMCD = 'GLUC', label: Glucose < 2.2 mmol/L}
    - {<<: *above, among: PARAMCD = 'GLUC', label: Glucose > 13.9 mmol/L}
    - {<<: *above, among: PARAMCD = 'TRIG', label: Triglycerides > 5.7 mmol/L}
    - {<<: *above, among: PARAMCD = 'CHOL', label: Total cholesterol > 10.34 mmol/L}
    - {<<: *above, among: PARAMCD = 'CREAT', label: Creatinine > 3 × ULN or > 3 × baseline}
    - {<<: *below, among: PARAMCD = 'SODIUM', label: Sodium < 130 mmol/L}
    - {<<: *above, among: PARAMCD = 'SODIUM', label: Sodium > 155 mmol/L}
    - {<<: *below, among: PARAMCD = 'K', label: Potassium < 3.0 mmol/L}
    - {<<: *above, among: PARAMCD = 'K', label: Potassium > 6.0 mmol/L}
    - {<<: *below, among: PARAMCD = 'CA', label: Calcium < 1.75 mmol/L}
    - {<<: *above, among: PARAMCD = 'CA', label: Calcium > 3.1 mmol/L}
    - {<<: *above, among: PARAMCD = 'CK', label: Creatine kinase > 5 × ULN}
  footnotes: Each limit is that of grade 3. ULN = upper limit of normal.

- table: 14.3.4.8
  extends: findings
  title: Potentially Clinically Important Liver Test Values
  repeat: *all
  analysis: criteria
  criteria:
    - &alt {label: ALT > 3 × ULN, among: PARAMCD = 'ALT', when: AVAL > 3 * ANRHI}
    - {<<: *alt, label: ALT > 5 × ULN, when: AVAL > 5 * ANRHI}
    - {<<: *alt, label: ALT > 10 × ULN, when: AVAL > 10 * ANRHI}
    - {<<: *alt, label: ALT > 20 × ULN, when: AVAL > 20 * ANRHI}
    - &ast {label: AST > 3 × ULN, among: PARAMCD = 'AST', when: AVAL > 3 * ANRHI}
    - {<<: *ast, label: AST > 5 × ULN, when: AVAL > 5 * ANRHI}
    - {<<: *ast, label: AST > 10 × ULN, when: AVAL > 10 * ANRHI}
    - {<<: *ast, label: AST > 20 × ULN, when: AVAL > 20 * ANRHI}
    - {label: Alkaline phosphatase > 1.5 × ULN, among: PARAMCD = 'ALP', when: AVAL > 1.5 * ANRHI}
    - {label: Total bilirubin > 1.5 × ULN, <<: &raised {among: PARAMCD = 'BILI', when: AVAL > 1.5 * ANRHI}}
    - {label: Total bilirubin > 2 × ULN, <<: &doubled {among: PARAMCD = 'BILI', when: AVAL > 2 * ANRHI}}
    - &either
      label: ALT or AST > 3 × ULN and total bilirubin > 1.5 × ULN
      among: PARAMCD in ('ALT', 'AST')
      when: AVAL > 3 * ANRHI
      with: *raised
      timing: any-time
    - {<<: *either, label: ALT or AST > 3 × ULN and total bilirubin > 2 × ULN, with: *doubled}
    - {<<: *alt, label: ALT > 3 × ULN and total bilirubin > 1.5 × ULN, with: *raised, timing: any-time}
    - {<<: *alt, label: ALT > 3 × ULN and total bilirubin > 2 × ULN, with: *doubled, timing: any-time}
  footnotes: &liver ALT = alanine aminotransferase; AST = aspartate aminotransferase; ULN = upper limit of normal.

- figure: 14.3.4.9
  extends: standard/edish
  population: safety_v
  where: ONVFL = 'Y' and AVAL is not missing
  x: {among: "PARAMCD in ('ALT', 'AST')", label: ALT or AST, line: 3, at_line: below}
  footnotes: ALT = alanine aminotransferase; AST = aspartate aminotransferase.

- table: 14.3.5.1
  extends: change
  title: Mean Change from Baseline in Blood Pressure by Visit
  dataset: advs

- table: 14.3.5.2
  extends: findings
  title: Potentially Clinically Important Blood Pressure Values
  repeat: *all
  dataset: advs
  where+: CHG is not missing
  analysis: criteria
  criteria: &pressures
    - &systolic
      label: Systolic ≤ 90 mmHg and decrease ≥ 20 mmHg
      among: PARAMCD = 'SYSBP' and ADY > 1
      when: AVAL <= 90 and CHG <= -20
    - {<<: *systolic, label: Systolic ≥ 160 mmHg and increase ≥ 20 mmHg, when: AVAL >= 160 and CHG >= 20}
    - &diastolic
      label: Diastolic ≤ 50 mmHg and decrease ≥ 10 mmHg
      among: PARAMCD = 'DIABP' and ADY > 1
      when: AVAL <= 50 and CHG <= -10
    - {<<: *diastolic, label: Diastolic ≥ 100 mmHg and increase ≥ 10 mmHg, when: AVAL >= 100 and CHG >= 10}
  footnotes: Increases and decreases are from baseline.

- listing: 16.2.8.1
  extends: standard/listing-lab-grade
  title: Course of Laboratory Tests with a Potentially Clinically Important Value
  population: treated
  where: AVAL is not missing
  sort: [USUBJID, PARAM, ADTM]
  columns:
    - USUBJID
    - PARAM
    - AVISIT
    - &sampled {variable: ADT, marks: {mark: "*", where: SAEFL = 'Y'}}
    - ADY
    - AVAL
    - ANRLO
    - ANRHI
    - ATOXGR
  course:
    criteria:
      - {<<: *low, label: Very low, among: ADY > 1}
      - {<<: *high, label: Very high, among: "ADY > 1 and PARCAT1 = 'Chemistry'"}
  footnotes:
    - &local "* Test prompted by a serious event."
    - &any_time Any value after the day of the first dose can meet a criterion, on or off treatment.

- listing: 16.2.8.2
  extends: standard/listing-liver
  title: Course of Liver Tests in Subjects with a Potentially Clinically Important Value
  population: treated
  where+: AVAL is not missing
  sort: [USUBJID, PARAM, ADTM]
  columns: [USUBJID, PARAM, AVISIT, *sampled, ADY, AVAL, ANRHI, {variable: AVAL / ANRHI, label: × ULN, decimals: 2}]
  course:
    of: subject
    criteria:
      - {label: "> 3 × ULN", <<: &enzymes {among: "PARAMCD in ('ALT', 'AST') and ADY > 1", when: AVAL > 3 * ANRHI}}
      - {label: "> 1.5 × ULN", among: "PARAMCD in ('ALP', 'BILI') and ADY > 1", when: AVAL > 1.5 * ANRHI}
  footnotes: [*local, *any_time, ULN = upper limit of normal.]

- listing: 16.2.8.3
  extends: 16.2.8.2
  title: Course of Liver Tests in Possible Hy's Law Cases
  course:
    of: subject
    criteria:
      <<: *enzymes
      label: Possible Hy's law
      with: {among: PARAMCD = 'BILI' and ADY > 1, when: AVAL >= 2 * ANRHI}
      timing: any-time
  empty: No subject had both ALT or AST > 3 × ULN and total bilirubin ≥ 2 × ULN.
  footnotes:
    - *local
    - A possible case has ALT or AST > 3 × ULN and total bilirubin ≥ 2 × ULN after the day of the first dose.
    - *liver

- listing: 16.2.9
  extends: standard/listing-vital-signs-pcs
  title: Course of Blood Pressure in Subjects with a Potentially Clinically Important Value
  population: treated
  where: AVAL is not missing
  sort: [USUBJID, PARAM, ADTM]
  with: {criteria: *pressures}
  footnotes+: *any_time
