- base: events
  extends: standard/ae-by-soc-pt
  total: true
  footnotes+: "{coding}"

- base: related
  extends: events
  where+: AEREL = 'RELATED'
  any: Any related adverse event
  footnotes+: >-
    An event is related if the investigator saw a reasonable possibility that study drug caused it. An
    event of unknown relationship is not counted.

- table: 14.3.1.1
  title: Overview of Treatment-Emergent Adverse Events and Deaths
  population: safety
  key: true
  total: true
  analysis: counts
  sections:
    - dataset: adae
      where: TRTEMFL = 'Y'
      rows: &kinds
        - {label: Any adverse event}
        - {label: Any serious adverse event, where: AESER = 'Y'}
        - {label: Any severe adverse event, where: AESEV = 'SEVERE'}
        - {label: Any related adverse event, where: AEREL = 'RELATED'}
        - {label: Any event leading to discontinuation, where: AEACN = 'DRUG WITHDRAWN'}
        - {label: Any event leading to death, where: AEOUT = 'FATAL'}
    - {dataset: adaesi, where: TRTEMFL = 'Y', rows: {label: Any event of special interest}}
    - {dataset: adsl, rows: {label: All deaths, where: DTHFL = 'Y'}}
  footnotes: >-
    A subject counts once in each row. An event of unknown severity or relationship does not count as severe
    or related. All deaths include those after an event that was not treatment-emergent.

- {table: 14.3.1.2, extends: events}

- table: 14.3.1.3
  extends: events
  title: Treatment-Emergent Adverse Events by Preferred Term, in Order of Frequency on Active Treatment
  groups: with-all-active
  total: false
  by: AEDECOD
  sort: frequency
  sort_by: All Active

- {table: 14.3.1.4, extends: standard/ae-severe, total: true, footnotes+: "{coding}"}

- table: 14.3.1.5
  extends: related
  title: Treatment-Related Adverse Events by System Organ Class and Preferred Term

- {table: 14.3.1.6, extends: standard/ae-by-severity, total: true, footnotes+: "{coding}"}

- table: 14.3.1.7
  extends: standard/ae-by-relationship
  total: true
  maximum:
    variable: AEREL
    categories: {NOT RELATED: No reasonable possibility, RELATED: Reasonable possibility}
  footnotes+: "{coding}"

- table: 14.3.1.8
  extends: events
  title: Treatment-Emergent Adverse Events in at Least 2% of Any Arm
  threshold: {at_least: 2}

- table: 14.3.1.9    # only here does the plan count an unknown relationship as related
  extends: 14.3.1.14
  title: Treatment-Related Adverse Events in More than 2% of Any Arm
  where+: AEREL != 'NOT RELATED'
  any: Any related adverse event
  footnotes+: >-
    An event is related if the investigator saw a reasonable possibility that study drug caused it, or
    if the relationship is unknown.

- table: 14.3.1.10
  extends: events
  title: Treatment-Emergent Adverse Events in More than 5% of Any Arm, in Order of Frequency
  <<: &frequent
    {by: AEDECOD, sort: frequency, threshold: {above: 5}, empty: No term occurred in more than 5% of any arm.}

- table: 14.3.1.11
  extends: related
  title: Treatment-Related Adverse Events in More than 5% of Any Arm, in Order of Frequency
  <<: *frequent

- table: 14.3.1.12
  extends: 14.3.1.13
  title: Overview of Treatment-Emergent Adverse Events per 100 Patient-Years
  by: ~
  any: ~
  rows: *kinds
  footnotes: An event of unknown severity or relationship does not count as severe or related.

- table: 14.3.1.13
  extends: standard/ae-by-soc-pt
  title: Treatment-Emergent Adverse Events per 100 Patient-Years by System Organ Class and Preferred Term
  analysis: rates
  total: true
  exposure: {label: "the time from the first dose to the last, counting both days"}
  round_years: 1
  once_a_day: AEDECOD    # an event that worsens has a second record with the same onset
  outside: count
  footnotes: "{coding}"

- table: 14.3.1.14
  extends: events
  title: Treatment-Emergent Adverse Events in More than 2% of Any Arm
  threshold: {above: 2}

# Deaths, and other serious and significant events
- table: 14.3.2.1
  extends: standard/ae-fatal
  key: true
  total: true
  empty: No treatment-emergent adverse event led to death.
  footnotes+: "{coding}"

- {table: 14.3.2.2, extends: standard/ae-serious, key: true, difference: ~, total: true, footnotes+: "{coding}"}
- {table: 14.3.2.3, extends: standard/ae-discontinuation, difference: ~, total: true, footnotes+: "{coding}"}

- table: 14.3.2.4
  extends: events
  title: Treatment-Emergent Adverse Events of Special Interest by System Organ Class and Preferred Term
  dataset: adaesi
  by: [AESI, AEBODSYS, AEDECOD]
  any: Any event of special interest
  footnotes+: An event can belong to more than one category.

- table: 14.3.2.5
  extends: 14.3.2.4
  title: Treatment-Emergent Adverse Events of Special Interest, with Differences from Placebo
  by: AESI
  total: false
  difference: wald
  conventions: {confidence: 0.95}
  page: {font_size: 8, margins: {left: 0.5, right: 0.5}}

- {listing: 14.3.2.6, extends: standard/listing-deaths, key: true}

- base: listed-events
  extends: standard/listing-ae
  page_by: ~
  sort: [TRT01A, USUBJID, ASTDT]
  columns:
    - TRT01A
    - USUBJID
    - &age {variable: [AGE, SEX], label: Age /<br>Sex}
    - &term {variable: [AEBODSYS, AEDECOD, AETERM]}
    - &dates {variable: [AESTDTC, AEENDTC], label: Start /<br>End}
    - &day {variable: ASTDY, label: Start day}
    - &severity
      {variable: [AESEV, AEREL], label: Severity /<br>Relationship, marks: {mark: " †", where: WORSDT is not missing}}
    - &serious {variable: AESER, label: Serious}
    - &action {variable: [AEACN, AEOUT], label: Action taken /<br>Outcome}
  footnotes: >-
    Day 1 is the day of the first dose; the start day of an incomplete date is imputed. A dash stands for a
    missing value. † The event worsened to this severity after its start. {coding}

- listing: 14.3.2.7
  extends: listed-events
  title: Serious Treatment-Emergent Adverse Events
  key: true
  where: AESER = 'Y' and TRTEMFL = 'Y'

- listing: 14.3.2.8
  extends: listed-events
  title: Serious Adverse Events before Treatment
  where: AESER = 'Y' and (ASTDT < TRTSDT or TRTSDT is missing)
  population: randomised
  sort: [TRT01P, USUBJID, ASTDT]
  columns: [TRT01P, USUBJID, *age, *term, *dates, *day, *severity, *serious, *action]
  footnotes+: Subjects are shown as randomised. One who was never treated has no start day.
  empty: No serious adverse event began before the first dose.

- listing: 14.3.2.9
  extends: listed-events
  title: Adverse Events Leading to Discontinuation of Treatment
  where: AEACN = 'DRUG WITHDRAWN'

- listing: 14.3.2.10
  extends: listed-events
  title: Treatment-Emergent Adverse Events of Special Interest
  dataset: adaesi
  where: TRTEMFL = 'Y'
  sort: [TRT01A, USUBJID, ASTDT, AESI]
  record_key: [USUBJID, AESI, AESEQ]
  columns:
    [TRT01A, USUBJID, *age, {variable: [AESI, AEDECOD], label: Category /<br>Preferred Term}, *dates, *day,
     *severity, *serious, *action]

- listing: 14.3.2.11
  extends: listed-events
  title: All Serious Adverse Events
  where: AESER = 'Y'
  columns:
    [TRT01A, USUBJID, *age, {<<: *term, marks: {mark: " *", where: TRTEMFL != 'Y'}}, *dates, *day, *severity, *action]
  footnotes+: "* Not treatment-emergent."
