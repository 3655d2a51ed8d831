# Listings of conduct and of adverse events. Those of laboratory values and vital signs are in findings.yaml.
- listing: 16.2.1
  extends: standard/listing-discontinuations
  population: itt
  columns:
    - USUBJID
    - {variable: [AGE, SEX], label: Age / Sex, separator: " / "}
    - FIRSTA
    - FIRSTB
    - LASTDT
    - STOPDT
    - {variable: DCTREAS, label: Reason for stopping treatment}
    - {variable: EOSDT, label: End of study}
    - {variable: DCSREAS, label: Reason for leaving the study}

- listing: 16.2.2
  extends: standard/listing-deviations
  title: Important Protocol Deviations
  population: itt
  where: DVCAT = 'IMPORTANT'
  columns: [USUBJID, {variable: ASTDT, label: Date}, DVDECOD, DVTERM]

- listing: 14.3.2.6
  extends: standard/listing-deaths
  population: treated
  key: true
  columns:
    - TRT01A
    - USUBJID
    - {variable: [AGE, SEX], label: Age / Sex, separator: " / "}
    - FIRSTV
    - LASTDT
    - {variable: DTHDT, label: Date of death}
    - {variable: DTHDT - TRTSDT + 1, label: Study day}
    - {variable: DTHDT - LASTDT, label: Days after last dose}
    - {variable: DTHCAUS, label: Cause of death}

- base: listed
  extends: standard/listing-ae
  population: treated
  where: TRTEMFL = 'Y'
  columns:
    - USUBJID
    - {variable: [AGE, SEX], label: Age /<br>Sex}
    - {variable: [AEBODSYS, AEDECOD, AETERM]}
    - {variable: "ifelse(TEBFL = 'Y', ifelse(TEAFL = 'Y', 'A, B', 'B'), 'A')", label: Period}
    - {variable: [AESTDTC, AEENDTC], label: Start /<br>End}
    - {variable: ASTDY, label: Start day, marks: {mark: "*", where: ASTDTF != ''}}
    - {variable: [AESEV, AEREL], label: Severity /<br>Relationship}
    - {variable: AESER, label: Serious}
    - {variable: [AEACN, AEOUT], label: Action taken /<br>Outcome}
  footnotes:
    - "* Imputed from a partial date. Day 1 is the day of the first dose in Period A. A dash stands for a missing value."
    - An event that worsened has a row for each severity, with the same start. {coding}

- listing: 14.3.2.7
  extends: listed
  title: Serious Treatment-Emergent Adverse Events
  key: true
  where+: AESER = 'Y'

- listing: 14.3.2.8
  extends: listed
  title: Treatment-Emergent Adverse Events Leading to Discontinuation of Study Drug
  where+: AEACN = 'DRUG WITHDRAWN'

- listing: 14.3.2.9
  extends: listed
  title: Treatment-Emergent Adverse Events in the Areas of Safety Interest
  where+: ASIFL = 'Y'
  columns+: AREAS
  footnotes+: MACE = major adverse cardiovascular event.

- listing: 14.3.2.10
  extends: listed
  title: Serious Adverse Events That Began before the First Dose
  population: itt
  page_by: TRT01P
  where: AESER = 'Y' and (ASTDT < FIRSTA or FIRSTA is missing)
  columns:
    - USUBJID
    - {variable: [AGE, SEX], label: Age /<br>Sex}
    - {variable: [AEBODSYS, AEDECOD, AETERM]}
    - {variable: [AESTDTC, AEENDTC], label: Start /<br>End}
    - FIRSTA
    - {variable: AESEV, label: Severity}
    - {variable: AEOUT, label: Outcome}
  empty: No serious adverse event began before the first dose.
  footnotes: A dash stands for a missing value. {coding}
