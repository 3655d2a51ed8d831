# An invented 12-week dose-ranging trial in rheumatoid arthritis. docs/simulation.md explains the keys.
format: 1
extends:
  - standard/subjects
  - standard/conduct
  - standard/medical-history
  - standard/medications
  - standard/adverse-events
  - standard/labs
  - standard/urinalysis
  - standard/vital-signs
  - standard/ecg
  - standard/arthritis
study: EX-063
seed: 63
subjects: 240
cutoff: 2025-03-31

enrolment:
  start: 2023-10-09
  end: 2024-10-25
  screening_days: 35
  sites: {USA: 12, CAN: 3, ARG: 3, GBR: 3, ESP: 4, POL: 6, CZE: 3, HUN: 3, KOR: 1, AUS: 2}

baseline:
  AGE: {mean: 57, sd: 12, max: 85}
  SEX: {values: {F: 80, M: 20}}
  RACE:
    values:
      WHITE: ifelse(COUNTRY = 'KOR', 0, 80)
      BLACK OR AFRICAN AMERICAN: ifelse(COUNTRY = 'KOR', 0, 10)
      AMERICAN INDIAN OR ALASKA NATIVE: ifelse(COUNTRY = 'KOR', 0, 1.5)
      NATIVE HAWAIIAN OR OTHER PACIFIC ISLANDER: ifelse(COUNTRY = 'KOR', 0, 1)
      ASIAN: 5
      OTHER: ifelse(COUNTRY = 'KOR', 0, 2.5)
  REGION:
    label: Geographic Region
    cases:
      North America: COUNTRY in ('USA', 'CAN')
      South/Central America: COUNTRY = 'ARG'
      Western Europe: COUNTRY in ('GBR', 'ESP')
      Eastern Europe: COUNTRY in ('POL', 'CZE', 'HUN')
      Asia: COUNTRY = 'KOR'
      Other: COUNTRY = 'AUS'
  WEIGHTBL: {mean: 28.5 * HEIGHTBL * HEIGHTBL / 10000}
  PRIORBIO:
    label: Prior Biologic Use
    values: {1 or 2 with one mechanism: 65, 3 or more or several mechanisms: 35}
    code: PRIORBIN
  SLIP: {values: {Y: 4, N: 96}, hidden: true}    # the site entered the wrong stratum
  STRATUM:
    label: Prior Biologic Use as Randomised
    cases:
      1 or 2 with one mechanism: (PRIORBIO = '1 or 2 with one mechanism') + (SLIP = 'Y') = 1
      3 or more or several mechanisms: (PRIORBIO = '1 or 2 with one mechanism') + (SLIP = 'Y') != 1
  BIOCAT:
    hidden: true
    values:
      one: ifelse(PRIORBIO = '1 or 2 with one mechanism', 75, 0)
      two: ifelse(PRIORBIO = '1 or 2 with one mechanism', 25, 40)
      three: ifelse(PRIORBIO = '1 or 2 with one mechanism', 0, 35)
      four: ifelse(PRIORBIO = '1 or 2 with one mechanism', 0, 25)
  BIONUM:
    label: Number of Prior Biologics
    formula: 1 + (BIOCAT != 'one') + (BIOCAT in ('three', 'four')) + (BIOCAT = 'four')
    decimals: 0
  TNFFIRST: {values: {Y: 85, N: 15}, hidden: true}
  TNFNUM:
    label: Number of Prior Anti-TNF Biologics
    formula: >-
      ifelse(PRIORBIO = '1 or 2 with one mechanism', ifelse(TNFFIRST = 'Y', BIONUM, 0),
      ifelse(TNFFIRST = 'Y', BIONUM - 1, 1))
    decimals: 0
  DIAGDUR: {label: Years since Diagnosis, mean: 7 + 2 * BIONUM, cv: 95, min: 0.3, max: 40, decimals: 1}
  DELAY: {mean: 1.3, cv: 90, hidden: true}
  SYMPDUR: {label: Years since First Symptoms, formula: DIAGDUR + DELAY, decimals: 1}
  CSDMARD:
    label: Conventional DMARDs at Baseline
    values: {Methotrexate alone: 68, Methotrexate and another: 13, Other than methotrexate: 19}
    code: CSDMARDN
  ORALCS: {label: Oral Steroid at Baseline, values: {Y: 48, N: 52}}
  CSDRAW: {mean: 6.5, sd: 2.5, min: 2, max: 10, hidden: true}
  CSDOSE:
    label: Prednisone Equivalent (mg/day)
    formula: ifelse(ORALCS = 'Y', round(CSDRAW, 2.5), .)
    decimals: 1
  SEROPOS: {values: {Y: 75, N: 25}, hidden: true}
  RFBL: {label: Rheumatoid Factor (IU/mL), mean: "ifelse(SEROPOS = 'Y', 170, 10)", cv: 110, decimals: 0, min: 1}
  CCPBL: {label: Anti-CCP (U/mL), mean: "ifelse(SEROPOS = 'Y', 240, 11)", cv: 110, decimals: 0, min: 1, missing: 1}
  RFSTAT: {label: Rheumatoid Factor Status, cases: {Positive: RFBL >= 15, Negative: RFBL < 15}, code: RFSTATN}
  CCPSTAT: {label: Anti-CCP Status, cases: {Positive: CCPBL >= 20, Negative: CCPBL < 20}, code: CCPSTATN}
  XRAY: {label: Chest X-Ray, values: {Normal: 82, "Abnormal, not clinically significant": 18}, code: XRAYN}
  QFTTEST:
    label: QuantiFERON-TB Gold Test
    values: {Negative: 80, Positive: 5, Indeterminate: 2, Not done: 13}
    code: QFTTESTN
  PPDTEST:
    label: Tuberculin PPD Skin Test
    values: {Negative: 14, Positive: 1, Not done: "ifelse(QFTTEST = 'Not done', 0, 200)"}
    code: PPDTESTN
  PREGTEST:
    label: Serum Pregnancy Test
    cases: {Negative: SEX = 'F' and AGE < 52, Not applicable: SEX = 'M' or AGE >= 52}
    code: PREGTESN
  BCGVAC: {label: BCG Immunization, values: {Y: "ifelse(COUNTRY in ('USA', 'CAN'), 4, 60)", N: 60}}
  HZVAC: {label: Herpes Zoster Immunization, values: {Y: 9, N: 91}}
  HBVAC: {label: Hepatitis B Immunization, values: {Y: 17, N: 83}}
  TOBACCO: {label: Tobacco Use, values: {Current: 19, Former: 24, Never: 56, Unknown: 1}, code: TOBACCON}
  ALCOHOL: {label: Alcohol Use, values: {Current: 36, Former: 9, Never: 54, Unknown: 1}, code: ALCOHOLN}
  GOESON: {values: {Y: 55, N: 45}, hidden: true}

periods:
  # Samplinib's activity follows an Emax curve with an ED50 of 5 mg.
  - arms:
      Placebo: {ratio: 1, activity: 0}
      Samplinib 5 mg: {ratio: 2, activity: 0.42}
      Samplinib 20 mg: {ratio: 2, activity: 0.67}
      Samplinib 60 mg: {ratio: 2, activity: 0.78}
      Examplib 15 mg: {ratio: 2, activity: 1.35}
      Combination: {ratio: 3, activity: 1.65}
    strata: STRATUM
    visits: [2, 4, 8, 12]
    slip_days: 1.5
    edge_visits: 3
    missed_visits: 2
    never_dosed: 0.8
    wrong_arm: 0.4
    discontinuation:
      Adverse event: {risk: 3, cause: adverse-event, leaves_study: 60, at_least: 3}
      Withdrawal by subject: 2.5 * exp(-0.5 * RELIEF)
      Lack of efficacy: {risk: 3 * exp(-RELIEF - 1.4 * ACTIVITY), leaves_study: 60}
      Lost to follow-up: 1
      Other: 1
      Death: {risk: 0.1, cause: death, at_least: 1}
follow_up_days: 35    # the 30-day visit can be late
late_deaths: {risk: 0.8, days: [10, 60]}
early_termination: {datasets: [ADEFF, ADLB, ADVS, ADEG], missed: 20}

exposure:    # everyone takes one of each a day, active or placebo
  schedules:
    Samplinib: {spare: 10, interruption: {risk: 3, days: [3, 12]}}
    Examplib: {spare: 10}
  wrong_treatment: {risk: 3, visits: [1, 3]}

derive:
  FASFL: {label: Full Analysis Set Flag, flag: TRTSDT is not missing}
  OLEFL: {label: Entered the Extension Study, flag: EOTSTT = 'COMPLETED' and GOESON = 'Y'}
  ITTFL:
  PPROTFL:

occurrences:
  ADDV:
    terms:
      IMPORTANT:
        Incorrect dose taken:
          {rate: 0, verbatim: MISSED MANY DOSES,
           follows: {dataset: ADEX, where: EXPLAN >= 7 and EXTAKEN < 0.6 * EXPLAN, first: true}}
        Met withdrawal criteria but not withdrawn:
          follows: {dataset: ADLB, where: "EPISODE in ('hys-law', 'transaminases') and EOTSTT = 'COMPLETED'", first: true}
        Wrong treatment given:
          {verbatim: WRONG KIT DISPENSED, follows: {dataset: ADEX, where: EXTRT != TRT01P, first: true}}
      NOT IMPORTANT:
        Visit outside its window:
          rate: 0
          follows: {dataset: ADEFF, where: ANL01FL = 'Y' and AVISITN > 0 and abs(ADY - 7 * AVISITN - 1) > 3}
  ADCM:
    partial_at_starts: 30
    terms:
      Analgesics:    # begun on the day of the baseline visit
        Codeine: {before: 4, days_before: 0, days: 5, ongoing: 100}
      Antirheumatic drugs:
        Methotrexate: {before: "ifelse(CSDMARD = 'Other than methotrexate', 0, 100)", ongoing: 100}
        Hydroxychloroquine: {before: "ifelse(CSDMARD = 'Methotrexate and another', 100, 0)", ongoing: 100}
        Leflunomide: {before: "ifelse(CSDMARD = 'Other than methotrexate', 100, 0)", ongoing: 100}
      Biologics:
        Adalimumab: {before: "ifelse(TNFNUM >= 1, 100, 0)", ongoing: 0, days_before: 1500}
        Etanercept: {before: "ifelse(TNFNUM >= 2, 100, 0)", ongoing: 0, days_before: 1500}
        Infliximab: {before: "ifelse(TNFNUM >= 3, 100, 0)", ongoing: 0, days_before: 1500}
        Tocilizumab: {before: "ifelse(BIONUM - TNFNUM >= 1, 100, 0)", ongoing: 0, days_before: 1500}
        Abatacept: {before: "ifelse(BIONUM - TNFNUM >= 2, 100, 0)", ongoing: 0, days_before: 1500}
        Rituximab: {before: "ifelse(BIONUM - TNFNUM >= 3, 100, 0)", ongoing: 0, days_before: 1500}
      Corticosteroids:
        Prednisone: {before: "ifelse(ORALCS = 'Y', 100, 0)", ongoing: 100}
      Vitamins:
        Folic acid: {before: "ifelse(CSDMARD = 'Other than methotrexate', 5, 90)", ongoing: 100}

adverse_events:
  partial_dates: 3
  partial_at_starts: 15
  on_boundaries: 8
  unknown: 4
  uncoded: []    # the database is locked
  typical: {serious: 1.5, worsens: 20}
  variables:
    CACFL:
      label: Confirmed by Cardiovascular Adjudication
      values:
        Y: ifelse(AEDECOD in ('Myocardial infarction', 'Pulmonary embolism'), 1, ifelse(AEDECOD = 'Chest pain', 0.3, 0))
        N: ifelse(AEDECOD in ('Myocardial infarction', 'Pulmonary embolism'), 0, 1)
  derive:
    WORSDT: {label: Date of Worsening, formula: "ifelse(SEVDT > ASTDT, SEVDT, .)"}
  terms:    # `at_least` gives every category of special interest an event
    Blood and lymphatic system disorders:
      Anaemia: {at_least: 1}
      Lymphopenia: {at_least: 1}
      Neutropenia: {rate: 1 + 6 * ACTIVITY, at_least: 1}
    Cardiac disorders:
      Myocardial infarction: {at_least: 1}
    Gastrointestinal disorders:
      Intestinal perforation: {rate: 0.1, serious: 100, at_least: 1}
    General disorders and administration site conditions:
      Chest pain: {rate: 4, days: 2, serious: 20}
    Hepatobiliary disorders:
      Drug-induced liver injury:
        {days: 30, serious: 100, related: 100, follows: {dataset: ADLB, where: EPISODE = 'hys-law', first: true}}
    Infections and infestations:
      Herpes zoster: {rate: 1 + 6 * ACTIVITY, at_least: 1}
      Oral candidiasis: {rate: 0.5 + 2 * ACTIVITY, related: 60, verbatim: ORAL THRUSH, at_least: 1}
      Pneumonia: {at_least_serious: 1}
      Tuberculosis: {rate: 0.1, days: 180, serious: 50, at_least: 1}
      Upper respiratory tract infection: {rate: 12 + 14 * ACTIVITY}
    Investigations:
      Alanine aminotransferase increased:
        {rate: 3 + 8 * ACTIVITY, follows: {dataset: ADLB, where: EPISODE = 'transaminases', first: true}}
      Blood creatine phosphokinase increased: {rate: 1 + 10 * ACTIVITY, at_least: 1}
      Tumour marker increased: {rate: 0.5, days: 60, related: 5}
    Musculoskeletal and connective tissue disorders:
      Rheumatoid arthritis: {rate: 24 - 12 * ACTIVITY, days: 25, related: 5, stops: 2, verbatim: RA FLARE}
    Neoplasms benign, malignant and unspecified:
      Basal cell carcinoma: {rate: 1, days: 45, related: 10, at_least: 1}
      Lymphoma: {rate: 0.1, days: 300, serious: 100, related: 10, at_least: 1}
      Breast cancer: {rate: 0.5, days: 300, serious: 100, related: 10, stops: 1, only: SEX = 'F' and AGE >= 40}
    Renal and urinary disorders:
      Acute kidney injury: {rate: 0.6, serious: 60, at_least: 1}
    Reproductive system and breast disorders:
      Dysmenorrhoea: {only: SEX = 'F' and AGE < 50}
    Vascular disorders:
      Hypertensive urgency:    # serious events at screening, and on the day of the first dose
        days: 3
        serious: 100
        related: 0
        follows: {dataset: ADVS, where: PARAMCD = 'SYSBP' and AVISITN <= 0 and AVAL >= 160, first: true}

findings:
  ADEFF:
    screening: true
    unscheduled: 2
    same_day: 30
    times: true
  ADEG:
    screening: true
    parameters:
      INTP:
        label: Interpretation
        formula: (QTCF > 450 or PR > 210 or QRS > 115 or HR < 50 or HR > 100) + (QTCF > 475 or PR > 240)
        texts: {Normal: 0, "Abnormal, not clinically significant": 1, "Abnormal, clinically significant": 2}
  ADLB:
    screening: true
    screening_only: 3
    unscheduled: 4
    same_day: 30
    times: true
    extra:
      SAEFL: {label: Test for a Serious Event, follows: {dataset: ADAE, where: AESER = 'Y'}, local: 60}
    derive:
      FASTFL: {label: Fasting Sample, flag: VISIT != 'UNSCHEDULED'}
    parameters:
      ALT: {ratio: 1 + 0.2 * ACTIVITY}
      AST: {ratio: 1 + 0.2 * ACTIVITY}
      CK: {ratio: 1 + 0.7 * ACTIVITY}
      CREAT: {ratio: 1 + 0.05 * ACTIVITY, missing: 0}    # this and HGB cannot be graded without a baseline
      LDL: {ratio: 1 + 0.12 * ACTIVITY}
      HDL: {ratio: 1 + 0.14 * ACTIVITY}
      CHOL: {ratio: 1 + 0.12 * ACTIVITY}
      NEUT: {ratio: 1 - 0.2 * ACTIVITY}
      WBC: {ratio: 1 - 0.12 * ACTIVITY}
      HGB: {within_sd: 4, missing: 0}
      LYM: {mean: 1.9, cv: 28, within_cv: 14}
      GGT:
      EGFR:
      URATE:
        {label: Urate, unit: µmol/L, category: Chemistry, mean: 295, cv: 24, within_cv: 9, decimals: 0,
         low: 140, high: "ifelse(SEX = 'F', 400, 480)"}
      LDH:
        {label: Lactate Dehydrogenase, unit: U/L, category: Chemistry, mean: 185, cv: 18, within_cv: 10,
         decimals: 0, low: 100, high: 250}
  ADVS: {screening: true, screening_only: 3, unscheduled: 3, same_day: 40, times: true}
