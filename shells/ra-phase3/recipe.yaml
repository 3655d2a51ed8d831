# An invented trial in rheumatoid arthritis, cut when every subject has passed Week 48 and the
# first have passed Week 96.
# ACTIVITY is 0.8 on oramumab and 1 on veltacitinib, so ACTIVITY ** 8 is an effect of the latter alone.
format: 1
extends:
  - standard/subjects
  - standard/conduct
  - standard/medical-history
  - standard/medications
  - standard/adverse-events
  - standard/labs
  - standard/more-labs
  - standard/urinalysis
  - standard/vital-signs
  - standard/arthritis
  - standard/radiographs
  - standard/fatigue
  - efficacy.recipe
  - safety.recipe
study: NW-301
subjects: 1500
cutoff: 2025-07-31

enrolment:
  start: 2023-08-21
  end: 2024-08-02
  screening_days: 35
  sites: {USA: 8, CAN: 1, BRA: 4, MEX: 4, DEU: 3, ESP: 2, POL: 7, HUN: 4, KOR: 3, AUS: 2, ZAF: 2}

baseline:
  AGE: {mean: 54, sd: 12, max: 85}
  SEX: {values: {F: 79, M: 21}}
  RACE:
    values:
      WHITE: ifelse(COUNTRY = 'KOR', 0, 88)
      BLACK OR AFRICAN AMERICAN: ifelse(COUNTRY in ('USA', 'BRA', 'ZAF'), 15, 0)
      ASIAN: ifelse(COUNTRY = 'KOR', 100, 1)
      AMERICAN INDIAN OR ALASKA NATIVE: ifelse(COUNTRY in ('USA', 'MEX'), 4, 0)
      NATIVE HAWAIIAN OR OTHER PACIFIC ISLANDER: ifelse(COUNTRY in ('USA', 'AUS'), 1, 0)
      OTHER: ifelse(COUNTRY = 'KOR', 0, 3)
  ETHNIC:
    values:
      HISPANIC OR LATINO: ifelse(COUNTRY in ('BRA', 'MEX', 'ESP'), 90, 5)
      NOT HISPANIC OR LATINO: ifelse(COUNTRY in ('BRA', 'MEX', 'ESP'), 10, 95)
  WEIGHTBL: {mean: 28 * HEIGHTBL * HEIGHTBL / 10000, cv: 18, max: 160}
  REGION:
    label: Geographic Region
    code: REGIONN
    cases:
      North America: COUNTRY in ('USA', 'CAN')
      South/Central America: COUNTRY in ('BRA', 'MEX')
      Western Europe: COUNTRY in ('DEU', 'ESP')
      Eastern Europe: COUNTRY in ('POL', 'HUN')
      Asia: COUNTRY = 'KOR'
      Other: COUNTRY in ('AUS', 'ZAF')
  BDMARD: {label: Prior Biologic DMARD, values: {"Yes": 13, "No": 87}}
  DIAGYRS: {label: Years since Diagnosis, mean: 0.15 * AGE, cv: 85, min: 0.3, max: 35, decimals: 1}
  DELAY: {mean: 1.3, cv: 90, hidden: true}
  SYMPYRS: {label: Years since First Symptoms, formula: DIAGYRS + DELAY, decimals: 1}
  STEROID: {label: Oral Steroid at Baseline, values: {"Yes": 60, "No": 40}}
  STERMG: {mean: 2.5, sd: 1, min: 1, max: 4, decimals: 0, hidden: true}
  STERDOSE: {label: Oral Steroid Dose (mg/day), formula: "ifelse(STEROID = 'Yes', 2.5 * STERMG, .)", decimals: 1}
  MTXTABS: {mean: 6.7, sd: 1.6, min: 4, max: 10, decimals: 0, hidden: true}
  MTXDOSE: {label: Methotrexate Dose (mg/week), formula: 2.5 * MTXTABS, decimals: 1}
  SEROLOGY: {mean: 1, cv: 180, hidden: true}
  RF: {label: Rheumatoid Factor (kU/L), mean: 130 * SEROLOGY, cv: 130, decimals: 0, missing: 0.3}
  CCP: {label: Anti-CCP Antibody (U/mL), mean: 260 * SEROLOGY, cv: 200, decimals: 0, missing: 0.5}
  WORKING: {values: {Y: "ifelse(AGE < 65, 50, 5)", N: 50}, hidden: true}
  TOBACCO: {label: Tobacco Use, values: {User: 18, Ex-user: 19, Non-user: 62.5, Unknown: 0.5}, code: TOBACCON}
  ALCOHOL: {label: Alcohol Use, values: {Drinker: 30, Ex-drinker: 6, Non-drinker: 63.5, Unknown: 0.5}, code: ALCOHOLN}
  CHESTXR: {label: Chest X-Ray, values: {Normal: 84, Abnormal: 16}, code: CHESTXRN}
  ECGSCR: {label: Electrocardiogram, values: {Normal: 72, Abnormal: 28}, code: ECGSCRN}
  PPD: {label: Tuberculin Skin Test, values: {Negative: 17, Positive: 3, Not done: 80}, code: PPDN}
  QFT:
    label: QuantiFERON-TB Gold Test
    values: {Negative: 88, Positive: 12, Not done: "ifelse(PPD = 'Not done', 0, 200)"}
    code: QFTN
  PREGTEST:
    label: Serum Pregnancy Test
    cases: {Negative: SEX = 'F' and AGE < 52, Not applicable: SEX = 'M' or AGE >= 52}
  BCGVAC: {label: BCG Immunisation, values: {"Yes": 45, "No": 55}}
  ZOSVAC: {label: Herpes Zoster Immunisation, values: {"Yes": 4, "No": 96}}
  HBVVAC: {label: Hepatitis B Immunisation, values: {"Yes": 11, "No": 89}}

periods:
  - arms:
      Placebo: {activity: 0, ratio: 2}
      Oramumab: {activity: 0.8}
      Veltacitinib: {activity: 1, ratio: 2}
    strata: [BDMARD, REGION]
    visits: [2, 4, 8, 12, 14, 18, 22, 26, 30, 36, 42, 48]
    slip_days: 2
    edge_visits: 1.5
    dose_at_visit: 85
    wrong_arm: 0.3
    missed_visits: 1.5
    never_dosed: 0.2
    switches:
      Joint counts:
        at: [14, 18, 22]
        when: TJC68_PCHG > -20 or SJC66_PCHG > -20
        to: {Placebo: Veltacitinib, Oramumab: Veltacitinib, Veltacitinib: Oramumab}
      Disease activity:
        at: 26
        when: RACDAI > 10
        to: {Oramumab: Veltacitinib, Veltacitinib: Oramumab}
      End of placebo: {at: 26, to: {Placebo: Veltacitinib}}
    discontinuation:
      Adverse event: {risk: 4 + 2 * ACTIVITY, cause: adverse-event, leaves_study: 55}
      Withdrew consent: 4.5
      Lost to follow-up: 1.5
      Lack of efficacy: {risk: 2.5 - 1.8 * ACTIVITY, leaves_study: 60}
      Death: {risk: 0.4, cause: death, at_least: 4}
      Other: {risk: 2, leaves_study: 60}
  - arms:    # the extension: each subject stays on the drug last given
      Oramumab: {activity: 0.8, when: TREATMENT = 'Oramumab'}
      Veltacitinib: {activity: 1, when: TREATMENT = 'Veltacitinib'}
    visits: [60, 72, 84, 96, 108]    # nobody reaches the last by the cut, so later ones are not drawn
    slip_days: 3
    edge_visits: 1.5
    dose_at_visit: 100
    enter_off_drug: 50
    missed_visits: 2
    discontinuation:
      Adverse event: {risk: 4, cause: adverse-event, leaves_study: 70}
      Withdrew consent: 4
      Lost to follow-up: 1.5
      Lack of efficacy:
        risk: 2
        at: 60
        when: >-
          (TJC68_PCHG > -20 or SJC66_PCHG > -20)
          and (TJC68_W48 > 0.8 * TJC68_BASE or SJC66_W48 > 0.8 * SJC66_BASE)
        leaves_study: 70
      Death: {risk: 0.3, cause: death}
      Other: 1.5
follow_up_days: 70
dose_hours: [8, 14]
early_termination: {datasets: [ADEFF, ADQS, ADFACIT, ADXR, ADLB, ADVS], missed: 20}
late_deaths: {risk: 0.8, days: [5, 160]}

exposure:
  missed: 3
  schedules:    # everyone takes both; at most one is active
    Tablets: {spare: 10, interruption: {risk: 5, days: [3, 21]}}
    Injections: {every_days: 14}
  wrong_treatment: {risk: 2, visits: [1, 4]}

occurrences:
  ADCM:
    partial_at_starts: 25
    terms:
      Conventional DMARDs:
        Methotrexate: {before: 100, ongoing: 100}
        Sulfasalazine: {before: 20, ongoing: 0}
        Hydroxychloroquine: {before: 18, ongoing: 0}
        Leflunomide: {before: 14, ongoing: 0}
      Biologic DMARDs:
        Etanercept: {before: "ifelse(BDMARD = 'Yes', 100, 0)", ongoing: 0}
      Corticosteroids:
        Prednisone: {before: "ifelse(STEROID = 'Yes', 100, 0)", ongoing: 100, ends: {rate: 20, from_week: 26}}
        Methylprednisolone: {rate: 3, days: 10, ongoing: 0}
      Immunosuppressants:
        Ciclosporin: {follows: {dataset: ADDV, where: DVDECOD = 'Prohibited medication taken'}}
      Anti-inflammatory drugs:
        Ibuprofen: {before: 22, ongoing: 70}
        Naproxen: {before: 20, ongoing: 70}
      Vitamins: {Folic acid: {before: 98, ongoing: 100}}
  ADDV:
    terms:
      IMPORTANT:
        Prohibited medication taken: {rate: 4}
        Incorrect dose taken:
        Wrong treatment or incorrect dose: {rate: 1, follows: {dataset: ADEX, where: EXTRT != TRTP, first: true}}
        Met withdrawal criteria but not withdrawn: {rate: 1}
