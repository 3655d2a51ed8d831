# Laboratory values and vital signs.
- base: change
  population: safety
  analysis: by_visit
  dataset: adlb
  where: ANL01FL = 'Y' and AVISITN > 0
  page_by: PARAM
  arms: down
  paired: true
  page: {font_size: 8, margins: {bottom: 0.5}}    # so that three arms, or two sequences, fit on a page
  values:
    - {value: BASE, statistics: [n, mean]}
    - {value: AVAL, label: Visit, statistics: mean}
    - {value: CHG, statistics: [mean_sd, median]}
  footnotes: Subjects with values at baseline and at the visit. SD = standard deviation.

- base: change-to-week-26
  extends: change
  subtitle: &week26 Up to Week 26, Censored at a Switch of Treatment
  groups: week-26
  where+: APERIOD = 1 and AVISITN <= 26

- base: change-by-sequence
  extends: change
  subtitle: Long Term, by Treatment Sequence
  population: sequences
  footnotes+: "{sequences} {as_treated}"

- table: 14.3.4.1.1
  extends: change-to-week-26
  <<: &panels
    repeat:
      - {panel: Haematology, data: adlb, tests: PARCAT1 = 'Haematology'}
      - {panel: Chemistry, data: adlb, tests: PARCAT1 = 'Chemistry'}
      - {panel: Urinalysis, data: adlb, tests: "PARAMCD in ('SPGRAV', 'PH')"}
      - {panel: "C-Reactive Protein, Sedimentation Rate and Immunoglobulins", data: adlboth, tests: AVAL is not missing}
    title: Mean Change from Baseline in {panel} by Visit
    dataset: "{data}"
    where+: "{tests}"
- table: 14.3.4.1.2
  extends: change-to-week-26
  <<: &percent
    title: Mean Percent Change from Baseline in Haemoglobin and Lipids by Visit
    where+: PARAMCD in ('HGB', 'LDL', 'HDL', 'TRIG')
    values:
      - {value: BASE, statistics: [n, mean]}
      - {value: AVAL, label: Visit, statistics: mean}
      - {value: PCHG, label: Percent change, statistics: [mean_sd, median]}
- {table: 14.3.4.1.3, extends: change-by-sequence, <<: *panels}
- {table: 14.3.4.1.4, extends: change-by-sequence, <<: *percent}
- figure: 14.3.4.1.5
  extends: standard/lab-over-time
  title: Mean Change from Baseline in Key Laboratory Values to Week 48 by Treatment Sequence
  population: sequences
  where:
    - ANL01FL = 'Y' and 0 < AVISITN <= 48
    - PARAMCD in ('HGB', 'NEUT', 'LYM', 'ALT', 'CREAT', 'CK', 'LDL', 'HDL')
  from_zero: true
  footnotes: "{sequences} {as_treated}"

- base: short-term-values
  repeat:
    - {span: Up to Week 14, week: 14}
    - {span: *week26, week: 26}
  subtitle: "{span}"
  population: safety
  dataset: adlb
  groups: week-{week}
  where: APERIOD = 1 and AVISITN <= {week}

- base: grade-shift
  extends: short-term-values
  title: Shifts from the Baseline Toxicity Grade to the {which} Grade
  analysis: shift
  to: "{to}"
  categories: {0: Grade 0, 1: Grade 1, 2: Grade 2, 3: Grade 3, 4: Grade 4}
  footnotes: "{grading}"
  sections:
    - {value: ATOXGRL, where: ATOXDSCL != '', block_by: ATOXDSCL}
    - {value: ATOXGRH, where: ATOXDSCH != '', block_by: ATOXDSCH}
- table: 14.3.4.2.{index}.1
  extends: grade-shift
  with: {which: Final, to: last}
  where+: ADTM = LASTDTM    # of two samples on one day, the later
- {table: "14.3.4.2.{index}.2", extends: grade-shift, with: {which: Maximum, to: highest}}
- {table: "14.3.4.2.{index}.3", extends: grade-shift, with: {which: Minimum, to: lowest}}

- base: values-at-risk
  repeat:
    - {span: Up to Week 14, set: safety, groups: week-14, rule: APERIOD = 1 and AVISITN <= 14}
    - {span: *week26, set: safety, groups: week-26, rule: APERIOD = 1 and AVISITN <= 26}
    - {span: "All Study Drug Exposure, by Drug at the Time", set: safety, groups: drug, rule: ONTRTFL = 'Y'}
    - {span: Long-Term Study Drug, set: long-term, groups: long-term, rule: ONTRTFL = 'Y' and ADT > LONGSDT}
  subtitle: "{span}"
  population: "{set}"
  groups: "{groups}"
  analysis: criteria
  where: "{rule}"

- table: 14.3.4.3
  extends: values-at-risk
  title: Potentially Clinically Significant Laboratory Values
  dataset: adlbdrug
  total: true
  sections:
    - where: ATOXGRL != ''
      block_by: ATOXDSCL
      criteria:
        - {label: Grade 3 or 4, when: ATOXGRL >= 3}
        - {label: Grade 3, when: ATOXGRL = 3}
        - {label: Grade 4, when: ATOXGRL = 4}
    - where: ATOXGRH != ''
      block_by: ATOXDSCH
      criteria:
        - {label: Grade 3 or 4, when: ATOXGRH >= 3}
        - {label: Grade 3, when: ATOXGRH = 3}
        - {label: Grade 4, when: ATOXGRH = 4}
  footnotes: >-
    Values after baseline, whatever the baseline grade. A subject can count at both grades. Hemoglobin is
    graded by its fall from baseline, and below 80 g/L by its level too.

- table: 14.3.4.4
  extends: values-at-risk
  title: Liver Test Elevations of Potential Clinical Interest
  dataset: adlb
  criteria:
    - &alt {label: ALT ≥ 3 × ULN, among: PARAMCD = 'ALT' and ADY > 1, when: AVAL >= 3 * ANRHI}
    - {<<: *alt, label: ALT ≥ 5 × ULN, when: AVAL >= 5 * ANRHI}
    - {<<: *alt, label: ALT ≥ 10 × ULN, when: AVAL >= 10 * ANRHI}
    - {<<: *alt, label: ALT ≥ 20 × ULN, when: AVAL >= 20 * ANRHI}
    - &ast {label: AST ≥ 3 × ULN, among: PARAMCD = 'AST' and ADY > 1, when: AVAL >= 3 * ANRHI}
    - {<<: *ast, label: AST ≥ 5 × ULN, when: AVAL >= 5 * ANRHI}
    - {<<: *ast, label: AST ≥ 10 × ULN, when: AVAL >= 10 * ANRHI}
    - {<<: *ast, label: AST ≥ 20 × ULN, when: AVAL >= 20 * ANRHI}
    - &bilirubin {label: Bilirubin ≥ 2 × ULN, among: PARAMCD = 'BILI' and ADY > 1, when: AVAL >= 2 * ANRHI}
    - &alp {label: ALP ≥ 1.5 × ULN, among: PARAMCD = 'ALP' and ADY > 1, when: AVAL >= 1.5 * ANRHI}
    - &both
      label: ALT or AST ≥ 3 × ULN with bilirubin ≥ 1.5 × ULN
      among: PARAMCD in ('ALT', 'AST') and ADY > 1
      when: AVAL >= 3 * ANRHI
      with: {among: PARAMCD = 'BILI', when: AVAL >= 1.5 * ANRHI}
      timing: same-day
    - <<: *both
      label: ALT or AST ≥ 3 × ULN with bilirubin ≥ 2 × ULN
      with: {among: PARAMCD = 'BILI', when: AVAL >= 2 * ANRHI}
  footnotes: &liver >-
    ALP = alkaline phosphatase; ALT = alanine aminotransferase; AST = aspartate aminotransferase;
    ULN = upper limit of normal.

- figure: 14.3.4.5
  extends: standard/edish
  subtitle: *week26
  groups: week-26
  where: APERIOD = 1 and AVISITN <= 26
  footnotes: ALT = alanine aminotransferase.

- {table: 14.3.5.1, extends: change-to-week-26, dataset: advs, title: &vitals Mean Change from Baseline in Vital Signs by Visit}
- {table: 14.3.5.2, extends: change-by-sequence, dataset: advs, title: *vitals}

- table: 14.3.5.3
  extends: values-at-risk
  title: Potentially Clinically Significant Vital Signs
  dataset: advsdrug
  footnotes: &changes Increases and decreases are from baseline.
  criteria: &signs
    - &systolic
      heading: Systolic blood pressure (mmHg)
      among: PARAMCD = 'SYSBP' and ADY > 1 and BASE is not missing
      label: ≤ 90 and decrease ≥ 20
      when: AVAL <= 90 and AVAL - BASE <= -20
    - {<<: *systolic, label: ≥ 160 and increase ≥ 20, when: AVAL >= 160 and AVAL - BASE >= 20}
    - &diastolic
      heading: Diastolic blood pressure (mmHg)
      among: PARAMCD = 'DIABP' and ADY > 1 and BASE is not missing
      label: ≤ 50 and decrease ≥ 15
      when: AVAL <= 50 and AVAL - BASE <= -15
    - {<<: *diastolic, label: ≥ 105 and increase ≥ 15, when: AVAL >= 105 and AVAL - BASE >= 15}
    - &pulse
      heading: Pulse (beats/min)
      among: PARAMCD = 'PULSE' and ADY > 1 and BASE is not missing
      label: ≤ 50 and decrease ≥ 15
      when: AVAL <= 50 and AVAL - BASE <= -15
    - {<<: *pulse, label: ≥ 120 and increase ≥ 15, when: AVAL >= 120 and AVAL - BASE >= 15}
    - &breathing
      heading: Respiratory rate (breaths/min)
      among: PARAMCD = 'RESP'
      label: < 10
      when: AVAL < 10
    - {<<: *breathing, label: "> 24", when: AVAL > 24}
    - {heading: Temperature (°C), among: PARAMCD = 'TEMP', label: "> 39.0", when: AVAL > 39}
    - &weight
      heading: Weight
      among: PARAMCD = 'WEIGHT' and ADY > 1 and BASE is not missing
      label: Decrease > 7%
      when: AVAL < 0.93 * BASE
    - {<<: *weight, label: Increase > 7%, when: AVAL > 1.07 * BASE}

# The whole course of a parameter, for each subject who meets a criterion.
- base: course
  population: safety
  sort: [USUBJID, PARAM, ADTM]
  empty: No subject met the criteria.

- listing: 16.2.8.1
  extends: course
  repeat: {grade: [3, 4]}
  title: Course of Laboratory Values That Reached Grade {grade}
  dataset: adlbdrug
  columns: [USUBJID, PARAM, TRTA, AVISIT, ADY, AVAL, {variable: AVALC, label: Dipstick}, BASE, ANRLO, ANRHI, ATOXGR]
  course:
    criteria:
      - {label: Low, when: "ATOXGRL = '{grade}'"}
      - {label: High, when: "ATOXGRH = '{grade}'"}

- listing: 16.2.8.2
  extends: course
  title: Course of Liver Test Elevations of Potential Clinical Interest
  dataset: adlb
  columns: [USUBJID, PARAM, TRTA, AVISIT, ADY, AVAL, ANRHI, {variable: AVAL / ANRHI, label: × ULN, decimals: 2}]
  course: {criteria: [*alt, *ast, *bilirubin, *alp, {<<: *both, label: ALT or AST with bilirubin}]}
  footnotes: [*liver, "ALT or AST with bilirubin: ALT or AST ≥ 3 × ULN, and bilirubin ≥ 1.5 × ULN."]

- listing: 16.2.9
  extends: course
  title: Course of Potentially Clinically Significant Vital Signs
  dataset: advsdrug
  columns: [USUBJID, PARAM, TRTA, AVISIT, ADY, AVAL, BASE]
  course: {criteria: *signs}
  footnotes: *changes
