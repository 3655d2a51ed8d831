- {listing: 14.3.2.2, extends: standard/listing-deaths, key: true, columns+: {variable: NEWTRT, label: Switched to}}

- base: event-listing
  extends: standard/listing-ae
  page_by: ~
  footnotes+: The start day of a partial date is imputed.
  columns:
    - {variable: [USUBJID, TRTA], label: Subject /<br>Drug at onset, repeat: true}
    - {variable: [AGE, SEX], label: Age /<br>Sex}
    - variable: [AEBODSYS, AEDECOD]
      marks: {mark: " *", where: TRTEMFL != 'Y'}
    - {variable: [ONSETDTC, AEENDTC], label: Start /<br>End}
    - {variable: ASTDY, label: Start day}
    - {variable: [AESEV, AEREL], label: Severity /<br>Relationship}
    - {variable: AESER, label: Serious}
    - {variable: [AEACN, AEOUT], label: Action taken /<br>Outcome}

- {listing: 14.3.2.3, extends: event-listing, key: true, title: Adverse Events Leading to Death, where: AEOUT = 'FATAL'}
- {listing: 14.3.2.4, extends: event-listing, key: true, title: Serious Adverse Events, where: AESER = 'Y'}
- listing: 14.3.2.5
  extends: event-listing
  title: Adverse Events Leading to Discontinuation of Study Drug
  where: AEACN = 'DRUG WITHDRAWN'

- {listing: 16.2.1, extends: standard/listing-discontinuations}
- listing: 16.2.2
  extends: standard/listing-deviations
  title: Major Protocol Deviations
  where: DVCAT = 'IMPORTANT'
  columns: [USUBJID, {variable: ASTDT, label: Date}, DVDECOD, DVTERM]
- listing: 16.2.3
  extends: standard/listing-exclusions
  title: Subjects Excluded from an Analysis Set
  columns:
    - USUBJID
    - {variable: "ifelse(SAFFL = 'Y', 'Included', 'Excluded')", label: Full and safety analysis sets}
    - {variable: "ifelse(PPROTFL = 'Y', 'Included', 'Excluded')", label: Per-protocol analysis set}
    - {variable: "ifelse(SAFFL = 'Y', 'Major protocol deviation up to Week 12', 'Not treated')", label: Reason}

- table: 16.2.7
  extends: standard/ae-by-soc-pt
  title: Subjects with Treatment-Emergent Adverse Events by System Organ Class and Preferred Term
  subtitle: All Study Drug Exposure, by Drug at Onset
  groups: drug
  page_by: TRTA
  total: only
  percent: false
  list_subjects: under
  subject_id: SUBJID
