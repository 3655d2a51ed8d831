# An invented trial of velokimab in palmoplantar psoriasis. Every number here is made up.
format: 1
extends:
  - standard/subjects
  - standard/conduct
  - standard/medical-history
  - standard/medications
  - standard/adverse-events
  - standard/labs
  - standard/vital-signs
  - standard/psoriasis
study: VK-304
subjects: 168

enrolment:
  start: 2021-02-22
  end: 2022-03-18
  sites: {USA: 9, CAN: 3, ESP: 3}
  screening_days: 35
  screen_failures: {Entry criteria not met: 24, Withdrawal by subject: 4, Other: 2}

baseline:
  AGE: {mean: 53, sd: 14, max: 85}
  RACE:
    values: {WHITE: 82, BLACK OR AFRICAN AMERICAN: 8, ASIAN: 8, MULTIPLE: 2}
  ETHNIC: {values: {HISPANIC OR LATINO: 24, NOT HISPANIC OR LATINO: 76}}
  WEIGHTBL: {mean: 30 * HEIGHTBL * HEIGHTBL / 10000}
  TOBACCO: {label: Tobacco Use, values: {Current: 30, Former: 24, Never: 44, Unknown: 2}}
  ALCOHOL: {label: Alcohol Use, values: {Current: 55, Former: 10, Never: 33, Unknown: 2}}
  PSA: {label: History of Psoriatic Arthritis, values: {"Yes": 17, "No": 83}}
  SPGABL: {hidden: true}    # the analysis takes it from ADEFF, where a few subjects lack it
  MISKEYED: {values: {Y: 5, N: 95}, hidden: true}
  STRATBSA:
    label: BSA Stratum as Randomised
    cases: {<10%: "(BSABL < 10 and MISKEYED = 'N') or (BSABL >= 10 and MISKEYED = 'Y')", ≥10%: BSABL > 0}
  BIOLOGIC: {values: {Y: 30, N: 70}, hidden: true}
  UNSCORED: {values: {Sole: 2, Body: 2, Nothing: 96}, hidden: true}    # what was overlooked before the first dose

absences:
  COVID-19: {risk: 3, start: 2021-06-01, end: 2022-09-30}

periods:
  - arms: {Placebo: {activity: 0}, Velokimab: {activity: 1}}
    strata: [PPIGABL, STRATBSA]
    visits: [4, 16]
    slip_days: 2
    edge_visits: 5
    missed_visits: 2
    never_dosed: 0.5
    wrong_arm: 1
    discontinuation:
      Adverse event: &harm {risk: 1.5, cause: adverse-event, leaves_study: 60, at_least: 2, follow_up_days: 140}
      Withdrawal by subject: 2    # first, as the reason of those never dosed
      Lack of efficacy: {risk: (4 - 3 * ACTIVITY) * exp(-0.7 * RELIEF), leaves_study: 50, at_least: 4}
      Lost to follow-up: 1.5
      COVID-19 restrictions: &restricted {risk: 1, leaves_study: 50, at_least: 2}
      Death: &death {risk: 0.2, cause: death, at_least: 1}
  - arms: {Velokimab: {activity: 1}}
    dose_at_visit: 100
    visits: [28, 40, 52]
    slip_days: 3
    edge_visits: 4
    missed_visits: 3
    discontinuation:
      Adverse event: *harm
      Lack of efficacy: {risk: 2.5 * exp(-0.7 * RELIEF), leaves_study: 50, at_least: 2}
      Withdrawal by subject: 4
      Lost to follow-up: 3
      COVID-19 restrictions: *restricted
      Death: *death
follow_up_days: 140    # the call 20 weeks after the last injection
late_deaths: {risk: 1.2, days: [100, 220]}
early_termination: {datasets: [ADEFF, ADLB, ADVS], missed: 25}
dose_hours: [15, 18]    # late, so that few questionnaires are answered after the first dose

exposure:
  missed: 2
  schedules: {Injection: {at: [0, 4, 16, 28, 40]}}
  wrong_treatment: {risk: 2}

adverse_events:
  multiplier: 0.8 * FRAILTY
  emergent_days: 140
  partial_dates: 3
  partial_at_starts: 12
  on_boundaries: 5
  unknown: 1
  uncoded: []
  typical: {related: 15, worsens: 5}
  variables:
    UPHELD: {values: {Y: 80, N: 20}, hidden: true}
    CECAT:
      label: Adjudicated Category
      cases:
        MACE: UPHELD = 'Y' and AEDECOD in ('Myocardial infarction', 'Cerebrovascular accident')
        EXTENDED MACE: UPHELD = 'Y' and AEDECOD = 'Angina unstable'
        ANAPHYLAXIS: UPHELD = 'Y' and AEDECOD = 'Anaphylactic reaction'
        NOT CONFIRMED: >-
          AEDECOD in ('Myocardial infarction', 'Cerebrovascular accident', 'Angina unstable', 'Anaphylactic reaction')
  terms:
    Cardiac disorders:
      Angina unstable: {rate: 0.6, serious: 100, related: 0, at_least: 1}
      Myocardial infarction: {rate: 0.6, at_least: 1}
    General disorders and administration site conditions:
      Injection site erythema: {rate: 2 + 4 * ACTIVITY, days: 2, related: 100, serious: 0, grades: [90, 10]}
      Injection site pain: {rate: 2 + 2 * ACTIVITY, days: 1, related: 100, serious: 0, grades: [90, 10]}
    Hepatobiliary disorders:
      Drug-induced liver injury:
        {rate: 0, days: 40, serious: 100, related: 60, follows: {dataset: ADLB, where: EPISODE = 'hys-law'}}
    Immune system disorders:
      Anaphylactic reaction: {rate: 0.4, days: 1, serious: 100, at_least: 1}
    Infections and infestations:
      COVID-19: {rate: 16, fatal: 5}
      Cellulitis: {rate: 3, serious: 50}
      Oesophageal candidiasis: {rate: 0.2 + 0.5 * ACTIVITY, related: 60}
      Pulmonary tuberculosis: {rate: 0.6, days: 180, serious: 100, stops: 1}
      Tinea pedis: {rate: 1 + 3 * ACTIVITY, days: 30, serious: 0}
      Upper respiratory tract infection: {rate: 8 + 6 * ACTIVITY}
    Investigations:
      Alanine aminotransferase increased: {rate: 0, follows: {dataset: ADLB, where: EPISODE = 'transaminases'}}
    Neoplasms benign, malignant and unspecified (incl cysts and polyps):
      Basal cell carcinoma: {rate: 1.2, days: 45, related: 5}
      Prostate cancer: {rate: 0.8, days: 300, serious: 100, related: 5, stops: 1, only: SEX = 'M'}
    Nervous system disorders:
      Cerebrovascular accident: {rate: 0.4, days: 30, serious: 100, related: 0, verbatim: STROKE}
    Skin and subcutaneous tissue disorders:
      Psoriasis: {rate: 12 - 9 * ACTIVITY, days: 45, stops: 3, verbatim: WORSENING OF PSORIASIS}
      Urticaria: {rate: 1.5, days: 4, related: 40, verbatim: HIVES}
    Vascular disorders:
      Hypertensive crisis:    # found at screening or on the day of the first dose
        {rate: 0, days: 2, serious: 100, related: 0,
         follows: {dataset: ADVS, where: PARAMCD = 'SYSBP' and AVISITN <= 0 and AVAL >= 165, percent: 50}}

occurrences:
  ADDV:
    terms:
      IMPORTANT:
        Incorrect dose taken:
        Prohibited medication taken:
          {rate: 0, follows: {dataset: ADCM, where: CMDECOD = 'Clobetasol' and PREFL != 'Y'}}
        Wrong treatment or incorrect dose:
          {verbatim: WRONG KIT INJECTED, follows: {dataset: ADEX, where: EXTRT != TRTP and EXTAKEN > 0, first: true}}
      NOT IMPORTANT:
  ADCM:
    partial_at_starts: 30
    terms:
      Antipsoriatics:
        Acitretin: {before: 18, ongoing: 0}
        Calcipotriol: {before: 30, ongoing: 0}
        Methotrexate: {before: 22, ongoing: 0}
      Emollients: {Urea: {before: 25, rate: 8}}
      Topical corticosteroids: {Clobetasol: {before: 55, rate: 3, ongoing: 0}}
  ADBIO:    # the form for prior biologic therapy
    term: CMDECOD
    typical: {days_before: 900, days: 300}
    terms:
      Biologics:
        Adalimumab: ifelse(BIOLOGIC = 'Y', 55, 0)
        Etanercept: ifelse(BIOLOGIC = 'Y', 25, 0)
        Ixekizumab: ifelse(BIOLOGIC = 'Y', 18, 0)
        Secukinumab: ifelse(BIOLOGIC = 'Y', 28, 0)
        Ustekinumab: ifelse(BIOLOGIC = 'Y', 20, 0)
    variables:
      CMRSDISC:
        label: Reason for Discontinuation
        values: {Lack of response: 35, Loss of response: 30, Intolerance: 12, Cost or access: 15, Other: 8}

findings:
  ADEFF:
    <<: &visits {screening: true, screening_only: 3, times: true, unscheduled: 6, same_day: 40}
    absences:    # a visit by telephone has the questionnaires, but no examination
      COVID-19: {risk: 2, start: 2021-06-01, end: 2022-09-30, parameters: [PPLEFT, BODYLEFT]}
    parameters:
      PPLEFT: {ratio: exp(-0.85 - 0.7 * ACTIVITY - 0.8 * RELIEF), within_cv: 25}
      BODYLEFT: {ratio: exp(-0.15 - 1.0 * ACTIVITY - 0.65 * RELIEF)}
      SPGA: {when: AVISITN > 0 or UNSCORED != 'Body'}
      LSOLEA: {when: AVISITN > 0 or UNSCORED != 'Sole', missing: 1.5}
  ADLB:
    <<: *visits
    extra:
      SAEFL: {label: Test Prompted by a Serious Event, follows: {dataset: ADAE, where: AESER = 'Y'}, local: 60}
    parameters:
      EGFR:
      LDL:
      HDL:
      CREAT: {missing: 0}    # these two cannot be graded without a baseline
      HGB: {missing: 0}
      GLUC: {mean: 5.8, cv: 14, within_cv: 9}
      TRIG: {mean: 1.7, cv: 55, within_cv: 28}
    episodes:
      cytopenia: {risk: 1, period: 2, peaks: {NEUT: [0.05, 0.12], WBC: [0.14, 0.22], LYM: [0.08, 0.14]}}
      hyperglycaemia: {risk: 1, peaks: {GLUC: [2.3, 3.2]}}
      muscle: {risk: 1, period: 1, peaks: {CK: [5.2, 14]}}
      salts: {risk: 1, peaks: {SODIUM: [0.86, 0.89], K: [0.52, 0.62]}}
  ADVS:
    <<: *visits
    parameters:
      SYSBP: {mean: 113 + 0.3 * AGE}
      DIABP: {mean: 73 + 0.13 * AGE}
      PULSE:
      WEIGHT:
      TEMP:
