# An invented induction trial in Crohn's disease: 12 weeks, and 12 more for those who do not respond.
# docs/simulation.md explains the keys.
format: 1
extends:
  - standard/subjects
  - standard/conduct
  - standard/medical-history
  - standard/medications
  - standard/adverse-events
  - standard/labs
  - standard/vital-signs
  - standard/crohns
  - standard/bowel-questionnaires
  - standard/fatigue
study: EX-433
seed: 433
subjects: 501
cutoff: 2025-06-30

enrolment:
  start: 2023-01-09
  end: 2024-11-22
  screening_days: 35
  sites:
    {USA: 34, CAN: 8, DEU: 8, FRA: 6, ITA: 6, ESP: 5, GBR: 4, POL: 9, CZE: 5, HUN: 4,
     JPN: 8, CHN: 9, KOR: 4, BRA: 4, ARG: 2, AUS: 4, ZAF: 2, ISR: 4, EGY: 3}

baseline:
  AGE: {mean: 36, sd: 17, max: 75}
  HEIGHTBL: {missing: 0}
  WEIGHTBL: {missing: 0}
  RACE:
    values:
      WHITE: ifelse(COUNTRY in ('JPN', 'CHN', 'KOR'), 0, 88)
      BLACK OR AFRICAN AMERICAN: ifelse(COUNTRY in ('USA', 'BRA', 'ZAF', 'GBR'), 12, 0)
      ASIAN: 3
      AMERICAN INDIAN OR ALASKA NATIVE: ifelse(COUNTRY in ('USA', 'CAN'), 1.5, 0)
      NATIVE HAWAIIAN OR OTHER PACIFIC ISLANDER: ifelse(COUNTRY in ('USA', 'AUS'), 1.5, 0)
      MULTIPLE: ifelse(COUNTRY in ('JPN', 'CHN', 'KOR'), 0, 1.5)
  ETHNIC:
    values:
      HISPANIC OR LATINO: ifelse(COUNTRY in ('USA', 'BRA', 'ARG', 'ESP'), 20, 0.5)
      NOT HISPANIC OR LATINO: 80
  REGION1:
    label: Geographic Region 1
    cases: {US: COUNTRY = 'USA', Ex-US: COUNTRY != 'USA'}
    code: REGION1N
  REGION2:
    label: Geographic Region 2
    cases:
      North America: COUNTRY in ('USA', 'CAN')
      Western Europe: COUNTRY in ('DEU', 'FRA', 'ITA', 'ESP', 'GBR')
      South/Central America: COUNTRY in ('BRA', 'ARG')
      Eastern Europe: COUNTRY in ('POL', 'CZE', 'HUN')
      Asia: COUNTRY in ('JPN', 'CHN', 'KOR')
      Other: COUNTRY in ('AUS', 'ZAF', 'ISR', 'EGY')
    code: REGION2N
  TOBACCO:
    label: Tobacco Use
    values: {Current: 21, Former: 22, Never: 56, Unknown: 1}
    code: TOBACCON
  ALCOHOL:
    label: Alcohol Use
    values: {Current: 42, Former: 12, Never: 44, Unknown: 2}
    code: ALCOHOLN
  CDLOC: {hidden: true, code: ~}    # the study works it out from the endoscopy
  LESIONIL:    # the worst ileal disease cannot be passed
    formula: ifelse(CDLOC = 'Colonic', 0, ifelse(DRAWIL > 3.3, 9.5, max(1.6, DRAWIL)))
  CDDUR: {label: Crohn's Disease Duration (years), mean: 0.24 * AGE, cv: 85, min: 0.3, max: 45, decimals: 1}
  CDDURGR1:
    label: Crohn's Disease Duration Group 1
    cases: {≤5 years: CDDUR <= 5, '>5 years': CDDUR > 5}
    code: CDDURG1N
  CRPBL: {label: Baseline hs-CRP (mg/L), mean: 1.2 * SESCDBL, cv: 140, min: 0.2, max: 180, decimals: 1, missing: 2}
  FCPBL:
    {label: Baseline Faecal Calprotectin (µg/g), mean: 140 * SESCDBL, cv: 150, min: 30,
     max: 28000, decimals: 0, missing: 7}
  MONTAGE:
    label: Age at Diagnosis
    cases: {16 or under: AGE - CDDUR < 17, 17 to 40: AGE - CDDUR <= 40, Over 40: AGE - CDDUR > 40}
    code: MONTAGEN
  MONTLOC:
    label: Montreal Location
    cases: {Ileal (L1): CDLOC = 'Ileal', Colonic (L2): CDLOC = 'Colonic', Ileocolonic (L3): CDLOC = 'Ileocolonic'}
    code: MONTLOCN
  UPPERFL: {label: Upper Gastrointestinal Disease (L4), values: {Y: 9, N: 91}}
  MONTBEH:
    label: Disease Behaviour
    values: {Inflammatory: 58, Stricturing: 25, Penetrating: 17}
    code: MONTBEHN
  FISTFL: {label: Draining Fistulas, values: {Y: 9, N: 91}}
  NDFISTFL: {label: Non-Draining Fistulas, values: {Y: 8, N: 92}}
  FISSURFL: {label: Anal Fissures, values: {Y: 7, N: 93}}
  PERIANFL: {label: Perianal Disease, values: {Y: 15, N: "ifelse(FISTFL = 'Y' or NDFISTFL = 'Y' or FISSURFL = 'Y', 0, 85)"}}
  TBTEST: {label: Tuberculosis Test, values: {Negative: 95, Positive: 4, Indeterminate: 1}, code: TBTESTN}
  ECGBL: {label: Electrocardiogram, values: {Normal: 80, "Abnormal, not clinically significant": 20}, code: ECGBLN}
  PREGTEST:
    label: Pregnancy Test
    cases: {Negative: SEX = 'F' and AGE < 52, Not of childbearing potential: SEX = 'F'}
  ASAFL: {label: Baseline Aminosalicylate Use, values: {Y: 24, N: 76}}
  ANTIBFL: {label: Baseline Antibiotic Use, values: {Y: 4, N: 96}}
  IMMUNOFL: {label: Baseline Immunosuppressant Use, values: {Y: 5, N: 95}}
  STEROID: {label: Baseline Corticosteroid Use, values: {Yes: 36, No: 64}, code: STEROIDN}
  SLIP: {values: {Y: 3, N: 97}, hidden: true}
  STEROIDR:
    label: Corticosteroid Stratum as Randomised
    cases: {Yes: (STEROID = 'Yes' and SLIP = 'N') or (STEROID = 'No' and SLIP = 'Y'), No: STEROID != ''}
  TABLET: {values: {Prednisone: 75, Budesonide: 25}, hidden: true}
  STEROIDS: {mean: 22, sd: 8, min: 5, max: 32, hidden: true}
  ENEMA: {values: {Y: 2.5, N: 97.5}, hidden: true}
  COURSE: {mean: 28, sd: 9, min: 10, max: 60, hidden: true}    # the dose of any later course
  SESCDGR1:
    label: Baseline SES-CD Group 1
    cases: {<15: SESCDBL < 15, ≥15: SESCDBL >= 15}
    code: SESCDG1N
  PRIORBIO:    # those who have failed more biologics improve less
    label: Number of Prior Biologics Failed
    values: {0: 55 * exp(0.25 * RELIEF), 1: 16, '>1': 29}
    code: PRIORBIN
  BIOIRFL: {label: Prior Biologic Failure Flag, flag: PRIORBIO != '0'}
  BIOFAIL:
    label: Prior Biologic Failure History
    values: {0: 1 * (PRIORBIO = '0'), 1: 1 * (PRIORBIO = '1'), 2: "55 * (PRIORBIO = '>1')", ≥3: "45 * (PRIORBIO = '>1')"}
    code: BIOFAILN
  BIOEXPFL: {label: Prior Biologic Exposure Flag, values: {Y: 9, N: "ifelse(BIOIRFL = 'Y', 0, 91)"}}
  TNFFL: {label: Prior TNF Inhibitor Failure, values: {Y: 94 * (BIOIRFL = 'Y'), N: 6 * (PRIORBIO != '>1')}}
  VEDOFL:
    label: Prior Vedolizumab or Natalizumab Failure
    values: {Y: "ifelse(PRIORBIO = '>1', 35, 1 * (BIOIRFL = 'Y' and TNFFL = 'N'))", N: 65 * (BIOIRFL = 'N' or TNFFL = 'Y')}
  USTEFL:
    label: Prior Ustekinumab Failure
    values:
      Y: ifelse(BIOFAIL = '≥3' or (BIOFAIL = '2' and VEDOFL = 'N'), 40, 0)
      N: ifelse(BIOFAIL = '≥3' and VEDOFL = 'N', 0, 60)
  TNFGR1:
    label: Prior TNF Inhibitors Failed
    cases:
      0: TNFFL = 'N'
      1: PRIORBIO = '1' or (BIOFAIL = '2' and (VEDOFL = 'Y' or USTEFL = 'Y')) or (VEDOFL = 'Y' and USTEFL = 'Y')
      '>1': TNFFL = 'Y'
    code: TNFGR1N
  WHOLE: {formula: 1, hidden: true}
  FISTULAS: {mean: 1.6, sd: 0.7, min: 1, max: 4, hidden: true}
  TRACTS: {formula: "ifelse(FISTFL = 'Y', FISTULAS, 0)", hidden: true}
  ROLLOVER: {values: {Y: 85, N: 15}, hidden: true}
  PAUSE: {mean: 1, sd: 2, min: 0, max: 7, hidden: true}    # days before the maintenance study

absences:
  COVID-19: {risk: 14, start: 2023-10-01, end: 2024-03-31}

periods:
  - arms:
      Placebo: {ratio: 1, activity: 0}
      Examplib 45 mg: {ratio: 2, activity: 1}
    strata: [STEROIDR, SESCDGR1, PRIORBIO]
    visits: [2, 4, 8, 12]
    slip_days: 2
    edge_visits: 2
    missed_visits: 2.5
    never_dosed: 0.5
    wrong_arm: 0.5
    discontinuation: &reasons
      Adverse event: {risk: 4 * exp(-0.4 * RELIEF), cause: adverse-event, leaves_study: 60, at_least: 8}
      Withdrawal by subject: 2 * exp(-0.6 * RELIEF - 0.4 * ACTIVITY)
      Lack of efficacy: {risk: 3.5 * exp(-1.2 * RELIEF - 1.4 * ACTIVITY), leaves_study: 60}
      Lost to follow-up: 0.8
      Death: {risk: 0.2, cause: death, at_least: 2}
      COVID-19 restrictions: ifelse(RANDDT between '2023-09-01' and '2024-01-31', 4, 0)
      Other: {risk: 1, leaves_study: 50}
  - enter: not ((SF_PCHG <= -30 or AP_PCHG <= -30) and SF_CHG <= 0 and AP_CHG <= 0)
    arms:
      Examplib 45 mg: {activity: 1, when: TRT01A = 'Placebo'}
      Examplib 30 mg: {activity: 1.3, when: TRT01A != 'Placebo'}    # the late effect of going on
    visits: [16, 20, 24]
    slip_days: 2
    edge_visits: 2
    missed_visits: 2.5
    dose_at_visit: 70
    discontinuation: *reasons
follow_up_days: 30
late_deaths: {risk: 0.7, days: [10, 60]}
early_termination:
  datasets: [ADLB, ADVS, ADCDAI, ADSESCD, ADIBDQ, ADFACIT, ADWPAI, ADCSS, ADEIM, ADEFF]
  missed: 30
exposure:
  wrong_treatment: {risk: 2, visits: [1, 3]}

derive:
  ITTFL: {flag: TRTSDT is not missing}    # randomised and dosed
  PPROTFL:    # the study works it out from the deviations
  MAINTDT:
    label: Date of First Dose in Maintenance Study
    formula: >
      ifelse(EOTSTT = 'COMPLETED' and EOSSTT = 'COMPLETED' and ROLLOVER = 'Y'
      and (TR02SDT is missing or RELIEF > -1), TRTEDT + floor(PAUSE), .)

adverse_events:
  partial_dates: 3
  partial_at_starts: 12
  on_boundaries: 5
  unknown: 1.5
  typical: {worsens: 5}
  queries:
    Opportunistic infection: [Oesophageal candidiasis, Cytomegalovirus infection]
    Active tuberculosis: [Pulmonary tuberculosis]
    Herpes zoster: [Herpes zoster]
    Gastrointestinal perforation: [Intestinal perforation]
    Anaemia: [Anaemia]
    Neutropenia: [Neutropenia]
    Lymphopenia: [Lymphopenia]
    Creatine kinase elevation: [Blood creatine phosphokinase increased]
    Hepatic disorder: [Alanine aminotransferase increased, Aspartate aminotransferase increased, Drug-induced liver injury]
    Renal dysfunction: [Acute kidney injury]
    Malignancy: [Basal cell carcinoma, Colon cancer, B-cell lymphoma]
    Non-melanoma skin cancer: [Basal cell carcinoma]
    COVID-19: [COVID-19]
    Lymphoma: [B-cell lymphoma]
  variables:
    UPHELD: {values: {Y: 85, N: 15}, hidden: true}
    AEADJ:
      label: Adjudicated As
      cases:
        Gastrointestinal perforation: AEDECOD = 'Intestinal perforation' and UPHELD = 'Y'
        Myocardial infarction: AEDECOD = 'Myocardial infarction'
        Stroke: AEDECOD = 'Ischaemic stroke'
        Other cardiovascular event: AEDECOD = 'Atrial fibrillation' and UPHELD = 'Y'
        Undetermined death: AEDECOD = 'Death'
        Deep vein thrombosis: AEDECOD = 'Deep vein thrombosis' and UPHELD = 'Y'
        Pulmonary embolism: AEDECOD = 'Pulmonary embolism'
        Other venous thrombosis: AEDECOD = 'Portal vein thrombosis'
        Arterial thromboembolism: AEDECOD = 'Peripheral artery thrombosis'
  terms:
    Blood and lymphatic system disorders:
      Anaemia: {rate: 14 + 9 * ACTIVITY}
      Lymphopenia: {rate: 1 + 7 * ACTIVITY}
      Neutropenia: {rate: 0.5 + 7 * ACTIVITY}
    Cardiac disorders:
      Atrial fibrillation: {rate: 0.8, serious: 40, related: 5}
    Gastrointestinal disorders:
      Abdominal pain: {rate: 15 - 5 * ACTIVITY}
      Anal fistula: {rate: 2.5, days: 60, serious: 20, related: 5}
      Crohn's disease:
        rate: 22 * exp(-0.6 * RELIEF - 0.9 * ACTIVITY)
        days: 30
        serious: 35
        at_least_serious: 4
        related: 10
        grades: [15, 65, 20]
        stops: 7
        verbatim: [WORSENING OF CROHN'S DISEASE, CROHN'S FLARE]
      Intestinal perforation: {rate: 0.5, days: 20, serious: 100, stops: 0.5}
      Small intestinal obstruction: {rate: 2, days: 7, serious: 90, related: 5, stops: 1}
    General disorders and administration site conditions:
      Death: {rate: 0, days: 1, serious: 100, related: 0, fatal: 1}
    Hepatobiliary disorders:
      Drug-induced liver injury:
        {rate: 0, days: 30, serious: 100, related: 80, follows: {dataset: ADLB, where: EPISODE = 'hys-law'}}
      Portal vein thrombosis: {rate: 0.3, days: 60, serious: 70}
    Infections and infestations:
      COVID-19: {fatal: 4}
      Anal abscess: {rate: 3, days: 20, serious: 35, stops: 1}
      Cytomegalovirus infection: {rate: 0.2 + 0.8 * ACTIVITY, days: 25, serious: 30}
      Oesophageal candidiasis: {rate: 0.2 + ACTIVITY}
      Pulmonary tuberculosis: {rate: 0.05, days: 180, serious: 100}
      Herpes zoster: {rate: 0.5 + 10 * ACTIVITY}
      Nasopharyngitis: {rate: 13 + 7 * ACTIVITY}
      Upper respiratory tract infection: {rate: 9 + 8 * ACTIVITY}
    Investigations:
      Blood creatine phosphokinase increased: {rate: 2 + 11 * ACTIVITY}
    Musculoskeletal and connective tissue disorders:
      Arthralgia: {rate: 20 - 11 * ACTIVITY}
    Neoplasms benign, malignant and unspecified:
      B-cell lymphoma: {rate: 0.3, days: 200, serious: 100, related: 10}
      Basal cell carcinoma: {rate: 0.4, days: 40, related: 10}
      Colon cancer: {rate: 0.1, days: 200, serious: 100, related: 10}
    Nervous system disorders:
      Ischaemic stroke: {rate: 0.3, days: 30, serious: 100, related: 5, fatal: 1}
    Renal and urinary disorders:
      Acute kidney injury: {rate: 0.7, days: 8, serious: 50, related: 10}
    Skin and subcutaneous tissue disorders:
      Acne: {rate: 2 + 26 * ACTIVITY}
    Vascular disorders:
      Deep vein thrombosis: {rate: 0.7, days: 40, serious: 50}
      Peripheral artery thrombosis: {rate: 0.2, days: 30, serious: 100}

occurrences:
  ADCM:
    dose: CMLOGDOS
    terms:
      Corticosteroids for Crohn's disease:
        Prednisone: {days_before: 70, doses: {dataset: ADEFF, parameter: PRED}}
        Budesonide: {days_before: 70, doses: {dataset: ADEFF, parameter: BUDE}}
        Methylprednisolone: {rate: 22 * exp(-0.6 * RELIEF - 0.9 * ACTIVITY), days: 40, ongoing: 40}
      Rectal corticosteroids:
        Hydrocortisone: {days_before: 40, doses: {dataset: ADEFF, parameter: FOAM}}
        Beclometasone: {rate: "ifelse(ENEMA = 'Y', 40, 3) * exp(-0.6 * RELIEF - 0.9 * ACTIVITY)", days: 14, ongoing: 10}
      Investigational drugs:
        Investigational drug: {days: 90, follows: {dataset: ADDS, where: DSSCAT = 'TREATMENT' and DSDECOD = 'Other', percent: 30}}
      Aminosalicylates: {Mesalazine: {before: "ifelse(ASAFL = 'Y', 100, 0)", ongoing: 100}}
      Immunosuppressants: {Methotrexate: {before: "ifelse(IMMUNOFL = 'Y', 100, 0)", ongoing: 100}}
      Antibacterials: {Metronidazole: {before: "ifelse(ANTIBFL = 'Y', 100, 0)", days_before: 40, ongoing: 100}}
      Biologics for Crohn's disease:
        Adalimumab: {before: "ifelse(TNFGR1 = '>1' or (BIOIRFL = 'N' and BIOEXPFL = 'Y'), 100, 0)", ongoing: 0}
        Infliximab: {before: "ifelse(TNFFL = 'Y', 100, 0)", ongoing: 0}
        Ustekinumab: {before: "ifelse(USTEFL = 'Y', 100, 0)", ongoing: 0, rate: "ifelse(ACTIVITY = 0 and RELIEF < -1, 25, 0)", days: 200}
        Vedolizumab:
          before: ifelse(VEDOFL = 'Y', 100, 0)
          ongoing: 0
          follows: {dataset: ADDS, where: DSSCAT = 'TREATMENT' and DSDECOD = 'Lack of efficacy', percent: 50}
    variables:
      CMDOSE:
        label: Daily Dose
        formula: ifelse(CMDECOD = 'Methylprednisolone', round(COURSE, 4), ifelse(CMDECOD = 'Beclometasone', 3, CMLOGDOS))
      CMDOSU: {label: Dose Units, cases: {mg: CMDOSE is not missing}}
  ADDV:
    terms:
      IMPORTANT:
        Wrong treatment: {follows: {dataset: ADEX, where: EXTRT != TRTP, first: true}}
        Prohibited medication taken:
          rate: 3
          follows: {dataset: ADCM, where: CMDECOD = 'Ustekinumab' and ASTDT between TRTSDT and TRTEDT, first: true}
    derive:
      DVMAJFL:
        label: Major Deviation, Excludes from PP
        flag: DVDECOD = 'Entry criteria not met' or (DVDECOD = 'Wrong treatment' and APERIOD = 1)
  ADPR:
    term: PRDECOD
    typical: {days_before: 1500, days: 1}
    terms:
      Surgery for Crohn's disease:
        Ileocaecal resection: 8 + CDDUR
        Small bowel resection: 3 + 0.4 * CDDUR
        Colonic resection: 2 + 0.3 * CDDUR
        Strictureplasty: ifelse(MONTBEH = 'Stricturing', 12, 1)
        Fistula surgery or drainage: ifelse(PERIANFL = 'Y', 30, 1)
  ADHO:
    term: HODECOD
    terms:
      Hospital stays:
        Crohn's disease:
          follows:
            dataset: ADAE
            where: >
              AESHOSP = 'Y' and AEDECOD in ("Crohn's disease", 'Anal abscess', 'Anal fistula',
              'Intestinal perforation', 'Small intestinal obstruction')
        Other cause:
          follows:
            dataset: ADAE
            where: >
              AESHOSP = 'Y' and AEDECOD not in ("Crohn's disease", 'Anal abscess', 'Anal fistula',
              'Intestinal perforation', 'Small intestinal obstruction')
    variables:
      HOSURGFL: {label: Surgery for Crohn's Disease, values: {Y: "ifelse(HODECOD = 'Other cause', 0, 30)", N: 70}}

findings:
  ADLB:
    <<: &repeated {screening: true, unscheduled: 5, same_day: 30, times: true}
    extra:
      SAEFL: {label: Test for a Serious Event, follows: {dataset: ADAE, where: AESER = 'Y'}, local: 60}
    parameters:
      ALT: {ratio: 1 + 0.22 * ACTIVITY}
      AST: {ratio: 1 + 0.25 * ACTIVITY}
      ALB: {mean: 40.5, change: 0.3 + 1.8 * ACTIVITY + 0.7 * HEALING}
      CREAT: {ratio: 1 + 0.05 * ACTIVITY}
      CK: {ratio: 1 + 0.8 * ACTIVITY}
      CHOL: {ratio: 1 + 0.13 * ACTIVITY}
      HGB: {mean: "ifelse(SEX = 'F', 122, 137)", sd: 15, change: 2 * HEALING - 2.5 * ACTIVITY, missing: 3}
      NEUT: {mean: 5.6, ratio: 1 - 0.24 * ACTIVITY}
      LYM: {mean: 1.55, ratio: 1 - 0.06 * ACTIVITY}
      WBC: {mean: 8.1, ratio: 1 - 0.17 * ACTIVITY}
      LDL: {ratio: 1 + 0.14 * ACTIVITY}
      HDL: {ratio: 1 + 0.15 * ACTIVITY}
      EGFR:
      PLAT: {mean: 345, ratio: 1 - 0.07 * ACTIVITY}
    episodes:
      hys-law: {risk: 0.1 + 0.6 * ACTIVITY}
      transaminases: {risk: 0.6 + 1.2 * ACTIVITY}
      muscle: {risk: 1, period: 2, peaks: {CK: [5.5, 14]}}
  ADVS:
    <<: *repeated
    parameters:
      SYSBP: {change: 1.5 * ACTIVITY}
      RESP: {label: Respiratory Rate, unit: breaths/min, mean: 16.5, sd: 1.6, within_sd: 1.4, decimals: 0}
      WEIGHT: {ratio: 1 + 0.02 * ACTIVITY + 0.015 * RELIEF}
  ADCDAI:
    unscheduled: 2
    second_entries: 2
    parameters:
      SF: {ratio: exp(-0.35 - 0.64 * ACTIVITY - 0.5 * RELIEF), <<: &diary {diary_days: 14, missing: 15}}
      AP: {ratio: exp(-0.42 - 0.58 * ACTIVITY - 0.48 * RELIEF), <<: *diary}
      WB: {ratio: exp(-0.44 - 0.62 * ACTIVITY - 0.48 * RELIEF), <<: *diary}
      FORMED:
        {label: Formed Stools, mean: 1, sd: 0.5, change: 0.3 + 0.2 * ACTIVITY, within_sd: 0.3, hidden: true,
         diary_days: 14, daily_sd: 0.6, missing: 0, min: 0, decimals: 0}
      TSF: {label: Total Stools, formula: SF + FORMED, daily: true, decimals: 0}
  ADSESCD:
    visits: [12, 24]
    days_from_visit: [-6, 0]
    absences:
      COVID-19: {risk: 10, start: 2023-10-01, end: 2024-03-31, parameters: ATTEND}
    parameters:
      # Both are 1 at baseline, so that every subject has an endoscopy that agrees with ADSL.
      ATTEND: {label: Reluctance, baseline: WHOLE, within_cv: 30, hidden: true}
      SCAR: {label: Scarring, baseline: WHOLE, within_cv: 30, hidden: true}
      SCOPE: {formula: "ifelse(ATTEND > 1.6, ., 0)", baseline: ~, missing: ~}
      WALLIL: &wall {ratio: exp(-0.15 - 0.33 * ACTIVITY - 0.4 * HEALING)}
      WALLRC: *wall
      WALLTC: *wall
      WALLLC: *wall
      WALLRE: *wall
      NARIL: {formula: "ifelse(SCAR > 1.5 and LESIONIL > 0, 3, floor(WALLIL / 3.1)) + SCOPE"}
  ADIBDQ: &asked {visits: [4, 12, 24]}
  ADFACIT: *asked
  ADWPAI: *asked
  ADCSS:
    <<: *asked
    missing: 0.2
    parameters:
      CSS01: &symptom
        {label: Symptom Item 1, mean: 2.9 - 0.4 * COPING, sd: 0.6, moves_with: symptoms, within_sd: 0.5,
         change: -0.45 - 0.35 * ACTIVITY - 0.35 * RELIEF, min: 1, max: 5, decimals: 0}
      CSS02: {<<: *symptom, label: Symptom Item 2}
      CSS03: {<<: *symptom, label: Symptom Item 3}
      CSS04: {<<: *symptom, label: Symptom Item 4}
      CSS05: {<<: *symptom, label: Symptom Item 5}
      CSS06: {<<: *symptom, label: Symptom Item 6}
      CSS07: {<<: *symptom, label: Symptom Item 7}
      CSS08: {<<: *symptom, label: Symptom Item 8}
      CSS09: {<<: *symptom, label: Symptom Item 9}
      CSS10: {<<: *symptom, label: Symptom Item 10}
      CSS11: {<<: *symptom, label: Symptom Item 11}
      CSS12: {<<: *symptom, label: Symptom Item 12}
      CSS13: {<<: *symptom, label: Symptom Item 13}
      CSS14: {<<: *symptom, label: Symptom Item 14}
  ADEIM:    # 1 is present, and 0 absent
    persistence: 0.6
    parameters:
      EIM01: &manifestation
        {label: Peripheral Arthropathy, mean: 0.1, sd: 0.45, within_sd: 0.12,
         change: -0.08 - 0.1 * ACTIVITY - 0.1 * RELIEF, min: 0, max: 1, decimals: 0}
      EIM02: {<<: *manifestation, label: Axial Arthropathy, mean: -0.8}
      EIM03: &rare {<<: *manifestation, label: Episcleritis, mean: -3.5}
      EIM04: {<<: *rare, label: Uveitis}
      EIM05: {<<: *rare, label: Iritis}
      EIM06: {<<: *rare, label: Erythema Nodosum, mean: -1.5}
      EIM07: {<<: *rare, label: Pyoderma Gangrenosum}
      EIM08: {<<: *rare, label: Sweet's Syndrome}
      EIM09: {<<: *rare, label: Oral Aphthous Ulcers, mean: -1}
      EIM10: {<<: *rare, label: Primary Sclerosing Cholangitis}
      EIM11: {<<: *rare, label: Autoimmune Hepatitis}
      EIM12: {<<: *rare, label: Venous Thromboembolism}
      EIM13: {<<: *rare, label: Chronic Obstructive Pulmonary Disease}
      EIM14: {<<: *rare, label: Bronchiectasis}
      EIM15: {<<: *rare, label: Nephrolithiasis}
      EIM16: {<<: *rare, label: Anaemia, mean: -0.7}
  ADEFF:
    missing: 1
    persistence: 0.6
    half_time_days: 18
    parameters:
      HSCRP:
        {label: High-Sensitivity C-Reactive Protein, unit: mg/L, baseline: CRPBL,
         ratio: exp(-0.05 - 0.9 * ACTIVITY - 0.4 * HEALING), within_cv: 55, min: 0.2, decimals: 1}
      FCP:
        {label: Faecal Calprotectin, unit: µg/g, baseline: FCPBL, visits: [4, 12, 16, 24],
         ratio: exp(-0.1 - 0.8 * ACTIVITY - 0.5 * HEALING), within_cv: 70,
         min: 30, max: 28000, decimals: 0, missing: 7}
      # The dose log, which ADCM follows: most doses taper, and some rise again.
      TAPER:
        {label: Share of the Dose Left, baseline: WHOLE, within_cv: 22, missing: 0, hidden: true,
         ratio: exp(-0.95 - 0.3 * ACTIVITY - 0.6 * RELIEF)}
      LEFT: {label: Share Taken, hidden: true, formula: "(STEROID = 'Yes') * ifelse(TAPER < 0.3, 0, min(1.2, TAPER))"}
      PRED: {label: Prednisone, hidden: true, formula: "(TABLET = 'Prednisone') * round(STEROIDS * LEFT, 5)"}
      BUDE: {label: Budesonide, hidden: true, formula: "(TABLET = 'Budesonide') * round(9 * LEFT, 3)"}
      FOAM: {label: Rectal Hydrocortisone, hidden: true, formula: "(ENEMA = 'Y') * round(100 * NEW, 50)"}
      OLD:
        {label: Fistulas from Baseline, baseline: TRACTS, visits: [12, 24], within_cv: 45, min: 0, hidden: true,
         ratio: exp(-0.35 - 0.5 * ACTIVITY - 0.5 * HEALING)}
      NEW: {label: Rectal and Perianal Disease, baseline: WHOLE, within_cv: 30, missing: 0, hidden: true}
      FISTULA: {label: Draining Fistulas, formula: OLD + (NEW > 1.65), visits: [12, 24], decimals: 0}
      CGHAS: &histology
        {label: Colonic Global Histologic Disease Activity Score, mean: "ifelse(CDLOC = 'Ileal', 1.5, 4.5 + 0.22 * SESCDBL)",
         sd: 2, visits: [12, 24], ratio: exp(-0.2 - 0.45 * ACTIVITY - 0.4 * HEALING), within_sd: 1.3,
         min: 0, max: 16, decimals: 0, missing: 9}
      IGHAS: {<<: *histology, label: Ileal Global Histologic Disease Activity Score, mean: "ifelse(CDLOC = 'Colonic', 1.5, 6.5)"}
      EQINDEX:
        {label: EQ-5D-5L Index, mean: 0.66 + 0.1 * COPING, sd: 0.1, visits: [4, 12, 24],
         change: 0.07 + 0.07 * ACTIVITY + 0.07 * RELIEF, within_sd: 0.07, min: 0, max: 1, decimals: 2, missing: 3}
      EQVAS:
        {label: EQ-5D-5L Visual Analogue Scale, mean: 50 + 10 * COPING, sd: 11, visits: [4, 12, 24],
         change: 10 + 9 * ACTIVITY + 9 * RELIEF, within_sd: 9, min: 0, max: 100, decimals: 0, missing: 3}
      PCS:
        {label: SF-36 Physical Component Summary, mean: 39 + 4 * COPING, sd: 5, visits: [4, 12, 24],
         change: 4 + 4 * ACTIVITY + 3.5 * RELIEF, within_sd: 3.5, decimals: 1, missing: 3}
      MCS:
        {label: SF-36 Mental Component Summary, mean: 39 + 7 * COPING, sd: 7, visits: [4, 12, 24],
         change: 3.5 + 3.5 * ACTIVITY + 3.5 * RELIEF, within_sd: 5, decimals: 1, missing: 3}
      SFPF: &domain
        {label: SF-36 Physical Functioning, mean: 43 + 5 * COPING, sd: 6, visits: [4, 12, 24],
         change: 3.5 + 3.5 * ACTIVITY + 3.5 * RELIEF, within_sd: 4.5, decimals: 1, missing: 3}
      SFRP: {<<: *domain, label: SF-36 Role-Physical, mean: 37 + 5 * COPING}
      SFBP: {<<: *domain, label: SF-36 Bodily Pain, mean: 37 + 5 * COPING}
      SFGH: {<<: *domain, label: SF-36 General Health, mean: 33 + 5 * COPING}
      SFVT: {<<: *domain, label: SF-36 Vitality, mean: 37 + 5 * COPING}
      SFSF: {<<: *domain, label: SF-36 Social Functioning, mean: 36 + 5 * COPING}
      SFRE: {<<: *domain, label: SF-36 Role-Emotional, mean: 39 + 5 * COPING}
      SFMH: {<<: *domain, label: SF-36 Mental Health, mean: 40 + 5 * COPING}
