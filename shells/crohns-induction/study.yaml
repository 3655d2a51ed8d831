# An invented trial; its data comes from recipe.yaml.
format: 1
study: EX-433
title: Examplib Induction in Moderately to Severely Active Crohn's Disease
sponsor: Example Pharma
cutoff: 2025-06-30
dictionaries: {MedDRA: "26.1", WHODrug: March 2025}
conventions: {terms: words}
placeholders:
  coding: Coded with MedDRA {MedDRA}.
  CDAI: CDAI = Crohn's Disease Activity Index
  SES: SES-CD = Simple Endoscopic Score for Crohn's Disease
  IBDQ: IBDQ = Inflammatory Bowel Disease Questionnaire
  FACIT: FACIT = Functional Assessment of Chronic Illness Therapy
contents:
  14.1.1: Populations, Disposition and Deviations
  14.1.2: Baseline Characteristics
  14.1.3: Medical History and Medications
  14.1.4: Exposure and Compliance
  14.2.1: Co-Primary Endpoints
  14.2.2: Sensitivity Analyses of the Co-Primary Endpoints
  14.2.3: Ranked Secondary Endpoints
  14.2.4: Sensitivity Analyses of the Ranked Secondary Endpoints
  14.2.5: Multiple Testing
  14.2.6: Subgroups
  14.2.7: Other Endpoints of Part 1
  14.2.8: Endpoints of Part 2
  14.3.2: Deaths, Other Serious and Significant Adverse Events
  14.3.4: Laboratory Values
  14.3.5: Vital Signs
  16.2.9: Vital Signs
page: {allow: small-text}    # the widest tables are in 8 points

groups:
  planned: {variable: TRT01P, arms: &arms [Placebo, Examplib 45 mg], control: Placebo}
  actual: {variable: TRT01A, arms: *arms, control: Placebo}
  cohorts:
    variable: TRT02P
    arms: {Examplib 45 mg: Placebo / Examplib 45 mg, Examplib 30 mg: Examplib 45 mg / 30 mg}
  actual2: {variable: TRT02A, arms: {Examplib 45 mg: "Cohort 1: Examplib 45 mg", Examplib 30 mg: "Cohort 2: Examplib 30 mg"}}
  extended: {variable: TRT01A, arms: {Examplib 45 mg: Examplib in Both Parts}}
  examplib:
    variable: ACTFROM
    arms: {Part 1: Examplib from Part 1, Part 2: Examplib from Part 2}
    pooled: {All Examplib: [Part 1, Part 2]}

populations:
  randomised: {label: All Randomised Subjects, where: RANDFL = 'Y', groups: planned}
  itt: {label: "ITT1: Intent-to-Treat Population of Part 1", where: ITTFL = 'Y'}
  pp: {label: Per-Protocol Population, where: PPROTFL = 'Y'}
  steroids: {label: ITT1 Subjects Taking Corticosteroids at Baseline, where: ITTFL = 'Y' and STEROID = 'Yes'}
  eim: {label: ITT1 Subjects with Extra-Intestinal Manifestations at Baseline, where: ITTFL = 'Y' and EIMFL = 'Y'}
  fistulas: {label: ITT1 Subjects with Draining Fistulas at Baseline, where: ITTFL = 'Y' and FISTFL = 'Y'}
  colon: {label: ITT1 Subjects with a Colonic Histologic Score above 2 at Baseline, where: ITTFL = 'Y' and CGHASBL > 2}
  ileum: {label: ITT1 Subjects with an Ileal Histologic Score above 2 at Baseline, where: ITTFL = 'Y' and IGHASBL > 2}
  ulcers: {label: ITT1 Subjects with an Ulcerated Surface at Baseline, where: ITTFL = 'Y' and ULCERBL >= 1}
  wide_ulcers: {label: ITT1 Subjects with an Ulcerated Surface Subscore of 2 or More at Baseline, where: ITTFL = 'Y' and ULCERBL >= 2}
  passable: {label: ITT1 Subjects with Narrowing Subscores of 0 to 2 in All Segments at Baseline, where: ITTFL = 'Y' and NARROWBL <= 2}
  narrowed: {label: ITT1 Subjects with a New Narrowing Subscore of 3 at Week 12, where: ITTFL = 'Y' and NARROWFL = 'Y'}
  stool_counts: {label: ITT1 Subjects outside Egypt and Israel, where: "ITTFL = 'Y' and COUNTRY not in ('EGY', 'ISR')"}
  itt2: &itt2 {label: "ITT2: Intent-to-Treat Population of Part 2", where: ITT2FL = 'Y', groups: cohorts}
  steroids2: {<<: *itt2, label: ITT2 Subjects Taking Corticosteroids at Week 12, where: ITT2FL = 'Y' and PRED12 > 0}
  fistulas2: {<<: *itt2, label: ITT2 Subjects with Draining Fistulas at Baseline, where: ITT2FL = 'Y' and FISTFL = 'Y'}
  any_fistulas2:
    {<<: *itt2, label: ITT2 Subjects with Draining Fistulas at Baseline or Week 12,
     where: ITT2FL = 'Y' and (FISTFL = 'Y' or FIST12FL = 'Y')}
  colon2: {<<: *itt2, label: ITT2 Subjects with a Colonic Histologic Score above 2 at Baseline, where: ITT2FL = 'Y' and CGHASBL > 2}
  ileum2: {<<: *itt2, label: ITT2 Subjects with an Ileal Histologic Score above 2 at Baseline, where: ITT2FL = 'Y' and IGHASBL > 2}
  ulcers2: {<<: *itt2, label: ITT2 Subjects with an Ulcerated Surface at Baseline, where: ITT2FL = 'Y' and ULCERBL >= 1}
  wide_ulcers2:
    {<<: *itt2, label: ITT2 Subjects with an Ulcerated Surface Subscore of 2 or More at Baseline,
     where: ITT2FL = 'Y' and ULCERBL >= 2}
  stool_counts2: {<<: *itt2, label: ITT2 Subjects outside Egypt and Israel, where: "ITT2FL = 'Y' and COUNTRY not in ('EGY', 'ISR')"}
  safety: {label: "SA1: Safety Population of Part 1", where: SAFFL = 'Y', groups: actual}
  safety2: {label: "SA2: Safety Population of Part 2", where: ITT2FL = 'Y', groups: actual2}
  safety3: {label: "SA3: Subjects on Examplib in Both Parts", where: ITT2FL = 'Y' and TRT01A = 'Examplib 45 mg', groups: extended}
  treated: {label: All Treated Subjects, where: SAFFL = 'Y', groups: actual}
  examplib: {label: All-Examplib Safety Population, where: ACTSDT is not missing, groups: examplib}

periods:
  - {label: Part 1, start: TR01SDT, end: TR01EDT, treatment: TRT01A}
  - {label: Part 2, start: TR02SDT, end: TR02EDT, treatment: TRT02A}

# First, target and last study day. Both tables count from the first dose of Part 1.
windows:
  part1: {Baseline: 1, Week 2: [2, 15, 22], Week 4: [23, 29, 43], Week 8: [44, 57, 71], Week 12: [72, 85, 113]}
  part2: {Week 16: [72, 113, 127], Week 20: [128, 141, 155], Week 24: [156, 169, 197]}

derive:
  ADSL:
    # Populations and treatment received.
    - compute: {into: ITT2FL, value: TR02SDT is not missing, note: ''}
    - lookup: {into: MAJORFL, dataset: addv, where: DVMAJFL = 'Y', take: any, note: ''}
    - compute: {into: PPROTFL, value: ITTFL = 'Y' and MAJORFL = 'N', note: The per-protocol population is ITT1 less the subjects with a major deviation.}
    - as_treated: &treated {into: TRT01A, take: most_frequent, dataset: adex, doses: EXTAKEN, where: APERIOD = 1, note: ''}
    - as_treated: {<<: *treated, into: TRT02A, where: APERIOD = 2}
    - compute: {into: TRTSEQA, value: "catx(' / ', TRT01A, TRT02A)", note: ''}
    - lookup: &active {into: ACTSDT, dataset: adex, where: EXTRT != 'Placebo' and EXTAKEN > 0, value: ASTDT, take: min, note: ''}
    - lookup: {<<: *active, into: ACTEDT, value: AENDT, take: max}
    - compute: {into: ACTFROM, cases: {Part 2: ACTSDT >= TR02SDT, Part 1: ACTSDT is not missing}, note: ''}
    - compliance: &compliance
        {into: TR01CMP, dataset: adex, where: APERIOD = 1, taken: EXTAKEN, expected: EXPLAN,
         note: Compliance is the tablets taken as a percentage of those that should have been taken.}
    - compliance: {<<: *compliance, into: TR02CMP, where: APERIOD = 2}
    # The intercurrent events. Corticosteroids count only within their own part.
    - lookup: &event
        into: STERDT
        dataset: adcdmed
        where: >
          RISEFL = 'Y' and ASTDT >= TRTSDT and (nmiss(TR02SDT, MAINTDT) = 2 or ASTDT < min(TR02SDT, MAINTDT))
          and (DAILY is missing or TOTAL > ATBASE or KIND = 'Oral' and ASTDT >= TRTSDT + 70)
        value: ASTDT
        take: min
        note: ''
    - lookup:
        <<: *event
        into: STER2DT
        where: >
          RISEFL = 'Y' and ASTDT >= TR02SDT and (MAINTDT is missing or ASTDT < MAINTDT)
          and (DAILY is missing or TOTAL > ATBASE and (KIND != 'Oral' or ATBASE = 0 or TOTAL > ATWEEK12)
          or KIND = 'Oral' and ASTDT >= TRTSDT + 154)
    - lookup: {<<: *event, into: OTHERDT, where: EOTSTT = 'DISCONTINUED' and ASTDT >= TRTEDT and TAKINGFL = 'N'}
    - lookup: &oral {into: PREDBL, dataset: adcm, value: PREDDOSE, take: sum, during: TRTSDT - 1, note: ''}
    - lookup: {<<: *oral, into: PRED12, during: TR02SDT - 1, where: TR02SDT is not missing}
    # Baseline values, and the findings at Week 12 that define a population.
    - lookup: &first {into: CDAIBL, dataset: adcdais, where: ABLFL = 'Y', value: AVAL, note: ''}
    - lookup: {<<: *first, into: SFBL, dataset: adcdai14, where: ABLFL = 'Y' and PARAMCD = 'SF'}
    - lookup: {<<: *first, into: APBL, dataset: adcdai14, where: ABLFL = 'Y' and PARAMCD = 'AP'}
    - lookup: {<<: *first, into: CGHASBL, dataset: adeff, where: ABLFL = 'Y' and PARAMCD = 'CGHAS'}
    - lookup: {<<: *first, into: IGHASBL, dataset: adeff, where: ABLFL = 'Y' and PARAMCD = 'IGHAS'}
    - lookup: {<<: *first, into: ULCERBL, dataset: adses, take: max, where: ABLFL = 'Y' and PARAMCD contains 'ULC'}
    - lookup: {<<: *first, into: NARROWBL, dataset: adses, take: max, where: ABLFL = 'Y' and PARAMCD contains 'NAR'}
    - lookup: {<<: *first, into: ILEUMBL, dataset: adses, take: max, where: ABLFL = 'Y' and PARAM contains 'Ileum'}
    - lookup: {<<: *first, into: COLONBL, dataset: adses, take: max, where: ABLFL = 'Y' and PARAM not contains 'Ileum'}
    - compute:
        into: CDLOC
        cases: {Ileal: COLONBL = 0, Colonic: ILEUMBL = 0 and COLONBL > 0, Ileocolonic: ILEUMBL > 0 and COLONBL > 0}
        note: Disease location is that of the segments with an SES-CD above 0 at baseline.
    - compute: {into: FCPGR1, cases: {≤250: FCPBL <= 250, '>250': FCPBL > 250}, note: ''}
    - lookup: &found {into: EIMFL, dataset: adeim, where: ABLFL = 'Y' and AVAL = 1, take: any, note: ''}
    - lookup: {<<: *found, into: EIM12FL, where: AVISITN = 12 and AVAL = 1}
    - lookup: {<<: *found, into: FIST12FL, dataset: adeff, where: AVISITN = 12 and PARAMCD = 'FISTULA' and AVAL > 0}
    - lookup: {<<: *found, into: NARROWFL, dataset: adses, where: AVISITN = 12 and PARAMCD contains 'NAR' and AVAL = 3 and BASE < 3}
    - lookup: &stay {into: HOCD1FL, dataset: adho, take: any, note: '', where: PART = 1 and HODECOD != 'Other cause'}
    - lookup: {<<: *stay, into: HOSP1FL, where: PART = 1}
    - lookup: {<<: *stay, into: SURG1FL, where: PART = 1 and HOSURGFL = 'Y'}
    - lookup: {<<: *stay, into: HOCD2FL, where: PART = 2 and HODECOD != 'Other cause'}
    - lookup: {<<: *stay, into: HOSP2FL, where: PART = 2}
    - lookup: {<<: *stay, into: SURG2FL, where: PART = 2 and HOSURGFL = 'Y'}
  ADHO:
    - compute:
        into: PART
        value: >
          ifelse(ASTDT < TRTSDT or MAINTDT is not missing and ASTDT >= MAINTDT, .,
          ifelse(TR02SDT is not missing and ASTDT >= TR02SDT, ifelse(ASTDT <= max(TR02EDT, TRTSDT + 168), 2, .),
          ifelse(TR02SDT is not missing or ASTDT <= max(TR01EDT, TRTSDT + 84), 1, .)))
        note: >
          A stay belongs to the part in which it began. A part lasts until the next part or the maintenance
          study; for a subject who enters neither, to its last dose or its last planned day, whichever is later.

  # Medications. Oral corticosteroids are added up as prednisone; each rectal one stands alone.
  ADCM:
    - equivalent_dose: {of: prednisone, into: PREDDOSE, where: &tablets CMCLAS = "Corticosteroids for Crohn's disease", note: ''}
    - compute: {into: KIND, where: *tablets, value: "'Oral'", note: ''}
    - compute: {into: KIND, where: CMCLAS = 'Rectal corticosteroids', value: CMDECOD, note: ''}
    - compute: {into: DAILY, where: KIND != '', value: "ifelse(KIND = 'Oral', PREDDOSE, CMDOSE)", note: ''}
    - partial_dates:
        {start: CMSTDTC, end: CMENDTC, start_at: first, start_into: FIRSTDT, end_into: LASTDT,
         note: "An incomplete start date is taken as its first possible day, and an end date as its last."}
    - concomitant: &concomitant
        into: ONTRT1FL
        periods: 1
        start: FIRSTDT
        end: LASTDT
        lag: 30
        until: MAINTDT - 1
        note: >
          A prior medication was started before the first dose. A concomitant one was taken from the first dose
          of Part 1 to 30 days after its last, and before Part 2 or the maintenance study.
    - concomitant:
        <<: *concomitant
        into: ONTRT2FL
        prior_into: PRE2FL
        periods: 2
        note: A concomitant medication was taken from the first dose of Part 2 to 30 days after its last, and before the maintenance study.
  ADCDMED:
    - from: ADCM
    - keep: {where: "KIND != '' or CMCLAS in (\"Biologics for Crohn's disease\", 'Immunosuppressants', 'Investigational drugs')", note: ''}
    - lookup: {into: TAKINGFL, dataset: adcm, by: CMDECOD, during: ASTDT - 1, take: any, note: ''}
    - lookup: &total {into: TOTAL, dataset: adcm, by: KIND, value: DAILY, take: sum, during: ASTDT, note: ''}
    - lookup: {<<: *total, into: BEFORE, during: ASTDT - 1}
    - lookup: {<<: *total, into: ATBASE, during: TRTSDT - 1}
    - lookup: {<<: *total, into: ATWEEK12, during: TR02SDT - 1}
    - compute: {into: ATBASE, value: "coalesce(ATBASE, 0)", note: ''}
    - compute: {into: ATWEEK12, value: "coalesce(ATWEEK12, 0)", note: ''}
    - compute: {into: RISEFL, value: "KIND != '' and (DAILY is missing or TOTAL > coalesce(BEFORE, 0))", note: ''}
  # The oral dose at Weeks 12 and 24. It is always known while on study, so it is never imputed.
  ADWEEK12: [from: ADSL, compute: {into: AVISITN, value: 12, note: ''}]
  ADWEEK24: [from: ADSL, keep: {where: ITT2FL = 'Y', note: ''}, compute: {into: AVISITN, value: 24, note: ''}]
  ADDOSE:
    - from: [ADWEEK12, ADWEEK24]
    - lookup:
        {into: ADT, dataset: adcdai14, by: AVISITN, value: ADT, take: max, note: '',
         where: "PARAMCD in ('COMPLIC', 'ANTIDIAR', 'ABDMASS') and AVAL is not missing"}
    - compute: {into: ADT, value: "coalesce(ADT, TRTSDT + 7 * AVISITN)", note: ''}
    - keep: {where: "EOSDT is missing or ADT <= EOSDT or DCSREAS = 'COVID-19 restrictions'", note: ''}
    - lookup: {<<: *oral, into: AVAL, during: "min(ADT, EOSDT)"}
    - compute:
        into: AVAL
        value: coalesce(AVAL, 0)
        note: The corticosteroid dose is the daily total, as prednisone, in the medication records on the day of the visit.
    - compute: {into: BASE, value: "coalesce(PREDBL, 0)", note: ''}
    - compute: {into: PARAMCD, value: "'PRED'", note: ''}
    - compute: {into: AVISIT, value: "catx(' ', 'Week', AVISITN)", note: ''}
    - &target {compute: {into: AWTARGET, value: 7 * AVISITN + 1, note: ''}}

  # The components of CDAI on each date of a visit, with diary means by the "14-4" and "9-2" approaches.
  ADBODY:
    - from: [ADLB, ADVS]
    - keep: {where: "PARAMCD in ('HCT', 'WEIGHT') and AVAL is not missing", note: ''}
  ADBODY0:    # nothing after the first dose enters a baseline
    - from: ADBODY
    - diary: &latest
        parameters: [HCT, WEIGHT]
        visits: {dataset: adcdai, where: "PARAMCD in ('COMPLIC', 'ANTIDIAR', 'ABDMASS') and ADT <= TRTSDT"}
        days: 1
        visit_day: true
        same_day: mean
        note: ''
  ADBODY1:
    - from: ADBODY
    - diary:
        <<: *latest
        parameters: WEIGHT
        visits: &later {dataset: adcdai, where: "PARAMCD in ('COMPLIC', 'ANTIDIAR', 'ABDMASS') and ADT > TRTSDT"}
    - diary: {<<: *latest, parameters: HCT, visits: *later, days_after: 7}
  ADLOOSE:    # 1 on a day with any very soft or liquid stool
    - from: ADCDAI
    - keep: {where: PARAMCD = 'SF', note: ''}
    - compute: {into: AVAL, value: 1 * (AVAL > 0), note: ''}
    - compute: {into: PARAMCD, value: "'LOOSE'", note: ''}
  ADCDAI14:
    - from: [ADCDAI, ADLOOSE, ADBODY0, ADBODY1]
    - diary: &diary
        parameters: [SF, AP, WB, TSF, LOOSE]
        visits: {dataset: adcdai, where: "PARAMCD in ('COMPLIC', 'ANTIDIAR', 'ABDMASS')"}
        days: 7
        within: 14
        at_least: 4
        same_day: highest
        skip: {dataset: adsescd, before: 1, after: 2}
        concerns: PARAMCD in ('SF', 'AP', 'WB', 'TSF', 'LOOSE')
        note: Diary scores use the latest 7 of the 14 days before a visit (at least 4), less the 4 days around an endoscopy.
    - windows: &part1
        table: part1
        where: TR02SDT is missing or ADT <= TR02SDT
        together: &cdai [SF, AP, WB, COMPLIC, ANTIDIAR, ABDMASS, HCT, WEIGHT]
        note: ''
    - windows: &part2 {table: part2, where: ADT > TR02SDT, together: *cdai, note: ''}
    - &chosen {keep: {where: AVISIT != '' and (ANL01FL = 'Y' or AREASND != ''), note: ''}}
  ADCDAI92:
    - from: [ADCDAI, ADBODY0, ADBODY1]
    - keep: {where: PARAMCD != 'TSF', note: ''}
    - diary:
        <<: *diary
        parameters: [SF, AP, WB]
        within: 9
        consecutive: 3
        skip: {dataset: adsescd, before: 1}
        note: >
          Diary scores use the latest 7 of the 9 days before a visit (at least 4, or 3 in a row), less the
          day of an endoscopy and the day before.
    - windows: *part1
    - windows: *part2
    - *chosen

  # Each window takes one assessment whole, and only the weeks at which it was due are analysed.
  ADSES:
    - from: ADSESCD
    - windows:
        <<: *part1
        together: &segments
          [SIZEIL, ULCIL, AFFIL, NARIL, SIZERC, ULCRC, AFFRC, NARRC, SIZETC, ULCTC, AFFTC, NARTC, SIZELC,
           ULCLC, AFFLC, NARLC, SIZERE, ULCRE, AFFRE, NARRE]
    - windows: {<<: *part2, together: *segments}
    - *chosen
    - keep: {where: "AVISITN in (0, 12, 24)", note: ''}
  ADIBDQ:
    - windows:
        <<: *part1
        together: &questions
          [IBDQ01, IBDQ02, IBDQ03, IBDQ04, IBDQ05, IBDQ06, IBDQ07, IBDQ08, IBDQ09, IBDQ10, IBDQ11, IBDQ12,
           IBDQ13, IBDQ14, IBDQ15, IBDQ16, IBDQ17, IBDQ18, IBDQ19, IBDQ20, IBDQ21, IBDQ22, IBDQ23, IBDQ24,
           IBDQ25, IBDQ26, IBDQ27, IBDQ28, IBDQ29, IBDQ30, IBDQ31, IBDQ32]
    - windows: {<<: *part2, together: *questions}
    - *chosen
    - &asked {keep: {where: "AVISITN in (0, 4, 12, 24)", note: ''}}
  ADFACIT:
    - windows:
        <<: *part1
        together: &fatigue
          [FACIT01, FACIT02, FACIT03, FACIT04, FACIT05, FACIT06, FACIT07, FACIT08, FACIT09, FACIT10, FACIT11,
           FACIT12, FACIT13]
    - windows: {<<: *part2, together: *fatigue}
    - *chosen
    - *asked
  ADWPAI:
    - windows: {<<: *part1, together: &work [WPAI1, WPAI2, WPAI3, WPAI4, WPAI5, WPAI6]}
    - windows: {<<: *part2, together: *work}
    - *chosen
    - *asked
  ADCSS:
    - windows:
        <<: *part1
        together: &symptoms [CSS01, CSS02, CSS03, CSS04, CSS05, CSS06, CSS07, CSS08, CSS09, CSS10, CSS11, CSS12, CSS13, CSS14]
    - windows: {<<: *part2, together: *symptoms}
    - *chosen
    - *asked
  ADEIM:
    - windows:
        <<: *part1
        together: &signs
          [EIM01, EIM02, EIM03, EIM04, EIM05, EIM06, EIM07, EIM08, EIM09, EIM10, EIM11, EIM12, EIM13, EIM14,
           EIM15, EIM16]
    - windows: {<<: *part2, together: *signs}
    - *chosen
  ADEFF:
    - &window1 {windows: {<<: *part1, together: ~}}
    - &window2 {windows: {<<: *part2, together: ~}}
    - *chosen
    - keep:
        where: >
          AVISITN in (0, 12, 24) or PARAMCD = 'HSCRP' or PARAMCD = 'FCP' and AVISITN = 16
          or AVISITN = 4 and PARAMCD not in ('CGHAS', 'IGHAS', 'FISTULA')
        note: ''

  # Totals become parameters, so that each is imputed as one.
  ADCDAIS:
    - from: {endpoint: cdai_14}
    - &total_cdai {compute: {into: PARAMCD, value: "'CDAI'", note: ''}}
    - &reason {compute: {into: AREASND, value: AREASON, note: ''}}
    - *target
  ADCDAIS9: [from: {endpoint: cdai_9}, *total_cdai, *reason, *target]
  ADIBDQS: [from: {endpoint: ibdq_total}, compute: {into: PARAMCD, value: "'IBDQ'", note: ''}, *reason, *target]
  ADFACITS: [from: {endpoint: facit_total}, compute: {into: PARAMCD, value: "'FACITF'", note: ''}, *reason, *target]
  ADEIMS: [from: {endpoint: any_eim}, compute: {into: PARAMCD, value: "'EIM'", note: ''}, *reason, *target]
  ADRESP2: [from: {endpoint: [response2, enhanced2, pro_remission2, remission2, cr100_2], estimand: events2}]
  ADTTE:
    - from: ADRESP2
    - keep: {where: AVISITN = 16 and ITT2FL = 'Y', note: ''}
    - lookup: {into: EVENTDT, dataset: adresp2, by: PARAMCD, where: AVISITN > 12 and AVAL = 1, value: ADT, take: min, note: ''}
    - lookup: {into: SEENDT, dataset: adresp2, by: PARAMCD, where: AVISITN > 12 and DTYPE = '', value: ADT, take: max, note: ''}
    - time_to_event:
        start: TR02SDT
        event: EVENTDT
        censor: coalesce(SEENDT, TR02SDT)
        note: >
          Time runs from the first dose of Part 2. A subject who never responded is censored at the last
          assessment before any intercurrent event.

  ADAE:
    - partial_dates:
        start: AESTDTC
        end: AEENDTC
        first_dose: [TR01SDT, TR02SDT]
        note: An event with an incomplete onset date is treatment-emergent unless its dates rule that out.
    - emergent:
        <<: &emergent {lag: 30, until: MAINTDT - 1, partial_start: AESTDTC}
        periods: 1
        note: >
          Treatment-emergent events begin from the first dose of Part 1 to 30 days after its last, and before
          Part 2 or the maintenance study.
    - emergent:
        <<: *emergent
        into: TRTEM2FL
        periods: 2
        note: Treatment-emergent events begin from the first dose of Part 2 to 30 days after its last, and before the maintenance study.
    - emergent:
        <<: *emergent
        into: TRTEMAFL
        first_dose: ACTSDT
        last_dose: ACTEDT
        note: Treatment-emergent events begin from the first dose of examplib to 30 days after the last, and before the maintenance study.
    - compute:
        into: EMERGED
        cases: {Parts 1 and 2: TRTEMFL = 'Y' and TRTEM2FL = 'Y', Part 1: TRTEMFL = 'Y', Part 2: TRTEM2FL = 'Y'}
        note: ''
    - compute:
        into: AESI
        label: Event of special interest
        value: >
          catx('; ', ifelse(AEBODSYS = 'Infections and infestations' and AESER = 'Y', 'Serious infection', ''),
          CQ01NAM, CQ02NAM, CQ03NAM, CQ05NAM, CQ06NAM, CQ07NAM, CQ08NAM, CQ09NAM, CQ10NAM, CQ11NAM,
          CQ12NAM, CQ14NAM, AEADJ)
        note: >
          Events of special interest are serious infections, those found by the sponsor's MedDRA queries, and
          adjudicated perforations, cardiovascular events and thromboses.

  # Laboratory values and vital signs in Part 1, in Part 2 and on examplib. Each has its own baseline,
  # taken by BASEDT, and the values after FROMDT.
  ADLBW:
    - from: ADLB
    - &own
      keep:
        where: AVAL is not missing and (MAINTDT is missing or ADT <= MAINTDT)
        note: Values after the day of the maintenance study's first dose are left out.
    - *window1
    - *window2
  ADVSW: [from: ADVS, *own, *window1, *window2]
  ADLB1:
    - from: ADLBW
    - &in_part1 {keep: {where: TR02SDT is missing or ADT <= TR02SDT, note: Values count up to the day of the first dose of Part 2.}}
    - baseline:
        reference: TRTSDT
        among: SAEFL != 'Y'
        note: Baseline is the last value by the day of the first dose, other than a test for a serious adverse event.
    - &after1 {keep: {where: ABLFL = 'Y' or ADT > TRTSDT, note: ''}}
    - &name {compute: {into: AVISIT, where: ABLFL = 'Y', value: "'Baseline'", note: ''}}
    - &number {compute: {into: AVISITN, where: ABLFL = 'Y', value: 0, note: ''}}
    - &change {change: {note: ''}}
    - &range {normal_range: {note: ''}}
    - &grade
      grade: {scale: ctcae-4.03, where: BASE is not missing, note: "Grades are those of NCI CTCAE version 4.03, from measured values only."}
    - &no_baseline
      grade:
        scale: ctcae-4.03
        where: BASE is missing
        note: With no baseline, values are graded by the limits of normal alone.
        terms:
          Creatinine increased:
            {parameter: CREAT, direction: high, grades: {1: AVAL > ULN, 2: AVAL > 1.5 * ULN, 3: AVAL > 3 * ULN, 4: AVAL > 6 * ULN}}
          Hemoglobin increased:
            {parameter: HGB, direction: high, units: {g/dL: {1: AVAL > ULN, 2: AVAL > ULN + 2, 3: AVAL > ULN + 4}}}
  ADLB2:
    - from: ADLBW
    - &in_part2 {keep: {where: ITT2FL = 'Y', note: ''}}
    - baseline: &baseline2
        reference: ifelse(TRT01P = 'Placebo', TR02SDT, TRTSDT)
        among: SAEFL != 'Y'
        note: >
          Baseline is the last value by the day of the first dose (of Part 2, for subjects randomised to placebo),
          other than a test for a serious adverse event.
    - &after2 {keep: {where: ABLFL = 'Y' or ADT > TR02SDT, note: ''}}
    - *name
    - *number
    - *change
    - *range
    - *grade
    - *no_baseline
  ADLBA:
    - from: ADLBW
    - &on_examplib {keep: {where: ACTSDT is not missing, note: ''}}
    - baseline:
        reference: ACTSDT
        among: SAEFL != 'Y'
        note: Baseline is the last value by the day of the first dose of examplib, other than a test for a serious adverse event.
    - &after3 {keep: {where: ABLFL = 'Y' or ADT > ACTSDT, note: ''}}
    - *name
    - *number
    - *change
    - *range
    - *grade
    - *no_baseline
  ADVS1:
    - from: ADVSW
    - *in_part1
    - baseline: {reference: TRTSDT, note: Baseline is the last value by the day of the first dose.}
    - *after1
    - *name
    - *number
    - *change
  ADVS2:
    - from: ADVSW
    - *in_part2
    - baseline:
        <<: *baseline2
        among: ~
        note: Baseline is the last value by the day of the first dose (of Part 2, for subjects randomised to placebo).
    - *after2
    - *name
    - *number
    - *change
  ADVSA:
    - from: ADVSW
    - *on_examplib
    - baseline: {reference: ACTSDT, note: Baseline is the last value by the day of the first dose of examplib.}
    - *after3
    - *name
    - *number
    - *change

endpoints:
  # Scores, from their components.
  cdai_14: {extends: standard/crohns_cdai, dataset: adcdai14, note: ''}
  cdai_9: {extends: standard/crohns_cdai, dataset: adcdai92, note: ''}
  ses_total: {extends: standard/sescd, <<: &scope {dataset: adses, where: &part1_visits AVISITN <= 12}, note: ''}
  any_eim:
    dataset: adeim
    value: >
      1 * (EIM01 + EIM02 + EIM03 + EIM04 + EIM05 + EIM06 + EIM07 + EIM08
      + EIM09 + EIM10 + EIM11 + EIM12 + EIM13 + EIM14 + EIM15 + EIM16 > 0)
    note: ''
  ibdq_total: {extends: standard/ibdq, dataset: adibdq}
  facit_total: {extends: standard/facitf, dataset: adfacit}

  # Responses in Part 1. `where` keeps Part 2 out of its models and imputations.
  remission:
    {extends: standard/crohns_cdai_remission, dataset: adcdais, parameters: {CROHNS_CDAI: CDAI},
     where: *part1_visits}
  remission_9: {extends: remission, dataset: adcdais9}
  cr100: {extends: standard/cr100, dataset: adcdais, parameters: {CROHNS_CDAI: CDAI}, where: *part1_visits}
  pro_remission:
    extends: standard/sf_ap_remission
    label: Clinical remission per PROs
    dataset: adcdai14
    where: *part1_visits
    note: >
      Clinical remission per patient-reported outcomes (PROs) is a daily average of at most 2.8 very soft
      or liquid stools and a pain score of at most 1, with neither above baseline.
  pro_remission_9: {extends: pro_remission, dataset: adcdai92}
  response: {extends: standard/sf_ap_response, dataset: adcdai14, where: *part1_visits}
  enhanced: {extends: standard/sf_ap_enhanced_response, dataset: adcdai14, where: *part1_visits}
  endo_response: {extends: standard/sescd_response, <<: *scope}
  endo_remission: {extends: standard/sescd_remission, <<: *scope}
  endo_halved: {label: &halved "Fall in SES-CD of over 50%, or endoscopic remission", value: pchg(ses_total) < -50 or endo_remission, note: ''}
  endo_either: {label: Endoscopic response or endoscopic remission, value: endo_response or endo_remission, note: ''}
  ses_low: {label: SES-CD of 2 or less, value: ses_total <= 2, note: ''}
  no_ulcers: {label: Ulcerated surface subscore of 0, value: ULCIL + ULCRC + ULCTC + ULCLC + ULCRE = 0, <<: *scope,
    note: Responders have an SES-CD ulcerated surface subscore of 0 in every segment.}
  few_ulcers:
    label: Ulcerated surface subscore of at most 1 in each segment
    value: ULCIL <= 1 and ULCRC <= 1 and ULCTC <= 1 and ULCLC <= 1 and ULCRE <= 1
    <<: *scope
    note: Responders have an SES-CD ulcerated surface subscore of at most 1 in every segment.
  deep_cdai: {label: Clinical remission per CDAI and endoscopic remission, value: remission and endo_remission, note: ''}
  deep_pro: {label: Clinical remission per PROs and endoscopic remission, value: pro_remission and endo_remission, note: ''}
  deep_response: {label: Enhanced clinical response and endoscopic response, value: enhanced and endo_response, note: ''}
  stopped: {label: Corticosteroids discontinued, value: PRED = 0, <<: &dose {dataset: addose, where: *part1_visits, note: ''}}
  halved: {label: Corticosteroid dose reduced by at least 50%, value: pchg(PRED) <= -50, <<: *dose}
  free_cdai:
    label: Corticosteroids discontinued and clinical remission per CDAI
    value: stopped and remission
    note: Clinical remission per CDAI is a Crohn's Disease Activity Index (CDAI) below 150.
  free_pro:
    label: Corticosteroids discontinued and clinical remission per PROs
    value: stopped and pro_remission
    note: >
      Clinical remission per patient-reported outcomes (PROs) is a daily average of at most 2.8 very soft
      or liquid stools and a pain score of at most 1, with neither above baseline.
  free_enhanced: {label: Corticosteroids discontinued and enhanced clinical response, value: stopped and enhanced, note: ''}
  free_endo_response: {label: Corticosteroids discontinued and endoscopic response, value: stopped and endo_response, note: ''}
  free_endo_remission: {label: Corticosteroids discontinued and endoscopic remission, value: stopped and endo_remission, note: ''}
  eim_resolved:
    {label: Resolution of extra-intestinal manifestations, dataset: adeims, where: *part1_visits, value: EIM = 0,
     note: Resolution is the absence of all 16 listed manifestations.}
  fistulas_halved: {label: At least 50% fewer draining fistulas, value: pchg(FISTULA) <= -50, <<: &other {dataset: adeff, where: *part1_visits, note: ''}}
  fistulas_closed: {label: Resolution of draining fistulas, value: FISTULA = 0, <<: *other}
  colon_healed:
    {<<: *other, label: Colonic histologic remission, value: CGHAS <= 2,
     note: &histologic Histologic remission is a Global Histologic Disease Activity Score of at most 2.}
  ileum_healed: {<<: *other, label: Ileal histologic remission, value: IGHAS <= 2, note: *histologic}
  fewer_days:
    label: At least 50% fewer days with very soft or liquid stools
    dataset: adcdai14
    where: *part1_visits
    value: pchg(LOOSE) <= -50
    note: Days with a stool of Bristol type 6 or 7 are counted as a share of the diary days used.
  ibdq_remission: {label: IBDQ remission (over 170), value: IBDQ > 170, <<: &ibdq {dataset: adibdqs, where: *part1_visits, note: ''}}
  ibdq_response: {label: IBDQ response (rise of over 16), value: chg(IBDQ) > 16, <<: *ibdq}
  bowel_response: {label: Bowel symptom domain response (rise of at least 8), value: chg(ibdq_bowel) >= 8, visits: Week 12, note: ''}
  fatigue_item: {<<: *ibdq, label: Fatigue item response (rise of at least 1), dataset: adibdq, value: chg(IBDQ02) >= 1}
  facit_7: {label: Rise of at least 7, value: chg(FACITF) >= 7, <<: &facit {dataset: adfacits, where: *part1_visits, note: ''}}
  facit_9: {label: Rise of at least 9, value: chg(FACITF) >= 9, <<: *facit}
  facit_11: {label: Rise of at least 11, value: chg(FACITF) >= 11, <<: *facit}

  # Responses in Part 2.
  remission2: {extends: remission, <<: &extension {where: AVISITN >= 0, visits: [Week 16, Week 20, Week 24]}}
  pro_remission2: {extends: pro_remission, <<: *extension}
  response2: {extends: response, <<: *extension}
  enhanced2: {extends: enhanced, <<: *extension}
  cr100_2: {extends: cr100, <<: *extension}
  endo_response2: {extends: endo_response, <<: &week24 {where: AVISITN >= 0, visits: Week 24}}
  endo_remission2: {extends: endo_remission, <<: *week24}
  endo_halved2: {label: *halved, value: pchg(ses) < -50 or endo_remission2, visits: Week 24, note: ''}
  ses_low2: {label: SES-CD of 2 or less, value: ses <= 2, visits: Week 24, note: ''}
  no_ulcers2: {extends: no_ulcers, <<: *week24}
  few_ulcers2: {extends: few_ulcers, <<: *week24}
  colon_healed2: {extends: colon_healed, <<: *week24}
  ileum_healed2: {extends: ileum_healed, <<: *week24}
  fistulas_halved2: {extends: fistulas_halved, <<: *week24}
  fistulas_closed2: {extends: fistulas_closed, <<: *week24}
  fewer_days2: {extends: fewer_days, <<: *week24}
  stopped2: {extends: stopped, <<: *week24}
  halved2: {extends: halved, <<: *week24}
  eim_resolved2: {extends: eim_resolved, <<: *week24}
  deep_cdai2: {label: Clinical remission per CDAI and endoscopic remission, value: remission2 and endo_remission2, note: ''}
  deep_pro2: {label: Clinical remission per PROs and endoscopic remission, value: pro_remission2 and endo_remission2, note: ''}
  deep_response2: {label: Enhanced clinical response and endoscopic response, value: enhanced2 and endo_response2, note: ''}
  free_cdai2: {label: Corticosteroids discontinued and clinical remission per CDAI, value: stopped2 and remission2, note: ''}
  free_pro2: {label: Corticosteroids discontinued and clinical remission per PROs, value: stopped2 and pro_remission2, note: ''}
  free_enhanced2: {label: Corticosteroids discontinued and enhanced clinical response, value: stopped2 and enhanced2, note: ''}
  free_endo_response2: {label: Corticosteroids discontinued and endoscopic response, value: stopped2 and endo_response2, note: ''}
  free_endo_remission2: {label: Corticosteroids discontinued and endoscopic remission, value: stopped2 and endo_remission2, note: ''}

  # Scores at every visit of both parts, and the two that are imputed in Part 1.
  cdai_score: {label: CDAI, dataset: adcdais, value: CDAI, decimals: 0, note: CDAI is the Crohn's Disease Activity Index.}
  stools: {extends: standard/stool_frequency, dataset: adcdai14}
  pain: {extends: standard/abdominal_pain, dataset: adcdai14}
  all_stools: {label: Average daily total stool frequency, dataset: adcdai14, value: TSF, decimals: 1, note: ''}
  ses: {extends: standard/sescd, label: SES-CD, dataset: adses, note: SES-CD is the Simple Endoscopic Score for Crohn's Disease.}
  ibdq_bowel: {extends: standard/ibdq_bowel, dataset: adibdq}
  ibdq_systemic: {extends: standard/ibdq_systemic, dataset: adibdq}
  ibdq_emotional: {extends: standard/ibdq_emotional, dataset: adibdq}
  ibdq_social: {extends: standard/ibdq_social, dataset: adibdq}
  ibdq01: {label: IBDQ item 1, dataset: adibdq, decimals: 0}
  ibdq05: {label: IBDQ item 5, dataset: adibdq, decimals: 0}
  ibdq09: {label: IBDQ item 9, dataset: adibdq, decimals: 0}
  ibdq13: {label: IBDQ item 13, dataset: adibdq, decimals: 0}
  ibdq17: {label: IBDQ item 17, dataset: adibdq, decimals: 0}
  ibdq20: {label: IBDQ item 20, dataset: adibdq, decimals: 0}
  ibdq22: {label: IBDQ item 22, dataset: adibdq, decimals: 0}
  ibdq24: {label: IBDQ item 24, dataset: adibdq, decimals: 0}
  ibdq26: {label: IBDQ item 26, dataset: adibdq, decimals: 0}
  ibdq29: {label: IBDQ item 29, dataset: adibdq, decimals: 0}
  wpai_absence: {extends: standard/wpai_absenteeism, dataset: adwpai, decimals: 0}
  wpai_at_work: {extends: standard/wpai_presenteeism, dataset: adwpai, decimals: 0}
  wpai_overall: {extends: standard/wpai_work, dataset: adwpai, decimals: 0}
  wpai_activity: {extends: standard/wpai_activity, dataset: adwpai, decimals: 0}
  hscrp: {label: hs-CRP (mg/L), dataset: adeff, decimals: 1}
  fcp: {label: Faecal calprotectin (µg/g), dataset: adeff, decimals: 0}
  cghas: {label: Colonic Global Histologic Disease Activity Score, dataset: adeff, decimals: 0}
  ighas: {label: Ileal Global Histologic Disease Activity Score, dataset: adeff, decimals: 0}
  css:
    label: Crohn's Symptoms Severity
    dataset: adcss
    value: CSS01 + CSS02 + CSS03 + CSS04 + CSS05 + CSS06 + CSS07 + CSS08 + CSS09 + CSS10 + CSS11 + CSS12 + CSS13 + CSS14
    decimals: 0
    note: The Crohn's Symptoms Severity score (14 to 70) is the sum of 14 items, and is missing if any is.
  eqindex: {label: EQ-5D-5L index, dataset: adeff, decimals: 2}
  eqvas: {label: EQ-5D-5L visual analogue scale, dataset: adeff, decimals: 0}
  pcs: {label: SF-36 physical component, dataset: adeff, decimals: 1}
  mcs: {label: SF-36 mental component, dataset: adeff, decimals: 1}
  sfpf: {label: SF-36 physical functioning, dataset: adeff, decimals: 1}
  sfrp: {label: SF-36 role-physical, dataset: adeff, decimals: 1}
  sfbp: {label: SF-36 bodily pain, dataset: adeff, decimals: 1}
  sfgh: {label: SF-36 general health, dataset: adeff, decimals: 1}
  sfvt: {label: SF-36 vitality, dataset: adeff, decimals: 1}
  sfsf: {label: SF-36 social functioning, dataset: adeff, decimals: 1}
  sfre: {label: SF-36 role-emotional, dataset: adeff, decimals: 1}
  sfmh: {label: SF-36 mental health, dataset: adeff, decimals: 1}
  ibdq_score: {<<: *ibdq, label: IBDQ total score, value: IBDQ, decimals: 0}
  facit_score: {<<: *facit, label: FACIT-Fatigue, value: FACITF, decimals: 0}

estimands:
  primary: &primary
    events: &events
      - &steroid_event
        label: Corticosteroids started or raised
        date: STERDT
        strategy: &strategy {binary: non-response, continuous: missing}
      - &other_event {label: Other treatment after stopping study drug, date: OTHERDT, strategy: *strategy}
    missing: {binary: nri-c}
    reasons: COVID-19
    left: DCSREAS = 'COVID-19 restrictions'
    imputation: &imputation
      count: 30
      seed: 24433
      covariates: [STEROID, SESCDGR1, PRIORBIO, AGE, SEX, WEIGHTBL]
      impute_covariates: WEIGHTBL
      parameters:
        CDAI: {min: 0, round: 0.1, outside: clip}
        SF: {min: 0, outside: clip}
        AP: {min: 0, max: 3, outside: clip}
        EIM: {min: 0, max: 1, round: 1, outside: clip}
        CGHAS: &histology {min: 0, max: 16, round: 1, outside: clip}
        IGHAS: *histology
        IBDQ: {min: 32, max: 224, round: 1, outside: clip}
        FACITF: {min: 0, max: 52, round: 1, outside: clip}
        SIZEIL: &item {min: 0, max: 3, round: 1, outside: clip}
        ULCIL: *item
        AFFIL: *item
        NARIL: *item
        SIZERC: *item
        ULCRC: *item
        AFFRC: *item
        NARRC: *item
        SIZETC: *item
        ULCTC: *item
        AFFTC: *item
        NARTC: *item
        SIZELC: *item
        ULCLC: *item
        AFFLC: *item
        NARLC: *item
        SIZERE: *item
        ULCRE: *item
        AFFRE: *item
        NARRE: *item
  nri: {label: NRI-NC, events: *events, missing: {binary: nri}}
  as-observed: {missing: as-observed}
  hypothetical: {events: *events}
  imputed: {events: *events, missing: multiple-imputation, imputation: *imputation}
  events2: {events: &events2 [{<<: *steroid_event, date: STER2DT}, *other_event]}
  primary2: {<<: *primary, events: *events2}
  nri2: {label: NRI-NC, events: *events2, missing: {binary: nri}}

variables:
  AGE: Age (years)
  AGEGR1: Age group (years)
  SEX: Sex
  RACE:
    label: Race
    categories:
      WHITE: White
      BLACK OR AFRICAN AMERICAN: Black or African American
      AMERICAN INDIAN OR ALASKA NATIVE: American Indian or Alaska Native
      NATIVE HAWAIIAN OR OTHER PACIFIC ISLANDER: Native Hawaiian or Other Pacific Islander
      ASIAN: Asian
      MULTIPLE: Multiple
  ETHNIC: Ethnicity
  REGION1: Country group
  REGION2: Region
  COUNTRY:
    label: Country
    categories:
      {ARG: Argentina, AUS: Australia, BRA: Brazil, CAN: Canada, CHN: China, CZE: Czechia, EGY: Egypt,
       FRA: France, DEU: Germany, HUN: Hungary, ISR: Israel, ITA: Italy, JPN: Japan, POL: Poland,
       ZAF: South Africa, KOR: South Korea, ESP: Spain, GBR: United Kingdom, USA: United States}
  TOBACCO: Tobacco use
  ALCOHOL: Alcohol use
  HEIGHTBL: Height (cm)
  WEIGHTBL: Weight (kg)
  BMIBL: Body mass index (kg/m<sup>2</sup>)
  BMIGR1: Body mass index group (kg/m<sup>2</sup>)
  CDDUR: Disease duration (years)
  CDDURGR1: {label: Disease duration group, categories: [≤5 years, '>5 years']}
  CDLOC: Disease location
  CDAIBL: CDAI
  SFBL: Daily very soft or liquid stools
  APBL: Daily abdominal pain score
  SESCDBL: SES-CD
  SESCDGR1: Baseline SES-CD group
  CRPBL: hs-CRP (mg/L)
  FCPBL: Faecal calprotectin (µg/g)
  FCPGR1: Faecal calprotectin group (µg/g)
  FISTFL: {label: Draining fistulas, categories: &yes {Y: "Yes", N: "No"}}
  NDFISTFL: {label: Non-draining fistulas, categories: *yes}
  FISSURFL: {label: Anal fissures, categories: *yes}
  EIMFL: {label: Extra-intestinal manifestations, categories: *yes}
  MONTAGE: Age at diagnosis (years)
  MONTBEH: Disease behaviour
  MONTLOC: Location
  UPPERFL: {label: Upper gastrointestinal disease (L4), categories: *yes}
  PERIANFL: {label: Perianal disease, categories: *yes}
  TBTEST: Tuberculosis test
  ECGBL: Electrocardiogram
  PREGTEST: Pregnancy test in women
  STEROID: Baseline corticosteroid use
  IMMUNOFL: {label: Baseline immunosuppressant use, categories: *yes}
  ASAFL: {label: Baseline aminosalicylate use, categories: *yes}
  ANTIBFL: {label: Baseline antibiotic use, categories: *yes}
  PRIORBIO: Prior biologics failed
  BIOIRFL: {label: Any biologic failed (Bio-IR), categories: *yes}
  BIOEXPFL: {categories: *yes}
  TNFFL: {categories: *yes}
  VEDOFL: {categories: *yes}
  USTEFL: {categories: *yes}
  TRT01P: {label: Treatment, categories: *arms}
  TRTSEQA: Treatment
  DCT01RS: &reasons
    categories: [Adverse event, Withdrawal by subject, Lack of efficacy, Lost to follow-up, COVID-19 restrictions, Death, Other]
  DCT02RS: *reasons
  DCSREAS: *reasons
  DSDECOD: *reasons
  DTHCAUS: Cause of death
  AETERM: Reported Term
  AVISIT: Visit
  ADT: Date
  ADY: Study day
  AVAL: Value
  BASE: Baseline
  CHG: Change from baseline
  ANRLO: Lower limit of normal
  ANRHI: Upper limit of normal
  ATOXGR: Grade
  # A value declared here gets no warning when no record has it.
  EOTSTT: &status {categories: {ONGOING: Ongoing, COMPLETED: Completed, DISCONTINUED: Discontinued}}
  EOSSTT: *status
  EOT01STT: *status
  EOT02STT: *status
  AEADJ:
    categories:
      [Gastrointestinal perforation, Myocardial infarction, Stroke, Other cardiovascular event, Undetermined death,
       Deep vein thrombosis, Pulmonary embolism, Other venous thrombosis, Arterial thromboembolism]
  DTHFL: {categories: {Y: "Yes"}}
  AEOUT:
    label: Outcome
    categories: {RECOVERED/RESOLVED: Resolved, NOT RECOVERED/NOT RESOLVED: Not resolved, FATAL: Fatal}
