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
  switches: >-
    Groups are as randomised, and include values after a switch: from Week 14 subjects could be rescued
    with another drug, and placebo gave way to veltacitinib by Week 26.
  both_drugs: A subject who switched is counted under both drugs.
  grading: >-
    Hemoglobin is graded by its fall from baseline, so its baseline grade is 0. Any rise in creatinine
    from baseline is at least grade 1.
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
  drug: {dataset: adtrt, variable: TRTA, arms: *arms, control: Placebo}
  active:
    variable: TRT01P
    arms: &active {Oramumab: Oramumab 40 mg EOW, Veltacitinib: Veltacitinib 15 mg QD}
    control: Oramumab
  extension: {variable: TRT02A, arms: *active}
  sequence: {variable: SEQUENCE, arms: [PBO to VEL, ORA, ORA to VEL, VEL, VEL to ORA]}
  long-term:
    variable: SEQUENCE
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
  extension: {label: Subjects Who Entered Period 2, where: TR02SDT is not missing, groups: extension}
  safety: {label: Safety Analysis Set, where: SAFFL = 'Y', groups: actual}
  long-term:
    label: Safety Analysis Set, Subjects Given an Active Drug
    where: SAFFL = 'Y' and (TRT01A != 'Placebo' or SW01DT is not missing)
    groups: long-term

# A subject has one drug, or two with a switch. The study's Period 2 goes on with the last.
periods:
  - {label: First drug, start: TRTSDT, end: "min(SW01DT - 1, TRTEDT)", treatment: TRT01A}
  - {label: After a switch, start: SW01DT, end: TRTEDT, treatment: SW01TRT}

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
  questionnaires: {Baseline: [-99, 1, 1], Week 12: [2, 85, 134], Week 26: [135, 183, 260], Week 48: [261, 337, 414]}
  radiographs:
    Baseline: 1
    Week 14: [2, 99, 141]
    Week 26: [142, 183, 211]
    Week 36: [212, 253, 295]
    Week 48: [296, 337, 379]

derive:
  ADSL:
    - as_treated: {take: longest, dataset: adex, treatment: EXTRT, until: SW01DT - 1, note: ""}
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
    - compute: {into: LONGSDT, label: First dose of the long-term drug, value: "coalesce(SW01DT, TRTSDT, RANDDT)", note: ""}
    - compute: {into: STOPDT, value: "ifelse(EOT01STT = 'DISCONTINUED', TRTEDT, .)", note: ""}
    - compute: {into: STOPDY, value: STOPDT - TRTSDT + 1, note: ""}
    - lookup: {into: SEEN48, dataset: advs, where: AVISITN = 48, take: any, note: ""}
    - compute:
        into: P1STAT
        note: ""
        cases:
          Completed: TR02SDT is not missing or EOSSTT = 'COMPLETED' or (EOSSTT = 'ONGOING' and SEEN48 = 'Y')
          Discontinued: EOSSTT = 'DISCONTINUED'
          Ongoing: EOSSTT = 'ONGOING'
    - lookup: {into: DEVIATED, dataset: addv, where: ASTDT <= RANDDT + 84, take: any, note: ""}
    - compute:
        into: PPROTFL
        value: SAFFL = 'Y' and DEVIATED = 'N'
        note: The per-protocol set has the treated subjects with no major protocol deviation up to Week 12.
    - compliance:
        dataset: adex
        where: AVISITN < 26
        taken: EXTAKEN
        expected: EXPLAN
        note: Compliance is the tablets taken as a percentage of the days of treatment, up to Week 26.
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
    - compute:
        into: DASBL
        value: 0.56 * sqrt(TJC28BL) + 0.28 * sqrt(SJC28BL) + 0.36 * log(CRPBL + 1) + 0.014 * PTGABL + 0.96
        note: ""

  ADTRT:
    - from: ADSL
    - each_period: {note: ""}
    - exposure: {note: Exposure to a drug runs from its first dose to its last or to the day before a switch.}

  ADCM:
    - partial_dates: {start: CMSTDTC, end: CMENDTC, start_at: first}
    - concomitant: {lag: 14}

  ADAE:
    - partial_dates: {start: AESTDTC, end: AEENDTC, first_dose: [TRTSDT, SW01DT], note: ""}
    - study_day: {date: ASTDT, note: ""}
    - period: {date: ASTDT, note: ""}
    - emergent:
        periods: [1, 2]
        lag: {Oramumab: 70, other: 30}
        note: >-
          A treatment-emergent event starts from the first dose to 30 days after the last (70 days for
          oramumab). A partial onset date is taken as emergent where it could be.
    - compute: {into: ALL14FL, value: APERIOD = 1 and ASTDY <= 99, note: Events that started up to day 99 and before any switch.}
    - compute: {into: ALL26FL, value: APERIOD = 1 and ASTDY <= 183, note: Events that started up to day 183 and before any switch.}
    - compute: {into: TE14FL, value: TRTEMFL = 'Y' and ALL14FL = 'Y', note: ""}
    - compute: {into: TE26FL, value: TRTEMFL = 'Y' and ALL26FL = 'Y', note: ""}
    # Events of special interest: the lists stand in for the sponsor's queries and adjudication.
    - compute:
        into: AESITERM
        value: ifelse(AEBODSYS = 'Infections and infestations' and AESER = 'Y', 'Serious infection', coalesce(AEDECOD, 'Uncoded'))
        note: ""
    - terms:
        note: ""
        variable: AESITERM
        lists:
          AESIFL:
            [Serious infection, Oral candidiasis, Basal cell carcinoma, Breast cancer, B-cell lymphoma,
             Alanine aminotransferase increased, Aspartate aminotransferase increased,
             Diverticular perforation, Anaemia, Neutropenia, Lymphopenia, Herpes zoster,
             Blood creatine phosphokinase increased, Acute kidney injury, Latent tuberculosis,
             Myocardial infarction, Ischaemic stroke, Sudden death, Deep vein thrombosis,
             Pulmonary embolism, Superficial vein thrombosis, Peripheral artery thrombosis]
  INFECTED:
    - from: ADAE
    - keep: {where: AESITERM = 'Serious infection', note: ""}
    - compute: {into: AESI, value: AESITERM, note: ""}
    - compute: {into: AESIN, value: 0, note: ""}
  QUERIED:
    - from: ADAE
    - keep: {where: AEDECOD != '', note: ""}
    - terms:
        into: AESI
        note: An event can belong to more than one group of special interest.
        lists:
          Opportunistic infection: [Oral candidiasis]
          Malignancy: [Basal cell carcinoma, Breast cancer, B-cell lymphoma]
          Non-melanoma skin cancer: [Basal cell carcinoma]
          Malignancy other than non-melanoma skin cancer: [Breast cancer, B-cell lymphoma]
          Lymphoma: [B-cell lymphoma]
          Hepatic disorder: [Alanine aminotransferase increased, Aspartate aminotransferase increased]
          Gastrointestinal perforation: [Diverticular perforation]
          Anaemia: [Anaemia]
          Neutropenia: [Neutropenia]
          Lymphopenia: [Lymphopenia]
          Herpes zoster: [Herpes zoster]
          Creatine phosphokinase elevation: [Blood creatine phosphokinase increased]
          Renal dysfunction: [Acute kidney injury]
          Tuberculosis: [Latent tuberculosis]
          Major adverse cardiovascular event: [Myocardial infarction, Ischaemic stroke]
          Death of undetermined cause: [Sudden death]
          Venous thromboembolism: [Deep vein thrombosis, Pulmonary embolism]
          Other venous thrombosis: [Superficial vein thrombosis]
          Arterial thromboembolism: [Peripheral artery thrombosis]
  ADAESI:
    - from: [INFECTED, QUERIED]

  ADEFF: [&day {study_day: {note: ""}}, &clinic-windows {windows: {table: clinic, note: ""}}, &base {baseline: {reference: "coalesce(TRTSDT, RANDDT)", note: ""}}]
  ADQS: &questionnaire [*day, {windows: {table: questionnaires, note: ""}}, *base]
  ADFACIT: *questionnaire
  ADXR: [*day, {windows: {table: radiographs, note: ""}}, *base]

  ADVS:
    - *day
    - *clinic-windows
    - *base
    - &change {change: {note: ""}}
    - &period {period: {date: ADT, switch_day: old, note: ""}}
    - &on-treatment
      on_treatment:
        lag: ifelse(coalesce(SW01TRT, TRT01A) = 'Oramumab', 70, 30)
        note: Values from the day after the first dose to 30 days after the last (70 days for oramumab).
  ADLB:
    - *day
    - *clinic-windows
    - *base
    - *change
    - *period
    - *on-treatment
    - &grade
      grade:
        scale: omeract-2.0
        terms: {CPK increased: ctcae-4.03, Creatinine increased: ctcae-4.03}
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
  ADLBDRUG: [{from: ADLB}, *switch-baseline, *new-baseline, *grade]

endpoints:
  acr20: &clinic {extends: standard/acr20, dataset: adeff, where: ANL01FL = 'Y'}
  acr50: {<<: *clinic, extends: standard/acr50}
  acr70: {<<: *clinic, extends: standard/acr70}
  das28crp: {<<: *clinic, extends: standard/das28crp}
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
  haqdi: {<<: *clinic, extends: standard/haqdi, decimals: 2}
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
  haqdi_week12: {extends: standard/haqdi, dataset: adeff, where: *early, decimals: 2}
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
  rawis: {<<: *survey, label: RA-WIS, decimals: 0, note: "The Work Instability Scale (RA-WIS, 0 to 23) is for subjects in work."}
  mtss: &film {<<: *clinic, extends: standard/mtss, dataset: adxr, visits: [Week 26, Week 48]}
  mtss_no_progression: {<<: *film, extends: standard/mtss_no_progression}
  erosion: {<<: *film, extends: standard/erosion}
  narrowing: {<<: *film, extends: standard/narrowing}

estimands:
  nri:
    label: Non-responder imputation
    missing: nri
    events:
      - &stopped {label: Discontinuation of study drug, date: STOPDT, same_day: before, strategy: non-response}
      - {label: Rescue at Weeks 14 to 22, date: "ifelse(SW01RS = 'Joint counts', SW01DT, .)", strategy: non-response}
      - {label: Switch at Week 26, date: "ifelse(SW01RS != 'Joint counts', SW01DT, .)", strategy: carry-forward}
    carry: endpoint
  nri-week12: {label: Non-responder imputation, missing: nri, events: [*stopped]}
  observed-cases:
    label: Observed cases
    missing: observed-cases
    events: &left-treatment
      - {<<: *stopped, strategy: missing}
      - {label: Switch of treatment, date: SW01DT, strategy: missing}
  as-observed: {label: As observed, missing: as-observed}
  locf:
    label: Last observation carried forward after rescue
    events: [{label: Switch of treatment, date: SW01DT, strategy: carry-forward}]
    carry: endpoint
  imputed:
    label: Multiple imputation
    missing: multiple-imputation
    events: [{<<: *stopped, strategy: missing}]
    imputation: &imputation {seed: 465, impute: scores, covariates: [BDMARD]}
  jump-to-placebo:
    label: Multiple imputation, missing not at random
    missing: multiple-imputation
    events: [{<<: *stopped, strategy: missing}]
    imputation: {<<: *imputation, assume: jump-to-reference}
  linear: {label: Linear extrapolation, missing: linear, events: *left-treatment, carry: endpoint}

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
  TBTEST: Tuberculosis test
  PREGTEST: Serum pregnancy test
  TOBACCO: Tobacco use
  ALCOHOL: Alcohol use
  BCGVAC: {label: BCG immunisation, categories: *yes-no}
  ZOSVAC: {label: Herpes zoster immunisation, categories: *yes-no}
  HBVVAC: {label: Hepatitis B immunisation, categories: *yes-no}
  EOSSTT: &status {categories: {ONGOING: Ongoing, COMPLETED: Completed, DISCONTINUED: Discontinued}}
  EOT02STT: *status
  P1STAT: {categories: [Ongoing, Completed, Discontinued]}
  DCT01RS: &reasons {categories: [Adverse event, Withdrew consent, Lost to follow-up, Lack of efficacy, Death, Other]}
  DCT02RS: *reasons
  DCSREAS: *reasons
  AESI:
    label: Event of Special Interest
    categories:
      [Serious infection, Opportunistic infection, Herpes zoster, Tuberculosis, Malignancy,
       Non-melanoma skin cancer, Malignancy other than non-melanoma skin cancer, Lymphoma, Hepatic disorder,
       Gastrointestinal perforation, Anaemia, Neutropenia, Lymphopenia, Creatine phosphokinase elevation,
       Renal dysfunction, Major adverse cardiovascular event, Death of undetermined cause,
       Venous thromboembolism, Other venous thrombosis, Arterial thromboembolism]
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
