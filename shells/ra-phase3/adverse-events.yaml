# Adverse events: to Week 14, to Week 26 censored at a switch, and long term in two groupings.
- base: events
  population: safety
  dataset: adae
  empty: No such adverse events were reported.

# Short term: subjects with an event.
- base: short-term
  extends: events
  repeat:
    - {span: Up to Week 14, flag: TE14FL, groups: week-14}
    - {span: "Up to Week 26, Censored at a Switch of Treatment", flag: TE26FL, groups: week-26}
  subtitle: "{span}"
  groups: "{groups}"
  where: "{flag} = 'Y'"
  total: true
  footnotes: A subject counts once in each row. {coding}

- table: 14.3.1.1.{index}.1
  extends: short-term
  title: Overview of Treatment-Emergent Adverse Events
  key: true
  analysis: counts
  rows: &overview
    - {label: Any adverse event}
    - {label: Any serious adverse event, where: AESER = 'Y'}
    - {label: Any severe adverse event, where: AESEV = 'SEVERE'}
    - {label: Any event possibly related to study drug, where: AEREL = 'RELATED'}
    - {label: Any event of special interest, where: AESIFL = 'Y'}
    - {label: Any event leading to discontinuation of study drug, where: AEACN = 'DRUG WITHDRAWN'}
    - {label: Any event leading to death, where: AEOUT = 'FATAL'}

- base: terms
  extends: short-term
  with: {kind: Treatment-Emergent Adverse Events}
  title: "{kind} by System Organ Class and Preferred Term"
  analysis: incidence
  by: [AEBODSYS, AEDECOD]
  any: Any adverse event

- {table: "14.3.1.1.{index}.2", extends: terms}
- table: 14.3.1.1.{index}.3
  extends: terms
  <<: &serious
    with: {kind: Serious Treatment-Emergent Adverse Events}
    where+: AESER = 'Y'
    any: Any serious adverse event
    key: true
- table: 14.3.1.1.{index}.4
  extends: terms
  <<: &severe
    with: {kind: Severe Treatment-Emergent Adverse Events}
    where+: AESEV = 'SEVERE'
    any: Any severe adverse event
- table: 14.3.1.1.{index}.5
  extends: terms
  <<: &related
    with: {kind: Adverse Events Possibly Related to Study Drug}
    where+: AEREL = 'RELATED'
    any: Any event possibly related to study drug
- table: 14.3.1.1.{index}.6
  extends: terms
  <<: &stopped
    with: {kind: Adverse Events Leading to Discontinuation of Study Drug}
    where+: AEACN = 'DRUG WITHDRAWN'
    any: Any event leading to discontinuation of study drug
- table: 14.3.1.1.{index}.7
  extends: terms
  <<: &fatal
    with: {kind: Adverse Events Leading to Death}
    where+: AEOUT = 'FATAL'
    any: Any event leading to death
    key: true
- table: 14.3.1.1.{index}.8
  extends: terms
  with: {kind: Adverse Events in at Least 2% of Any Group}
  threshold: {at_least: 2}
- table: 14.3.1.1.{index}.9
  extends: terms
  with: {kind: "Treatment-Emergent Adverse Events by Maximum Severity,"}
  title: "{kind} System Organ Class and Preferred Term"
  maximum: {variable: AESEV, categories: {MILD: Mild, MODERATE: Moderate, SEVERE: Severe}}
- table: 14.3.1.1.{index}.10
  extends: terms
  with: {kind: "Treatment-Emergent Adverse Events by Maximum Relationship,"}
  title: "{kind} System Organ Class and Preferred Term"
  maximum:
    variable: AEREL
    categories: {NOT RELATED: No reasonable possibility, RELATED: Reasonable possibility}

- base: frequent
  extends: terms
  title: "{kind} in More Than 2% of Any Group, in Order of Frequency"
  by: AEDECOD
  threshold: {above: 2}
  sort: frequency
  sort_by: Veltacitinib 15 mg QD
  empty: No term was reported in more than 2% of any group.
- {table: "14.3.1.1.{index}.11", extends: frequent}
- {table: "14.3.1.1.{index}.12", extends: frequent, <<: *related}

- table: 14.3.1.1.{index}.13
  extends: short-term
  title: Overview of Adverse Events of Special Interest, with Risk Differences
  analysis: incidence
  by:
    - &interest
      label: Event of Special Interest
      across:
        [SERINF, CQ01NAM, CQ02NAM, CQ03NAM, CQ04NAM, CQ05NAM, CQ06NAM, CQ07NAM, CQ08NAM, CQ09NAM, CQ10NAM,
         CQ11NAM, CQ12NAM, CQ13NAM, CQ14NAM, CQ15NAM, ANYADJ, CVGROUP, TEADJ]
      categories:
        [Serious infection, Opportunistic infection, Possible malignancy, Malignancy, Non-melanoma skin cancer,
         Malignancy other than non-melanoma skin cancer, Lymphoma, Hepatic disorder, Gastrointestinal perforation,
         Anaemia, Neutropenia, Lymphopenia, Herpes zoster, Creatine phosphokinase elevation, Renal dysfunction,
         Tuberculosis, Any adjudicated cardiovascular event, Major adverse cardiovascular event,
         Death of undetermined cause, Other cardiovascular event, Venous thromboembolism, Other venous thrombosis,
         Arterial thromboembolism]
  any: Any event of special interest
  difference: wald
  references: &both [Placebo, Oramumab 40 mg EOW]
  compared_arms: Veltacitinib 15 mg QD
  page: {font_size: 8}
  footnotes+: &overlap >-
    An event can belong to several groups. A major adverse cardiovascular event is cardiovascular death, or
    non-fatal myocardial infarction or stroke.
- table: 14.3.1.1.{index}.14
  extends: terms
  <<: &special
    with: {kind: Adverse Events of Special Interest}
    by: [*interest, AEBODSYS, AEDECOD]
    any: Any event of special interest
    footnotes+: *overlap

# Sensitivity: by randomised treatment, with no limit after the last dose.
- base: as-randomised
  extends: short-term
  repeat:
    - {span: Up to Week 14, flag: ALL14FL}
    - {span: "Up to Week 26, Censored at a Switch of Treatment", flag: ALL26FL}
  population: fas
  groups: planned
  footnotes+: Events count however long after the last dose they began.
- table: 14.3.1.1.{index}.15
  extends: as-randomised
  title: Overview of All Adverse Events after the First Dose, by Randomised Treatment
  analysis: counts
  rows: *overview
- table: 14.3.1.1.{index}.16
  extends: as-randomised
  title: All Adverse Events after the First Dose by Organ Class and Preferred Term, by Randomised Treatment
  analysis: incidence
  by: [AEBODSYS, AEDECOD]
  any: Any adverse event

# Long term: events per 100 patient-years.
- base: long-term
  extends: events
  repeat:
    - span: All Study Drug Exposure, by Drug at Onset
      set: safety
      groups: drug
      rule: TRTEMFL = 'Y'
      note: "{both_drugs}"
      references: *both
      compared: Veltacitinib 15 mg QD
      exposure: {label: "the time from the first to the last dose of the drug, counting both days"}
    - span: Long-Term Study Drug
      set: long-term
      groups: long-term
      rule: TRTEMFL = 'Y' and ASTDT >= LONGSDT
      note: The long-term drug is the one after a switch, or else the first. {as_treated}
      references: ["Oramumab, No Switch"]
      compared: [Veltacitinib after Placebo, "Veltacitinib, No Switch", Veltacitinib after Oramumab, Oramumab after Veltacitinib]
      exposure:
        start: LONGSDT
        label: the time from the first to the last dose of the long-term drug, counting both days
  population: "{set}"
  groups: "{groups}"
  subtitle: "{span}"
  where: "{rule}"
  analysis: rates
  exposure: "{exposure}"
  outside: count
  total: true
  footnotes: "{note} {coding}"

- table: 14.3.1.2.{index}.1
  extends: long-term
  title: Overview of Treatment-Emergent Adverse Events per 100 Patient-Years
  key: true
  rows: *overview

- base: term-rates
  extends: long-term
  with: {kind: Treatment-Emergent Adverse Events}
  title: "{kind} per 100 Patient-Years by System Organ Class and Preferred Term"
  by: [AEBODSYS, AEDECOD]
  any: Any adverse event

- {table: "14.3.1.2.{index}.2", extends: term-rates}
- {table: "14.3.1.2.{index}.3", extends: term-rates, <<: *serious}
- {table: "14.3.1.2.{index}.4", extends: term-rates, <<: *severe}
- {table: "14.3.1.2.{index}.5", extends: term-rates, <<: *related}
- {table: "14.3.1.2.{index}.6", extends: term-rates, <<: *stopped}
- {table: "14.3.1.2.{index}.7", extends: term-rates, <<: *fatal}
- table: 14.3.1.2.{index}.8
  extends: long-term
  title: Overview of Adverse Events of Special Interest per 100 Patient-Years, with Rate Differences
  by: [*interest]
  any: Any event of special interest
  page: {font_size: 8}
  difference: wald
  references: "{references}"
  compared_arms: "{compared}"
  footnotes+: *overlap
- {table: "14.3.1.2.{index}.9", extends: term-rates, <<: *special}

- table: 14.3.2.1
  extends: standard/deaths
  title: Deaths by First Treatment
  key: true
  difference: ~
  total: true
  rows:
    - {label: All deaths, heading: false, by: DTHCAUS}
    - {label: Before any switch of treatment, where: NEWDT is missing}
    - {label: After a switch of treatment, where: NEWDT is not missing}
    - label: Up to 30 days after the last dose (70 for oramumab)
      where: DTHDT - TRTEDT <= ifelse(coalesce(NEWTRT, TRT01A) = 'Oramumab', 70, 30)
    - {label: Later than that, where: "DTHDT - TRTEDT > ifelse(coalesce(NEWTRT, TRT01A) = 'Oramumab', 70, 30)"}
    - {label: Date of death or of last dose not recorded, where: DTHDT - TRTEDT is missing}
