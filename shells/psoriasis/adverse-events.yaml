# Adverse events in Period A, in Period B and over all the time on velokimab.
- base: events
  extends: standard/ae-by-soc-pt
  population: "{subjects}"
  where: TE{p}FL = 'Y'
  total: "{total}"
  footnotes: A subject counts once in each row. {coding}
  repeat: &periods
    - &a {p: A, subjects: safety_a, total: false}
    - &b {p: B, subjects: safety_b, total: true}

- table: 14.3.1.1
  title: Overview of Treatment-Emergent Adverse Events and All Deaths
  key: true
  with: {deaths: ""}
  repeat:
    - {<<: *a, died: FIRSTB is missing, deaths: "; those of subjects treated in Period B count in that period"}
    - {<<: *b, died: FIRSTB is not missing}
    - {<<: &v {p: V, subjects: safety_v, total: false}, died: FIRSTV is not missing}
  population: "{subjects}"
  total: "{total}"
  sections:
    - analysis: counts
      dataset: adae
      where: TE{p}FL = 'Y'
      rows: &overview
        - {label: Any adverse event}
        - {label: Any event related to study drug, where: AEREL = 'RELATED'}
        - {label: Any severe event, where: AESEV = 'SEVERE'}
        - {label: Any serious event, where: AESER = 'Y'}
        - {label: Any event leading to discontinuation of study drug, where: AEACN = 'DRUG WITHDRAWN'}
        - {label: Any event in an area of safety interest, where: ASIFL = 'Y'}
        - {label: Any event leading to death, where: AEOUT = 'FATAL'}
        - {label: Any event related to COVID-19, where: COVIDFL = 'Y'}
    - analysis: counts
      rows:
        label: All deaths
        where: DTHFL = 'Y' and {died}
        rows:
          - {label: Related to COVID-19, where: DTHCAUS contains 'COVID-19'}
          - {label: Up to 140 days after the last dose, where: DTHDT <= LASTDT + 140}
          - {label: More than 140 days after the last dose, where: DTHDT > LASTDT + 140}
  footnotes: >-
    A subject counts once in each row. Relationship is the investigator's assessment. Deaths count whether
    or not they were treatment-emergent{deaths}. {coding}

- {table: 14.3.1.2, extends: events}

- table: 14.3.1.3
  extends: events
  title: Treatment-Emergent Adverse Events by Preferred Term in Order of Frequency
  repeat: [{<<: *a, order: Velokimab 150 mg}, {<<: *b, order: Total}]
  by: AEDECOD
  sort: frequency
  sort_by: "{order}"
  footnotes+: Terms are in falling frequency on velokimab.

- table: 14.3.1.4
  extends: events
  title: Treatment-Emergent Adverse Events by Maximum Relationship to Study Drug
  total: false
  repeat: &plain
    - {p: A, subjects: safety_a}
    - {p: B, subjects: safety_b}
  maximum:
    variable: AEREL
    categories: {NOT RELATED: No reasonable possibility, RELATED: Reasonable possibility}
    columns: true

- table: 14.3.1.5
  extends: 14.3.1.4
  title: Treatment-Emergent Adverse Events by Maximum Severity
  maximum: {variable: AESEV, categories: {MILD: Mild, MODERATE: Moderate, SEVERE: Severe}, columns: true}

- table: 14.3.1.6
  extends: events
  title: Subjects with Each Treatment-Emergent Adverse Event by System Organ Class and Preferred Term
  total: false
  repeat: *plain
  list_subjects: under
  subject_id: SUBJID

- base: rates
  extends: events
  analysis: rates
  once_a_day: AEDECOD
  round_years: 1
  exposure: {start: "FIRST{p}", end: "{end}", label: "{exposure}"}
  outside: count
  footnotes: An event can be treatment-emergent on the day after exposure ends. {coding}
  repeat: &exposures
    - &rate_a
      <<: *a
      end: min(LASTA + 139, ENDDT, FIRSTB - 1)
      exposure: >-
        the days from the first dose to the earliest of 139 days after the period's last dose, the end of
        the study and the day before the first dose in Period B
    - &rate_b
      <<: *b
      end: min(LASTB + 139, ENDDT)
      exposure: >-
        the days from the first dose in the period to 139 days after the last, or to the end of the study
        if that is earlier
    - <<: *v
      end: min(LASTV + 139, ENDDT)
      exposure: >-
        the days from the first dose of velokimab to 139 days after the last, or to the end of the study
        if that is earlier

- table: 14.3.1.7
  extends: rates
  title: Overview of Treatment-Emergent Adverse Events per 100 Patient-Years
  by: ~
  any: ~
  rows: *overview

- table: 14.3.1.8
  extends: rates
  title: Treatment-Emergent Adverse Events per 100 Patient-Years by System Organ Class and Preferred Term

- table: 14.3.2.1
  extends: events
  title: Serious Treatment-Emergent Adverse Events by System Organ Class and Preferred Term
  key: true
  where+: AESER = 'Y'
  any: Any serious event
  empty: No serious treatment-emergent event was reported in this period.

- table: 14.3.2.2
  extends: events
  title: Treatment-Emergent Adverse Events Leading to Death by System Organ Class and Preferred Term
  key: true
  where+: AEOUT = 'FATAL'
  any: Any event leading to death
  empty: No treatment-emergent event led to death in this period.

- table: 14.3.2.3
  extends: events
  title: Treatment-Emergent Adverse Events Leading to Discontinuation of Study Drug by System Organ Class and Preferred Term
  where+: AEACN = 'DRUG WITHDRAWN'
  any: Any event leading to discontinuation of study drug
  empty: No treatment-emergent event led to discontinuation in this period.

- table: 14.3.2.4
  extends: events
  title: Treatment-Emergent Adverse Events in the Areas of Safety Interest
  repeat: [*a, *b, *v]
  analysis: counts
  by: ~
  any: ~
  rows: &areas
    - {label: Any event in an area of safety interest, where: ASIFL = 'Y'}
    - {label: Adjudicated major adverse cardiovascular events (MACE), where: CECAT = 'MACE', by: AEDECOD}
    - {label: Adjudicated extended MACE, where: "CECAT in ('MACE', 'EXTENDED MACE')", by: AEDECOD}
    - {label: Serious infections, where: INFECTFL = 'Y', by: AEDECOD}
    - {label: Active tuberculosis, where: TBFL = 'Y', by: AEDECOD}
    - {label: Opportunistic infections other than tuberculosis and herpes zoster, where: OPPFL = 'Y', by: AEDECOD}
    - {label: Injection site reactions, where: SITEFL = 'Y', by: AEDECOD}
    - {label: Malignant tumours, where: TUMOURFL = 'Y', by: AEDECOD}
    - {label: Non-melanoma skin cancer (NMSC), where: NMSCFL = 'Y', by: AEDECOD}
    - {label: Malignant tumours other than NMSC, where: TUMOURFL = 'Y' and NMSCFL = 'N', by: AEDECOD}
    - {label: Hypersensitivity, where: HYPERFL = 'Y', by: AEDECOD}
    - {label: Serious hypersensitivity, where: HYPERFL = 'Y' and AESER = 'Y', by: AEDECOD}
    - {label: Adjudicated anaphylactic reaction, where: CECAT = 'ANAPHYLAXIS', by: AEDECOD}
    - {label: Hepatic events, where: LIVERFL = 'Y', by: AEDECOD}
  footnotes+: &search >-
    Serious infections go by system organ class, and the other areas that are not adjudicated by lists of
    preferred terms. An event can be in several areas.

- table: 14.3.2.5
  extends: rates
  title: Treatment-Emergent Adverse Events in the Areas of Safety Interest per 100 Patient-Years
  by: ~
  any: ~
  rows: *areas
  footnotes+: *search
