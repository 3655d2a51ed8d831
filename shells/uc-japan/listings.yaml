# Listings of the integrated sets include the Japanese subjects.
- listing: 14.3.2.5
  extends: standard/listing-deaths
  population: i-safety-1
  key: true
  title: Deaths in the Induction and Maintenance Studies
  columns+: [{variable: TRT02A, label: Maintenance regimen}, COUNTRY]
  conventions: {labels: {Treatment: Induction regimen}}

- base: event-listing
  extends: standard/listing-ae
  repeat: &integrated [{set: i-safety-1, p: 1}, {set: i-safety-2, p: 2}]
  population: "{set}"
  page_by: TRT0{p}A
  where: AEPERIOD = {p}
  columns+: {variable: AEWORSDT, label: Worsened on}
  footnotes:
    - "* Not treatment-emergent. Day 1 is the first induction dose. A dash stands for a missing value."
    - "{coding}"

- {listing: 14.3.2.6, extends: event-listing, title: Serious Adverse Events, where+: AESER = 'Y'}

- listing: 14.3.2.7
  extends: event-listing
  title: Adverse Events Leading to Discontinuation of Study Drug
  where+: AEACN = 'DRUG WITHDRAWN'

- listing: 16.2.1
  extends: standard/listing-discontinuations
  repeat: [{set: i-itt-1, p: 1}, {set: i-itt-2, p: 2}]
  title: Subjects Who Discontinued Study Drug
  population: "{set}"
  page_by: TRT0{p}P
  where: EOT0{p}STT = 'DISCONTINUED'
  footnotes: The first dose is that of induction. A blank reason for leaving means that the subject completed follow-up.

- listing: 16.2.2
  extends: standard/listing-deviations
  title: Important Protocol Deviations in the Induction and Maintenance Studies
  population: i-itt-1
  where: DVCAT = 'IMPORTANT'
  columns: [USUBJID, {variable: ASTDT, label: Date}, DVDECOD, DVTERM]

- listing: 16.2.6
  title: Subjects Censored for Corticosteroids in the Induction and Maintenance Studies
  population: i-itt-1
  dataset: raised
  where: ASTDT = STERDT
  page_by: TRT01P
  sort: [USUBJID, CMDECOD]
  columns:
    - USUBJID
    - {variable: TRT02P, label: Maintenance regimen}
    - {variable: CMDECOD, label: Corticosteroid}
    - ROUTEGR
    - {variable: ASTDT, label: Date}
    - {variable: "coalesce(OLDDOSE, 0)", label: Baseline dose (mg/day), decimals: 1}
    - {variable: NEWDOSE, label: New dose (mg/day), decimals: 1}
  empty: No subject started a corticosteroid or took more than at baseline.
  footnotes: A dose is the day's total by that route, of corticosteroids for ulcerative colitis.

- listing: 16.2.7
  extends: event-listing
  repeat: [{set: j-safety-1, p: 1}, {set: j-safety-2, p: 2}, {set: i-safety-1, p: 1}, {set: i-safety-2, p: 2}]

- base: lab-listing
  extends: standard/listing-lab-grade
  population: "{set}"
  page_by: TRT0{p}A
  where: DTYPE != 'AVERAGE' and coalesce(APERIOD, 1) <= {p}
  footnotes: Day 1 is the first induction dose.

- listing: 16.2.8.1
  extends: lab-listing
  repeat: "{induction_safety_sets}"
  title: All Laboratory Values of Subjects with a Value of Grade 3 or More
  columns: [USUBJID, PARAM, AVISIT, ADT, ADY, AVAL, ANRLO, ANRHI, ATOXGR]
  course: {of: subject, criteria: {label: Grade 3 or 4, when: ATOXGRL >= '3' or ATOXGRH >= '3'}}
  footnotes+: "Dipstick results: 0 = negative; 0.5 = trace; 1 to 4 = 1+ to 4+."

- listing: 16.2.8.2
  extends: lab-listing
  repeat: "{safety_sets}"
  title: Course of Potentially Clinically Significant Liver Tests
  where+: PARAMCD in ('ALT', 'AST', 'ALP', 'BILI')
  columns: [USUBJID, PARAM, AVISIT, ADT, ADY, AVAL, ANRHI, {variable: AVAL / ANRHI, label: × ULN, decimals: 2}]
  course:
    of: subject
    criteria:
      - {label: ≥ 2.5 × ULN, among: "PARAMCD != 'BILI' and APERIOD = {p} and ONTRTFL = 'Y'", when: AVAL >= 2.5 * ANRHI}
      - {label: ≥ 1.5 × ULN, among: "PARAMCD = 'BILI' and APERIOD = {p} and ONTRTFL = 'Y'", when: AVAL >= 1.5 * ANRHI}
  footnotes+: ULN = upper limit of normal.

- listing: 16.2.8.3
  extends: lab-listing
  repeat: "{maintenance_safety_sets}"
  title: Course of Laboratory Values of Grade 3 or More That Were Worse Than at Baseline
  course:
    criteria:
      - &worse {label: "Grade 3 or 4, low", among: APERIOD = 2 and ONTRTFL = 'Y', when: ATOXGRL >= '3', worse: {direction: higher, value: ATOXGRL}}
      - {<<: *worse, label: "Grade 3 or 4, high", when: ATOXGRH >= '3', worse: {direction: higher, value: ATOXGRH}}
