# A phase 3 trial in rheumatoid arthritis. The sponsor, the drugs and the data are invented.
format: 1
study: NW-301
title: Veltacitinib against Placebo and Oramumab in Rheumatoid Arthritis
sponsor: Northwold Therapeutics
dictionaries: {MedDRA: "26.1"}
placeholders:
  coding: Coded with MedDRA 26.1.
  sequences: >-
    PBO = placebo; ORA = oramumab 40 mg every other week; VEL = veltacitinib 15 mg once daily. The first
    sequence includes subjects who stopped placebo before a switch. Rescue depends on response, so the
    sequences are not randomised groups.
  as_treated: >-
    Sequences are as treated. A subject given placebo and then oramumab in error is in none of them.
  switches: >-
    Groups are as randomised, and include values after a switch: from Week 14 subjects could be rescued
    with another drug, and placebo gave way to veltacitinib by Week 26.
  both_drugs: A subject who switched is counted under both drugs.
  grading: >-
    Hemoglobin is graded by its fall from baseline, and below 80 g/L by its level too. Any rise in
    creatinine from baseline is at least grade 1.
contents:
  14.1.1: Disposition and Protocol Deviations
  14.1.2: Baseline Characteristics
  14.1.3: Medical History and Medications
  14.1.4: Exposure and Compliance
  14.2.1: Primary Endpoints and Testing Procedure
  14.2.2: Key Secondary Endpoints
  14.2.3: Other Endpoints to Week 12
  14.2.4: Period 1
  14.2.5: Radiographs
  14.2.6: Long-Term Efficacy
  14.3.4: Laboratory Values
  14.3.5: Vital Signs
  16.2.9: Vital Signs
page: {allow: small-text}    # the widest tables are in 8 points

groups:
  planned:
    variable: TRT01P
    arms: &arms {Placebo: Placebo, Oramumab: Oramumab 40 mg EOW, Veltacitinib: Veltacitinib 15 mg QD}
    control: Placebo
  actual: {variable: TRT01A, arms: *arms, control: Placebo}
  week-14: {variable: TRT14A, arms: *arms, control: Placebo}
  week-26: {variable: TRT26A, arms: *arms, control: Placebo}
  drug: {dataset: adtrt, variable: TRTA, arms: *arms, control: Placebo}
  active:
    variable: TRT01P
    arms: &active {Oramumab: Oramumab 40 mg EOW, Veltacitinib: Veltacitinib 15 mg QD}
    control: Oramumab
  extension:
    variable: P2TRT
    arms: {Oramumab: Oramumab 40 mg EOW, Veltacitinib: Veltacitinib 15 mg QD, Neither: Entered off Study Drug}
  sequence: {variable: SEQUENCE, arms: &sequences [PBO to VEL, ORA, ORA to VEL, VEL, VEL to ORA]}
  sequence-as-treated: {variable: SEQA, arms: *sequences}
  long-term:
    variable: SEQA
    arms:
      PBO to VEL: Veltacitinib after Placebo
      VEL: Veltacitinib, No Switch
      ORA: Oramumab, No Switch
      ORA to VEL: Veltacitinib after Oramumab
      VEL to ORA: Oramumab after Veltacitinib
    control: ORA

populations:
  randomised: {label: All Randomised Subjects, where: RANDFL = 'Y', groups: planned}
  fas: {label: Full Analysis Set, where: RANDFL = 'Y' and SAFFL = 'Y', groups: planned}
  active:
    label: Full Analysis Set, Active Treatment Groups
    where: SAFFL = 'Y' and TRT01P != 'Placebo'
    groups: active
  per-protocol: {label: Per-Protocol Analysis Set, where: PPROTFL = 'Y', groups: planned}
  steroid-users:
    label: Full Analysis Set, Subjects on a Corticosteroid at Baseline
    where: SAFFL = 'Y' and STEROID = 'Yes'
    groups: sequence
  extension: {label: Subjects Who Entered Period 2, where: P2FL = 'Y', groups: extension}
  safety: {label: Safety Analysis Set, where: SAFFL = 'Y', groups: actual}
  sequences: {label: Safety Analysis Set, where: SEQA != '', groups: sequence-as-treated}
  long-term:
    label: Safety Analysis Set, Subjects Given an Active Drug
    where: SEQA != '' and (TRT01A != 'Placebo' or NEWDT is not missing)
    groups: long-term

# A subject has one drug, or two with a switch. The study's Period 2 goes on with the last.
periods:
  - {label: First drug, start: TRTSDT, end: "min(NEWDT - 1, TRTEDT)", treatment: TRT01A}
  - {label: After a switch, start: NEWDT, end: TRTEDT, treatment: NEWTRT}

windows:
  clinic:
    Baseline: [-99, 1, 1]
    Week 2: [2, 15, 22]
    Week 4: [23, 29, 43]
    Week 8: [44, 57, 71]
    Week 12: [72, 85, 92]
    Week 14: [93, 99, 113]
    Week 18: [114, 127, 141]
    Week 22: [142, 155, 169]
    Week 26: [170, 183, 197]
    Week 30: [198, 211, 232]
    Week 36: [233, 253, 274]
    Week 42: [275, 295, 316]
    Week 48: [317, 337, 379]
    Week 60: [380, 421, 463]
    Week 72: [464, 505, 547]
    Week 84: [548, 589, 631]
    Week 96: [632, 673, 715]
  questionnaires:
    Baseline: [-99, 1, 1]
    Week 12: [2, 85, 134]
    Week 26: [135, 183, 260]
    Week 48: [261, 337, 414]
    Week 96: [415, 673, 841]
  radiographs:
    Baseline: 1
    Week 14: [2, 99, 141]
    Week 26: [142, 183, 211]
    Week 36: [212, 253, 295]
    Week 48: [296, 337, 379]
    Week 96: [380, 673, 1009]
  last-film: {Switch or discontinuation: {from: 2, target: 337, to: 1681, number: 47}}

derive:
  ADSL:
    # As treated: the first drug, any second drug, and the groups of the two short-term analyses.
    - as_treated: &longest
        {take: longest, dataset: adex, where: EXCAT = 'Tablets' and EXTAKEN > 0, until: [SW01DT - 1, TR02SDT - 1], note: ""}
    - compute: {into: NEWTRT, value: "ifelse(coalesce(SW01TRT, TRT02A) = TRT01A, '', coalesce(SW01TRT, TRT02A))", note: ""}
    - compute: {into: NEWDT, value: "ifelse(NEWTRT = '', ., coalesce(SW01DT, TR02SDT))", note: ""}
    - as_treated:
        <<: *longest
        into: TRT14A
        until: [NEWDT - 1, TRTSDT + 98]
        note: Subjects are grouped by the drug that they took for longest up to day 99 and before any switch.
    - as_treated:
        <<: *longest
        into: TRT26A
        until: [NEWDT - 1, TRTSDT + 182]
        note: Subjects are grouped by the drug that they took for longest up to day 183 and before any switch.
    - compute:
        into: SEQA
        label: Treatment sequence, as treated
        note: ""
        cases:
          PBO to VEL: TRT01A = 'Placebo' and NEWTRT != 'Oramumab'
          ORA: TRT01A = 'Oramumab' and NEWTRT = ''
          ORA to VEL: TRT01A = 'Oramumab'
          VEL: TRT01A = 'Veltacitinib' and NEWTRT = ''
          VEL to ORA: TRT01A = 'Veltacitinib'
    - compute:
        into: SEQUENCE
        label: Treatment sequence
        note: ""
        cases:
          PBO to VEL: TRT01P = 'Placebo'
          ORA: TRT01P = 'Oramumab' and SW01DT is missing
          ORA to VEL: TRT01P = 'Oramumab'
          VEL: SW01DT is missing
          VEL to ORA: SW01DT is not missing
    - compute: {into: LONGSDT, label: First dose of the long-term drug, value: "coalesce(NEWDT, TRTSDT, RANDDT)", note: ""}
    # Intercurrent events
    - compute: {into: STOP1DT, value: "ifelse(EOT01STT = 'DISCONTINUED', TRTEDT, .)", note: ""}
    - compute: {into: STOPDY, value: STOP1DT - TRTSDT + 1, note: ""}
    - compute: {into: RESCUEDT, value: "ifelse(SW01RS = 'Joint counts', SW01DT, .)", note: ""}
    # For a subject with no assessment in its window, Week 26 (day 183) is missed, not after the switch.
    - lookup: {into: SEEN26, dataset: adeff, where: 169 <= ADT - TRTSDT <= 196, take: any, note: ""}
    - compute:
        into: SWITCH26
        where: SW01RS in ('Disease activity', 'End of placebo')
        value: ifelse(SEEN26 = 'Y', SW01DT, max(SW01DT, TRTSDT + 182))
        note: ""
    # The film at a switch or at discontinuation, which is the last that extrapolation may use.
    - lookup: &first-film
        into: SWXRDT
        dataset: adxr
        where: ADT >= SW01DT - 7 and ADT <= ifelse(SW01DT - TRTSDT < 113, SW01DT + 14, TRTSDT + 210)
        value: ADT
        take: min
        note: ""
    - lookup:
        <<: *first-film
        into: PDXRDT
        where: ADT > TRTSDT and ADT >= STOP1DT and (ADT <= STOP1DT + 14 or VISIT = 'EARLY TERMINATION')
    - compute: {into: XRENDT, value: "coalesce(SWXRDT, SW01DT, PDXRDT, STOP1DT)", note: ""}
    # Disposition and compliance
    - compute: {into: P2FL, value: TR02SDT is not missing or OFF02FL = 'Y', note: ""}
    - compute: {into: P2TRT, value: "coalesce(TRT02A, 'Neither')", note: ""}
    - lookup: {into: SEEN48, dataset: advs, where: VISIT = 'WEEK 48', take: any, note: ""}
    - compute:
        into: P1STAT
        note: ""
        cases:
          Completed: P2FL = 'Y' or EOSSTT = 'COMPLETED' or EOT01STT = 'COMPLETED' or SEEN48 = 'Y'
          Discontinued: EOSSTT = 'DISCONTINUED'
          Ongoing: EOSSTT = 'ONGOING'
    - lookup: {into: DEVIATED, dataset: addv, where: DVCAT = 'IMPORTANT' and ASTDT <= TRTSDT + 84, take: any, note: ""}
    - compute:
        into: PPROTFL
        value: SAFFL = 'Y' and DEVIATED = 'N'
        note: The per-protocol set has the treated subjects with no major protocol deviation up to Week 12 (day 85).
    - compliance:
        dataset: adex
        where: EXCAT = 'Tablets' and AVISITN < 26
        taken: EXDISP - EXRET
        expected: AENDT - ASTDT + 1
        note: Compliance is the tablets dispensed less those returned, as a percentage of the days of treatment up to the Week 26 visit.
    - compliance:
        into: INJCMP
        dataset: adex
        where: EXCAT = 'Injections' and AVISITN < 26
        taken: EXTAKEN
        expected: EXPLAN
        note: Compliance is the injections given as a percentage of those due during treatment, before the Week 26 visit.
    # Subgroups
    - compute: {into: WEIGHTGR, label: Weight group (kg), cases: {< 60: WEIGHTBL < 60, ≥ 60: WEIGHTBL >= 60}, note: ""}
    - compute:
        {into: BMIGR, label: Body mass index group (kg/m<sup>2</sup>), cases: {< 25: BMIBL < 25, ≥ 25: BMIBL >= 25}, note: ""}
    - compute:
        {into: DIAGGR, label: Time since diagnosis, cases: {< 5 years: DIAGYRS < 5, ≥ 5 years: DIAGYRS >= 5}, note: ""}
    - compute: {into: RFSTAT, label: RF status, cases: {Positive: RF >= 15, Negative: RF < 15}, note: ""}
    - compute: {into: CCPSTAT, label: Anti-CCP status, cases: {Positive: CCP >= 20, Negative: CCP < 20}, note: ""}
    - compute:
        into: BOTHPOS
        label: RF and anti-CCP positive
        cases: {Both positive: RF >= 15 and CCP >= 20, At least one negative: RF < 15 or CCP < 20}
        note: ""
    - compute:
        into: BOTHNEG
        label: RF and anti-CCP negative
        cases: {Both negative: RF < 15 and CCP < 20, At least one positive: RF >= 15 or CCP >= 20}
        note: ""
    - lookup: &at-baseline {into: TJC28BL, dataset: adeff, where: PARAMCD = 'TJC28' and ABLFL = 'Y', value: AVAL, note: ""}
    - lookup: {<<: *at-baseline, into: SJC28BL, where: PARAMCD = 'SJC28' and ABLFL = 'Y'}
    - lookup: {<<: *at-baseline, into: CRPBASE, where: PARAMCD = 'CRP' and ABLFL = 'Y'}
    - lookup: {<<: *at-baseline, into: PTGABASE, where: PARAMCD = 'PTGA' and ABLFL = 'Y'}
    - compute:
        into: DASBL
        value: 0.56 * sqrt(TJC28BL) + 0.28 * sqrt(SJC28BL) + 0.36 * log(CRPBASE + 1) + 0.014 * PTGABASE + 0.96
        note: ""

  ADTRT:
    - from: ADSL
    - each_period: {note: ""}
    - exposure: {note: Exposure to a drug runs from its first dose to its last or to the day before a switch.}

  ADCM:
    - partial_dates: {start: CMSTDTC, end: CMENDTC, start_at: first}
    - concomitant: {lag: 14}

  ADAE:
    # A record of a worsening is an event that starts on the day of the worsening.
    - compute: {into: ONSETDTC, value: "ifelse(SEVDT > datepart(ASTDTM), catx('', SEVDT), AESTDTC)", note: ""}
    - partial_dates: {start: ONSETDTC, end: AEENDTC, first_dose: [TRTSDT, NEWDT], note: ""}
    - study_day: {date: ASTDT, note: ""}
    - period: {date: ASTDT, note: ""}
    - emergent:
        <<: &after-dose
          partial_start: ONSETDTC
          unless: length(ONSETDTC) = 10 and ONSETDTC = AESTDTC and ASTDTM < TRTSDTM
        periods: [1, 2]
        lag: {Oramumab: 70, other: 30}
        note: >-
          A treatment-emergent event starts from the first dose to 30 days after the last (70 days for
          oramumab). A partial onset date is taken as emergent where it could be.
    # Oramumab's 70 days can outlast a brief second drug and its 30.
    - emergent: {<<: *after-dose, into: LAG70FL, last_dose: "min(NEWDT - 1, TRTEDT)", lag: 70, note: ""}
    - compute: {into: TRTEMFL, where: TRT01A = 'Oramumab' and LAG70FL = 'Y', value: "'Y'", note: ""}
    - emergent:
        <<: *after-dose
        into: ALL14FL
        periods: 1
        until: TRTSDT + 98
        note: Events that started, or by a partial date could have, from the first dose to day 99 and before any switch.
    - emergent:
        <<: *after-dose
        into: ALL26FL
        periods: 1
        until: TRTSDT + 182
        note: Events that started, or by a partial date could have, from the first dose to day 183 and before any switch.
    - compute: {into: TE14FL, value: TRTEMFL = 'Y' and ALL14FL = 'Y', note: ""}
    - compute: {into: TE26FL, value: TRTEMFL = 'Y' and ALL26FL = 'Y', note: ""}
    # Events of special interest, beside the queries and adjudications that the data has.
    - compute: {into: SERINF, cases: {Serious infection: AEBODSYS = 'Infections and infestations' and AESER = 'Y'}, note: ""}
    - compute: {into: ANYADJ, cases: {Any adjudicated cardiovascular event: CVADJ != '' or TEADJ != ''}, note: ""}
    - compute:
        into: CVGROUP
        note: ""
        cases:
          Major adverse cardiovascular event:
            CVADJ in ('Cardiovascular death', 'Non-fatal myocardial infarction', 'Non-fatal stroke')
          Death of undetermined cause: CVADJ = 'Death of undetermined cause'
          Other cardiovascular event: CVADJ = 'Other cardiovascular event'
    - compute:
        into: AESIFL
        note: ""
        value: >-
          coalesce(SERINF, ANYADJ, CQ01NAM, CQ02NAM, CQ03NAM, CQ04NAM, CQ05NAM, CQ06NAM, CQ07NAM, CQ08NAM,
          CQ09NAM, CQ10NAM, CQ11NAM, CQ12NAM, CQ13NAM, CQ14NAM, CQ15NAM) != ''

  ADEFF:
    - &day {study_day: {note: ""}}
    # A questionnaire is scored from one form: an unanswered item is not taken from another day.
    - windows:
        table: clinic
        note: ""
        together:
          <<: &one-form {by: ADTM, enough: 1}
          parameters:
            [HAQ01, HAQ02, HAQ03, HAQ04, HAQ05, HAQ06, HAQ07, HAQ08, HAQ09, HAQ10,
             HAQ11, HAQ12, HAQ13, HAQ14, HAQ15, HAQ16, HAQ17, HAQ18, HAQ19, HAQ20,
             AIDDRESS, AIDRISE, AIDEAT, AIDWALK, AIDHYG, AIDREACH, AIDGRIP, AIDACT]
    - &chosen-base {baseline: {among: ANL01FL = 'Y', note: ""}}
  ADQS: [*day, {windows: {table: questionnaires, note: ""}}, *chosen-base]
  ADFACIT:
    - *day
    - windows:
        table: questionnaires
        note: ""
        together:
          <<: *one-form
          parameters:
            [FACIT01, FACIT02, FACIT03, FACIT04, FACIT05, FACIT06, FACIT07, FACIT08, FACIT09, FACIT10,
             FACIT11, FACIT12, FACIT13]
    - *chosen-base
  ADXR: [*day, {windows: {table: radiographs, note: ""}}, {baseline: {note: ""}}]
  # For extrapolation. The last film has a visit of its own, unless it is the Week 26 value.
  ADXRLINE:
    - from: ADXR
    - keep: {where: ADT <= XRENDT or XRENDT is missing, note: ""}
    - windows: {table: radiographs, note: ""}
    - compute: {into: LASTFL, value: ADT = XRENDT and ADY > 1 and not (AVISITN = 26 and ANL01FL = 'Y'), note: ""}
    - windows:
        table: last-film
        where: LASTFL = 'Y'
        note: >-
          No film later than that at a switch or discontinuation is used. For a rescue at Week 18 or 22, that is
          the Week 26 film.
  ADSTER:
    - from: ADEFF
    - keep: {where: PARAMCD = 'TJC68' and ANL01FL = 'Y' and AVISITN > 0, note: ""}
    - compute: {into: PARAM, value: "'No concomitant corticosteroid'", note: ""}
    - lookup:
        into: STERFL
        dataset: adcm
        where: CMCLAS = 'Corticosteroids'
        take: any
        during: ADT
        note: A subject counts if no corticosteroid was being taken on the day of the visit's joint assessment.

  ADVS:
    - *day
    - &clinic-windows {windows: {table: clinic, note: ""}}
    - &base {baseline: {among: ADY >= -99, note: ""}}
    - &change {change: {note: ""}}
    - &period {period: {date: ADT, switch_day: old, note: ""}}
    - &on-treatment
      on_treatment:
        end: max(TRTEDT + ifelse(coalesce(NEWTRT, TRT01A) = 'Oramumab', 70, 30), ifelse(TRT01A = 'Oramumab', NEWDT + 69, .))
        note: Values from the day after the first dose to 30 days after the last (70 days for oramumab).
  ADLB:
    - *day
    - *clinic-windows
    - *base
    - baseline: {where: AVALC != '' and AVAL is missing, value: AVALC, into: BASEC, flag: TEXTBLFL, among: ADY >= -99, note: ""}
    - *change
    - *period
    - *on-treatment
    - &grade
      grade:
        scale: [omeract-2.0, omeract-2.0-urine]
        where: BASE is not missing or PARAMCD not in ('HGB', 'CREAT')
        terms: {CPK increased: ctcae-4.03, Creatinine increased: ctcae-4.03}
        note: >-
          Grades are by the OMERACT Rheumatology Common Toxicity Criteria 2.0, and for creatine phosphokinase
          and creatinine by the NCI Common Toxicity Criteria.
    - &grade-by-level
      grade:
        where: BASE is missing and PARAMCD in ('HGB', 'CREAT')
        note: With no baseline, a value is graded by its level alone.
        terms:
          Creatinine increased:
            parameter: CREAT
            direction: high
            grades: {1: AVAL > ULN, 2: AVAL > 1.5 * ULN, 3: AVAL > 3 * ULN, 4: AVAL > 6 * ULN}
          Hemoglobin decreased: {parameter: HGB, direction: low, units: {g/dL: {3: AVAL < 8, 4: AVAL < 7}}}
    - lookup: {into: LASTDTM, dataset: adlb, by: [PARAMCD, ADT], value: ADTM, take: max, note: ""}
  ADLBOTH:
    - from: [ADLB, ADEFF]
    - keep: {where: "PARAMCD in ('CRP', 'ESR', 'IGG', 'IGM')", note: ""}
    - *change
    - *period
  # The same records, each against the baseline of the drug then taken.
  ADVSDRUG:
    - from: ADVS
    - &switch-baseline {baseline: {reference: LONGSDT, into: BASE2, flag: ABL2FL, note: ""}}
    - &new-baseline
      compute:
        into: BASE
        value: BASE2
        where: APERIOD = 2
        note: Baseline is the last value up to the first dose of the drug then taken.
  ADLBDRUG: [{from: ADLB}, *switch-baseline, *new-baseline, *grade, *grade-by-level]

endpoints:
  das28crp: &clinic {extends: standard/das28crp, dataset: adeff, where: ANL01FL = 'Y'}
  acr20: &with-haq
    <<: *clinic
    extends: standard/acr20
    parameters:    # a HAQ category is its worst item
      HAQDRESS: max(HAQ01, HAQ02)
      HAQRISE: max(HAQ03, HAQ04)
      HAQEAT: max(HAQ05, HAQ06, HAQ07)
      HAQWALK: max(HAQ08, HAQ09)
      HAQHYG: max(HAQ10, HAQ11, HAQ12)
      HAQREACH: max(HAQ13, HAQ14)
      HAQGRIP: max(HAQ15, HAQ16, HAQ17)
      HAQACT: max(HAQ18, HAQ19, HAQ20)
  acr50: {<<: *with-haq, extends: standard/acr50}
  acr70: {<<: *with-haq, extends: standard/acr70}
  das28crp_low: {<<: *clinic, extends: standard/das28crp_low}
  das28crp_remission: {<<: *clinic, extends: standard/das28crp_remission}
  das28esr: {<<: *clinic, extends: standard/das28esr}
  das28esr_low: {<<: *clinic, extends: standard/das28esr_low}
  das28esr_remission: {<<: *clinic, extends: standard/das28esr_remission}
  ra_cdai: {<<: *clinic, extends: standard/ra_cdai}
  ra_cdai_low: {<<: *clinic, extends: standard/ra_cdai_low}
  ra_cdai_remission: {<<: *clinic, extends: standard/ra_cdai_remission}
  sdai: {<<: *clinic, extends: standard/sdai}
  sdai_low: {<<: *clinic, extends: standard/sdai_low}
  sdai_remission: {<<: *clinic, extends: standard/sdai_remission}
  boolean_remission: {<<: *clinic, extends: standard/boolean_remission}
  haqdi: {<<: *with-haq, extends: standard/haqdi, decimals: 2}
  haq_030:
    label: HAQ-DI improvement of at least 0.3
    value: chg(haqdi) <= -0.3
    note: HAQ-DI is the Health Assessment Questionnaire Disability Index (0 to 3; lower is better).
  haq_022:
    label: HAQ-DI improvement of at least 0.22
    value: chg(haqdi) <= -0.22
    note: An improvement in HAQ-DI is a fall from baseline.
  # To Week 12, so that later visits do not inform the imputations.
  das28crp_week12: {extends: standard/das28crp, dataset: adeff, where: &early ANL01FL = 'Y' and AVISITN <= 12}
  haqdi_week12: {extends: haqdi, where: *early}
  tjc68: &measure {label: Tender joint count (68), dataset: adeff, where: ANL01FL = 'Y', decimals: 0, note: ""}
  sjc66: {<<: *measure, label: Swollen joint count (66)}
  tjc28: {<<: *measure, label: Tender joint count (28)}
  sjc28: {<<: *measure, label: Swollen joint count (28)}
  pain: {<<: *measure, label: Patient's assessment of pain (mm)}
  ptga: {<<: *measure, label: Patient's global assessment (mm)}
  phga: {<<: *measure, label: Physician's global assessment (mm)}
  crp: {<<: *measure, label: High-sensitivity C-reactive protein (mg/L), decimals: 1}
  esr: {<<: *measure, label: Erythrocyte sedimentation rate (mm/h)}
  stiffsev: {<<: *measure, label: Severity of morning stiffness (0 to 10)}
  stiffdur: {<<: *measure, label: Duration of morning stiffness (min)}
  facitf: {<<: *clinic, extends: standard/facitf, dataset: adfacit}
  sfpcs: &survey {<<: *measure, dataset: adqs, label: SF-36 physical component summary, decimals: 1}
  sfmcs: {<<: *survey, label: SF-36 mental component summary}
  sfpf: {<<: *survey, label: SF-36 physical functioning}
  sfrp: {<<: *survey, label: SF-36 role-physical}
  sfbp: {<<: *survey, label: SF-36 bodily pain}
  sfgh: {<<: *survey, label: SF-36 general health}
  sfvt: {<<: *survey, label: SF-36 vitality}
  sfsf: {<<: *survey, label: SF-36 social functioning}
  sfre: {<<: *survey, label: SF-36 role-emotional}
  sfmh: {<<: *survey, label: SF-36 mental health}
  eqindex: {<<: *survey, label: EQ-5D-5L index, decimals: 2}
  eqvas: {<<: *survey, label: EQ-5D visual analogue scale, decimals: 0}
  rawis: {<<: *clinic, extends: standard/ra_wis, dataset: adqs}
  mtss: &film {<<: *clinic, extends: standard/mtss, dataset: adxr, visits: [Week 26, Week 48, Week 96]}
  mtss_no_progression: {<<: *film, extends: standard/mtss_no_progression}
  erosion: {<<: *film, extends: standard/erosion}
  narrowing: {<<: *film, extends: standard/narrowing}
  mtss_line: &line {<<: *film, dataset: adxrline, visits: [Week 26, Week 48]}
  mtss_no_progression_line: {<<: *line, extends: standard/mtss_no_progression}
  erosion_line: {<<: *line, extends: standard/erosion}
  narrowing_line: {<<: *line, extends: standard/narrowing}

# An assessment on the day of a switch or of the last dose comes before it.
estimands:
  nri:
    label: Non-responder imputation
    missing: nri
    events:
      - <<: &stopped {label: Discontinuation of study drug, date: STOP1DT, same_day: before, strategy: non-response}
        overrides: true
      - &rescued {label: Rescue at Weeks 14 to 22, date: RESCUEDT, same_day: before, strategy: non-response}
      - &week-26 {label: Switch at Week 26, date: SWITCH26, same_day: before, strategy: carry-forward}
    carry_imputed: true
  nri-week12: {label: Non-responder imputation, missing: nri, events: [*stopped]}
  observed-cases:
    label: Observed cases
    missing: observed-cases
    events:
      - {<<: *stopped, strategy: missing}
      - {label: Switch of treatment, date: SW01DT, same_day: before, strategy: missing}
  as-observed: {label: As observed, missing: as-observed}
  locf:
    label: Last observation carried forward after rescue
    events: [{<<: *rescued, strategy: carry-forward}, *week-26]
    carry: endpoint
  imputed:
    label: Multiple imputation
    missing: multiple-imputation
    imputation: &imputation {seed: 465, impute: scores, covariates: [BDMARD], baseline: covariate}
  jump-to-placebo:
    label: Multiple imputation, missing not at random
    missing: multiple-imputation
    imputation: {<<: *imputation, assume: jump-to-reference}
  linear:
    label: Linear extrapolation
    missing: linear
    events: [{label: Switch or discontinuation, date: XRENDT, same_day: before, strategy: missing}]
    carry: endpoint

conventions: {terms: words}

variables:
  TRT01P: {label: Treatment, categories: *arms}
  TRT01A: {label: Treatment, categories: *arms}
  TRTA: {label: Drug, categories: [Placebo, Oramumab, Veltacitinib]}
  SITEID: Site
  AGE: Age (years)
  AGEGR1: Age group (years)
  HEIGHTBL: Height (cm)
  WEIGHTBL: Weight (kg)
  BMIBL: Body mass index (kg/m<sup>2</sup>)
  REGION: Geographic region
  BDMARD: {label: Prior biologic DMARD, categories: &yes-no ["Yes", "No"]}
  STEROID: {label: Oral steroid at baseline, categories: *yes-no}
  STERDOSE: Oral steroid dose (mg/day of prednisone)
  MTXDOSE: Methotrexate dose (mg/week)
  SYMPYRS: Years since first symptoms
  DIAGYRS: Years since diagnosis
  RF: Rheumatoid factor (kU/L)
  CCP: Anti-CCP antibody (U/mL)
  CHESTXR: Chest X-ray
  PPD: Tuberculin skin test
  QFT: QuantiFERON-TB Gold test
  PREGTEST: Serum pregnancy test
  TOBACCO: Tobacco use
  ALCOHOL: Alcohol use
  BCGVAC: {label: BCG immunisation, categories: *yes-no}
  ZOSVAC: {label: Herpes zoster immunisation, categories: *yes-no}
  HBVVAC: {label: Hepatitis B immunisation, categories: *yes-no}
  EOSSTT: &status {categories: {ONGOING: Ongoing, COMPLETED: Completed, DISCONTINUED: Discontinued}}
  EOT02STT: *status
  P1STAT: {categories: [Ongoing, Completed, Discontinued]}
  DCT01RS: &reasons
    categories:
      [{value: [Adverse event, Death], label: Adverse event}, Withdrew consent, Lost to follow-up, Lack of efficacy, Other]
  DCT02RS: *reasons
  DCSREAS: *reasons
  DCTREAS: *reasons
  AVISIT: Visit
  ADY: Study day
  AVAL: Value
  BASE: Baseline
  CHG: Change from baseline
  ANRLO: Lower limit of normal
  ANRHI: Upper limit of normal
  ATOXGR: Grade
  ATOXGRL: &grades {categories: [0, 1, 2, 3, 4]}
  ATOXGRH: *grades
  AEOUT: {categories: {RECOVERED/RESOLVED: Resolved, NOT RECOVERED/NOT RESOLVED: Not resolved, FATAL: Fatal}}
