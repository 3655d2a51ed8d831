# An invented trial; its data comes from recipe.yaml.
format: 1
study: EX-433
title: Examplib Induction in Moderately to Severely Active Crohn's Disease
sponsor: Example Pharma
cutoff: 2025-06-30
dictionaries: {MedDRA: "26.1"}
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
    variable: TRT02A
    arms: {Examplib 45 mg: Placebo / Examplib 45 mg, Examplib 30 mg: Examplib 45 mg / 30 mg}
  extended: {variable: TRT02A, arms: {Examplib 30 mg: Examplib 45 mg / 30 mg}}
  examplib:
    variable: TRT01A
    arms: {Examplib 45 mg: Examplib from Part 1, Placebo: Examplib from Part 2}
    pooled: {All Examplib: [Examplib 45 mg, Placebo]}

populations:
  randomised: {label: All Randomised Subjects, where: RANDFL = 'Y', groups: planned}
  itt: {label: "ITT1: Intent-to-Treat Population of Part 1", where: ITTFL = 'Y', groups: planned}
  pp: {label: Per-Protocol Population, where: PPROTFL = 'Y', groups: planned}
  steroids: {label: ITT1 Subjects Taking Corticosteroids at Baseline, where: ITTFL = 'Y' and STEROID = 'Yes'}
  eim: {label: ITT1 Subjects with Extra-Intestinal Manifestations at Baseline, where: ITTFL = 'Y' and EIMFL = 'Y'}
  fistulas: {label: ITT1 Subjects with Draining Fistulas at Baseline, where: ITTFL = 'Y' and FISTFL = 'Y'}
  histology: {label: ITT1 Subjects with Abnormal Histology at Baseline, where: ITTFL = 'Y' and GHASBL > 2}
  ulcers: {label: ITT1 Subjects with an Ulcerated Surface at Baseline, where: ITTFL = 'Y' and ULCERBL >= 1}
  wide_ulcers: {label: ITT1 Subjects with an Ulcerated Surface Subscore of 2 or More at Baseline, where: ITTFL = 'Y' and ULCERBL >= 2}
  steroids2: {label: ITT2 Subjects Taking Corticosteroids at Week 12, where: TR02SDT is not missing and PRED12 > 0, groups: cohorts}
  eim2: {label: ITT2 Subjects with Extra-Intestinal Manifestations at Baseline, where: TR02SDT is not missing and EIMFL = 'Y', groups: cohorts}
  itt2: {label: "ITT2: Intent-to-Treat Population of Part 2", where: TR02SDT is not missing, groups: cohorts}
  safety: {label: "SA1: Safety Population of Part 1", where: SAFFL = 'Y', groups: actual}
  safety2: {label: "SA2: Safety Population of Part 2", where: TR02SDT is not missing, groups: cohorts}
  safety3: {label: "SA3: Subjects on Examplib in Both Parts", where: TRT02A = 'Examplib 30 mg', groups: extended}
  treated: {label: All Treated Subjects, where: SAFFL = 'Y', groups: actual}
  examplib: {label: All-Examplib Safety Population, where: ACTSDT is not missing, groups: examplib}

periods:
  - {label: Part 1, start: TR01SDT, end: TR01EDT, treatment: TRT01A}
  - {label: Part 2, start: TR02SDT, end: TR02EDT, treatment: TRT02A}

derive:
  ADSL:
    - compute:
        into: ACTSDT
        label: First dose of examplib
        value: ifelse(TRT01A = 'Placebo', TR02SDT, TR01SDT)
        note: ''
    - compute: {into: FCPGR1, cases: {≤250: FCPBL <= 250, '>250': FCPBL > 250}, note: ''}
    - compliance: &compliance
        {into: TR01CMP, dataset: adex, where: APERIOD = 1, taken: EXTAKEN, expected: EXPLAN,
         note: Compliance is the tablets taken as a percentage of those that should have been taken.}
    - compliance: {<<: *compliance, into: TR02CMP, where: APERIOD = 2}
    # The two intercurrent events. A rectal corticosteroid, and any in a part's last two weeks, counts at any dose.
    - lookup: &steroids
        into: STERDT
        dataset: adcm
        where: >
          CMCLAS = "Corticosteroids for Crohn's disease" and ASTDT >= TRTSDT and (CMDECOD contains 'rectal'
          or CMDOSE > STERDOSE or ASTDT - TRTSDT between 70 and 84 or ASTDT - TRTSDT >= 154)
        value: ASTDT
        take: min
        note: ''
    - lookup:
        <<: *steroids
        into: STER2DT
        where: >
          CMCLAS = "Corticosteroids for Crohn's disease" and ASTDT >= TR02SDT and (CMDECOD contains 'rectal'
          or CMDOSE > STERDOSE or ASTDT - TRTSDT >= 154)
    - lookup:
        into: OTHERDT
        dataset: adcm
        where: >
          CMCLAS in ("Biologics for Crohn's disease", "Corticosteroids for Crohn's disease", 'Immunosuppressants')
          and EOTSTT = 'DISCONTINUED' and ASTDT > TRTEDT
        value: ASTDT
        take: min
        note: ''
    - lookup: {into: CDAIBL, dataset: adcdais, where: ABLFL = 'Y', value: AVAL, note: ''}
    - lookup: {into: SFBL, dataset: adcdai14, where: ABLFL = 'Y' and PARAMCD = 'SF', value: AVAL, note: ''}
    - lookup: {into: APBL, dataset: adcdai14, where: ABLFL = 'Y' and PARAMCD = 'AP', value: AVAL, note: ''}
    - lookup: {into: GHASBL, dataset: adeff, where: ABLFL = 'Y' and PARAMCD = 'GHAS', value: AVAL, note: ''}
    - lookup: {into: PRED12, dataset: adeff, where: AVISITN = 12 and PARAMCD = 'PRED', value: AVAL, note: ''}
    - lookup: {into: ULCERBL, dataset: adsescd, where: ABLFL = 'Y' and PARAMCD contains 'ULC', value: AVAL, take: max, note: ''}
    - lookup: &stay {into: HOCD1FL, dataset: adho, take: any, note: '', where: "APERIOD = 1 and HODECOD != 'Other cause'"}
    - lookup: {<<: *stay, into: HOSP1FL, where: APERIOD = 1}
    - lookup: {<<: *stay, into: SURG1FL, where: APERIOD = 1 and HOSURGFL = 'Y'}
    - lookup: {<<: *stay, into: HOCD2FL, where: APERIOD = 2 and HODECOD != 'Other cause'}
    - lookup: {<<: *stay, into: HOSP2FL, where: APERIOD = 2}
    - lookup: {<<: *stay, into: SURG2FL, where: APERIOD = 2 and HOSURGFL = 'Y'}
  # Diary means by the "14-4" and "9-2" approaches, and the latest haematocrit and weight.
  ADCDAI14:
    - from: ADCDAI
    - diary: &diary
        parameters: [SF, AP, WB]
        visits: &visits {dataset: adcdai, where: "PARAMCD in ('COMPLIC', 'ANTIDIAR', 'ABDMASS')"}
        days: 7
        within: 14
        at_least: 4
        same_day: highest
        skip: {dataset: adsescd, before: 1, after: 2}
        note: Diary scores use the latest 7 of the 14 days before a visit (at least 4), less the 4 days around an endoscopy.
  ADCDAI92:
    - from: ADCDAI
    - diary:
        <<: *diary
        within: 9
        consecutive: 3
        skip: {dataset: adsescd, before: 1}
        note: >
          Diary scores use the latest 7 of the 9 days before a visit (at least 4, or 3 in a row), less the
          day of an endoscopy and the day before.
  ADBODY:
    - from: [ADLB, ADVS]
    - keep: {where: "PARAMCD in ('HCT', 'WEIGHT')", note: ''}
    - diary: {parameters: [HCT, WEIGHT], visits: *visits, days: 1, visit_day: true, same_day: mean, note: ''}
  # Totals become parameters, so that each is imputed as one.
  ADCDAIS:
    - from: {endpoint: cdai_14}
    - &cdai {compute: {into: PARAMCD, value: "'CDAI'", note: ''}}
    - &reason {compute: {into: AREASND, value: AREASON, note: ''}}
  ADCDAIS9: [from: {endpoint: cdai_9}, *cdai, *reason]
  ADSES:
    - from: {endpoint: [ses_total, ses_highest, ses_ulcers]}
    - compute:
        into: PARAMCD
        value: ifelse(PARAMCD = 'ses_total', 'SESCD', ifelse(PARAMCD = 'ses_highest', 'SESMAX', 'ULCMAX'))
        note: ''
    - *reason
  ADIBDQS:
    - from: {endpoint: [ibdq_total, bowel_total]}
    - compute: {into: PARAMCD, value: "ifelse(PARAMCD = 'ibdq_total', 'IBDQ', 'BOWEL')", note: ''}
    - *reason
  ADFACITS: [from: {endpoint: facit_total}, compute: {into: PARAMCD, value: "'FACITF'", note: ''}, *reason]
  ADRESP2: [from: {endpoint: [response2, enhanced2, pro_remission2, remission2, cr100_2], estimand: events2}]
  ADTTE:
    - from: ADRESP2
    - keep: {where: AVISITN = 16 and TR02SDT is not missing, note: ''}
    - lookup: {into: EVENTDT, dataset: adresp2, by: PARAMCD, where: AVISITN > 12 and AVAL = 1, value: ADT, take: min, note: ''}
    - lookup: {into: SEENDT, dataset: adresp2, by: PARAMCD, where: AVISITN > 12, value: ADT, take: max, note: ''}
    - time_to_event:
        start: TR02SDT
        event: EVENTDT
        censor: coalesce(SEENDT, TR02SDT)
        note: Time runs from the first dose of Part 2. A subject who never responded is censored at the last assessment.
  ADAE:
    - partial_dates:
        start: AESTDTC
        end: AEENDTC
        first_dose: [TR01SDT, TR02SDT]
        note: An event with an incomplete onset date is treatment-emergent unless its dates rule that out.
    - period: {date: ASTDT, note: ''}
    - emergent:
        periods: 1
        lag: 30
        note: Treatment-emergent events begin from the first dose of Part 1 to 30 days after its last, and before Part 2.
    - emergent:
        into: TRTEM2FL
        periods: 2
        lag: 30
        note: Treatment-emergent events begin from the first dose of Part 2 to 30 days after its last.
    - emergent:
        into: TRTEMAFL
        first_dose: ACTSDT
        lag: 30
        note: Treatment-emergent events begin from the first dose of examplib to 30 days after the last.
    - compute:
        into: AESI
        label: Event of special interest
        value: >
          ifelse(AEBODSYS = 'Infections and infestations' and AESER = 'Y', 'Serious infection',
          coalesce(CQ01NAM, CQ02NAM, CQ03NAM, CQ04NAM, CQ05NAM, CQ06NAM, CQ07NAM, CQ08NAM, CQ09NAM,
          CQ10NAM, CQ11NAM, CQ12NAM, CQ14NAM))
        note: Events of special interest are serious infections and those found by the sponsor's MedDRA queries.
  ADCM:
    - concomitant:
        into: ONTRT1FL
        periods: 1
        lag: 30
        note: >
          A prior medication was started before the first dose. A concomitant one was taken from the part's
          first dose to 30 days after its last, and before any next part.
    - concomitant:
        into: ONTRT2FL
        prior_into: PRE2FL
        periods: 2
        lag: 30
        note: A concomitant medication was taken from the first dose of Part 2 to 30 days after its last.
  ADLB:
    - grade: {scale: ctcae-4.03}
  ADLB1:
    - from: ADLB
    - &part1
      keep:
        where: AVISITN <= 12 and ADT <= TR01EDT + 30
        note: Values count up to 30 days after the last dose of Part 1, and before Part 2.
  ADVS1: [from: ADVS, *part1]
  ADLBA:
    - from: ADLB
    - &examplib {keep: {where: ACTSDT is not missing and ADT <= TRTEDT + 30, note: Values count up to 30 days after the last dose.}}
    - &baseline
      baseline:
        reference: ACTSDT
        note: Baseline is the last value before the first dose of examplib, which for subjects who began on placebo was in Part 2.
    - &change {change: {note: ''}}
    - normal_range: {note: ''}
    - grade: {scale: ctcae-4.03}
  ADVSA: [from: ADVS, *examplib, *baseline, *change]

endpoints:
  # Scores, from their components.
  cdai_14: {extends: standard/crohns_cdai, dataset: [adcdai14, adbody], note: ''}
  cdai_9: {extends: standard/crohns_cdai, dataset: [adcdai92, adbody], note: ''}
  ses_total: {extends: standard/sescd, dataset: adsescd, note: ''}
  ses_highest: {extends: standard/sescd_highest, dataset: adsescd, note: ''}
  ses_ulcers:
    label: Highest ulcerated surface subscore
    dataset: adsescd
    value: ifelse(nmiss(ULCIL, ULCRC, ULCTC, ULCLC, ULCRE) = 0, max(ULCIL, ULCRC, ULCTC, ULCLC, ULCRE), .)
    note: ''
  ibdq_total: {extends: standard/ibdq, dataset: adibdq}
  bowel_total: {extends: standard/ibdq_bowel, dataset: adibdq, note: ''}
  facit_total: {extends: standard/facitf, dataset: adfacit}

  # Responses in Part 1. `where` keeps Part 2 out of its models and imputations.
  remission:
    {extends: standard/crohns_cdai_remission, dataset: adcdais, parameters: {CROHNS_CDAI: CDAI},
     where: &part1_visits AVISITN <= 12}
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
  endo_response: {extends: standard/sescd_response, dataset: adses, parameters: {SESCD: SESCD}, where: *part1_visits}
  endo_remission:
    {extends: standard/sescd_remission, dataset: adses, parameters: {SESCD: SESCD, SESCD_HIGHEST: SESMAX},
     where: *part1_visits}
  endo_either:
    label: Fall in SES-CD of over 50%, or endoscopic remission
    value: pchg(SESCD) < -50 or endo_remission
    <<: &scope {dataset: adses, where: *part1_visits, note: ''}
  ses_low: {label: SES-CD of 2 or less, value: SESCD <= 2, <<: *scope}
  no_ulcers: {label: Ulcerated surface subscore of 0, value: ULCMAX = 0, <<: *scope,
    note: Responders have an SES-CD ulcerated surface subscore of 0 in every segment.}
  few_ulcers: {label: Ulcerated surface subscore of at most 1 in each segment, value: ULCMAX <= 1, <<: *scope,
    note: Responders have an SES-CD ulcerated surface subscore of at most 1 in every segment.}
  deep_cdai: {label: Clinical remission per CDAI and endoscopic remission, value: remission and endo_remission, note: ''}
  deep_pro: {label: Clinical remission per PROs and endoscopic remission, value: pro_remission and endo_remission, note: ''}
  deep_response: {label: Enhanced clinical response and endoscopic response, value: enhanced and endo_response, note: ''}
  stopped: {label: Corticosteroids discontinued, value: PRED = 0, <<: &other {dataset: adeff, where: *part1_visits, note: ''}}
  halved: {label: Corticosteroid dose reduced by at least 50%, value: pchg(PRED) <= -50, <<: *other}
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
    {<<: *other, label: Resolution of extra-intestinal manifestations, value: EIM = 0,
     note: Resolution is the absence of all 16 listed manifestations.}
  fistulas_halved: {label: At least 50% fewer draining fistulas, value: pchg(FISTULA) <= -50, <<: *other}
  fistulas_closed: {label: Resolution of draining fistulas, value: FISTULA = 0, <<: *other}
  histologic:
    {<<: *other, label: Histologic remission, value: GHAS <= 2,
     note: Histologic remission is a Global Histologic Disease Activity Score of at most 2.}
  ibdq_remission: {label: IBDQ remission (over 170), value: IBDQ > 170, <<: &ibdq {dataset: adibdqs, where: *part1_visits, note: ''}}
  ibdq_response: {label: IBDQ response (rise of over 16), value: chg(IBDQ) > 16, <<: *ibdq}
  bowel_response: {label: Bowel symptom domain response (rise of at least 8), value: chg(BOWEL) >= 8, <<: *ibdq}
  fatigue_item: {<<: *ibdq, label: Fatigue item response (rise of at least 1), dataset: adibdq, value: chg(IBDQ02) >= 1}
  facit_7: {label: Rise of at least 7, value: chg(FACITF) >= 7, <<: &facit {dataset: adfacits, where: *part1_visits, note: ''}}
  facit_9: {label: Rise of at least 9, value: chg(FACITF) >= 9, <<: *facit}
  facit_11: {label: Rise of at least 11, value: chg(FACITF) >= 11, <<: *facit}

  # Responses in Part 2.
  remission2: {extends: remission, <<: &part2 {where: AVISITN >= 0, visits: [Week 16, Week 20, Week 24]}}
  pro_remission2: {extends: pro_remission, <<: *part2}
  response2: {extends: response, <<: *part2}
  enhanced2: {extends: enhanced, <<: *part2}
  cr100_2: {extends: cr100, <<: *part2}
  endo_response2: {extends: endo_response, <<: &week24 {where: AVISITN >= 0, visits: Week 24}}
  endo_remission2: {extends: endo_remission, <<: *week24}
  ses_low2: {extends: ses_low, <<: *week24}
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
  ses: {label: SES-CD, dataset: adses, value: SESCD, decimals: 0, note: SES-CD is the Simple Endoscopic Score for Crohn's Disease.}
  ibdq_bowel: {extends: standard/ibdq_bowel, dataset: adibdq}
  ibdq_systemic: {extends: standard/ibdq_systemic, dataset: adibdq}
  ibdq_emotional: {extends: standard/ibdq_emotional, dataset: adibdq}
  ibdq_social: {extends: standard/ibdq_social, dataset: adibdq}
  wpai_absence: {extends: standard/wpai_absenteeism, dataset: adwpai, decimals: 0}
  wpai_at_work: {extends: standard/wpai_presenteeism, dataset: adwpai, decimals: 0}
  wpai_overall: {extends: standard/wpai_work, dataset: adwpai, decimals: 0}
  wpai_activity: {extends: standard/wpai_activity, dataset: adwpai, decimals: 0}
  hscrp: {label: hs-CRP (mg/L), dataset: adeff, decimals: 1}
  fcp: {label: Faecal calprotectin (µg/g), dataset: adeff, decimals: 0}
  ghas_score: {label: Global Histologic Disease Activity Score, dataset: adeff, value: GHAS, decimals: 0, note: ''}
  css: {label: Crohn's Symptoms Severity, dataset: adeff, decimals: 0}
  eqindex: {label: EQ-5D-5L index, dataset: adeff, decimals: 2}
  eqvas: {label: EQ-5D-5L visual analogue scale, dataset: adeff, decimals: 0}
  pcs: {label: SF-36 physical component, dataset: adeff, decimals: 1}
  mcs: {label: SF-36 mental component, dataset: adeff, decimals: 1}
  ibdq_score: {<<: *ibdq, label: IBDQ total score, value: IBDQ, decimals: 0}
  facit_score: {<<: *facit, label: FACIT-Fatigue, value: FACITF, decimals: 0}

estimands:
  primary:
    events: &events
      - &steroid_event
        label: Corticosteroids started or raised
        date: STERDT
        strategy: &strategy {binary: non-response, continuous: missing}
      - &other_event {label: Other treatment after stopping study drug, date: OTHERDT, strategy: *strategy}
    missing: {binary: nri-c}
    reasons: COVID-19
    imputation: &imputation
      count: 30
      seed: 433
      covariates: [STEROID, SESCDGR1, PRIORBIO, AGE, SEX, WEIGHTBL]
      parameters:
        CDAI: {min: 0, round: 0.1}
        SF: {min: 0, outside: clip}
        AP: {min: 0, max: 3, outside: clip}
        SESCD: {min: 0, max: 56, round: 1}
        SESMAX: {min: 0, max: 3, round: 1, outside: clip}
        ULCMAX: {min: 0, max: 3, round: 1, outside: clip}
        PRED: {min: 0, round: 2.5, outside: clip}
        EIM: {min: 0, max: 1, round: 1, outside: clip}
        GHAS: {min: 0, max: 16, round: 1}
        IBDQ: {min: 32, max: 224, round: 1}
        BOWEL: {min: 10, max: 70, round: 1}
        IBDQ02: {min: 1, max: 7, round: 1}
        FACITF: {min: 0, max: 52, round: 1}
  nri: {label: NRI-NC, events: *events, missing: {binary: nri}}
  as-observed: {missing: as-observed}
  hypothetical: {events: *events}
  imputed: {events: *events, missing: multiple-imputation, imputation: *imputation}
  events2: {events: &events2 [{<<: *steroid_event, date: STER2DT}, *other_event]}
  nri2: {label: NRI-NC, events: *events2, missing: {binary: nri}}

variables:
  AGE: Age (years)
  AGEGR1: Age group (years)
  SEX: Sex
  RACE: Race
  ETHNIC: Ethnicity
  REGION1: Country group
  REGION2: Region
  COUNTRY:
    label: Country
    categories:
      {AUS: Australia, BRA: Brazil, CAN: Canada, CHN: China, CZE: Czechia, FRA: France, DEU: Germany,
       HUN: Hungary, ITA: Italy, JPN: Japan, POL: Poland, ZAF: South Africa, KOR: South Korea, ESP: Spain,
       GBR: United Kingdom, USA: United States}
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
  SURGFL: {label: Previous surgery for Crohn's disease, categories: *yes}
  TBTEST: Tuberculosis test
  ECGBL: Electrocardiogram
  PREGTEST: Pregnancy test in women
  STEROID: Baseline corticosteroid use
  IMMUNOFL: {label: Baseline immunosuppressant use, categories: *yes}
  ASAFL: {label: Baseline aminosalicylate use, categories: *yes}
  ANTIBFL: {label: Baseline antibiotic use, categories: *yes}
  PRIORBIO: Prior biologics failed
  BIOEXPFL: {categories: *yes}
  TNFFL: {categories: *yes}
  VEDOFL: {categories: *yes}
  USTEFL: {categories: *yes}
  TRT01P: {label: Treatment, categories: *arms}
  TRTSEQA:
    label: Treatment
    categories:
      Placebo: Placebo
      Placebo - Examplib 45 mg: Placebo / Examplib 45 mg
      Examplib 45 mg: Examplib 45 mg
      Examplib 45 mg - Examplib 30 mg: Examplib 45 mg / 30 mg
  DCT01RS: &reasons
    categories: [Adverse event, Withdrawal by subject, Lack of efficacy, Lost to follow-up, Death, Other]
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
  DTHFL: {categories: {Y: "Yes"}}
  AEOUT:
    label: Outcome
    categories: {RECOVERED/RESOLVED: Resolved, NOT RECOVERED/NOT RESOLVED: Not resolved, FATAL: Fatal}
