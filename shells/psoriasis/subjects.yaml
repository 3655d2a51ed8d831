# Disposition, deviations, baseline characteristics, medications, exposure and compliance.
- {table: 14.1.1.1, extends: standard/screening}
- {table: 14.1.1.2, extends: standard/enrolment-by-site, population: itt}

- table: 14.1.1.3
  extends: standard/populations
  population: itt
  rows:
    - {label: Intent-to-treat population (all randomised)}
    - {label: Intent-to-treat population in Period B, where: ITTBFL = 'Y'}
    - {label: Safety population in Period A, where: FIRSTA is not missing}
    - {label: Safety population in Period B, where: FIRSTB is not missing}
    - {label: All velokimab treated population, where: ACTFL = 'Y'}

- table: 14.1.1.4
  title: Subject Disposition in Each Period
  population: itt
  analysis: counts
  total: true
  rows:
    - {label: Randomised}
    - label: Treated in Period A
      where: FIRSTA is not missing
      rows:
        - {label: Completed treatment, where: EOT01STT = 'COMPLETED'}
        - {label: Discontinued treatment, where: EOT01STT = 'DISCONTINUED'}
    - {label: Completed Period A, where: FIRSTB is not missing or EOSSTT = 'COMPLETED'}
    - {label: Did not complete Period A, where: FIRSTB is missing and EOSSTT = 'DISCONTINUED', by: DCSREAS}
    - label: Treated in Period B
      where: FIRSTB is not missing
      rows:
        - {label: Completed treatment, where: EOT02STT = 'COMPLETED'}
        - {label: Discontinued treatment, where: EOT02STT = 'DISCONTINUED'}
    - {label: Completed Period B, where: FIRSTB is not missing and EOSSTT = 'COMPLETED'}
    - {label: Did not complete Period B, where: FIRSTB is not missing and EOSSTT = 'DISCONTINUED', by: DCSREAS}
  footnotes: >-
    Period A is double-blind, to Week 16; in Period B, to Week 52, all subjects receive open-label velokimab.
    A subject who left the study, also during follow-up, did not complete their last period, and counts under
    the primary reason. Percentages are of the subjects randomised.

- table: 14.1.1.5
  extends: standard/discontinuation-reasons
  title: Primary and All Reasons for Discontinuation in Period {period}
  repeat:
    - {period: A, subjects: itt, rule: FIRSTB is missing}
    - {period: B, subjects: entered_b, rule: FIRSTB is not missing}
  population: "{subjects}"
  where: "{rule}"

- table: 14.1.1.6
  extends: standard/deviations
  title: Important Protocol Deviations
  population: itt
  where: DVCAT = 'IMPORTANT'
  by:
    variable: DVDECOD
    categories:
      - Entry criteria not met
      - Met withdrawal criteria but not withdrawn
      - Wrong treatment or incorrect dose
      - Prohibited medication taken
  any: Any important deviation

- table: 14.1.2.1
  extends: standard/demographics
  title: Demographic Characteristics
  denominator: known
  statistics: &statistics [n, mean_sd, median, range]
  variables:
    - {variable: AGE, label: Age (years)}
    - variable: AGE
      label: Age group
      categories: [{where: AGE < 40, label: < 40 years}, {where: AGE >= 40, label: ≥ 40 years}]
    - SEX
    - RACE
    - ETHNIC
    - WEIGHTBL
    - variable: WEIGHTBL
      label: Weight group
      categories: [{where: WEIGHTBL <= 100, label: ≤ 100 kg}, {where: WEIGHTBL > 100, label: "> 100 kg"}]
    - HEIGHTBL
    - BMIBL
    - variable: BMIBL
      label: Body mass index group (kg/m<sup>2</sup>)
      categories:
        - {where: BMIBL < 25, label: < 25}
        - {where: 25 <= BMIBL < 30, label: 25 to < 30}
        - {where: BMIBL >= 30, label: ≥ 30}
    - TOBACCO
    - ALCOHOL
  footnotes: SD = standard deviation.

- table: 14.1.2.2
  extends: 14.1.2.1
  title: Baseline Disease Characteristics
  variables:
    - PSA
    - PPIGABL
    - SPGABL
    - BSAGR1
    - {variable: BSABL, label: Body surface area affected (%)}
    - {variable: PASIBL, decimals: 1}
    - {variable: PPASIBL, decimals: 1}
    - PSSBL
    - PAINBL
    - DLQIBL
  footnotes+: >-
    DLQI = Dermatology Life Quality Index; NRS = numeric rating scale; PASI = Psoriasis Area and Severity
    Index; ppIGA = Palmoplantar Investigator's Global Assessment; PPASI = Palmoplantar PASI; sPGA = static
    Physician's Global Assessment.

- {table: 14.1.2.3, extends: standard/medical-history, population: itt, footnotes+: "{coding}"}

- table: 14.1.2.4
  extends: standard/prior-medications
  title: Prior Medications by Generic Name
  population: itt
  dataset: admed
  by: {variable: CMDECOD, label: Generic Name}
  footnotes+: Coded with the WHO Drug Dictionary of {WHODrug}.

- table: 14.1.2.5
  extends: 14.1.2.4
  title: Concomitant Medications by Generic Name
  dataset: adcm
  where: ONTRTFL = 'Y'
  any: Any concomitant medication

- table: 14.1.2.6
  title: Prior Biologic Therapy for Psoriasis by Reason for Discontinuation
  population: itt
  analysis: counts
  dataset: adbio
  total: true
  rows:
    - {label: Any prior biologic therapy, heading: false, by: CMRSDISC}
    - {label: Adalimumab, where: CMDECOD = 'Adalimumab', by: CMRSDISC}
    - {label: Etanercept, where: CMDECOD = 'Etanercept', by: CMRSDISC}
    - {label: Ixekizumab, where: CMDECOD = 'Ixekizumab', by: CMRSDISC}
    - {label: Secukinumab, where: CMDECOD = 'Secukinumab', by: CMRSDISC}
    - {label: Ustekinumab, where: CMDECOD = 'Ustekinumab', by: CMRSDISC}
  footnotes: A subject who took several therapies counts under each, and under each reason.

- table: 14.1.3.1
  title: Duration of Treatment {during}
  repeat:
    - {p: A, subjects: safety_a, during: in Period A}
    - {p: B, subjects: safety_b, during: in Period B}
    - {p: V, subjects: safety_v, during: with Velokimab}
  population: "{subjects}"
  analysis: summary
  statistics: *statistics
  variables:
    - {variable: "DAYS{p}", label: Duration (days), decimals: 0}
    - {variable: "YEARS{p}", label: Total duration, statistics: {label: Patient-years, cell: "{sum:.1f}"}}
  footnotes: A year is 365.25 days. SD = standard deviation.

- table: 14.1.3.2
  title: Compliance at Each Injection Visit and Overall in Period {p}
  repeat:
    - {p: A, subjects: safety_a, period: 1}
    - {p: B, subjects: safety_b, period: 2}
  population: "{subjects}"
  sections:
    - analysis: response
      dataset: adex
      where: APERIOD = {period}
      responder: GIVENFL = 'Y'
      label: Injection given
      interval: none
    - analysis: summary
      statistics: *statistics
      variables:
        - {variable: "DUE{p}", label: All visits, statistics: {label: Injections planned, cell: "{sum:.0f}"}}
        - {variable: "GIVEN{p}", label: All visits, statistics: {label: Injections given, cell: "{sum:.0f}"}}
        - {variable: "COMP{p}", label: Cumulative compliance (%), decimals: 0}
  method_notes: false
  footnotes: >-
    n/N (%) at a visit is out of the subjects who had not stopped treatment before it. A subject's cumulative
    compliance is the injections given as a percentage of those planned before stopping treatment.
    SD = standard deviation.
