# Velokimab against placebo in palmoplantar psoriasis. The trial is invented: see recipe.yaml.
format: 1
study: VK-304
title: Velokimab in Plaque Psoriasis with Palmoplantar Involvement
sponsor: Larkfield Biologics
dictionaries: {MedDRA: "25.1", WHODrug: September 2022}
placeholders: {coding: "Coded with MedDRA {MedDRA}."}
conventions:
  terms: words
  labels: {"Multiply imputed: Left the study": "Multiply imputed: Discontinuation because of COVID-19"}
contents:
  14.1.1: Disposition and Deviations
  14.1.2: Baseline Characteristics and Medications
  14.1.3: Exposure and Compliance
  14.2.1: Primary Endpoint
  14.2.2: Ranked Secondary Endpoints
  14.2.3: Additional Endpoints in Period A
  14.2.4: Efficacy in Period B
  14.3.2: Deaths, Other Serious and Significant Adverse Events
  14.3.4: Laboratory Values
  14.3.5: Vital Signs

groups:
  planned:
    variable: TRT01P
    arms: &arms {Placebo: Placebo, Velokimab: Velokimab 150 mg}
    control: Placebo
  actual: {variable: TRT01A, arms: *arms}
  planned_sequence:
    variable: TRT01P
    arms: &sequences {Placebo: Placebo to Velokimab, Velokimab: Continuous Velokimab}
  actual_sequence: {variable: TRT01A, arms: *sequences}
  active: {variable: ACTFL, arms: {Y: Any Velokimab 150 mg}}
  screening: {variable: RANDFL, arms: {Y: Randomised, N: Not randomised}}

populations:
  screened: {label: All Screened Subjects, groups: screening}
  itt: {label: Intent-to-Treat Population, where: RANDFL = 'Y', groups: planned}
  itt_b: {label: Intent-to-Treat Population in Period B, where: ITTBFL = 'Y', groups: planned_sequence}
  entered_b: {label: Intent-to-Treat Subjects Treated in Period B, where: FIRSTB is not missing, groups: planned_sequence}
  treated: {label: All Treated Subjects, where: FIRSTA is not missing, groups: actual}
  safety_a: {label: Safety Population in Period A, where: FIRSTA is not missing, groups: actual}
  safety_b: {label: Safety Population in Period B, where: FIRSTB is not missing, groups: actual_sequence}
  safety_v: {label: All Velokimab Treated Population, where: ACTFL = 'Y', groups: active}
  itt_pasi: {label: Intent-to-Treat Subjects with Baseline PASI ≥ 12, where: PASIBL >= 12, groups: planned}
  itt_pain: {label: Intent-to-Treat Subjects with Baseline Skin Pain ≥ 4, where: PAINBL >= 4, groups: planned}
  itt_dlqi: {label: Intent-to-Treat Subjects with Baseline DLQI ≥ 4, where: DLQIBL >= 4, groups: planned}
  itt_pasi_b:
    label: Intent-to-Treat Subjects in Period B with Baseline PASI ≥ 12
    where: ITTBFL = 'Y' and PASIBL >= 12
    groups: planned_sequence
  itt_pain_b:
    label: Intent-to-Treat Subjects in Period B with Baseline Skin Pain ≥ 4
    where: ITTBFL = 'Y' and PAINBL >= 4
    groups: planned_sequence
  itt_dlqi_b:
    label: Intent-to-Treat Subjects in Period B with Baseline DLQI ≥ 4
    where: ITTBFL = 'Y' and DLQIBL >= 4
    groups: planned_sequence

windows:
  # The plan gives no table, so each window ends halfway to the next visit.
  efficacy: {Baseline: 1, Week 4: 29, Week 16: 113, Week 28: 197, Week 40: 281, Week 52: 365}
  safety:
    Screening: {target: -14, to: -1, number: -1}
    Baseline: 1
    Week 4: 29
    Week 16: 113
    Week 28: 197
    Week 40: 281
    Week 52: 365

# A name that ends in A, B or V belongs to Period A, Period B or all the time on velokimab.
derive:
  ADEX:
    - compute: {into: GIVENFL, label: Injection given, value: EXTAKEN > 0, note: ""}
  ADSL:
    - as_treated: {take: first, dataset: adex, where: GIVENFL = 'Y', note: ""}
    - lookup: &dose
        {into: LASTA, label: Last dose in Period A, dataset: adex, value: ASTDT, take: max, note: "",
         where: GIVENFL = 'Y' and APERIOD = 1}
    - lookup: {<<: *dose, into: FIRSTA, label: First dose, take: min}
    - lookup:
        {<<: *dose, into: FIRSTB, label: First dose in Period B, take: min, where: GIVENFL = 'Y' and APERIOD = 2}
    - lookup: {<<: *dose, into: LASTB, label: Last dose in Period B, where: GIVENFL = 'Y' and APERIOD = 2}
    - lookup: {<<: *dose, into: LASTDT, label: Last dose, where: GIVENFL = 'Y'}
    - lookup: &active
        {<<: *dose, into: LASTV, label: Last dose of velokimab, where: GIVENFL = 'Y' and EXTRT = 'Velokimab'}
    - lookup: {<<: *active, into: FIRSTV, label: First dose of velokimab, take: min}
    - compute: {into: ACTFL, label: Received velokimab, value: FIRSTV is not missing, note: ""}
    # For a report of the Week 16 analysis, write the cut-off here: min(EOSDT, '2022-07-15'd).
    - compute: {into: ENDDT, label: End of study, value: EOSDT, note: ""}
    - exposure:
        {into: DAYSA, years_into: YEARSA, first_dose: FIRSTA, last_dose: LASTA, added: 84,
         until: [ENDDT, FIRSTB - 1],
         note: "Duration runs from the first dose to the earliest of 83 days after the period's last dose, the end of the study and the day before the first dose in Period B."}
    - exposure: &exposure
        {into: DAYSB, years_into: YEARSB, first_dose: FIRSTB, last_dose: LASTB, added: 84, until: ENDDT,
         note: "Duration runs from the first dose in the period to 83 days after the last, or to the end of the study if that is earlier."}
    - exposure: {<<: *exposure, into: DAYSV, years_into: YEARSV, first_dose: FIRSTV, last_dose: LASTV}
    - compliance: &compliance {into: COMPA, dataset: adex, where: APERIOD = 1, taken: EXTAKEN, expected: EXPLAN, note: ""}
    - compliance: {<<: *compliance, into: COMPB, where: APERIOD = 2}
    - lookup: &due {into: DUEA, dataset: adex, where: APERIOD = 1, value: EXPLAN, take: sum, note: ""}
    - lookup: {<<: *due, into: DUEB, where: APERIOD = 2}
    - lookup: {<<: *due, into: GIVENA, value: EXTAKEN}
    - lookup: {<<: *due, into: GIVENB, value: EXTAKEN, where: APERIOD = 2}
    - lookup:
        {into: LOEDT, dataset: adds, value: ASTDT, note: "",
         where: DSSCAT = 'TREATMENT' and PRIMFL = 'Y' and DSDECOD = 'Lack of efficacy'}
    - lookup:
        {into: STOPDT, label: Treatment stopped, dataset: adds, value: ASTDT, note: "",
         where: DSSCAT = 'TREATMENT' and PRIMFL = 'Y'}
    - lookup: {into: COVIDDT, dataset: adds, value: ASTDT, take: min, note: "", where: PRIMFL = 'Y' and DSDECOD = 'COVID-19 restrictions'}
    # Stopping in Period A fails Week 16, even if a value from before the stop is in its window, which opens on day 72.
    - compute: {into: FAILDT, value: "ifelse(FIRSTB is missing and LOEDT > FIRSTA + 70, FIRSTA + 70, LOEDT)", note: ""}
    - compute:
        into: ITTBFL
        value: TRT01P = 'Velokimab' or FIRSTB is not missing
        note: Subjects randomised to placebo who did not enter Period B are left out of its efficacy analyses.
    - compute:
        into: BSAGR1
        label: Baseline body surface area category
        cases: {< 10%: BSABL < 10, ≥ 10%: BSABL >= 10}
        note: ""
    - lookup: &score {into: PASIBL, label: PASI, dataset: adpasi, where: ABLFL = 'Y', value: AVAL, note: ""}
    - lookup: {<<: *score, into: PPASIBL, label: PPASI, dataset: adppasi}
    - lookup: {<<: *score, into: DLQIBL, label: DLQI, dataset: addlqi}
    - lookup:
        {<<: *score, into: SPGABL, dataset: adqs, where: PARAMCD = 'SPGA' and ABLFL = 'Y'}
    - lookup:
        {<<: *score, into: PSSBL, label: Psoriasis Symptom Scale, dataset: adqs,
         where: PARAMCD = 'PSS' and ABLFL = 'Y'}
    - lookup:
        {<<: *score, into: PAINBL, label: Patient's Global Assessment of Skin Pain (NRS), dataset: adqs,
         where: PARAMCD = 'PGASP' and ABLFL = 'Y'}
    - lookup: &entry
        {into: IGA01W16, dataset: adiga01, value: AVAL, where: AVISITN = 16 and FIRSTB is not missing, note: ""}
    - lookup: {<<: *entry, into: IGA0W16, dataset: adiga0}
    - lookup: {<<: *entry, into: PP75W16, dataset: adpp75}
    - lookup: {<<: *entry, into: PP90W16, dataset: adpp90}
    - lookup: {<<: *entry, into: PP100W16, dataset: adpp100}

  ADAE:
    - partial_dates:
        start: AESTDTC
        end: AEENDTC
        first_dose: [FIRSTA, FIRSTB]
        until: EOSDT
        note: ""
    - study_day: {date: ASTDT, note: ""}
    # Examples in place of the licensed MedDRA queries.
    - terms:
        note: ""
        lists:
          TBFL: [Tuberculosis, Pulmonary tuberculosis]
          OPPFL: [Oesophageal candidiasis, Pneumocystis jirovecii pneumonia]
          SITEFL: [Injection site erythema, Injection site pain]
          TUMOURFL: [Basal cell carcinoma, Squamous cell carcinoma of skin, Prostate cancer]
          NMSCFL: [Basal cell carcinoma, Squamous cell carcinoma of skin]
          HYPERFL: [Rash, Urticaria, Anaphylactic reaction]
          LIVERFL: [Alanine aminotransferase increased, Aspartate aminotransferase increased, Drug-induced liver injury]
          COVIDFL: [COVID-19, COVID-19 pneumonia]
    - compute:
        into: INFECTFL
        value: AEBODSYS = 'Infections and infestations' and AESER = 'Y'
        note: ""
    - compute:
        into: AREAS
        label: Area
        value: >-
          catx('; ', ifelse(CECAT = 'MACE', 'MACE', ''), ifelse(CECAT contains 'MACE', 'Extended MACE', ''),
          ifelse(INFECTFL = 'Y', 'Serious infection', ''), ifelse(TBFL = 'Y', 'Tuberculosis', ''),
          ifelse(OPPFL = 'Y', 'Opportunistic infection', ''), ifelse(SITEFL = 'Y', 'Injection site', ''),
          ifelse(TUMOURFL = 'Y', 'Malignant tumour', ''), ifelse(HYPERFL = 'Y', 'Hypersensitivity', ''),
          ifelse(CECAT = 'ANAPHYLAXIS', 'Anaphylaxis', ''), ifelse(LIVERFL = 'Y', 'Hepatic', ''))
        note: ""
    - compute: {into: ASIFL, value: AREAS != '', note: ""}
    - emergent: &emergent
        {into: TEAFL, first_dose: FIRSTA, last_dose: LASTA, lag: 140, until: FIRSTB, partial_start: AESTDTC,
         note: "An event is treatment-emergent in Period A if it began from the first dose to 140 days after the period's last dose, and no later than the day of the first dose in Period B. A partial onset counts if any day that it allows does."}
    - emergent:
        {<<: *emergent, into: TEBFL, first_dose: FIRSTB, last_dose: LASTB, until: EOSDT,
         note: "An event is treatment-emergent in Period B if it began from the period's first dose to 140 days after the last, and by the end of the study. A partial onset counts if any day that it allows does."}
    - emergent:
        {<<: *emergent, into: TEVFL, first_dose: FIRSTV, last_dose: LASTV, until: EOSDT,
         note: "An event is treatment-emergent if it began from the first dose of velokimab to 140 days after the last, and by the end of the study. A partial onset counts if any day that it allows does."}
    - compute:
        into: TRTEMFL
        value: TEAFL = 'Y' or TEBFL = 'Y'
        note: ""

  ADCM:
    - partial_dates:
        {start: CMSTDTC, end: CMENDTC, start_at: first,
         note: "A partial start date is taken at its earliest day, and a partial end date at its latest."}
    - concomitant:
        {last_dose: LASTDT, lag: 140,
         note: "A medication is prior if it began before the day of the first dose, and concomitant if it was taken from that day to 140 days after the last dose."}

  ADMED: [{from: [ADCM, ADBIO]}]    # biologics have a form of their own

  ADLB:
    - &day {study_day: {reference: "coalesce(FIRSTA, RANDDT)", note: ""}}
    # The day that picks a window. The first dose in Period B parts the periods; Week 16's window ends on day 155.
    - &window_day
      compute:
        into: WINDAY
        value: ifelse(ADT <= FIRSTB, min(ADY, 155), ifelse(ADY > 155, ADY, .), ADY)
        note: ""
    - &windows {windows: {table: safety, day: WINDAY, note: ""}}
    - baseline:
        reference: coalesce(FIRSTA, RANDDT)
        among: SAEFL != 'Y'
        note: >-
          Baseline is the last value on or before the day of the first dose in Period A, other than from a test
          prompted by a serious event.
    - &change {change: {date: ADT, note: ""}}
    - grade: {scale: ctcae-4.03}
    - &in_a
      on_treatment:
        {flag: ONAFL, lowest: MINAFL, highest: MAXAFL, last: ENDAFL, start: FIRSTA, end: FIRSTB,
         note: "Period A has the values after the day of the first dose, up to the day of any first dose in Period B."}
    - &in_b
      on_treatment:
        {flag: ONBFL, lowest: MINBFL, highest: MAXBFL, last: ENDBFL, start: FIRSTB, end: EOSDT,
         note: Period B has the values after the day of its first dose.}
    - &in_v
      on_treatment: {flag: ONVFL, start: FIRSTV, end: EOSDT, note: Values count from the day after the first dose of velokimab.}
  ADVS:
    - *day
    - *window_day
    - *windows
    - baseline:
        reference: coalesce(FIRSTA, RANDDT)
        note: Baseline is the last value on or before the day of the first dose in Period A.
    - *change
    - *in_a
    - *in_b
    - *in_v

  # One total for each questionnaire, so that baseline and windows choose among totals and never mix items.
  ADTOTAL:
    - from: ADEFF
    - lookup: &items
        {into: TOTAL, dataset: adeff, where: PARAMCD contains 'DLQI', by: [ADT, VISIT], value: AVAL, take: sum, note: ""}
    - lookup: {<<: *items, into: ANSWERED, value: n(AVAL)}
    - lookup: {<<: *items, into: ITEM, value: PARAMN, take: min}
    - keep: {where: PARAMN = ITEM, note: ""}
    - compute: {into: AVAL, value: "ifelse(ANSWERED >= 9, TOTAL, .)", note: ""}
    - compute: {into: PARAMCD, value: "'DLQITOT'", note: ""}
    - compute: {into: PARAM, value: "'DLQI'", note: ""}
  ADQS:
    - from: [ADEFF, ADTOTAL]
    - *day
    - *window_day
    - compute:    # a questionnaire answered on day 1 after the dose is not baseline
        into: LATEFL
        value: PARAMCD in ('PGASP', 'PSS', 'DLQITOT') and ADY = 1 and ADTM >= TRTSDTM
        note: ""
    - windows: &efficacy {table: efficacy, day: WINDAY, among: LATEFL != 'Y', note: ""}
    - windows:
        <<: *efficacy
        where: substr(PARAMCD, 2, 4) in ('PALM', 'SOLE')
        together:
          by: [ADT, VISIT]
          parameters: [LPALMA, LPALME, LPALMI, LPALMD, RPALMA, RPALME, RPALMI, RPALMD,
                       LSOLEA, LSOLEE, LSOLEI, LSOLED, RSOLEA, RSOLEE, RSOLEI, RSOLED]
    - windows:
        <<: *efficacy
        where: substr(PARAMCD, 1, 4) in ('HEAD', 'ARMS', 'TRUN', 'LEGS')
        together:
          by: [ADT, VISIT]
          parameters: [HEADA, HEADE, HEADI, HEADD, ARMSA, ARMSE, ARMSI, ARMSD,
                       TRUNKA, TRUNKE, TRUNKI, TRUNKD, LEGSA, LEGSE, LEGSI, LEGSD]
    - baseline: {reference: "coalesce(FIRSTA, RANDDT)", among: ANL01FL = 'Y', note: ""}
  # Observed scores and responses for ADSL to look up. Each is alone, so that a page defines only its own.
  ADPASI: [{from: {endpoint: pasi}}]
  ADPPASI: [{from: {endpoint: ppasi}}]
  ADDLQI: [{from: {endpoint: dlqi}}]
  ADIGA01: [{from: {endpoint: ppiga_response}}]
  ADIGA0: [{from: {endpoint: ppiga_clear}}]
  ADPP75: [{from: {endpoint: ppasi75}}]
  ADPP90: [{from: {endpoint: ppasi90}}]
  ADPP100: [{from: {endpoint: ppasi100}}]

endpoints:
  # Period A. Values are imputed from the visits that `where` keeps.
  ppiga_response:
    {extends: standard/ppiga_response, <<: &a {dataset: adqs, where: ANL01FL = 'Y' and AVISITN <= 16},
     note: "A ppIGA response is a Palmoplantar Investigator's Global Assessment of clear (0) or almost clear (1), at least 2 points below baseline."}
  ppiga_clear: {extends: standard/ppiga_clear, <<: *a}
  spga_response:
    {extends: standard/spga_response, <<: *a,
     note: "An sPGA response is a static Physician's Global Assessment of clear (0) or almost clear (1), at least 2 points below baseline."}
  spga_clear: {extends: standard/spga_clear, <<: *a}
  ppasi75:
    {extends: standard/ppasi75, <<: *a,
     note: PPASI 75 is a reduction from baseline of at least 75% in the Palmoplantar Psoriasis Area and Severity Index.}
  ppasi90:
    {extends: standard/ppasi90, <<: *a,
     note: PPASI 90 is a reduction from baseline of at least 90% in the Palmoplantar Psoriasis Area and Severity Index.}
  ppasi100:
    {extends: standard/ppasi100, <<: *a,
     note: PPASI 100 is a reduction from baseline of 100% in the Palmoplantar Psoriasis Area and Severity Index.}
  dlqi_no_effect:
    {<<: *a, label: DLQI of 0 or 1, value: DLQITOT <= 1,
     note: Response is a Dermatology Life Quality Index (DLQI) of 0 or 1.}
  dlqi_response:
    {<<: *a, label: DLQI improvement of at least 4 points, value: chg(DLQITOT) <= -4,
     note: Response is a reduction from baseline of at least 4 points in the Dermatology Life Quality Index (DLQI).}
  pss_response:
    {<<: *a, label: PSS of 0 or 1, value: PSS <= 1,
     note: Response is a total of 0 or 1 on the Psoriasis Symptom Scale (PSS).}
  ppasi: {extends: standard/ppasi, <<: *a}
  pasi: {extends: standard/pasi, <<: *a}
  dlqi:
    {<<: *a, label: DLQI, value: DLQITOT, decimals: 0,
     note: "The Dermatology Life Quality Index (DLQI, 0 to 30) is the sum of 10 items. One unanswered item scores 0; with more, the index is missing."}
  pain:
    {<<: *a, label: Skin pain, value: PGASP, decimals: 0,
     note: "The Patient's Global Assessment of Skin Pain runs from 0 (none) to 10 (worst)."}
  symptoms:
    {<<: *a, label: PSS, value: PSS, decimals: 0,
     note: "The Psoriasis Symptom Scale (PSS) runs from 0 (no symptoms) to 16."}

  # Period B. Values are imputed from all visits.
  ppiga_response_b:
    {extends: ppiga_response, <<: &b {where: ANL01FL = 'Y', visits: &period_b [Week 28, Week 40, Week 52]}}
  ppiga_clear_b: {extends: ppiga_clear, <<: *b}
  spga_response_b: {extends: spga_response, <<: *b}
  spga_clear_b: {extends: spga_clear, <<: *b}
  ppasi75_b: {extends: ppasi75, <<: *b}
  ppasi90_b: {extends: ppasi90, <<: *b}
  ppasi100_b: {extends: ppasi100, <<: *b}
  dlqi_no_effect_b: {extends: dlqi_no_effect, <<: *b}
  dlqi_response_b: {extends: dlqi_response, <<: *b}
  pss_response_b: {extends: pss_response, <<: *b}
  ppasi_b: {extends: ppasi, <<: *b}
  pasi_b: {extends: pasi, <<: *b}
  dlqi_b: {extends: dlqi, <<: *b}
  pain_b: {extends: pain, <<: *b}
  symptoms_b: {extends: symptoms, <<: *b}

estimands:
  # Period A has no visit with an assessment on either side, so nothing can be bridged in it.
  nri-c: &nri-c
    label: NRI-C
    events: &events
      - {label: &lack Discontinuation for lack of efficacy, date: FAILDT, same_day: before, strategy: non-response}
    missing: nri-c
    zero_responds: true
    reasons: [COVID-19]
    left: DCT01RS = 'COVID-19 restrictions' or (FIRSTB is missing and DCSREAS = 'COVID-19 restrictions')
    left_on: COVIDDT
    imputation: &imputation
      count: 30
      impute: scores
      seed: 22333    # the day of the first randomisation, as SAS counts it
      covariates: [BSABL, PPIGABL]
      parameters:
        PPIGA: {min: 0, max: 4, round: 1, tries: 1000}
        SPGA: {min: 0, max: 4, round: 1, tries: 1000}
        ppasi: {min: 0, max: 72, round: 0.1, outside: truncate}
        PSS: {min: 0, max: 16, round: 1, tries: 1000}
        DLQITOT: {min: 0, max: 30, round: 1, tries: 1000}
  nri-c-b:
    <<: *nri-c
    left: DCTREAS = 'COVID-19 restrictions' or DCSREAS = 'COVID-19 restrictions'
    bridge: true
    bridge_visits: *period_b
    impute_first: true
  mi: {events: *events, missing: multiple-imputation, imputation: *imputation}
  nri: {label: NRI, events: *events, missing: nri, zero_responds: true}
  mmrm:
    events: {label: *lack, date: LOEDT, same_day: before, strategy: missing}

variables:
  TRT01P: {label: Treatment, categories: *arms}
  TRT01A: {label: Treatment in Period A, categories: *arms}
  SITEID: Site
  SCRFREAS: {categories: [Entry criteria not met, Withdrawal by subject, Other]}
  COUNTRY: {label: Country, categories: {CAN: Canada, ESP: Spain, USA: United States}}
  HEIGHTBL: Height (cm)
  WEIGHTBL: Weight (kg)
  BMIBL: Body mass index (kg/m<sup>2</sup>)
  TOBACCO: {label: Tobacco use, categories: &use [Current, Former, Never, Unknown]}
  ALCOHOL: {label: Alcohol use, categories: *use}
  PSA: {label: History of psoriatic arthritis, categories: ["Yes", "No"]}
  PPIGABL: {label: Baseline ppIGA, categories: &grades {3: Moderate (3), 4: Severe (4)}}
  SPGABL: {label: Baseline sPGA, categories: *grades}
  BSABL: Baseline body surface area (%)
  EOTSTT: &status {categories: {ONGOING: Ongoing, COMPLETED: Completed, DISCONTINUED: Discontinued}}
  EOSSTT: *status
  EOT01STT: *status
  EOT02STT: *status
  AETERM: Reported Term
  AESEV: Severity
  AEREL: Relationship
  AVISIT: Visit
  ADT: Date
  ADY: Study day
  AVAL: Value
  BASE: Baseline
  CHG: Change from baseline
  ANRLO: Lower limit of normal
  ANRHI: Upper limit of normal
  ATOXGR: Grade
