# Enrolment and disposition
- table: 14.1.1.1
  extends: standard/populations
  rows:
    - {label: Randomised}
    - {label: Full analysis set, where: FASFL = 'Y'}
    - {label: Safety analysis set, where: SAFFL = 'Y'}
    - {label: Randomised in the wrong stratum, where: STRATUM != PRIORBIO}
    - {label: Treated other than as randomised, where: SAFFL = 'Y' and TRT01A != TRT01P}
  footnotes+: >-
    Both sets hold the subjects who took at least one dose. The full analysis set is analysed as
    randomised, and the safety analysis set by the regimen that a subject received most often.
    Analyses use the correct stratum.

- {table: 14.1.1.2, extends: standard/enrolment-by-site}

- table: 14.1.1.3
  extends: standard/disposition
  difference: ~
  total: true
  rows:
    - {label: Randomised}
    - {label: Took at least one dose, where: SAFFL = 'Y'}
    - {label: Completed treatment, where: EOTSTT = 'COMPLETED'}
    - {label: Discontinued treatment, where: EOTSTT = 'DISCONTINUED', by: DCTREAS}
    - {label: Completed the study, where: EOSSTT = 'COMPLETED'}
    - {label: Discontinued the study, where: EOSSTT = 'DISCONTINUED', by: DCSREAS}
    - {label: Chose to enter the extension study, where: OLEFL = 'Y'}
  footnotes+: Other reasons include death. A subject who took no dose did not discontinue treatment.

- {table: 14.1.1.4, extends: standard/discontinuation-reasons, footnotes+: Other reasons include death.}

- table: 14.1.1.5
  extends: standard/deviations
  where: "{deviations}"
  by:
    variable: DVDECOD
    categories:
      - Entry criteria not met
      - Met withdrawal criteria but not withdrawn
      - {value: [Wrong treatment given, Incorrect dose taken], label: Wrong treatment or incorrect dose}
      - Prohibited medication taken
  any: Any of these deviations

# Baseline
- base: baseline
  population: fas
  analysis: summary
  total: true
  denominator: known
  statistics: [n, mean_sd, median, range]
  footnotes: SD = standard deviation.

- table: 14.1.2.1
  extends: baseline
  title: Demographic Characteristics
  variables:
    - AGE
    - AGEGR1
    - SEX
    - variable: RACE
      categories:
        WHITE: White
        BLACK OR AFRICAN AMERICAN: Black or African American
        AMERICAN INDIAN OR ALASKA NATIVE: American Indian or Alaska Native
        NATIVE HAWAIIAN OR OTHER PACIFIC ISLANDER: Native Hawaiian or Other Pacific Islander
        ASIAN: Asian
        OTHER: Other
    - ETHNIC
    - REGION
    - WEIGHTBL
    - variable: WEIGHTBL
      label: Weight group (kg)
      categories: [{where: WEIGHTBL < 60, label: < 60}, {where: WEIGHTBL >= 60, label: ≥ 60}]
    - HEIGHTBL
    - BMIBL
    - variable: BMIBL
      label: Body mass index group (kg/m<sup>2</sup>)
      categories: [{where: BMIBL < 25, label: < 25}, {where: BMIBL >= 25, label: ≥ 25}]
    - {variable: TOBACCO, label: Tobacco or nicotine use}
    - {variable: ALCOHOL, label: Alcohol use}

- table: 14.1.2.2
  extends: baseline
  title: History and Treatment of Rheumatoid Arthritis
  variables:
    - {variable: SYMPDUR, label: Time since first symptoms (years)}
    - {variable: DIAGDUR, label: Time since diagnosis (years)}
    - variable: DIAGDUR
      label: Time since diagnosis, grouped (years)
      categories: [{where: DIAGDUR < 5, label: < 5}, {where: DIAGDUR >= 5, label: ≥ 5}]
    - PRIORBIO
    - BIONUM
    - {variable: CSDMARD, label: Conventional DMARDs at baseline}
    - {variable: ORALCS, label: Oral steroid at baseline, categories: &yes-no {Y: "Yes", N: "No"}}
    - {variable: CSDOSE, label: "Steroid dose, as prednisone (mg/day)"}
    - {variable: RFBL, label: Rheumatoid factor (IU/mL)}
    - RFSTAT
    - {variable: CCPBL, label: Anti-CCP antibody (U/mL)}
    - CCPSTAT
  footnotes+: CCP = cyclic citrullinated peptide; DMARD = disease-modifying antirheumatic drug.

- table: 14.1.2.3
  extends: baseline
  title: Components of Disease Activity at Baseline
  endpoint: [tjc68, sjc66, tjc28, sjc28, phga, pain, ptga, haqdi, crp, esr, stiffsev, stiffdur]
  where: ABLFL = 'Y'
  variables: {variable: AVAL, label: Baseline}
  footnotes: >-
    CRP = C-reactive protein; ESR = erythrocyte sedimentation rate; HAQ-DI = Health Assessment
    Questionnaire Disability Index; SD = standard deviation.

- table: 14.1.2.4
  extends: baseline
  title: Disease Activity Scores at Baseline
  where: ABLFL = 'Y'
  sections:
    - endpoint: das28crp
      variables:
        - {variable: AVAL, label: DAS28 (CRP), decimals: 1}
        - variable: AVAL
          label: DAS28 (CRP)
          categories: &das [{where: AVAL > 5.1, label: "> 5.1 (high)"}, {where: AVAL <= 5.1, label: ≤ 5.1}]
    - endpoint: das28esr
      variables:
        - {variable: AVAL, label: DAS28 (ESR), decimals: 1}
        - {variable: AVAL, label: DAS28 (ESR), categories: *das}
    - endpoint: ra_cdai
      variables:
        - {variable: AVAL, label: CDAI, decimals: 1}
        - variable: AVAL
          label: CDAI
          categories: [{where: AVAL > 22, label: "> 22 (high)"}, {where: AVAL <= 22, label: ≤ 22}]
    - endpoint: sdai
      variables:
        - {variable: AVAL, label: SDAI, decimals: 1}
        - variable: AVAL
          label: SDAI
          categories: [{where: AVAL > 26, label: "> 26 (high)"}, {where: AVAL <= 26, label: ≤ 26}]

- table: 14.1.2.5
  extends: baseline
  title: Screening Tests and Immunisation History
  variables:
    - {variable: XRAY, label: Chest X-ray}
    - {variable: PPDTEST, label: Tuberculin PPD skin test}
    - {variable: QFTTEST, label: QuantiFERON-TB Gold test}
    - {variable: PREGTEST, label: Serum pregnancy test}
    - {variable: BCGVAC, label: BCG immunisation, categories: *yes-no}
    - {variable: HZVAC, label: Herpes zoster immunisation, categories: *yes-no}
    - {variable: HBVAC, label: Hepatitis B immunisation, categories: *yes-no}
  footnotes: BCG = bacille Calmette-Guérin; PPD = purified protein derivative.

- {table: 14.1.2.6, extends: standard/medical-history, population: fas, footnotes+: "{coding}"}

- table: 14.1.2.7
  extends: standard/prior-medications
  title: Prior Medications by Generic Name
  <<: &generic {population: fas, by: {variable: CMDECOD, label: Generic Name}, footnotes+: "Coded with WHODrug {WHODrug}."}

- {table: 14.1.2.8, extends: standard/concomitant-medications, title: Concomitant Medications by Generic Name, <<: *generic}

# Exposure
- table: 14.1.3.1
  title: Duration of Treatment
  population: safety
  total: true
  sections:
    - analysis: summary
      statistics: [n, mean_sd, median, range]
      variables: {variable: TRTDURD, label: Duration (days)}
    - analysis: counts
      rows: {label: Cumulative duration (days), by: TRTDURD, at_least: [1, 15, 29, 57, 85]}
  footnotes: SD = standard deviation.

- table: 14.1.3.2
  extends: baseline
  title: Treatment Compliance
  variables:
    - {variable: CMPSAMP, label: Samplinib or its placebo (%), decimals: 0}
    - {variable: CMPEXAM, label: Examplib or its placebo (%), decimals: 0}
  footnotes: SD = standard deviation.
