# An invented trial of two induction and two maintenance regimens in ulcerative colitis.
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
  - standard/colitis
  - standard/bowel-questionnaires
study: KS-033
subjects: 940

enrolment:
  start: 2022-03-07
  end: 2024-05-31
  screening_days: 21
  sites: {JPN: 21, USA: 56, POL: 28, DEU: 20, CAN: 16, FRA: 18, ITA: 18, HUN: 16}
  subjects: {JPN: 100}

baseline:
  AGE: {mean: 39, sd: 14, max: 75}
  SEX: {values: {F: 42, M: 58}}
  RACE:
    values:
      WHITE: ifelse(COUNTRY = 'JPN', 0, 93)
      BLACK OR AFRICAN AMERICAN: ifelse(COUNTRY = 'JPN', 0, 3.5)
      ASIAN: 2.5
      AMERICAN INDIAN OR ALASKA NATIVE: ifelse(COUNTRY = 'JPN', 0, 0.3)
      NATIVE HAWAIIAN OR OTHER PACIFIC ISLANDER: ifelse(COUNTRY = 'JPN', 0, 0.3)
      MULTIPLE: ifelse(COUNTRY = 'JPN', 0, 0.7)
      OTHER: ifelse(COUNTRY = 'JPN', 0, 0.5)
  ETHNIC:
    values: {HISPANIC OR LATINO: "ifelse(COUNTRY = 'JPN', 0, 5)", NOT HISPANIC OR LATINO: 95}
  HEIGHTBL: {mean: "ifelse(SEX = 'F', 164, 177) - 6 * (COUNTRY = 'JPN')"}
  WEIGHTBL: {mean: "(25 - 3 * (COUNTRY = 'JPN')) * HEIGHTBL * HEIGHTBL / 10000", cv: 18}
  REGION: {label: Region, cases: {United States: COUNTRY = 'USA', Japan: COUNTRY = 'JPN', Other: COUNTRY != ''}, code: REGIONN}
  TOBACCO: {label: Tobacco use, values: {User: 7, Ex-user: 29, Never used: 63, Unknown: 1}, code: TOBACCON}
  ALCOHOL: {label: Alcohol use, values: {Drinker: 48, Ex-drinker: 8, Non-drinker: 42, Unknown: 2}, code: ALCOHOLN}
  DURATION: {label: Disease duration (years), mean: 6.5, cv: 95, min: 0.3, max: 45, decimals: 1}
  EXTENT: {label: Disease extent, values: {Proctitis: 2, Left-sided: 48, Extensive or pancolitis: 50}, code: EXTENTN}
  IFXFL: {label: Prior infliximab use, values: {Y: 14, N: 86}}
  STERFL: {label: Corticosteroid use at baseline, values: {Y: 58, N: 42}}
  IMMFL: {label: Immunosuppressant use at baseline, values: {Y: 30, N: 70}}
  STERDRUG:
    values:
      {Prednisone: "ifelse(COUNTRY = 'JPN', 0, 45)", Prednisolone: 28, Methylprednisolone: 14, Budesonide: 7, Beclomethasone: 3, Dexamethasone: 2}
    hidden: true
  STERSIZE: {values: {small: 3, medium: 5, large: 2}, hidden: true}
  LAPSE: {values: {Y: 1, N: 99}, hidden: true}
  WHOLE: {formula: 1, hidden: true}
  NOUGHT: {formula: 0, hidden: true}
  XRAYTB: {label: Chest X-ray shows previous tuberculosis, values: {Y: 1, N: 99}}
  XRAYGRAN: {label: Chest X-ray shows calcified granulomas, values: {Y: 2, N: 98}}
  XRAYPLEU: {label: Chest X-ray shows pleural scarring, values: {Y: 2, N: 98}}
  XRAYOTH: {label: Chest X-ray shows another finding, values: {Y: 5, N: 95}}
  TBTEST: {label: Tuberculosis test, values: {Interferon-gamma release assay: 80, PPD skin test: 20}}
  WEAL: {mean: 1.5, cv: 150, max: 20, decimals: 0, hidden: true}
  ASSAY: {values: {Negative: 96, Positive: 4}, hidden: true}
  INDURAT: {label: Induration (mm), formula: "ifelse(TBTEST = 'PPD skin test', WEAL, .)", decimals: 0}
  TBRESULT:
    label: Tuberculosis test result
    cases: {Positive: "INDURAT >= 5 or (TBTEST != 'PPD skin test' and ASSAY = 'Positive')", Negative: TBTEST != ''}
  ECG:
    label: Electrocardiogram
    values: {Normal: 80, "Abnormal, not clinically significant": 19, "Abnormal, clinically significant": 0.4, Unable to evaluate: 0.6}
    code: ECGN
    missing: 1

periods:
  - arms: {Standard Dose: {activity: 0.8, ratio: 2}, Higher Dose: {activity: 1.25, ratio: 3}}
    strata: [COUNTRY = 'JPN', IFXFL, STERFL]    # Japan has its own schedule
    visits: [1, 2, 4, 8]
    slip_days: 1.5
    edge_visits: 3
    missed_visits: 1.5
    never_dosed: 0.2
    wrong_arm: 0.2
    discontinuation:
      Adverse event: {risk: 3.5, cause: adverse-event, leaves_study: 80}
      Lack of efficacy: {risk: 3 * exp(-RELIEF), leaves_study: 80}
      Withdrawal by subject: 1.2
      Lost to follow-up: 0.4
      Death: {risk: "ifelse(COUNTRY = 'JPN', 1.5, 0.01)", cause: death, at_least: 2}    # so that the Japanese sets have one
      Other: 0.8
  - arms:
      40 mg Every Other Week: {activity: 0.85, ratio: 2}
      40 mg Every Week: {activity: 1.45, ratio: 2}
      Dosed by Drug Levels: {activity: 1.2, when: COUNTRY != 'JPN'}
    strata: [COUNTRY = 'JPN', TREATMENT, SITERESP = 1, SITEREM = 1]
    randomisation_date: true
    dose_at_visit: 85
    never_dosed: 0.4
    visits: [10, 12, 16, 22, 24, 29, 35, 37, 42, 48, 52]
    slip_days: 2
    edge_visits: 3
    missed_visits: 2
    wrong_arm: 0.2
    discontinuation:
      Adverse event: {risk: 9, cause: adverse-event, leaves_study: 90}
      Lack of efficacy: {risk: "min(70, 45 * exp(-RELIEF - ACTIVITY))", leaves_study: 90}
      Withdrawal by subject: 4
      Lost to follow-up: 1
      Interruption of over 60 days: {at: 24, when: LAPSE = 'Y', follow_up_days: 70}
      Death: {risk: "ifelse(COUNTRY = 'JPN', 2, 0.05)", cause: death, at_least: 3}
      Other: 2.5
follow_up_days: 70
late_deaths: {risk: 0.5, days: [20, 140]}
early_termination: {datasets: [ADMAYO, ADBIO, ADIBDQ, ADWPAI, ADQS, ADLB, ADVS], missed: 25}

exposure:    # syringes of 40 mg or of the placebo that keeps the regimens blind
  missed: 2
  schedules:
    Induction: {at: [0, 1, 2, 3, 4, 6], doses_at: {0: 4, 1: 4, 2: 4, 3: 4}}
    Maintenance: {periods: [2], every_days: 7, interruption: {risk: 3, days: [21, 90]}}
  wrong_treatment: {risk: 1, visits: [1, 2]}

adverse_events:
  multiplier: 1.1 * FRAILTY
  emergent_days: 70
  partial_dates: 2
  unknown: 1
  partial_at_starts: 8
  on_boundaries: 3
  typical: {serious: 0.3, worsens: 6}
  derive:
    AEWORSDT: {label: Date of Worsening, formula: "ifelse(SEVDT > ASTDT, SEVDT, .)"}
    AEUCFL:    # this and the next stand for the adjudication of hospital stays
      label: Related to Ulcerative Colitis
      flag: AEDECOD in ('Colitis ulcerative', 'Cytomegalovirus colitis', 'Large intestine perforation')
    AESURGFL:
      label: Led to Surgery
      flag: >-
        AESHOSP = 'Y' and (AEDECOD in ('Cholelithiasis', 'Colon cancer', 'Large intestine perforation')
        or (AEDECOD = 'Colitis ulcerative' and AEACN = 'DRUG WITHDRAWN'))
  queries:    # in place of the dictionary's queries
    Legionella infection: [Pneumonia legionella]
    Diverticulitis: [Diverticulitis]
    Opportunistic infection other than oral candidiasis and tuberculosis: [Cytomegalovirus colitis]
    Oral candidiasis: [Oral candidiasis]
    Tuberculosis: [Latent tuberculosis, Pulmonary tuberculosis]
    Active tuberculosis: [Pulmonary tuberculosis]
    Latent tuberculosis: [Latent tuberculosis]
    Parasitic infection: [Giardiasis]
    Reactivation of hepatitis B: [Hepatitis B reactivation]
    Progressive multifocal leukoencephalopathy: [Progressive multifocal leukoencephalopathy]
    Malignancy: [Basal cell carcinoma, Colon cancer, B-cell lymphoma, Hepatosplenic T-cell lymphoma, Malignant melanoma, Leukaemia]
    Lymphoma: [B-cell lymphoma, Hepatosplenic T-cell lymphoma]
    Hepatosplenic T-cell lymphoma: [Hepatosplenic T-cell lymphoma]
    Non-melanoma skin cancer: [Basal cell carcinoma]
    Melanoma: [Malignant melanoma]
    Leukaemia: [Leukaemia]
    Other malignancy: [Colon cancer]
    Allergic reaction: [Hypersensitivity]
    Lupus-like reaction or systemic lupus erythematosus: [Lupus-like syndrome]
    Vasculitis: [Cutaneous vasculitis, Arteritis]
    Cutaneous vasculitis: [Cutaneous vasculitis]
    Non-cutaneous vasculitis: [Arteritis]
    Sarcoidosis: [Sarcoidosis]
    Autoimmune hepatitis: [Autoimmune hepatitis]
    Myocardial infarction: [Myocardial infarction]
    Cerebrovascular accident: [Ischaemic stroke]
    Congestive heart failure: [Cardiac failure congestive]
    Pulmonary embolism: [Pulmonary embolism]
    Interstitial lung disease: [Interstitial lung disease]
    Intestinal perforation: [Large intestine perforation]
    Pancreatitis: [Pancreatitis acute]
    Stevens-Johnson syndrome: [Stevens-Johnson syndrome]
    Erythema multiforme: [Erythema multiforme]
    Worsening or new onset of psoriasis: [Psoriasis]
    Demyelinating disorder: [Optic neuritis]
    Amyotrophic lateral sclerosis: [Amyotrophic lateral sclerosis]
    Reversible posterior leukoencephalopathy syndrome: [Posterior reversible encephalopathy syndrome]
    Haematological disorder: [Anaemia, Leukopenia, Lymphopenia, Neutropenia]
    Liver failure or other liver event: [Drug-induced liver injury, Autoimmune hepatitis]
    Medication error in giving study drug: [Wrong product administered]
    Injection site reaction: [Injection site erythema, Injection site reaction]
  terms:
    Cardiac disorders:
      Cardiac failure congestive: &rare {rate: 0.1, days: 60, serious: 80}
    Gastrointestinal disorders:
      Colitis ulcerative: {rate: 30 - 10 * ACTIVITY, days: 30, serious: 35, related: 10, stops: 12, verbatim: [UC FLARE, WORSENING OF UC]}
      Large intestine perforation: {rate: 0.2, serious: 100, fatal: 1}
      Pancreatitis acute: {rate: 0.3, serious: 70}
    General disorders and administration site conditions:
      Injection site erythema: {rate: 8 * ACTIVITY, days: 3, related: 100, serious: 0}
      Injection site reaction: {rate: 9 * ACTIVITY, days: 3, related: 100, serious: 0}
    Hepatobiliary disorders:
      Autoimmune hepatitis: *rare
      Drug-induced liver injury: {serious: 100, related: 80, days: 30, follows: {dataset: ADLB, where: "EPISODE in ('hys-law', 'hys-law-1', 'hys-law-2')"}}
    Immune system disorders:
      Sarcoidosis: *rare
      Hypersensitivity: {rate: 1.5, related: 60, stops: 1}
    Infections and infestations:
      COVID-19:
      Giardiasis: 0.2
      Hepatitis B reactivation: *rare
      Pneumonia legionella: *rare
      Progressive multifocal leukoencephalopathy: &remote {rate: 0.01, days: 200, serious: 100}
      Diverticulitis: {rate: 0.3, serious: 30}
      Latent tuberculosis: {rate: 0.5, days: 180, related: 60}
      Oral candidiasis: {rate: 1, related: 60}
      Pulmonary tuberculosis: {rate: 0.2, days: 180, serious: 100, related: 90, stops: 0.5}
      Cytomegalovirus colitis: {rate: 0.5, serious: 50, related: 60}
    Injury, poisoning and procedural complications:
      Wrong product administered: {days: 1, related: 0, serious: 0, follows: {dataset: ADEX, where: EXTRT != TRTA, first: true, percent: 30}}
    Musculoskeletal and connective tissue disorders:
      Lupus-like syndrome: {rate: 0.3, days: 90, related: 95, stops: 0.5}
    Neoplasms benign, malignant and unspecified:
      Basal cell carcinoma: {rate: 0.4, days: 60}
      Colon cancer: {rate: 0.2, days: 200, serious: 100, stops: 0.5}
      B-cell lymphoma: *rare
      Hepatosplenic T-cell lymphoma: *remote
      Leukaemia: *remote
      Malignant melanoma: *rare
    Nervous system disorders:
      Amyotrophic lateral sclerosis: *remote
      Ischaemic stroke: *rare
      Optic neuritis: *rare
      Posterior reversible encephalopathy syndrome: *remote
    Respiratory, thoracic and mediastinal disorders:
      Interstitial lung disease: *rare
    Vascular disorders:
      Arteritis: *rare
    Skin and subcutaneous tissue disorders:
      Cutaneous vasculitis: 0.3
      Erythema multiforme: 0.2
      Stevens-Johnson syndrome: *remote
      Psoriasis: {rate: 1.2, days: 90, related: 80, stops: 1}

occurrences:
  ADDV:
    terms:
      IMPORTANT:
        Incorrect dose taken: {rate: 0, verbatim: INJECTED FROM THE WRONG KIT, follows: {dataset: ADEX, where: EXTRT != TRTA and EXTAKEN > 0, first: true}}
        Wrong regimen throughout a study: {follows: {dataset: ADEX, where: TRTA != TRTP, first: true}}
  ADPR:    # ASTDT is the day of the endoscopy
    term: PRDECOD
    terms:
      Procedures:
        Endoscopy: {days: 0, follows: {dataset: ADMAYO, where: PARAMCD = 'ENDO' and AVAL is not missing}}
    variables:
      PREP: {values: {none: 10, short: 75, long: 15}, hidden: true}
      PREPDAYS: {label: Days of Preparation before the Endoscopy, formula: (PREP != 'none') + (PREP = 'long'), decimals: 0}
  ADCS:    # the corticosteroid pages: a record for each daily dose
    term: CMDECOD
    group: CMCLAS
    prefix: CM
    partial_dates: 0.5
    dose: LOGDOSE
    typical: {days_before: 90}
    terms:
      Corticosteroids:
        Prednisone: {doses: {dataset: ADSD, parameter: PRED}}
        Prednisolone: {doses: {dataset: ADSD, parameter: PREDNL}}
        Methylprednisolone: {doses: {dataset: ADSD, parameter: METHYL}}
        Budesonide: {doses: {dataset: ADSD, parameter: BUDES}}
        Beclomethasone: {doses: {dataset: ADSD, parameter: BECLO}}
        Dexamethasone: {doses: {dataset: ADSD, parameter: DEXA}}
        Hydrocortisone: {rate: 7, days: 10}
        Betamethasone: {rate: 4, days: 10}
        Triamcinolone: {rate: 2, days: 3}
        Cortisone: {rate: 1, days: 7}
    variables:
      CMDOSE:
        label: Daily Dose
        formula: coalesce(LOGDOSE, ifelse(CMDECOD = 'Betamethasone', 1.5, ifelse(CMDECOD = 'Triamcinolone', 8, 50)))
      CMDOSU: {label: Dose Units, values: {mg: 1}}
      CMROUTE:
        label: Route of Administration
        values:
          ORAL: LOGDOSE is not missing or CMDECOD = 'Cortisone'
          RECTAL: 2 * (CMDECOD in ('Hydrocortisone', 'Betamethasone'))
          INTRAVENOUS: CMDECOD = 'Hydrocortisone'
          INTRAMUSCULAR: CMDECOD = 'Triamcinolone'
          TOPICAL: CMDECOD in ('Hydrocortisone', 'Betamethasone', 'Triamcinolone')
      CMINDC:
        label: Indication
        values: {Ulcerative colitis: CMROUTE != 'TOPICAL', Other: "LOGDOSE is missing and CMROUTE != 'RECTAL'"}
  ADCM:
    partial_at_starts: 30
    variables:
      CMROUTE:
        label: Route of Administration
        values: {ORAL: 9 * (CMDECOD != 'Infliximab'), RECTAL: CMDECOD = 'Mesalazine', INTRAVENOUS: CMDECOD = 'Infliximab'}
      CMSTUNK: {label: Start Date Is Unknown, values: {Y: 2, N: 98}}
    terms:
      Aminosalicylates:
        Mesalazine: {before: 76, ongoing: 90}
        Sulfasalazine: {before: 9, ongoing: 80}
      Anti-TNF agents:
        Infliximab: {before: "100 * (IFXFL = 'Y')", ongoing: 0, days: 200}
      Immunosuppressants:
        Azathioprine: {before: "100 * (IMMFL = 'Y')", ongoing: 100}
        Mercaptopurine: {before: 4, ongoing: 0}
        Methotrexate: {before: 3, ongoing: 0}

findings:
  ADMAYO:
    unscheduled: 2
    same_day: 30
    parameters:
      SFS: &diary
        {diary_days: 15, missing: 35, within_sd: 0.45, ratio: &symptoms "min(1.1, exp(1.75 - 2.7 * ACTIVITY - 2.2 * RELIEF))"}
      RBS: {<<: *diary, within_sd: 0.35}
      PGA: {ratio: *symptoms, within_sd: 0.45}
      ENDO:
        {visits: &scoped [8, 52], missing: 1, days_from_visit: [-5, 0],
         ratio: "min(1.05, exp(1.2 - 2 * ACTIVITY - 0.9 * RELIEF - 0.7 * HEALING))"}
      READER: {label: Site reader's leaning, mean: -0.1, sd: 0.2, within_sd: 0.4, days_from_visit: -5, hidden: true}
      BIOPSY: {label: Biopsy's departure from the endoscopy, mean: 1.3, sd: 0.6, within_sd: 0.7, days_from_visit: -5, hidden: true}
      BOWELS: {label: Normal daily stools, mean: 1.8, cv: 30, within_sd: 0.4, hidden: true}
      SITEENDO: {label: Endoscopy Subscore (Site Reader), formula: ENDO + READER, visits: *scoped, min: 0, max: 3, decimals: 0}
      GEBOES: {label: Geboes Score, formula: BIOPSY + 1.1 * ENDO, visits: *scoped, min: 0, max: 5.4, decimals: 1}
      GEB0: &grade {label: Geboes Structural Change, formula: 0.5 * GEBOES + 0.6, visits: *scoped, min: 0, max: 3, decimals: 0}
      GEB1: {<<: *grade, label: Geboes Chronic Infiltrate, formula: 0.6 * GEBOES - 0.1}
      GEB2A: {<<: *grade, label: Geboes Eosinophils in the Lamina Propria, formula: 0.5 * GEBOES - 0.5}
      GEB2B: {<<: *grade, label: Geboes Neutrophils in the Lamina Propria, formula: 0.7 * GEBOES - 0.9}
      GEB3: {<<: *grade, label: Geboes Neutrophils in the Epithelium, formula: GEBOES - 2.5}
      GEB4: {<<: *grade, label: Geboes Crypt Destruction, formula: 1.5 * GEBOES - 5.5}
      GEB5: {<<: *grade, label: Geboes Erosion or Ulceration, formula: 8 * GEBOES - 39.5, max: 4}
      STOOLNO: {label: Daily Stools, formula: BOWELS + 1.2 * SFS + 0.4 * SFS * SFS, daily: true, min: 0, decimals: 0}
      SITEMAYO: {label: Full Mayo Score at the Site, formula: SFS + RBS + PGA + SITEENDO, visits: *scoped, hidden: true}
      SITERESP:
        label: Response at the Site
        formula: SITEMAYO_CHG <= -3 and SITEMAYO_PCHG <= -30 and (RBS_CHG <= -1 or RBS <= 1)
        visits: *scoped
        hidden: true
      SITEREM:
        label: Remission at the Site
        formula: SITEMAYO <= 2 and SFS <= 1 and RBS <= 1 and PGA <= 1 and SITEENDO <= 1
        visits: *scoped
        hidden: true
  ADBIO:
    unscheduled: 3
    same_day: 30
    parameters:
      CRP:
        {label: hs-CRP, unit: mg/L, mean: 9 * exp(0.3 * SEVERITY), cv: 140, within_cv: 50, min: 0.2, decimals: 1,
         ratio: exp(-0.6 * ACTIVITY - 0.3 * RELIEF), visits: [8, 12, 16, 24, 29, 37, 42, 52]}
      FCAL:
        {label: Faecal Calprotectin, unit: mg/kg, mean: 2200, cv: 110, within_cv: 70, min: 10, decimals: 0, missing: 6,
         ratio: exp(-0.3 - 0.9 * ACTIVITY - 0.9 * HEALING), visits: [8, 12, 16, 24, 37, 52]}
  ADQS:
    missing: 2
    parameters:
      PCS: &sf36
        {label: SF-36 Physical Component, mean: 42 + 3 * COPING, sd: 6, within_sd: 4, decimals: 1,
         change: 2 + 4 * ACTIVITY + 3 * RELIEF, visits: *scoped}
      MCS: {<<: *sf36, label: SF-36 Mental Component, mean: 39 + 6 * COPING, sd: 7}
      SFPF: {<<: *sf36, label: SF-36 Physical Functioning, mean: 45 + 4 * COPING}
      SFRP: {<<: *sf36, label: SF-36 Role Physical, mean: 38 + 4 * COPING}
      SFBP: {<<: *sf36, label: SF-36 Bodily Pain, mean: 41 + 4 * COPING}
      SFGH: {<<: *sf36, label: SF-36 General Health, mean: 36 + 4 * COPING}
      SFVT: {<<: *sf36, label: SF-36 Vitality, mean: 39 + 4 * COPING}
      SFSF: {<<: *sf36, label: SF-36 Social Functioning, mean: 37 + 4 * COPING}
      SFRE: {<<: *sf36, label: SF-36 Role Emotional, mean: 40 + 4 * COPING}
      SFMH: {<<: *sf36, label: SF-36 Mental Health, mean: 40 + 4 * COPING}
      OUTSIDE: {label: Activity outside the gut, mean: 0, sd: 1, within_sd: 0.4, change: -0.5 * ACTIVITY, hidden: true}
      EIM: {label: Extraintestinal Manifestation, formula: OUTSIDE > 0.8, visits: [1, 2, 4, 8, 52]}
  ADWPAI: {visits: *scoped}
  ADIBDQ: {visits: [2, 4, 8, 12, 24, 37, 52], unscheduled: 1, same_day: 30}
  ADLB:
    screening: true
    unscheduled: 2
    same_day: 30
    extra:
      SAEFL: {label: Test for a Serious Event, follows: {dataset: ADAE, where: AESER = 'Y' and AEDECOD = 'Colitis ulcerative'}, local: 60}
    episodes:    # so that the Japanese sets have a case in each study
      hys-law-1: &case {risk: 0.1, period: 1, only: COUNTRY = 'JPN', peaks: {ALT: [5.5, 11], AST: [3.2, 8], BILI: [2.2, 4]}}
      hys-law-2: {<<: *case, period: 2}
    parameters:
      ALB: {mean: 40.5, change: 1.5 * ACTIVITY + 0.5 * RELIEF}
      HGB: {mean: "ifelse(SEX = 'F', 119, 134)", sd: 16, missing: 0, change: 4 * ACTIVITY + 2 * RELIEF}
      PLAT: {mean: 340, ratio: 1 - 0.1 * ACTIVITY}
      HCT: {label: Haematocrit, unit: "%", category: Haematology, formula: 0.305 * HGB, decimals: 1, low: 35, high: 52}
      PROT: {label: Total Protein, unit: g/L, category: Chemistry, mean: 70, sd: 4, within_sd: 2.5, change: 1.5 * ACTIVITY, decimals: 0, low: 60, high: 83}
      CREAT: {missing: 0}    # as HGB: its grades need a baseline
      UUROBIL:
      UBILI:
      ULEUK:
      UNITRITE:
      CK:
      GLUC:
      CHOL:
      TRIG:
      LDL:
      HDL:
      CA:
      GGT:
      EGFR:
  ADVS:
    unscheduled: 2
    same_day: 30
    parameters:
      SYSBP: {within_cv: 4.5}
      DIABP: {within_cv: 5.5}
      PULSE: {within_cv: 6.5}
      WEIGHT: {change: 1.2 * ACTIVITY}
      RESP: {label: Respiratory Rate, unit: breaths/min, mean: 16, sd: 1.6, within_sd: 1.2, decimals: 0}
  ADSD:    # the oral corticosteroid at each visit, which ADCS follows
    half_time_days: 200
    persistence: 0.8
    parameters:
      TAPER: {label: Share of the baseline dose, baseline: WHOLE, change: -0.05 - 0.25 * ACTIVITY - 0.1 * RELIEF, within_sd: 0.08, min: 0, max: 1, hidden: true}
      FLARE: {label: Need of a new course, baseline: NOUGHT, change: 0.35 - 0.17 * ACTIVITY - 0.15 * RELIEF, within_sd: 0.9, hidden: true}
      DOSE:
        label: Daily Oral Corticosteroid Dose in Prednisone Equivalents
        unit: mg
        decimals: 1
        formula: >-
          5 * ifelse(FLARE > 2.3, 8, (STERFL = 'Y') * round(TAPER * (2 + 2 * (STERSIZE != 'small') + 2 * (STERSIZE = 'large')), 0.5))
      PRED: {label: Prednisone, formula: DOSE * (STERDRUG = 'Prednisone'), decimals: 3, hidden: true}
      PREDNL: {label: Prednisolone, formula: DOSE * (STERDRUG = 'Prednisolone'), decimals: 3, hidden: true}
      METHYL: {label: Methylprednisolone, formula: 0.8 * DOSE * (STERDRUG = 'Methylprednisolone'), decimals: 3, hidden: true}
      BUDES: {label: Budesonide, formula: 0.2 * DOSE * (STERDRUG = 'Budesonide'), decimals: 3, hidden: true}
      BECLO: {label: Beclomethasone, formula: DOSE * (STERDRUG = 'Beclomethasone'), decimals: 3, hidden: true}
      DEXA: {label: Dexamethasone, formula: 0.15 * DOSE * (STERDRUG = 'Dexamethasone'), decimals: 3, hidden: true}
