- base: mean-change
  population: safety
  analysis: by_visit
  where: ANL01FL = 'Y'
  page_by: PARAM
  paired: true
  values:
    - {value: BASE, statistics: [n, mean]}
    - {value: AVAL, label: Visit, statistics: mean}
    - {value: CHG, statistics: [mean_sd, se, interval, median]}
  arms: down
  page: {font_size: 8, margins: {left: 0.5, right: 0.5, bottom: 0.4}}
  test: anova
  conventions: {confidence: 0.95}
  footnotes:
    - &visit-values >-
      Subjects with a value at baseline and at the visit. A visit has the value closest to day 15, 29, 57 or 85
      (the later of two), of those on days 2 to 22, 23 to 43, 44 to 71 or 72 to 99. CI = confidence interval;
      SE = standard error.
    - The SE and CI of an arm's mean come from its own standard deviation (SD), not from the analysis of variance.

- base: anova
  population: safety
  analysis: ancova
  where: ANL01FL = 'Y' and AVISITN > 0
  page_by: PARAM
  statistics: [n, ls_mean_se, ls_mean, difference_se, difference, p]
  page: {font_size: 8, margins: {left: 0.5, right: 0.5, bottom: 0.4}}
  conventions:
    confidence: 0.95
    cells: {estimate_interval: "({lower}, {upper})"}    # the LS mean is on the row above
    labels: {LS mean (95% CI): 95% CI of the LS mean}
  footnotes: *visit-values

# Laboratory values
- table: 14.3.4.1
  repeat: &panels [{panel: Haematology}, {panel: Chemistry}, {panel: Urinalysis}]
  extends: mean-change
  title: "{panel}: Mean Change from Baseline by Visit"
  dataset: adlb
  where+: PARCAT1 = '{panel}' and AVALC = ''

- table: 14.3.4.2
  repeat: &shifts
    - {to: last, which: Final, values: FINALFL = 'Y'}
    - {to: highest, which: Maximum, values: POSTFL = 'Y'}
    - {to: lowest, which: Minimum, values: POSTFL = 'Y'}
  extends: standard/lab-shift
  title: Laboratory Shifts by Normal Range from Baseline to the {which} Category
  where: "{values}"
  to: "{to}"
  footnotes: ~

- table: 14.3.4.3
  repeat: *shifts
  extends: standard/lab-shift-grade
  title: Laboratory Shifts from Baseline to the {which} Toxicity Grade
  where: "{values}"
  to: "{to}"
  footnotes: "{grading}"

- table: 14.3.4.4
  title: Potentially Clinically Significant Laboratory Values
  population: safety
  analysis: criteria
  dataset: adlb
  where: POSTFL = 'Y'
  sections:
    - where: ATOXGRL != ''
      block_by: ATOXDSCL
      criteria:
        - {label: Grade 1, when: ATOXGRL = 1}
        - {label: Grade 2, when: ATOXGRL = 2}
        - {label: Grade 3, when: ATOXGRL = 3}
        - {label: Grade 4, when: ATOXGRL = 4}
    - where: ATOXGRH != ''
      block_by: ATOXDSCH
      criteria:
        - {label: Grade 1, when: ATOXGRH = 1}
        - {label: Grade 2, when: ATOXGRH = 2}
        - {label: Grade 3, when: ATOXGRH = 3}
        - {label: Grade 4, when: ATOXGRH = 4}
  footnotes: ["A subject counts at each grade that a value had, whatever the grade at baseline.", "{grading}"]

- table: 14.3.4.5
  title: Liver Test Values of Potential Clinical Interest
  population: safety
  analysis: criteria
  dataset: adlb
  where: POSTFL = 'Y' and AVAL is not missing
  criteria:
    - &alt {label: ALT ≥ 3 × ULN, among: PARAMCD = 'ALT', when: AVAL >= 3 * ANRHI}
    - {<<: *alt, label: ALT ≥ 5 × ULN, when: AVAL >= 5 * ANRHI}
    - {<<: *alt, label: ALT ≥ 10 × ULN, when: AVAL >= 10 * ANRHI}
    - {<<: *alt, label: ALT ≥ 20 × ULN, when: AVAL >= 20 * ANRHI}
    - &ast {label: AST ≥ 3 × ULN, among: PARAMCD = 'AST', when: AVAL >= 3 * ANRHI}
    - {<<: *ast, label: AST ≥ 5 × ULN, when: AVAL >= 5 * ANRHI}
    - {<<: *ast, label: AST ≥ 10 × ULN, when: AVAL >= 10 * ANRHI}
    - {<<: *ast, label: AST ≥ 20 × ULN, when: AVAL >= 20 * ANRHI}
    - {label: Total bilirubin ≥ 2 × ULN, among: PARAMCD = 'BILI', when: AVAL >= 2 * ANRHI}
    - {label: Alkaline phosphatase ≥ 1.5 × ULN, among: PARAMCD = 'ALP', when: AVAL >= 1.5 * ANRHI}
    - &both
      label: ALT or AST ≥ 3 × ULN with total bilirubin ≥ 1.5 × ULN
      among: PARAMCD in ('ALT', 'AST')
      when: AVAL >= 3 * ANRHI
      with: {among: PARAMCD = 'BILI', when: AVAL >= 1.5 * ANRHI}
      timing: same-day
    - <<: *both
      label: ALT or AST ≥ 3 × ULN with total bilirubin ≥ 2 × ULN
      with: {among: PARAMCD = 'BILI', when: AVAL >= 2 * ANRHI}
  footnotes: ALT = alanine aminotransferase; AST = aspartate aminotransferase; ULN = upper limit of normal.

- {figure: 14.3.4.6, extends: standard/edish, where: POSTFL = 'Y', footnotes: ALT = alanine aminotransferase.}

- listing: 14.3.4.7
  extends: standard/listing-lab-grade
  title: Course of Laboratory Values That Reached Grade 3 or 4
  sort: &in-order [USUBJID, PARAM, ADT, ADTM]
  columns:
    - USUBJID
    - PARAM
    - ADT
    - ADY
    - {variable: "catx('', AVAL, AVALC)", label: Value, align: right}
    - ANRLO
    - ANRHI
    - ATOXGR
  course:
    criteria:
      - {label: "Grade 3 or 4, low", among: POSTFL = 'Y', when: ATOXGRL >= 3}
      - {label: "Grade 3 or 4, high", among: POSTFL = 'Y', when: ATOXGRH >= 3}

- listing: 14.3.4.8
  extends: standard/listing-liver
  title: Course of Liver Tests in Possible Hy's Law Cases
  sort: *in-order
  columns: [USUBJID, PARAM, ADT, ADY, AVAL, ANRHI, {variable: AVAL / ANRHI, label: × ULN, decimals: 2}]
  course:
    of: subject
    criteria:
      label: Possible case
      among: PARAMCD in ('ALT', 'AST') and POSTFL = 'Y'
      when: AVAL >= 3 * ANRHI
      with: {among: PARAMCD = 'BILI' and POSTFL = 'Y', when: AVAL >= 2 * ANRHI}
      timing: same-day
  footnotes: >-
    Possible case: alanine or aspartate aminotransferase ≥ 3 × ULN with total bilirubin ≥ 2 × ULN.
    ULN = upper limit of normal.

- listing: 14.3.4.9
  extends: 14.3.4.7
  title: Laboratory Values of Grade 1 or 2 after Baseline
  where: POSTFL = 'Y' and 1 <= ATOXGR <= 2
  course: ~
  footnotes: "{grading}"

- table: 14.3.4.10
  repeat: *panels
  extends: anova
  title: "{panel}: Analysis of Variance of Change from Baseline by Visit"
  dataset: adlb
  where+: PARCAT1 = '{panel}' and AVALC = ''

# Vital signs
- {table: 14.3.5.1, extends: mean-change, title: "Vital Signs: Mean Change from Baseline by Visit", dataset: advs,
   footnotes+: &late Values more than 30 days after the last dose are left out.}

- table: 14.3.5.2
  title: Potentially Clinically Significant Vital Signs
  population: safety
  analysis: criteria
  dataset: advs
  where: AVAL is not missing
  criteria: &vital-signs
    - &systolic
      heading: Systolic blood pressure (mmHg)
      among: PARAMCD = 'SYSBP' and ONTRTFL = 'Y'
      label: ≤ 90 or decrease ≥ 20
      when: AVAL <= 90 or CHG <= -20
    - {<<: *systolic, label: ≥ 160 or increase ≥ 20, when: AVAL >= 160 or CHG >= 20}
    - &diastolic
      heading: Diastolic blood pressure (mmHg)
      among: PARAMCD = 'DIABP' and ONTRTFL = 'Y'
      label: ≤ 50 or decrease ≥ 10
      when: AVAL <= 50 or CHG <= -10
    - {<<: *diastolic, label: ≥ 100 or increase ≥ 10, when: AVAL >= 100 or CHG >= 10}
    - &pulse
      heading: Pulse (beats/min)
      among: PARAMCD = 'PULSE' and ONTRTFL = 'Y'
      label: ≤ 50 or decrease ≥ 15
      when: AVAL <= 50 or CHG <= -15
    - {<<: *pulse, label: ≥ 120 or increase ≥ 15, when: AVAL >= 120 or CHG >= 15}
    - &weight
      heading: Weight
      among: PARAMCD = 'WEIGHT' and ONTRTFL = 'Y' and BASE is not missing
      label: Decrease > 7%
      when: PCHG < -7
    - {<<: *weight, label: Increase > 7%, when: PCHG > 7}
  footnotes: Increases and decreases are from baseline.

- listing: 14.3.5.3
  extends: standard/listing-vital-signs-pcs
  with: {criteria: *vital-signs}
  sort: *in-order
  columns: [USUBJID, {variable: PARAM, width: 2.4, repeat: false}, ADT, ADY, AVAL, CHG]

- table: 14.3.5.4
  extends: anova
  title: "Vital Signs: Analysis of Variance of Change from Baseline by Visit"
  dataset: advs
  footnotes+: *late

# Electrocardiograms
- {table: 14.3.6.1, extends: standard/ecg-by-visit, where: VISIT != 'EARLY TERMINATION' and PARAMCD != 'INTP'}

- table: 14.3.6.2
  title: Interpretation of the Electrocardiogram by Visit
  population: safety
  analysis: summary
  dataset: adeg
  where: VISIT != 'EARLY TERMINATION' and PARAMCD = 'INTP'
  block_by: AVISIT
  denominator: known
  variables:
    variable: AVALC
    label: Interpretation
    categories: [Normal, "Abnormal, not clinically significant", "Abnormal, clinically significant"]
