# Adverse events. {test} is Fisher's in maintenance; the induction plan has no tests.
- base: events
  extends: standard/ae-by-soc-pt
  repeat: "{safety_sets}"
  population: "{set}"
  where: TRTEMFL = 'Y' and APERIOD = {p}
  footnotes+: "{coding}"

- table: 14.3.1.1
  repeat: "{safety_sets}"
  title: Overview of Treatment-Emergent Adverse Events and Deaths
  population: "{set}"
  key: true
  analysis: counts
  test: "{test}"
  sections:
    - dataset: adae
      where: TRTEMFL = 'Y' and APERIOD = {p}
      rows: &overview
        - {label: Any adverse event}
        - {label: Any event with a reasonable possibility of being related to study drug, where: AEREL = 'RELATED'}
        - {label: Any severe event, where: AESEV = 'SEVERE'}
        - {label: Any serious event, where: AESER = 'Y'}
        - {label: Any event leading to discontinuation of study drug, where: AEACN = 'DRUG WITHDRAWN'}
        - {label: Any event leading to death, where: AESDTH = 'Y'}
        - {label: Any event of special interest, where: AESIFL = 'Y', across: "{special_variables}", categories: "{special_categories}"}
    - rows: {label: All deaths, where: "DTHPER = {p}"}
  footnotes: A subject counts once in each row. All deaths include those that were not treatment-emergent.

- {table: 14.3.1.2, extends: events, test: "{test}"}

- table: 14.3.1.3
  extends: events
  title: Treatment-Emergent Adverse Events by Maximum Severity
  maximum: {variable: AESEV, categories: {MILD: Mild, MODERATE: Moderate, SEVERE: Severe}}
  test: "{test}"

- table: 14.3.1.4
  extends: events
  repeat: "{maintenance_safety_sets}"
  title: Treatment-Emergent Adverse Events by Maximum Relationship to Study Drug
  maximum:
    variable: AEREL
    categories: {NOT RELATED: No reasonable possibility, RELATED: Reasonable possibility}
  test: fisher

- table: 14.3.1.5
  extends: events
  title: Treatment-Emergent Adverse Events with a Reasonable Possibility of Being Related to Study Drug
  where+: AEREL = 'RELATED'
  any: Any related event
  test: "{test}"

- table: 14.3.1.6
  extends: events
  title: Treatment-Emergent Adverse Events with Subject Numbers
  list_subjects: under
  subject_id: SUBJID

- table: 14.3.1.7
  title: Overview of Treatment-Emergent Adverse Events by Three-Month Interval of Onset
  population: i-safety-2
  analysis: counts
  dataset: adae
  where: TRTEMFL = 'Y' and APERIOD = 2
  rows: *overview
  test: fisher
  onset: &quarters {day: AST2DY, starts: [1, 92, 183, 274], until: TR02EDT - TR02SDT + 71}
  footnotes: &at_risk Day 1 is the first maintenance dose. A worsening counts on its own day. A subject is at risk until 70 days after the last dose.

- table: 14.3.1.8
  extends: events
  repeat: ~
  with: {set: i-safety-2, p: 2}
  title: Treatment-Emergent Adverse Events by Three-Month Interval of Onset
  onset: *quarters
  test: fisher
  footnotes+: *at_risk

- table: 14.3.1.9
  repeat: "{maintenance_safety_sets}"
  title: Overview of Treatment-Emergent Adverse Events per 100 Patient-Years
  population: "{set}"
  analysis: rates
  dataset: adae
  where: TRTEMFL = 'Y' and APERIOD = 2
  rows: *overview
  exposure: &exposure
    start: TR02SDT
    end: TR02EDT
    plus: 14
    label: the date of the last maintenance dose less that of the first, plus 14 days
  onset: EVENTDT
  outside: count
  footnotes: &worsening A worsening counts as a further event.

- table: 14.3.1.10
  extends: events
  repeat: "{maintenance_safety_sets}"
  title: Treatment-Emergent Adverse Events per 100 Patient-Years
  analysis: rates
  exposure: *exposure
  onset: EVENTDT
  outside: count
  footnotes: [*worsening, "{coding}"]

- table: 14.3.2.1
  extends: events
  key: true
  title: Serious Treatment-Emergent Adverse Events
  where+: AESER = 'Y'
  any: Any serious event
  test: "{test}"

- table: 14.3.2.2
  extends: events
  title: Treatment-Emergent Adverse Events Leading to Discontinuation of Study Drug
  where+: AEACN = 'DRUG WITHDRAWN'
  any: Any event leading to discontinuation
  test: "{test}"

- table: 14.3.2.3
  extends: events
  key: true
  title: Treatment-Emergent Adverse Events Leading to Death
  where+: AESDTH = 'Y'
  any: Any event leading to death
  test: "{test}"
  empty: No treatment-emergent adverse event led to death.

- table: 14.3.2.4
  extends: events
  title: Treatment-Emergent Adverse Events of Special Interest by Category, System Organ Class and Preferred Term
  by:
    - {label: Category, across: "{special_variables}", categories: "{special_categories}"}
    - AEBODSYS
    - AEDECOD
  any: Any event of special interest
  test: "{test}"
  footnotes+: An event can belong to several categories. Table 14.3.1.1.{index} has every category.
