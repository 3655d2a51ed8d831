# Part 1. Each of these is extended for the other safety populations at the end of the file.
- table: 14.3.1.1
  title: Overview of Treatment-Emergent Adverse Events and Deaths
  population: safety
  key: true
  with: {flag: TRTEMFL, difference: wald, died: TR02SDT is missing}
  sections:
    - analysis: counts
      dataset: adae
      where: "{flag} = 'Y'"
      difference: "{difference}"
      rows: &overview
        - {label: Any adverse event}
        - {label: COVID-19, where: CQ13NAM != ''}
        - {label: Related to study drug, where: AEREL = 'RELATED'}
        - {label: Severe, where: AESEV = 'SEVERE'}
        - {label: Serious, where: AESER = 'Y'}
        - {label: Leading to discontinuation of study drug, where: AEACN = 'DRUG WITHDRAWN'}
        - {label: Leading to death, where: AEOUT = 'FATAL'}
        - &special
          label: Of special interest
          where: AESI != ''
          rows:
            - {label: Serious infection, where: AESI contains 'Serious infection'}
            - {label: "Opportunistic infection, other than tuberculosis and zoster", where: CQ01NAM != ''}
            - {label: Active tuberculosis, where: CQ02NAM != ''}
            - {label: Herpes zoster, where: CQ03NAM != ''}
            - {label: Adjudicated gastrointestinal perforation, where: AEADJ = 'Gastrointestinal perforation'}
            - {label: Anaemia, where: CQ05NAM != ''}
            - {label: Neutropenia, where: CQ06NAM != ''}
            - {label: Lymphopenia, where: CQ07NAM != ''}
            - {label: Creatine kinase elevation, where: CQ08NAM != ''}
            - {label: Hepatic disorder, where: CQ09NAM != ''}
            - {label: Renal dysfunction, where: CQ10NAM != ''}
            - label: Malignancy
              where: CQ11NAM != ''
              rows:
                - {label: Other than non-melanoma skin cancer, where: CQ12NAM = ''}
                - {label: Non-melanoma skin cancer, where: CQ12NAM != ''}
                - {label: Lymphoma, where: CQ14NAM != ''}
            - label: Adjudicated cardiovascular event
              where: AEADJ in ('Myocardial infarction', 'Stroke', 'Other cardiovascular event', 'Undetermined death')
              rows:
                - label: Major adverse cardiovascular event
                  where: AEADJ in ('Myocardial infarction', 'Stroke') or AEADJ = 'Other cardiovascular event' and AEOUT = 'FATAL'
                  rows:
                    - {label: Cardiovascular death, where: AEOUT = 'FATAL'}
                    - {label: Non-fatal myocardial infarction, where: AEADJ = 'Myocardial infarction' and AEOUT != 'FATAL'}
                    - {label: Non-fatal stroke, where: AEADJ = 'Stroke' and AEOUT != 'FATAL'}
                - {label: Other cardiovascular event, where: AEADJ = 'Other cardiovascular event' and AEOUT != 'FATAL'}
                - {label: Undetermined or unknown cause of death, where: AEADJ = 'Undetermined death'}
            - label: Adjudicated thrombotic event
              where: AEADJ in ('Deep vein thrombosis', 'Pulmonary embolism', 'Other venous thrombosis', 'Arterial thromboembolism')
              rows:
                - label: Venous thromboembolism
                  where: AEADJ in ('Deep vein thrombosis', 'Pulmonary embolism')
                  rows:
                    - {label: Deep vein thrombosis, where: AEADJ = 'Deep vein thrombosis'}
                    - {label: Pulmonary embolism, where: AEADJ = 'Pulmonary embolism'}
                - {label: Other venous thrombosis, where: AEADJ = 'Other venous thrombosis'}
                - {label: "Arterial thromboembolism, not cardiac or neurologic", where: AEADJ = 'Arterial thromboembolism'}
    - analysis: counts
      difference: "{difference}"
      rows: &deaths
        - label: All deaths
          where: DTHFL = 'Y' and {died}
          rows:
            - {label: Up to 30 days after the last dose, where: DTHDT <= TRTEDT + 30}
            - {label: More than 30 days after the last dose, where: DTHDT > TRTEDT + 30}
            - {label: Related to COVID-19, where: DTHCAUS contains 'COVID'}
  footnotes: A subject counts once in each row. Relationship is the investigator's assessment. A death counts in the last part that the subject entered.

- table: 14.3.1.2
  extends: standard/ae-by-soc-pt
  difference: wald
  footnotes+: "{coding}"

- {table: 14.3.1.3, extends: standard/ae-by-pt, sort_by: Examplib 45 mg, difference: wald, events: false, footnotes+: "{coding}"}
- {table: 14.3.1.4, extends: standard/ae-by-severity, page: {font_size: 8}, footnotes+: "{coding}",
   maximum: {variable: AESEV, categories: {MILD: Mild, MODERATE: Moderate, SEVERE: Severe}, columns: true}}
- {table: 14.3.1.5, extends: standard/ae-by-relationship, footnotes+: "{coding}",
   maximum: {variable: AEREL, categories: {NOT RELATED: Not related, RELATED: Related}, columns: true}}

- table: 14.3.1.6
  extends: 14.3.1.2
  title: Treatment-Emergent Adverse Events Related to Study Drug by System Organ Class and Preferred Term
  where+: AEREL = 'RELATED'
  any: Any related adverse event
  footnotes+: An event is related if the investigator saw a reasonable possibility that study drug caused it.

- {table: 14.3.1.7, extends: standard/ae-severe, difference: wald, footnotes+: "{coding}"}

- table: 14.3.1.8
  extends: 14.3.1.2
  title: Subjects with Treatment-Emergent Adverse Events by System Organ Class and Preferred Term
  difference: ~
  list_subjects: under
  subject_id: SUBJID

- table: 14.3.1.9
  title: Overview of Treatment-Emergent Adverse Events per 100 Patient-Years
  population: safety
  with: {flag: TRTEMFL, died: TR02SDT is missing, start: TR01SDT, end: TR01EDT, of: Part 1, next: 'Part 2 or '}
  sections:
    - analysis: rates
      dataset: adae
      where: "{flag} = 'Y'"
      rows: *overview
      once_a_day: AEDECOD
      <<: &rate
        outside: count
        round_years: 1
        exposure: {start: "{start}", end: "{end}", label: "the time from the first dose of {of} to the last, both days included"}
    - {analysis: rates, where: DTHFL = 'Y', onset: DTHDT, rows: *deaths, years: '', <<: *rate}
  method_notes: false
  footnotes:
    - >
      Treatment-emergent events begin from the first dose of {of} to 30 days after the last, and before
      {next}the maintenance study; one with an incomplete onset date counts unless its dates rule that out.
      A preferred term counts once for a subject and day. A death counts in the last part that the subject entered.
    - >
      Rate: events or deaths per 100 patient-years. Exposure is the time from the first dose of {of} to the last,
      both days included. Its total, in years of 365.25 days, is rounded to 1 decimal place before dividing.

- table: 14.3.1.10
  extends: standard/ae-event-rates
  with: &part1 {start: TR01SDT, end: TR01EDT, of: Part 1}
  once_a_day: AEDECOD
  <<: *rate
  footnotes: "{coding}"

- {figure: 14.3.1.11, extends: standard/ae-dot-plot}

- {table: 14.3.2.1, extends: standard/ae-serious, key: true, footnotes+: "{coding}"}
- {table: 14.3.2.2, extends: standard/ae-discontinuation, footnotes+: "{coding}"}
- {table: 14.3.2.3, extends: standard/ae-fatal, key: true, difference: wald, footnotes+: "{coding}",
   empty: No treatment-emergent adverse event led to death.}

- table: 14.3.2.4
  title: Overview of Treatment-Emergent Adverse Events of Special Interest
  population: safety
  analysis: counts
  dataset: adae
  where: TRTEMFL = 'Y'
  difference: wald
  rows: [*special]
  footnotes: A subject counts once in each row.

- table: 14.3.2.5
  extends: 14.3.1.2
  title: Treatment-Emergent Adverse Events of Special Interest by System Organ Class and Preferred Term
  where+: AESI != ''
  any: Any event of special interest

- table: 14.3.2.6
  title: Treatment-Emergent Adverse Events of Special Interest per 100 Patient-Years
  population: safety
  analysis: rates
  dataset: adae
  where: TRTEMFL = 'Y'
  rows: [*special]
  with: *part1
  once_a_day: AEDECOD
  <<: *rate

# Part 2, examplib in both parts, and all examplib.
- table: 14.3.1.12
  extends: 14.3.1.1
  repeat: &others
    - {set: safety2, flag: TRTEM2FL}
    - {set: safety3, flag: TRTEMAFL}
    - {set: examplib, flag: TRTEMAFL}
  with: {difference: ~, died: TRTSDT is not missing}
  population: "{set}"

- table: 14.3.1.13
  extends: 14.3.1.2
  <<: &other {repeat: *others, population: "{set}", where: "{flag} = 'Y'", difference: ~}

- table: 14.3.1.14
  extends: 14.3.1.4
  <<: &graded
    repeat: [{set: safety2, flag: TRTEM2FL}, {set: examplib, flag: TRTEMAFL}, {set: safety3, flag: TRTEMAFL}]
    population: "{set}"
    where: "{flag} = 'Y'"

- {table: 14.3.1.15, extends: 14.3.1.5, <<: *graded}

- table: 14.3.1.16
  extends: 14.3.1.9
  with: {died: TRTSDT is not missing, next: ''}
  <<: &other_rate
    repeat:
      - {set: safety2, flag: TRTEM2FL, start: TR02SDT, end: TR02EDT, of: Part 2}
      - {set: safety3, flag: TRTEMAFL, start: TR01SDT, end: TR02EDT, of: examplib}
      - {set: examplib, flag: TRTEMAFL, start: ACTSDT, end: ACTEDT, of: examplib}
    population: "{set}"

- {table: 14.3.1.17, extends: 14.3.1.10, <<: *other_rate, where: "{flag} = 'Y'"}
- {table: 14.3.1.18, extends: 14.3.1.3, <<: *other, sort_by: ~}
- {table: 14.3.1.19, extends: 14.3.1.8, <<: *other}

- {table: 14.3.2.7, extends: 14.3.2.1, <<: *other, where: "{flag} = 'Y' and AESER = 'Y'"}
- {table: 14.3.2.8, extends: 14.3.2.2, <<: *other, where: "{flag} = 'Y' and AEACN = 'DRUG WITHDRAWN'"}
- {table: 14.3.2.9, extends: 14.3.2.4, <<: *other}
- {table: 14.3.2.10, extends: 14.3.2.6, <<: *other_rate, where: "{flag} = 'Y'"}
- {table: 14.3.2.11, extends: 14.3.2.5, <<: *other, where: "{flag} = 'Y' and AESI != ''"}
- table: 14.3.2.12
  extends: 14.3.2.3
  repeat: [{set: safety2, flag: TRTEM2FL}, {set: examplib, flag: TRTEMAFL}]
  population: "{set}"
  where: "{flag} = 'Y' and AEOUT = 'FATAL'"
  difference: ~
