# An invented trial; its data comes from recipe.yaml.
format: 1
study: EX-063
title: Dose Ranging of Samplinib, Alone and with Examplib, in Active Rheumatoid Arthritis
sponsor: Example Pharma
cutoff: 2025-03-31
dictionaries: {MedDRA: "26.1", WHODrug: Global B3 September 2024}
placeholders:
  coding: Coded with MedDRA {MedDRA}.
  deviations: >-
    DVDECOD in ('Entry criteria not met', 'Met withdrawal criteria but not withdrawn', 'Wrong treatment given',
    'Incorrect dose taken', 'Prohibited medication taken')
  grading: >-
    Hemoglobin is graded by its fall from baseline, so its baseline grade is 0 unless it is below 8 g/dL.
    Any rise in creatinine
    from baseline is at least grade 1.
conventions: {confidence: 0.9, terms: words}    # safety tables ask for 95%
page:
  allow: small-text    # the widest tables are in 8 points
  footer:
    - left: "Source: {datasets}. Shell: {shell}"
      right: Combination = Samplinib 60 mg with Examplib 15 mg.
contents:
  14.1: Subjects and Conduct
  14.1.1: Enrolment and Disposition
  14.1.2: Baseline Characteristics and Medications
  14.1.3: Exposure and Compliance
  14.2.1: Primary Endpoint
  14.2.2: Historical Borrowing
  14.2.3: Dose Response
  14.2.5: Subgroups
  14.2.6: Continuous Secondary Endpoints
  14.2.7: Binary Secondary Endpoints
  14.3.2: Deaths, Other Serious and Significant Adverse Events
  14.3.4: Laboratory Values
  14.3.5: Vital Signs
  14.3.6: Electrocardiograms

groups:
  planned:
    variable: TRT01P
    arms: &arms
      [Placebo, Samplinib 5 mg, Samplinib 20 mg, Samplinib 60 mg, Examplib 15 mg, Combination]
    control: Placebo
  actual: {variable: TRT01A, arms: *arms, control: Placebo}
  with-all-active:
    variable: TRT01A
    arms: *arms
    control: Placebo
    pooled: {All Active: [Samplinib 5 mg, Samplinib 20 mg, Samplinib 60 mg, Examplib 15 mg, Combination]}

populations:
  randomised: {label: All Randomised Subjects, where: RANDFL = 'Y', groups: planned}
  fas: {label: Full Analysis Set, where: FASFL = 'Y', groups: planned}
  safety: {label: Safety Analysis Set, where: SAFFL = 'Y', groups: actual}

windows:    # for laboratory values and vital signs
  safety: {Week 2: [2, 15, 22], Week 4: [23, 29, 43], Week 8: [44, 57, 71], Week 12: [72, 85, 99]}

derive:
  ADSL:
    - as_treated:
        {take: most_frequent, dataset: adex, where: EXTAKEN > 0, treatment: EXTRT, doses: EXTAKEN, note: ""}
    - exposure: {note: Exposure = last dose − first dose + 1 day.}
    - compliance: &compliance
        into: CMPSAMP
        dataset: adex
        where: EXCAT = 'Samplinib'
        taken: EXDISP - EXRET
        expected_total: TRTDURD
        note: >-
          Compliance is the number of capsules or tablets dispensed less those returned, as a percentage of
          one a day from the first dose of study drug to the last.
    - compliance: {<<: *compliance, into: CMPEXAM, where: EXCAT = 'Examplib', note: ""}
    - lookup:    # for subgroups
        {into: DASBL, label: Baseline DAS28 (CRP), dataset: das28, where: ABLFL = 'Y', value: AVAL, note: ""}
  ADEFF:
    - baseline:
        reference: coalesce(TRTSDT, RANDDT)
        note: Baseline is the last value of each measure up to the day of the first dose.
    - change: {date: ADT, note: ""}
  DAS28:
    - from: {endpoint: das28crp}
  ADAE:
    - partial_dates:
        {start: AESTDTC, end: AEENDTC,
         note: An incomplete onset is taken to be on treatment unless the dates rule that out.}
    - study_day: {date: ASTDT, note: ""}
    - emergent:
        lag: 30
        worsening: {severity: AESEV, order: [MILD, MODERATE, SEVERE], date: WORSDT}
  QUERIED:
    - from: ADAE
    - terms:
        into: AESI
        label: Event of Special Interest
        note: Events of special interest are found by the sponsor's lists of preferred terms.
        lists:    # invented, in place of the licensed queries
          Serious infection: [Bronchitis, COVID-19, Gastroenteritis, Herpes zoster, Influenza, Nasopharyngitis,
            Oral candidiasis, Oral herpes, Pneumonia, Sepsis, Sinusitis, Tuberculosis,
            Upper respiratory tract infection, Urinary tract infection]
          Opportunistic infection: [Oral candidiasis]
          Possible malignancy: [Basal cell carcinoma, Breast cancer, Lymphoma, Tumour marker increased]
          Malignancy: [Basal cell carcinoma, Breast cancer, Lymphoma]
          Non-melanoma skin cancer: [Basal cell carcinoma]
          Malignancy other than non-melanoma skin cancer: [Breast cancer, Lymphoma]
          Lymphoma: [Lymphoma]
          Hepatic disorder: [Alanine aminotransferase increased, Aspartate aminotransferase increased,
            Drug-induced liver injury]
          Gastrointestinal perforation: [Intestinal perforation]
          Anaemia: [Anaemia]
          Neutropenia: [Neutropenia]
          Lymphopenia: [Lymphopenia]
          Herpes zoster: [Herpes zoster]
          Creatine phosphokinase elevation: [Blood creatine phosphokinase increased]
          Renal dysfunction: [Acute kidney injury]
          Tuberculosis: [Tuberculosis]
    - keep: {where: AESI != 'Serious infection' or AESER = 'Y', note: ""}
  ADJUDGED:
    - from: ADAE
    - keep: {where: CACFL = 'Y', note: Cardiovascular events are those that the adjudication committee confirmed.}
    - compute: {into: AESI, value: "'Adjudicated cardiovascular event'", note: ""}
  ADAESI:
    - from: [QUERIED, ADJUDGED]
  ADCM:
    - partial_dates: {start: CMSTDTC, end: CMENDTC, start_at: first}
    - concomitant: {lag: 1}
  ADLB:    # dipstick results are text, so they have steps of their own
    - study_day: {note: ""}
    - windows: {table: safety, where: AVALC = '', note: ""}
    - baseline:
        reference: &first-dose coalesce(TRTSDT, RANDDT)
        where: AVALC = ''
        among: SAEFL != 'Y'
        also: {BNRIND: ANRIND}
        note: >-
          Baseline is the last value up to the day of the first dose, other than from a test for a serious
          adverse event.
    - baseline:
        {reference: *first-dose, where: AVALC != '', among: SAEFL != 'Y', value: AVALC, into: BASEC,
         also: {BNRIND: ANRIND}, note: ""}
    - change: {date: ADT, note: ""}
    - on_treatment: &after-baseline
        where: AVALC = ''
        end: DTHDT    # no limit after the last dose
        flag: POSTFL
        last: FINALFL
        note: All values after the day of the first dose are used, from central and local laboratories.
    - on_treatment: {<<: *after-baseline, where: AVALC != '', value: AVALC, note: ""}
    - grade:
        scale: [omeract-2.0, omeract-2.0-urine]
        terms: {CPK increased: ctcae-4.03, Creatinine increased: ctcae-4.03}
    - compute: &not-fasting
        into: ATOXGRH
        where: PARAMCD = 'GLUC' and FASTFL != 'Y'
        value: "''"
        note: Hyperglycemia is graded in fasting samples only.
    - compute: {<<: *not-fasting, into: ATOXGR, value: ATOXGRL, note: ""}
  ADVS:
    - study_day: {note: ""}
    - windows: {table: safety, lag: 30, note: ""}
    - baseline:
        {reference: *first-dose, note: Baseline is the last value up to the day of the first dose.}
    - change: {date: ADT, note: ""}
    - on_treatment: {lag: 30}
  ADEG:
    - keep: {where: AVISIT != 'Baseline', note: ""}    # the plan has no ECG on day 1
    - baseline: {reference: *first-dose, note: Baseline is the screening value.}
    - change: {note: ""}

endpoints:
  das28crp: {extends: standard/das28crp, decimals: 1, <<: &visits {dataset: adeff, where: ANL01FL = 'Y' and AVISITN >= 0}}
  das28esr: {extends: standard/das28esr, decimals: 1, <<: *visits}
  ra_cdai: {extends: standard/ra_cdai, <<: *visits}
  sdai: {extends: standard/sdai, <<: *visits}
  haqdi: {extends: standard/haqdi, decimals: 2, <<: *visits}
  tjc68: {label: Tender joint count (68), decimals: 0, <<: *visits}
  sjc66: {label: Swollen joint count (66), decimals: 0, <<: *visits}
  tjc28: {label: Tender joint count (28), decimals: 0, <<: *visits}
  sjc28: {label: Swollen joint count (28), decimals: 0, <<: *visits}
  pain: {label: Patient's assessment of pain (mm), decimals: 0, <<: *visits}
  ptga: {label: Patient's global assessment (mm), decimals: 0, <<: *visits}
  phga: {label: Physician's global assessment (mm), decimals: 0, <<: *visits}
  crp: {label: High-sensitivity CRP (mg/L), decimals: 1, <<: *visits}
  esr: {label: ESR (mm/h), decimals: 0, <<: *visits}
  stiffsev: {label: Severity of morning stiffness (0 to 10), decimals: 0, <<: *visits}
  stiffdur: {label: Duration of morning stiffness (minutes), decimals: 0, <<: *visits}
  acr20: {extends: standard/acr20, <<: *visits}
  acr50: {extends: standard/acr50, <<: *visits}
  acr70: {extends: standard/acr70, <<: *visits}
  das28crp_remission: {extends: standard/das28crp_remission, <<: *visits}
  das28crp_low: {extends: standard/das28crp_low, <<: *visits}
  das28crp_low_only:
    label: Low disease activity without remission by DAS28 (CRP)
    value: 2.6 <= das28crp <= 3.2
    note: Low disease activity without remission is a DAS28 (CRP) of at least 2.6 and at most 3.2.
  ra_cdai_remission: {extends: standard/ra_cdai_remission, <<: *visits}
  ra_cdai_low: {extends: standard/ra_cdai_low, <<: *visits}
  ra_cdai_low_only:
    label: Low disease activity without remission by CDAI
    value: 2.8 < ra_cdai <= 10
    note: Low disease activity without remission is a CDAI above 2.8 and at most 10.
  haqdi_response:
    label: Clinically important improvement in HAQ-DI
    value: chg(haqdi) <= -0.22
    note: A clinically important improvement is a fall from baseline in HAQ-DI of at least 0.22.
  boolean_remission: {extends: standard/boolean_remission, <<: *visits}

estimands:
  on-treatment:
    events:
      - label: Discontinuation of study drug
        date: ifelse(EOTSTT = 'DISCONTINUED', TRTEDT, .)
        same_day: before
        strategy: {binary: non-response, continuous: missing}
    missing: {binary: nri}
  as-observed: {missing: as-observed}

variables:
  TRT01P: {label: Treatment, categories: *arms}
  TRT01A: {label: Treatment, categories: *arms}
  SITEID: Site
  COUNTRY:
    label: Country
    categories:
      {ARG: Argentina, AUS: Australia, CAN: Canada, CZE: Czechia, HUN: Hungary, POL: Poland, KOR: South Korea,
       ESP: Spain, GBR: United Kingdom, USA: United States}
  REGION:
    label: Geographic region
    categories: [North America, South/Central America, Western Europe, Eastern Europe, Asia, Other]
  AGE: Age (years)
  AGEGR1: Age group (years)
  HEIGHTBL: Height (cm)
  WEIGHTBL: Weight (kg)
  BMIBL: Body mass index (kg/m<sup>2</sup>)
  PRIORBIO: Prior biologic use
  BIONUM:
    label: Number of prior biologics
    categories: [1, 2, 3, {where: BIONUM >= 4, label: ≥ 4}]
  RFSTAT: Rheumatoid factor status
  CCPSTAT: Anti-CCP antibody status
  EOTSTT: &status {categories: {ONGOING: Ongoing, COMPLETED: Completed, DISCONTINUED: Discontinued}}
  EOSSTT: *status
  DCTREAS: &reasons
    categories: [Adverse event, Lost to follow-up, Withdrawal by subject, Lack of efficacy,
      {value: [Other, Death], label: Other}]
  DCSREAS: *reasons
  DSDECOD: *reasons
  AETERM: Reported Term
  AESI:
    label: Event of Special Interest
    categories: [Serious infection, Opportunistic infection, Possible malignancy, Malignancy,
      Non-melanoma skin cancer, Malignancy other than non-melanoma skin cancer, Lymphoma, Hepatic disorder,
      Gastrointestinal perforation, Anaemia, Neutropenia, Lymphopenia, Herpes zoster,
      Creatine phosphokinase elevation, Renal dysfunction, Tuberculosis, Adjudicated cardiovascular event]
  AVISIT: Visit
  ADT: Date
  ADY: Study day
  AVAL: Value
  BASE: Baseline
  CHG: Change from baseline
  ANRLO: Lower limit of normal
  ANRHI: Upper limit of normal
  ATOXGR: Grade
