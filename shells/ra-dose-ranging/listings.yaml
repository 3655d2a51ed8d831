- listing: 16.2.1
  extends: standard/listing-discontinuations
  page_by: ~
  sort: [TRT01P, USUBJID]
  columns:
    - TRT01P
    - USUBJID
    - {variable: [AGE, SEX], label: Age / Sex, separator: " / "}
    - {variable: TRTSDT, label: First dose}
    - {variable: TRTEDT, label: Last dose}
    - {variable: DCTREAS, label: Reason for stopping treatment}
    - {variable: EOSDT, label: End of study}
    - {variable: DCSREAS, label: Reason for leaving the study}
  footnotes: >-
    A subject with no dose dates was not treated. One with no reason for leaving completed the study.
    Other reasons include death.

- listing: 16.2.2
  extends: standard/listing-deviations
  where: "{deviations}"
  page_by: ~
  sort: [TRT01P, USUBJID, ASTDT]
  columns: [TRT01P, USUBJID, {variable: ASTDT, label: Date}, DVDECOD, DVTERM]

- listing: 16.2.3
  title: Subjects Not Treated, or Treated Other than as Randomised
  population: randomised
  where: TRT01A != TRT01P
  columns:
    - USUBJID
    - {variable: TRT01P, label: Randomised to}
    - {variable: "ifelse(SAFFL = 'Y', TRT01A, 'Not treated')", label: Treatment received}
    - {variable: "ifelse(FASFL = 'Y', 'Included', 'Excluded')", label: Full analysis set}
    - {variable: "ifelse(SAFFL = 'Y', 'Included', 'Excluded')", label: Safety analysis set}
  empty: Every subject was treated as randomised.
