- {listing: 16.2.1, extends: standard/listing-discontinuations}
- {listing: 16.2.2, extends: standard/listing-deviations, title: Important Protocol Deviations, where: DVCAT = 'IMPORTANT',
   columns: [USUBJID, {variable: ASTDT, label: Date}, DVDECOD, DVTERM, {variable: DVMAJFL, label: Major}]}
- {listing: 16.2.3, extends: standard/listing-exclusions}

- listing: 16.2.6
  title: Subjects with an Intercurrent Event
  population: itt
  where: n(STERDT, STER2DT, OTHERDT) > 0
  page_by: TRT01P
  sort: USUBJID
  columns:
    - USUBJID
    - STEROID
    - {variable: TRTSDT, label: First dose}
    - {variable: TRTEDT, label: Last dose}
    - {variable: STERDT, label: Corticosteroids started or raised in Part 1}
    - {variable: STER2DT, label: Corticosteroids started or raised in Part 2}
    - {variable: OTHERDT, label: Other treatment started}
  empty: No subject had an intercurrent event.

- listing: 16.2.7.1
  extends: standard/listing-deaths
  population: treated
  key: true
  sort: [TRTSEQA, USUBJID]
  columns:
    - TRTSEQA
    - USUBJID
    - {variable: [AGE, SEX], label: Age / Sex, separator: " / "}
    - {variable: DTHDT, label: Date of death}
    - {variable: DTHDY, label: Study day}
    - {variable: DTHDT - TRTEDT, label: Days after last dose}
    - DTHCAUS

- base: events
  extends: standard/listing-ae
  population: treated
  page_by: TRTSEQA
  method_notes: false
  columns:
    - USUBJID
    - &age {variable: [AGE, SEX], label: Age /<br>Sex}
    - variable: [AEBODSYS, AEDECOD, AETERM]
      marks: {mark: " *", where: TRTEMFL != 'Y' and TRTEM2FL != 'Y'}
    - &dates {variable: [AESTDTC, AEENDTC], label: Start /<br>End}
    - &part {variable: EMERGED, label: Emergent in}
    - &severity {variable: [AESEV, AEREL], label: Severity /<br>Relationship}
    - &serious {variable: AESER, label: Serious}
    - &outcome {variable: [AEACN, AEOUT], label: Action taken /<br>Outcome}
  footnotes: "* Not treatment-emergent. Dates are as recorded. A dash stands for a missing value. {coding}"

- {listing: 16.2.7.2, extends: events, title: Serious Adverse Events, where: AESER = 'Y', key: true}
- {listing: 16.2.7.3, extends: events, title: Adverse Events Leading to Discontinuation of Study Drug, where: AEACN = 'DRUG WITHDRAWN'}
- listing: 16.2.7.4
  extends: events
  title: Treatment-Emergent Adverse Events of Special Interest
  where: AESI != '' and (TRTEMFL = 'Y' or TRTEM2FL = 'Y')
  columns: [USUBJID, *age, {variable: [AESI, AEDECOD, AETERM]}, *dates, *part, *severity, *serious, *outcome]
  footnotes: Dates are as recorded. A dash stands for a missing value. {coding}

- {listing: 16.2.8.1, extends: standard/listing-lab-grade, dataset: adlb1}

- listing: 16.2.8.2
  extends: standard/listing-liver
  title: Course of Liver Tests in Possible Hy's Law Cases
  population: treated
  dataset: adlbw
  page_by: TRTSEQA
  course:
    of: subject
    criteria:
      label: Possible case
      among: PARAMCD in ('ALT', 'AST') and ADT > TRTSDT
      when: AVAL > 3 * ANRHI
      with: {among: PARAMCD = 'BILI' and ADT > TRTSDT, when: AVAL > 1.5 * ANRHI}
      timing: any-time
  footnotes: >
    A possible case has alanine or aspartate aminotransferase > 3 × ULN and total bilirubin > 1.5 × ULN
    after the day of the first dose. ULN = upper limit of normal.

- listing: 16.2.8.3
  extends: 16.2.8.1
  <<: &later
    repeat: [{set: safety2, data: 2, by: TRT02A}, {set: examplib, data: a, by: TRTSEQA}]
    population: "{set}"
    page_by: "{by}"
  dataset: adlb{data}

- listing: 16.2.9
  extends: standard/listing-vital-signs-pcs
  dataset: advs1
  columns: [USUBJID, PARAM, AVISIT, ADT, AVAL, {variable: CHG, label: Change}]

- {listing: "16.2.9.{index}", extends: 16.2.9, <<: *later, dataset: "advs{data}"}
