# Induction and maintenance in ulcerative colitis, for an integrated and a Japanese set.
format: 1
study: KS-033
title: Higher against Standard Dosing of Kolimumab in Ulcerative Colitis
sponsor: Kestrel Biopharma
dictionaries: {MedDRA: "26.1"}
conventions: {terms: words}
contents:
  14.1.1: Analysis Sets and Disposition
  14.1.2: Baseline Characteristics and Medications
  14.1.3: Exposure and Compliance
  14.2.1: Induction, Primary Endpoint
  14.2.2: Induction, Ranked Secondary Endpoints
  14.2.3: Induction, Additional Endpoints
  14.2.4: Maintenance, Primary Endpoint
  14.2.5: Maintenance, Ranked Secondary Endpoints
  14.2.6: Maintenance, Additional Endpoints
  14.3.2: Deaths, Other Serious and Significant Adverse Events
  14.3.4: Laboratory Values
  14.3.5: Vital Signs
  16.2.9: Individual Vital Signs

placeholders:
  coding: Coded with MedDRA {MedDRA}.
  # The sets over which shells repeat. p is the period: 1 for induction, 2 for maintenance.
  itt_sets:
    - &i1 {set: i-itt-1, p: 1, week: 8, days: &short [1, 15, 29, 43]}
    - &j1 {set: j-itt-1, p: 1, week: 8, days: *short}
    - &i2 {set: i-itt-2, p: 2}
    - &j2 {set: j-itt-2, p: 2}
  baseline_sets:
    - *i1
    - *j1
    - &irp {set: i-rp, p: 2, week: 52}
    - &jrp {set: j-rp, p: 2, week: 52}
    - &is2 {set: i-safety-2, p: 2, week: 52, test: fisher, days: [1, 92, 183, 274], labs: labentry, signs: vsentry, anova: anova}
    - &js2 {<<: *is2, set: j-safety-2}
  history_sets: [*j1, *irp, *jrp, *is2, *js2]
  conduct_sets: [*i1, *j1, *i2, *j2, *irp, *jrp, *is2, *js2]
  exposure_sets: [*i1, *j1, *is2, *js2]
  safety_sets:
    - &is1 {set: i-safety-1, p: 1, test: ~, labs: labinduction, signs: vsinduction, anova: ~}
    - &js1 {<<: *is1, set: j-safety-1}
    - *is2
    - *js2
  induction_safety_sets: [*is1, *js1]
  maintenance_safety_sets: [*is2, *js2]
  site_sets:
    [*i1, *j1, *i2, *j2, *irp, *jrp, *is2, *js2, *is1, *js1,
     {set: i-nrp}, {set: j-nrp}, {set: i-rm}, {set: j-rm}, {set: i-nrm}, {set: j-nrm}]
  special_variables:
    [INFECT, SERINFEC, CQ01NAM, CQ02NAM, CQ03NAM, CQ04NAM, CQ05NAM, CQ06NAM, CQ07NAM, CQ08NAM, CQ09NAM, CQ10NAM, CQ11NAM,
     CQ12NAM, CQ13NAM, CQ14NAM, CQ15NAM, CQ16NAM, CQ17NAM, CQ18NAM, CQ19NAM, CQ20NAM, CQ21NAM, CQ22NAM, CQ23NAM, CQ24NAM,
     CQ25NAM, CQ26NAM, CQ27NAM, CQ28NAM, CQ29NAM, CQ30NAM, CQ31NAM, CQ32NAM, CQ33NAM, CQ34NAM, CQ35NAM, CQ36NAM, CQ37NAM,
     CQ38NAM, CQ39NAM, CQ40NAM, CQ41NAM, FATAL, STOPPING]
  special_categories:
    - Infection
    - Serious infection
    - Legionella infection
    - Diverticulitis
    - Opportunistic infection other than oral candidiasis and tuberculosis
    - Oral candidiasis
    - Tuberculosis
    - Active tuberculosis
    - Latent tuberculosis
    - Parasitic infection
    - Reactivation of hepatitis B
    - Progressive multifocal leukoencephalopathy
    - Malignancy
    - Lymphoma
    - Hepatosplenic T-cell lymphoma
    - Non-melanoma skin cancer
    - Melanoma
    - Leukaemia
    - Other malignancy
    - Allergic reaction
    - Lupus-like reaction or systemic lupus erythematosus
    - Vasculitis
    - Cutaneous vasculitis
    - Non-cutaneous vasculitis
    - Sarcoidosis
    - Autoimmune hepatitis
    - Myocardial infarction
    - Cerebrovascular accident
    - Congestive heart failure
    - Pulmonary embolism
    - Interstitial lung disease
    - Intestinal perforation
    - Pancreatitis
    - Stevens-Johnson syndrome
    - Erythema multiforme
    - Worsening or new onset of psoriasis
    - Demyelinating disorder
    - Amyotrophic lateral sclerosis
    - Reversible posterior leukoencephalopathy syndrome
    - Haematological disorder
    - Liver failure or other liver event
    - Medication error in giving study drug
    - Injection site reaction
    - Event leading to death
    - Event leading to discontinuation of study drug
  sf36: [physical, mental, sf_pf, sf_rp, sf_bp, sf_gh, sf_vt, sf_sf, sf_re, sf_mh]
  adjudication: Hospital stays and surgery are those of serious adverse events.
  stays:
    - {label: All-cause hospitalisation}
    - {label: Hospitalisation for ulcerative colitis, where: AEUCFL = 'Y'}
    - {label: All-cause surgery, where: AESURGFL = 'Y'}
    - {label: Surgery for ulcerative colitis, where: AEUCFL = 'Y' and AESURGFL = 'Y'}
  japan_subgroups:
    - SEX
    - &age {variable: AGE, split: median}
    - STERFL
    - IMMFL
    - MAYOGR
    - &mayo {variable: MAYOBL, split: median}
    - TNFFL
    - &weight {variable: WEIGHTBL, split: median}
    - &extent
      label: Pancolitis
      categories: [{label: Yes, where: EXTENT = 'Extensive or pancolitis'}, {label: No, where: EXTENT != 'Extensive or pancolitis'}]
    - &duration {variable: DURATION, split: median}
    - CRPGR
    - &crp {variable: CRPBL, split: median}
    - &albumin {variable: ALBBL, split: median}
  induction_subgroups:
    - SEX
    - *age
    - &race {label: Race, categories: [{label: White, where: RACE = 'WHITE'}, {label: Not white, where: RACE != 'WHITE'}]}
    - STERFL
    - IMMFL
    - MAYOGR
    - *mayo
    - TNFFL
    - *weight
    - *extent
    - *duration
    - CRPGR
    - *crp
    - *albumin
  maintenance_subgroups: [SEX, *age, *race, STERFL, IMMFL, MAYOGR, *mayo, TNFFL, *weight, *extent, *duration, CRPGR, *crp, *albumin, USGR]

groups:
  induction: {variable: TRT01P, arms: &induction [Standard Dose, Higher Dose], control: Standard Dose}
  induction-actual: {variable: TRT01A, arms: *induction, control: Standard Dose}
  maintenance: {variable: TRT02P, arms: &maintenance [40 mg Every Other Week, 40 mg Every Week], control: 40 mg Every Other Week}
  maintenance-actual: {variable: TRT02A, arms: *maintenance, control: 40 mg Every Other Week}
  # Factors that may go with loss of response
  by-remission: {variable: REM8FL, arms: {N: No Remission at Week 8, Y: Remission at Week 8}, control: N}
  by-anti-tnf: {variable: TNFFL, arms: {N: No Prior Anti-TNF, Y: Prior Anti-TNF}, control: N}
  by-steroids: {variable: STERFL, arms: {N: No Corticosteroid, Y: Corticosteroid}, control: N}
  by-immunosuppressants: {variable: IMMFL, arms: {N: No Immunosuppressant, Y: Immunosuppressant}, control: N}
  by-mayo: {variable: MAYOGR, arms: [≤ 9, "> 9"], control: ≤ 9}
  by-crp: {variable: CRPGR, arms: [≤ 5 mg/L, "> 5 mg/L"], control: ≤ 5 mg/L}

populations:    # i is integrated, and j Japanese
  i-itt-1: {label: "Induction Study, Integrated Intent-to-Treat Set", where: RANDFL = 'Y'}
  j-itt-1: {label: "Induction Study, Japan Intent-to-Treat Set", where: RANDFL = 'Y' and COUNTRY = 'JPN'}
  i-safety-1: {label: "Induction Study, Integrated Safety Set", where: SAFFL = 'Y', groups: induction-actual}
  j-safety-1: {label: "Induction Study, Japan Safety Set", where: SAFFL = 'Y' and COUNTRY = 'JPN', groups: induction-actual}
  i-itt-2:
    label: Maintenance Study, Integrated Intent-to-Treat Set
    where: ITT2FL = 'Y'
    groups: maintenance
  j-itt-2:
    label: Maintenance Study, Japan Intent-to-Treat Set
    where: ITT2FL = 'Y' and COUNTRY = 'JPN'
    groups: maintenance
  i-rp:
    label: Maintenance Study, Integrated Intent-to-Treat Week 8 Responders
    where: ITT2FL = 'Y' and RESP8FL = 'Y'
    groups: maintenance
  j-rp:
    label: Maintenance Study, Japan Intent-to-Treat Week 8 Responders
    where: ITT2FL = 'Y' and RESP8FL = 'Y' and COUNTRY = 'JPN'
    groups: maintenance
  i-nrp:
    label: Maintenance Study, Integrated Intent-to-Treat Week 8 Non-Responders
    where: ITT2FL = 'Y' and RESP8FL = 'N'
    groups: maintenance
  j-nrp:
    label: Maintenance Study, Japan Intent-to-Treat Week 8 Non-Responders
    where: ITT2FL = 'Y' and RESP8FL = 'N' and COUNTRY = 'JPN'
    groups: maintenance
  i-rm:
    label: Maintenance Study, Integrated Intent-to-Treat Week 8 Remitters
    where: ITT2FL = 'Y' and REM8FL = 'Y'
    groups: maintenance
  j-rm:
    label: Maintenance Study, Japan Intent-to-Treat Week 8 Remitters
    where: ITT2FL = 'Y' and REM8FL = 'Y' and COUNTRY = 'JPN'
    groups: maintenance
  i-nrm:
    label: Maintenance Study, Integrated Intent-to-Treat Week 8 Non-Remitters
    where: ITT2FL = 'Y' and REM8FL = 'N'
    groups: maintenance
  j-nrm:
    label: Maintenance Study, Japan Intent-to-Treat Week 8 Non-Remitters
    where: ITT2FL = 'Y' and REM8FL = 'N' and COUNTRY = 'JPN'
    groups: maintenance
  i-rp-steroids:
    label: Maintenance Study, Integrated Intent-to-Treat Week 8 Responders on Corticosteroids at Baseline
    where: ITT2FL = 'Y' and RESP8FL = 'Y' and STERFL = 'Y'
    groups: maintenance
  j-rp-steroids:
    label: Maintenance Study, Japan Intent-to-Treat Week 8 Responders on Corticosteroids at Baseline
    where: ITT2FL = 'Y' and RESP8FL = 'Y' and STERFL = 'Y' and COUNTRY = 'JPN'
    groups: maintenance
  i-rm-steroids:
    label: Maintenance Study, Integrated Intent-to-Treat Week 8 Remitters on Corticosteroids at Baseline
    where: ITT2FL = 'Y' and REM8FL = 'Y' and STERFL = 'Y'
    groups: maintenance
  j-rm-steroids:
    label: Maintenance Study, Japan Intent-to-Treat Week 8 Remitters on Corticosteroids at Baseline
    where: ITT2FL = 'Y' and REM8FL = 'Y' and STERFL = 'Y' and COUNTRY = 'JPN'
    groups: maintenance
  i-adapted:
    label: Maintenance Study, Integrated Intent-to-Treat Week 8 Responders per Adapted Mayo Score
    where: ITT2FL = 'Y' and ARESP8FL = 'Y'
    groups: maintenance
  j-adapted:
    label: Maintenance Study, Japan Intent-to-Treat Week 8 Responders per Adapted Mayo Score
    where: ITT2FL = 'Y' and ARESP8FL = 'Y' and COUNTRY = 'JPN'
    groups: maintenance
  i-safety-2:
    label: Maintenance Study, Integrated Safety Set
    where: SAF2FL = 'Y'
    groups: maintenance-actual
  j-safety-2:
    label: Maintenance Study, Japan Safety Set
    where: SAF2FL = 'Y' and COUNTRY = 'JPN'
    groups: maintenance-actual

variables:
  TRT01P: {label: Induction regimen, categories: *induction}
  TRT01A: {label: Induction regimen, categories: *induction}
  TRT02P: Maintenance regimen
  TRT02A: Maintenance regimen
  COUNTRY:
    label: Country
    categories: {CAN: Canada, DEU: Germany, FRA: France, HUN: Hungary, ITA: Italy, JPN: Japan, POL: Poland, USA: United States}
  AGE: Age (years)
  HEIGHTBL: Height (cm)
  WEIGHTBL: Weight (kg)
  BMIBL: Body mass index (kg/m<sup>2</sup>)
  IFXFL: {label: Prior infliximab use, categories: &yes {Y: Yes, N: No}}
  TNFFL: {label: Prior exposure to anti-TNF, categories: *yes}
  STERFL: {label: Corticosteroid use at baseline, categories: *yes}
  IMMFL: {label: Immunosuppressant use at baseline, categories: *yes}
  REM8FL: {label: Remission at Week 8, categories: *yes}
  DSDECOD:
    categories: [Adverse event, Lack of efficacy, Withdrawal by subject, Lost to follow-up, Interruption of over 60 days, Death, Other]
  DVCAT: {categories: {IMPORTANT: Important, NOT IMPORTANT: Not important}}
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

periods:
  - {label: Induction, start: TR01SDT, end: TR01EDT, treatment: TRT01A}
  - {label: Maintenance, start: TR02SDT, end: TR02EDT, treatment: TRT02A}

windows:    # days count from the first dose of the period
  induction: {Baseline: 1, Week 1: [2, 8, 11], Week 2: [12, 15, 22], Week 4: [23, 29, 43], Week 8: [44, 57, 71]}
  induction-endoscopy: {Baseline: 1, Week 8: [2, 57, 71]}
  induction-questionnaires: {Baseline: 1, Week 2: [2, 15, 22], Week 4: [23, 29, 43], Week 8: [44, 57, 71]}
  maintenance:
    Week 10: [2, 15, 22]
    Week 12: [23, 29, 43]
    Week 16: [44, 57, 78]
    Week 22: [79, 99, 106]
    Week 24: [107, 113, 130]
    Week 29: [131, 148, 169]
    Week 35: [170, 190, 197]
    Week 37: [198, 204, 221]
    Week 42: [222, 239, 260]
    Week 48: [261, 281, 295]
    Week 52: [296, 309, 379]
  maintenance-crp:
    Week 12: [2, 29, 43]
    Week 16: [44, 57, 85]
    Week 24: [86, 113, 130]
    Week 29: [131, 148, 176]
    Week 37: [177, 204, 221]
    Week 42: [222, 239, 274]
    Week 52: [275, 309, 379]
  maintenance-calprotectin:
    {Week 12: [2, 29, 43], Week 16: [44, 57, 85], Week 24: [86, 113, 159], Week 37: [160, 204, 257], Week 52: [258, 309, 379]}
  maintenance-ibdq: {Week 12: [2, 29, 71], Week 24: [72, 113, 159], Week 37: [160, 204, 257], Week 52: [258, 309, 379]}
  maintenance-end: {Week 52: [113, 309, 379]}
  maintenance-start: {Week 24: [2, 112, 112]}    # an endoscopy too early for Week 52 can still be carried to it

derive:
  ADSL:
    - compute: {into: DAY1DT, label: First induction dose, value: "coalesce(TRTSDT, RANDDT)", note: ''}
    - compute: {into: DAY2DT, label: First maintenance dose, value: "coalesce(TR02SDT, RAND02DT)", note: ''}
    - compute: {into: ITT2FL, value: "TRT02P in ('40 mg Every Other Week', '40 mg Every Week')", note: ''}
    - compute: {into: SAF2FL, value: "TRT02A in ('40 mg Every Other Week', '40 mg Every Week')", note: ''}
    # Disposition and exposure
    - lookup: {into: STOPDT, label: Study drug stopped, dataset: adds, where: DSSCAT = 'TREATMENT' and PRIMFL = 'Y', value: ASTDT, note: ''}
    - compute: {into: STOPDT, label: Study drug stopped, value: TRTEDT, where: DCTREAS = 'Interruption of over 60 days', note: ''}
    - compute: {into: LASTPER, value: "ifelse(TRT02P = '', 1, 2)", note: ''}
    - lookup: &attended {into: END1DT, dataset: advs, where: VISIT = 'WEEK 8', value: ADT, take: min, note: ''}
    - lookup: {<<: *attended, into: END2DT, where: VISIT = 'WEEK 52'}
    - compute:
        into: LEFTPER
        value: LASTPER
        where: EOSSTT = 'DISCONTINUED' and EOTSTT != 'COMPLETED' and EOSDT <= coalesce(ifelse(LASTPER = 1, END1DT, END2DT), EOSDT)
        note: ''
    - compute: {into: DTHPER, label: Period of death, value: "ifelse(TR02SDT is missing, 1, 2)", where: DTHFL = 'Y', note: ''}
    - compute:
        into: EXP1D
        label: Days of induction
        value: ifelse(TR02SDT is missing, TR01EDT + 14, TR02SDT) - TR01SDT
        note: >-
          Exposure runs from the first induction dose to the first maintenance dose or, in subjects who had none,
          to 14 days after the last dose.
    - exposure:
        {into: EXP2D, years_into: EXP2Y, first_dose: TR02SDT, last_dose: TR02EDT, added: 14,
         note: "Exposure is the date of the last maintenance dose less that of the first, plus 14 days."}
    - compliance: &compliance
        {into: CMP1, dataset: adex, where: APERIOD = 1, taken: EXTAKEN, expected: EXPLAN,
         note: Compliance is the injections received as a percentage of those planned while the subject took part.}
    - compliance: {<<: *compliance, into: CMP2, where: APERIOD = 2}
    - compute: {into: CMP1, value: "round(CMP1, 0.1)", note: It is rounded to 0.1.}
    - lookup: {into: STERDT, label: Corticosteroid censoring, dataset: raised, value: ASTDT, take: min, note: ''}
    # Baseline
    - compute: {into: USGR, label: Region, cases: {United States: COUNTRY = 'USA', Elsewhere: COUNTRY != 'USA'}, note: ''}
    - compute:
        into: ETHGR
        label: Ethnicity
        cases: {Hispanic or Latino: ETHNIC = 'HISPANIC OR LATINO', Japanese: COUNTRY = 'JPN', None of these: ETHNIC != ''}
        note: ''
    - lookup: {into: TNFFL, dataset: adcm, where: CMCLAS = 'Anti-TNF agents' and (ASTDT < DAY1DT or ASTDT is missing), take: any, note: ''}
    - lookup: {into: EIMBL, dataset: adqs, where: PARAMCD = 'EIM' and ABLFL = 'Y', value: AVAL, note: ''}
    - lookup: {into: MAYOBL, label: Baseline full Mayo score, dataset: scores, where: PARAMCD = 'mayo' and ABLFL = 'Y', value: AVAL, note: ''}
    - lookup: {into: CRPBL, label: Baseline hs-CRP (mg/L), dataset: adbio, where: PARAMCD = 'CRP' and ABLFL = 'Y', value: AVAL, note: ''}
    - lookup: {into: ALBBL, label: Baseline albumin (g/L), dataset: adlb, where: PARAMCD = 'ALB' and ABLFL = 'Y', value: AVAL, note: ''}
    - compute: {into: MAYOGR, label: Baseline full Mayo score category, cases: {≤ 9: MAYOBL <= 9, "> 9": MAYOBL > 9}, note: ''}
    - compute: {into: CRPGR, label: Baseline hs-CRP category, cases: {≤ 5 mg/L: CRPBL <= 5, "> 5 mg/L": CRPBL > 5}, note: ''}
    # Week 8
    - lookup: &met
        into: RESP8FL
        dataset: week8
        where: PARAMCD = 'response'
        take: any
        note: >-
          Response and remission status at Week 8 goes by the full Mayo score with central reading of the endoscopy,
          and non-responder imputation.
    - lookup: {<<: *met, into: REM8FL, where: PARAMCD = 'remission'}
    - lookup: {<<: *met, into: ARESP8FL, where: PARAMCD = 'adapted_response', note: ''}
    - lookup: {<<: *met, into: SRESP8FL, where: PARAMCD = 'site_response', note: ''}
    - lookup: {<<: *met, into: SREM8FL, where: PARAMCD = 'site_remission', note: ''}
    - lookup: {<<: *met, into: PRESP8FL, where: PARAMCD = 'partial_response', note: ''}
    - lookup: {<<: *met, into: PREM8FL, where: PARAMCD = 'partial_remission', note: ''}
    - compute:
        into: STATUS8
        label: Response and remission at Week 8
        cases: {Remitter: REM8FL = 'Y', Responder: RESP8FL = 'Y', Non-responder: RESP8FL = 'N'}
        note: ''
    - compute:
        into: SSTATUS8
        label: Response and remission at Week 8 by site reading
        cases: {Remitter: SREM8FL = 'Y', Responder: SRESP8FL = 'Y', Non-responder: SRESP8FL = 'N'}
        note: ''
    - compute: {into: SRESP8, cases: {Responder by site reading: SRESP8FL = 'Y', Non-responder by site reading: SRESP8FL = 'N'}, note: ''}
    - compute: {into: SREM8, cases: {Remitter by site reading: SREM8FL = 'Y', Non-remitter by site reading: SREM8FL = 'N'}, note: ''}
    # Times to events, by the partial Mayo score
    - lookup: &first {into: REM1DT, dataset: course, where: PARAMCD = 'partial_remission' and AVAL = 1 and AVISITN <= 8, value: ADT, take: min, note: ''}
    - lookup: {<<: *first, into: RESP1DT, where: PARAMCD = 'partial_response' and AVAL = 1 and AVISITN <= 8}
    - lookup: {<<: *first, into: REM2DT, where: PARAMCD = 'partial_remission' and AVAL = 1 and AVISITN > 8}
    - lookup: {<<: *first, into: RESP2DT, where: PARAMCD = 'partial_response' and AVAL = 1 and AVISITN > 8}
    - lookup: {<<: *first, into: LOSSDT, where: PARAMCD = 'partial_response' and AVAL = 0 and AVISITN > 8}
    - lookup: {<<: *first, into: LAST1DT, where: AVISITN <= 8, take: max}
    - lookup: {<<: *first, into: LAST2DT, where: AVISITN > 8, take: max}
    - compute: {into: SEEN1DT, value: "coalesce(LAST1DT, DAY1DT)", note: ''}
    - compute: {into: SEEN2DT, value: "coalesce(LAST2DT, DAY2DT)", note: ''}

  SCORES: [{from: {endpoint: mayo, note: ''}}]
  WEEK8:
    - from:
        endpoint: [response, remission, adapted_response, site_response, site_remission, partial_response, partial_remission]
        estimand: nri
        note: ''
    - keep: {where: AVISITN = 8 and AVAL = 1, note: ''}
  COURSE:
    - from:
        endpoint: [partial_remission, partial_response]
        estimand: observed
        note: >-
          By the partial Mayo score, remission is at most 2 with no subscore above 1; response is a fall of at least 2 points
          and 30%, with a rectal bleeding subscore that has fallen by at least 1 or is at most 1.
    - keep: {where: AVISITN > 0 and DTYPE = '', note: ''}
  UNCENSORED:
    - from:
        endpoint:
          [remission, improvement, calprotectin_low, ibdq_response, response, healing, bowel_response, fatigue_response,
           adapted_remission, adapted_low, all_zero, partial_remission, partial_response, stool_low, no_bleeding,
           ibdq_remission, free, free_90, free_90_remission, free_180_remission, eim_free]
        estimand: on-treatment
        note: >-
          Observed cases: nothing is imputed, and values after discontinuation of study drug are not used. A subject
          assessed on or after the day of corticosteroid censoring is a non-responder. The tables with non-responder
          imputation define the endpoints.
    - keep: {where: AVISITN > 0 and AVAL is not missing, note: ''}
  CASES:
    - from: uncensored
    - compute: {into: AVAL, value: 0, where: ADT >= STERDT, note: ''}
  HISTOLOGY:
    - from:
        endpoint: [geboes, geboes_0, geboes_1, geboes_2a, geboes_2b, geboes_3, geboes_4, geboes_5]
        estimand: observed
        note: Subjects with both assessments, made before discontinuation of study drug and corticosteroid censoring.
    - keep: {where: DTYPE = '' and AVISITN > 0, note: ''}
    - lookup: {into: ENDO, dataset: mayoparts, where: PARAMCD = 'ENDO' and ANL01FL = 'Y', by: AVISIT, value: AVAL, note: ''}

  # The Mayo score. Diary days are left out from the first day of preparation to 2 days after the endoscopy.
  ADPR: [{compute: {into: ADT, value: ASTDT, note: ''}}]
  PREPARATION: [{from: adpr}, {compute: {into: ADT, value: ASTDT - PREPDAYS, note: ''}}]
  SCOPES: [{from: admayo}, {keep: {where: PARAMCD = 'ENDO' and AVAL is not missing, note: ''}}]
  SKIPPED: [{from: [adpr, preparation, scopes]}]
  DIARIES:
    - from: admayo
    - compute: {into: ANL01FL, value: "''", note: ''}    # the windows choose among a day's repeats
    - compute: {into: AVISIT, value: "''", note: ''}
    - compute: {into: AVISITN, value: 0, note: ''}
    - diary:
        parameters: [SFS, RBS, STOOLNO]
        visits: PARAMCD = 'PGA'
        days: 5
        within: 14
        at_least: 3
        skip: {label: an endoscopy, dataset: skipped, after: 2}
        dated: last-entry
        visit_date_into: VISITDT
        note: >-
          Diary values average the last 5 days (at least 3) of the 14 before a visit, without the days of bowel preparation,
          of endoscopy and the 2 after it. The last day used decides the visit of the whole score.
        concerns: PARAMCD in ('SFS', 'RBS', 'STOOLNO')
  MAYOPARTS:
    - from: diaries
    - lookup:
        {into: DIARYDT, dataset: diaries, where: "PARAMCD in ('SFS', 'RBS') and AVAL is not missing", by: VISITDT, value: ADT, take: max, note: ''}
    - compute: {into: SCOPEFL, value: "PARAMCD not in ('SFS', 'RBS', 'PGA', 'STOOLNO')", note: ''}
    - compute: {into: SCOREDT, value: "ifelse(SCOPEFL = 'Y', ADT, coalesce(DIARYDT, VISITDT))", note: ''}
    - compute: {into: ADT, value: VISITDT, note: ''}
    - &day {study_day: {reference: DAY1DT, note: ''}}
    - study_day: {date: SCOREDT, reference: DAY1DT, into: SCOREDY, note: ''}
    - study_day: {date: SCOREDT, reference: DAY2DT, into: MAINTDY, note: ''}
    # With no maintenance dose, the Week 8 window runs to Day 71, past re-randomisation.
    - compute: &undosed {into: MAINTDY, value: 1, where: TR02SDT is missing and MAINTDY > 1 and SCOREDY <= 71, note: ''}
    - windows:
        table: induction
        day: SCOREDY
        # A visit after Day 1 whose diary days all precede it must not be averaged into baseline.
        where: SCOPEFL = 'N' and (MAINTDY is missing or MAINTDY <= 1) and (SCOREDY > 1 or ADY <= 1)
        together: &assessment {parameters: [SFS, RBS, PGA], by: VISITDT}
        same_day: mean
        note: &closest A visit's value is the closest to its target day within its window, or the later of two; values of one day are averaged.
    - windows: {table: maintenance, day: MAINTDY, where: SCOPEFL = 'N' and MAINTDY > 1, together: *assessment, same_day: mean, note: ''}
    - windows: {table: induction-endoscopy, where: SCOPEFL = 'Y' and (MAINTDY is missing or MAINTDY <= 1), same_day: mean, note: ''}
    - windows: {table: maintenance-end, day: MAINTDY, where: SCOPEFL = 'Y' and MAINTDY > 1, same_day: mean, note: ''}
    - &baseline {baseline: {reference: DAY1DT, same_day: mean, note: ''}}
    - &rounded
      compute: {into: AVAL, value: "round(AVAL, 0.1)", where: "PARAMCD in ('SFS', 'RBS')", note: ''}
    - &rounded_base
      compute: {into: BASE, value: "round(BASE, 0.1)", where: "PARAMCD in ('SFS', 'RBS')", note: ''}
    - &change {change: {note: ''}}
  MAYOWHOLE:    # an endoscopy alone gives no full score, so it must not date a visit that the subject left before
    - from: mayoparts
    - keep: {where: "ANL01FL = 'Y' and PARAMCD in ('SFS', 'RBS', 'PGA', 'ENDO', 'SITEENDO')", note: ''}
    - lookup: {into: SEENFL, dataset: mayoparts, where: PARAMCD = 'PGA' and ANL01FL = 'Y', by: AVISIT, take: any, note: ''}
    - keep: {where: SEENFL = 'Y' or AVISITN = 0, note: ''}

  ADBIO:
    - *day
    - &day2 {study_day: {reference: DAY2DT, into: MAINTDY, note: ''}}
    - &to_day_71 {compute: {<<: *undosed, where: TR02SDT is missing and MAINTDY > 1 and ADY <= 71}}
    - &windows1
      windows: &first_period {table: induction, where: MAINTDY is missing or MAINTDY <= 1, same_day: mean, note: *closest}
    - windows: &second_period {table: maintenance-crp, day: MAINTDY, where: PARAMCD = 'CRP' and MAINTDY > 1, same_day: mean, note: ''}
    - windows: {<<: *second_period, table: maintenance-calprotectin, where: PARAMCD = 'FCAL' and MAINTDY > 1}
    - *baseline
    - *change
  ADIBDQ:
    - *day
    - *day2
    - *to_day_71
    - windows:
        <<: *first_period
        table: induction-questionnaires
        together: &ibdq_form    # an unanswered item is not taken from another day's questionnaire
          enough: 1
          parameters:
            [IBDQ01, IBDQ02, IBDQ03, IBDQ04, IBDQ05, IBDQ06, IBDQ07, IBDQ08, IBDQ09, IBDQ10, IBDQ11,
             IBDQ12, IBDQ13, IBDQ14, IBDQ15, IBDQ16, IBDQ17, IBDQ18, IBDQ19, IBDQ20, IBDQ21, IBDQ22,
             IBDQ23, IBDQ24, IBDQ25, IBDQ26, IBDQ27, IBDQ28, IBDQ29, IBDQ30, IBDQ31, IBDQ32]
    - windows: {<<: *second_period, table: maintenance-ibdq, where: MAINTDY > 1, together: *ibdq_form}
    - *baseline
    - *change
  ADWPAI:
    - *day
    - *day2
    - *to_day_71
    - windows:
        <<: *first_period
        table: induction-questionnaires
        together: &wpai_form {enough: 1, parameters: [WPAI1, WPAI2, WPAI3, WPAI4, WPAI5, WPAI6]}
    - windows: {<<: *second_period, table: maintenance-end, where: MAINTDY > 1, together: *wpai_form}
    - *baseline
    - *change
  ADQS:
    - *day
    - *day2
    - *to_day_71
    - windows: {<<: *first_period, table: induction-questionnaires, where: PARAMCD != 'EIM' and (MAINTDY is missing or MAINTDY <= 1)}
    - windows: {<<: *first_period, where: PARAMCD = 'EIM' and (MAINTDY is missing or MAINTDY <= 1), note: ''}
    - windows: {<<: *second_period, table: maintenance-end, where: MAINTDY > 1}
    - *baseline
    - *change

  # Medications, and systemic or rectal corticosteroids for ulcerative colitis
  ADCM:
    - compute: {into: CMSTDTC, value: "''", where: CMSTUNK = 'Y', note: ''}
    - &dates
      partial_dates:
        {start: CMSTDTC, end: CMENDTC, start_at: first, note: &partial "A partial start date takes its first possible day, and a partial end date its last."}
  ADCS: [*dates]
  MEDS:
    - from: [adcm, adcs]
    - concomitant: {periods: 2, lag: 14, into: CON2FL, prior_into: PRE2FL}
    - concomitant:
        {first_dose: TR01SDT, last_dose: TR01EDT, lag: 14, until: TR02SDT, into: CON1FL,
         note: "Prior medications started before the day of the first induction dose. Those concomitant in induction were taken from
           that day to 14 days after the last dose, or to the day of the first maintenance dose if that is earlier."}
    - compute: {into: ATBASEFL, value: "coalesce(ASTDT, DAY1DT) <= DAY1DT and coalesce(AENDT, DAY1DT) >= DAY1DT", note: ''}
  STEROIDS:
    - from: adcs
    - keep: {where: CMINDC = 'Ulcerative colitis' and CMROUTE != 'TOPICAL', note: ''}
    - equivalent_dose: {of: prednisone, into: PREDDOSE, note: Corticosteroid doses are in prednisone equivalents.}
    - compute: {into: ROUTEGR, label: Route, cases: {Rectal: CMROUTE = 'RECTAL', Systemic: CMROUTE != 'RECTAL'}, note: ''}
    - compute: {into: UNTILDT, value: "coalesce(AENDT, '2999-12-31'd)", note: ''}
    - compute: {into: NEVERDT, value: "'2999-12-31'd", note: ''}
  RAISED:
    - from: steroids
    - lookup: &total {into: NEWDOSE, dataset: steroids, by: ROUTEGR, value: PREDDOSE, take: sum, during: ASTDT, note: ''}
    - lookup: {<<: *total, into: OLDDOSE, during: DAY1DT}
    - keep: {where: "ASTDT > DAY1DT and NEWDOSE > coalesce(OLDDOSE, 0)", note: ''}
  ADSD:    # gives the dates of the visits
    - lookup: {into: TOTAL, dataset: steroids, value: PREDDOSE, take: sum, during: ADT, note: ''}
    - compute: {into: AVAL, value: "coalesce(TOTAL, 0)", note: ''}
    - *day
    - *day2
    - *to_day_71
    - *windows1
    - &windows2 {windows: {<<: *second_period, table: maintenance, where: MAINTDY > 1}}
    - *baseline
    - *change
  ADFREE:
    - from: adsd
    - lookup: {into: LASTONDT, dataset: steroids, value: UNTILDT, take: max, during: {date: ADT, end: NEVERDT}, note: ''}
    - compute: {into: PARAMCD, value: "'DAYSOFF'", note: ''}
    - compute: {into: AVAL, value: "max(ADT - coalesce(LASTONDT, DAY1DT), 0)", note: ''}

  # LOCF carries the latest value, which need not be the one that stands for a visit. So the last of each
  # window's other values becomes a visit of its own, which no table prints.
  MAYOSPARE:
    - from: mayoparts
    - keep: {where: "PARAMCD in ('SFS', 'RBS', 'PGA', 'ENDO')", note: ''}
    - &spare {keep: {where: "ANL01FL != 'Y' and DTYPE != 'AVERAGE' and ADY > 1", note: ''}}
    - windows: &latest {table: induction, day: SCOREDY, where: SCOPEFL = 'N' and (MAINTDY is missing or MAINTDY <= 1), pick: last, same_day: mean, note: ''}
    - windows: {<<: *latest, table: maintenance, day: MAINTDY, where: SCOPEFL = 'N' and MAINTDY > 1}
    - windows: {<<: *latest, table: maintenance-start, day: MAINTDY, where: SCOPEFL = 'Y' and MAINTDY > 1}
    - *rounded
    - *rounded_base
    - *change
    - &carried {keep: {where: "ANL01FL = 'Y' and AVISITN not in (0, 8, 52)", note: ''}}
    - &spare_name {compute: {into: AVISIT, value: "catx(' ', 'Also in', AVISIT)", note: ''}}
    - &spare_number {compute: {into: AVISITN, value: AVISITN + 0.5, note: ''}}
  IBDQSPARE:
    - from: adibdq
    - *spare
    - windows: &latest1 {<<: *latest, table: induction-questionnaires, day: ADY, where: MAINTDY is missing or MAINTDY <= 1}
    - windows: &latest2 {<<: *latest, table: maintenance-ibdq, day: MAINTDY, where: MAINTDY > 1}
    - *change
    - *carried
    - *spare_name
    - *spare_number
  BIOSPARE: [{from: adbio}, *spare, {windows: {<<: *latest1, table: induction}}, *change, *carried, *spare_name, *spare_number]
  FREESPARE: [{from: adfree}, *spare, {windows: {<<: *latest2, table: maintenance}}, *change, *carried, *spare_name, *spare_number]
  MAYOALL: [{from: [mayoparts, mayospare]}]
  IBDQALL: [{from: [adibdq, ibdqspare]}]
  BIOALL: [{from: [adbio, biospare]}]
  FREEALL: [{from: [adfree, freespare]}]

  ADLB:
    - compute:
        into: AVAL
        value: ifelse(AVALC = 'Negative', 0, ifelse(AVALC = 'Trace', 0.5, index('1234', substr(AVALC, 1, 1))))
        where: &dipstick PARAMCD in ('UPROT', 'UOCCBLD', 'UGLUC', 'UKETONES')
        note: ''
    - compute: {into: ANRLO, value: 0, where: *dipstick, note: ''}
    - compute: {into: ANRHI, value: 0, where: *dipstick, note: ''}
    - compute: {into: DIPFL, value: *dipstick, note: ''}
    - *day
    - *day2
    - *to_day_71
    - &period {period: {date: ADT, switch_day: old, note: ''}}
    - *windows1
    - *windows2
    - &safety_baseline
      baseline: {reference: DAY1DT, same_day: mean, note: Baseline is the last value on or before the day of the first induction dose.}
    - &final
      on_treatment:
        lag: 70
        by: [PARAMCD, APERIOD]
        last: FINALFL
        same_day: mean
        note: >-
          Final values, shifts, extremes and criteria, but not visits, end 70 days after the last dose. Induction ends on the
          day of the first maintenance dose.
    - *change
    - compute: {into: AVALC, value: "''", where: DTYPE = 'AVERAGE', note: ''}
    - normal_range: {note: ''}
    - grade: {scale: ctcae-4.03}
  LABINDUCTION: [{from: adlb}, {keep: {where: AVISITN <= 8 and DIPFL != 'Y', note: ''}}]
  LABENTRY:    # the maintenance study, from its entry visit
    - from: adlb
    - keep: {where: SAF2FL = 'Y' and DIPFL != 'Y', note: ''}
    - &entry {baseline: {reference: TR02SDT, into: BASE2, flag: ENTRYFL, same_day: mean, note: ''}}
    - &from_entry {keep: {where: ENTRYFL = 'Y' or ADT > TR02SDT, note: ''}}
    - &entry_name {compute: {into: AVISIT, value: "'Maintenance entry'", where: ENTRYFL = 'Y', note: Entry is the last value on or before the day of the first maintenance dose.}}
    - &entry_number {compute: {into: AVISITN, value: 8, where: ENTRYFL = 'Y', note: ''}}
    - &entry_flag {compute: {into: ANL01FL, value: ENTRYFL, where: ENTRYFL = 'Y', note: ''}}
    - &entry_change {change: {records: all, note: ''}}
  ADLB2:
    - from: labentry
    - baseline: {reference: TR02SDT, note: "In this table, the value at entry replaces that baseline."}
    - *change
  ADVS: [*day, *day2, *to_day_71, *period, *windows1, *windows2, *safety_baseline, *final, *change]
  VSINDUCTION: [{from: advs}, {keep: {where: AVISITN <= 8, note: ''}}]
  VSENTRY: [{from: advs}, {keep: {where: SAF2FL = 'Y', note: ''}}, *entry, *from_entry, *entry_name, *entry_number, *entry_flag, *entry_change]

  ADEX: [{compute: {into: NEVERDT, value: "'2999-12-31'd", note: ''}}]
  DOSES:    # each scheduled time has a record, so a record's place in its study gives its week
    - from: adex
    - lookup: {into: PLACE, dataset: adex, by: APERIOD, take: count, during: {date: ASTDT, end: NEVERDT}, note: ''}
    - compute: {into: WEEKN, value: "ifelse(APERIOD = 2, PLACE + 7, ifelse(PLACE = 6, 6, PLACE - 1))", note: ''}
    - compute: {into: WEEK, value: "catx(' ', 'Week', WEEKN)", note: ''}
  ADAE:
    - partial_dates: {start: AESTDTC, end: AEENDTC, start_at: first, note: *partial}
    - compute: {into: EVENTDT, value: "coalesce(AEWORSDT, ASTDT)", note: ''}
    - period: {date: EVENTDT, note: ''}
    - emergent:
        start: EVENTDT
        periods: [1, 2]
        lag: 70
        note: >-
          An event is treatment-emergent in a study if it begins or worsens from the first dose in that study to 70 days after
          the last; from the day of the first maintenance dose, events belong to maintenance.
    - study_day: {date: ASTDT, note: ''}
    - study_day: {date: EVENTDT, reference: TR02SDT, into: AST2DY, note: ''}
    - compute: {into: AEPERIOD, value: "coalesce(APERIOD, 1)", note: ''}
    - compute: {into: INFECT, cases: {Infection: AEBODSYS = 'Infections and infestations'}, note: ''}
    - compute: {into: SERINFEC, cases: {Serious infection: INFECT != '' and AESER = 'Y'}, note: ''}
    - compute: {into: FATAL, cases: {Event leading to death: AESDTH = 'Y'}, note: ''}
    - compute: {into: STOPPING, cases: {Event leading to discontinuation of study drug: AEACN = 'DRUG WITHDRAWN'}, note: ''}
    - compute:
        into: AESIFL
        value: >-
          catx('', INFECT, FATAL, STOPPING, CQ01NAM, CQ02NAM, CQ03NAM, CQ04NAM, CQ05NAM, CQ06NAM, CQ07NAM, CQ08NAM, CQ09NAM,
          CQ10NAM, CQ11NAM, CQ12NAM, CQ13NAM, CQ14NAM, CQ15NAM, CQ16NAM, CQ17NAM, CQ18NAM, CQ19NAM, CQ20NAM, CQ21NAM,
          CQ22NAM, CQ23NAM, CQ24NAM, CQ25NAM, CQ26NAM, CQ27NAM, CQ28NAM, CQ29NAM, CQ30NAM, CQ31NAM, CQ32NAM, CQ33NAM,
          CQ34NAM, CQ35NAM, CQ36NAM, CQ37NAM, CQ38NAM, CQ39NAM, CQ40NAM, CQ41NAM) != ''
        note: ''
  ADDV:
    - compute:
        into: DVPERIOD
        value: ifelse(ASTDT >= DAY2DT, 2, 1, 1)
        note: A deviation belongs to the maintenance study from the day of its first dose.

endpoints:
  # A condition on a Mayo score is missing wherever the score is.
  mayo: {extends: standard/full_mayo, <<: &scores {dataset: mayoparts, where: ANL01FL = 'Y'}}
  partial: {extends: standard/partial_mayo, <<: *scores}
  adapted: {extends: standard/adapted_mayo, <<: *scores}
  stool: {extends: standard/mayo_stool, <<: *scores}
  bleeding: {extends: standard/mayo_bleeding, <<: *scores}
  physician: {label: Physician's global assessment subscore, value: PGA, decimals: 0, note: '', <<: *scores}
  endoscopy: {label: Endoscopy subscore, value: ENDO, decimals: 0, note: The endoscopy subscore is the central reader's., <<: *scores}
  stools: {label: Daily stools, value: STOOLNO, decimals: 1, note: '', <<: *scores}
  geboes: &geboes {label: Geboes histology score, decimals: 1, note: '', <<: *scores}
  geboes_0: {<<: *geboes, label: Grade 0 structural change, value: GEB0}
  geboes_1: {<<: *geboes, label: Grade 1 chronic infiltrate, value: GEB1}
  geboes_2a: {<<: *geboes, label: Grade 2A eosinophils in the lamina propria, value: GEB2A}
  geboes_2b: {<<: *geboes, label: Grade 2B neutrophils in the lamina propria, value: GEB2B}
  geboes_3: {<<: *geboes, label: Grade 3 neutrophils in the epithelium, value: GEB3}
  geboes_4: {<<: *geboes, label: Grade 4 crypt destruction, value: GEB4}
  geboes_5: {<<: *geboes, label: Grade 5 erosion or ulceration, value: GEB5}
  remission:
    <<: *scores
    dataset: mayowhole
    label: Clinical remission per full Mayo score
    value: (SFS + RBS + PGA + ENDO <= 2) * (max(SFS, RBS, PGA, ENDO) <= 1) = 1
    note: Clinical remission is a full Mayo score of at most 2, with no subscore above 1.
  response:
    <<: *scores
    dataset: mayowhole
    label: Clinical response per full Mayo score
    value: (chg(SFS + RBS + PGA + ENDO) <= -3) * (pchg(SFS + RBS + PGA + ENDO) <= -30) * (chg(RBS) <= -1 or RBS <= 1) = 1
    note: >-
      Clinical response is a fall in the full Mayo score of at least 3 points and 30%, with a rectal bleeding subscore that
      has fallen by at least 1 or is at most 1.
  site_remission: {extends: remission, parameters: {ENDO: SITEENDO}}
  site_response: {extends: response, parameters: {ENDO: SITEENDO}}
  partial_remission:
    <<: *scores
    label: Clinical remission per partial Mayo score
    value: (SFS + RBS + PGA <= 2) * (max(SFS, RBS, PGA) <= 1) = 1
    note: Clinical remission is a partial Mayo score of at most 2, with no subscore above 1.
  partial_response:
    <<: *scores
    label: Clinical response per partial Mayo score
    value: (chg(SFS + RBS + PGA) <= -2) * (pchg(SFS + RBS + PGA) <= -30) * (chg(RBS) <= -1 or RBS <= 1) = 1
    note: >-
      Clinical response is a fall in the partial Mayo score of at least 2 points and 30%, with a rectal bleeding subscore
      that has fallen by at least 1 or is at most 1.
  adapted_remission:
    <<: *scores
    label: Clinical remission per adapted Mayo score
    value: (SFS + RBS + ENDO <= 2) * (SFS <= 1 and RBS = 0 and ENDO <= 1) = 1
    note: >-
      Clinical remission is an adapted Mayo score of at most 2, with stool frequency and endoscopy subscores of at most 1
      and a rectal bleeding subscore of 0.
  adapted_response: {extends: standard/adapted_mayo_response, <<: *scores}
  improvement: {extends: standard/mayo_endoscopic_improvement, <<: *scores}
  healing: {extends: standard/mayo_endoscopic_remission, <<: *scores}
  adapted_low:
    label: Adapted Mayo score of at most 2 with no subscore above 1
    value: (adapted <= 2) * (max(stool, bleeding, endoscopy) <= 1) = 1
    note: ''
  all_zero:
    label: Stool frequency, rectal bleeding and endoscopy subscores of 0
    value: adapted = 0
    note: ''
  stool_low: {label: Stool frequency subscore of at most 1, value: stool <= 1, note: ''}
  no_bleeding: {label: Rectal bleeding subscore of 0, value: bleeding = 0, note: ''}

  crp: {label: hs-CRP (mg/L), decimals: 1, note: hs-CRP is high-sensitivity C-reactive protein., <<: &markers {dataset: adbio, where: ANL01FL = 'Y'}}
  calprotectin: {label: Faecal calprotectin (mg/kg), value: FCAL, decimals: 0, note: '', <<: *markers}
  calprotectin_low: &calprotectin_low {label: Faecal calprotectin below 150 mg/kg, value: calprotectin < 150, note: ''}

  ibdq: {extends: standard/ibdq, <<: &items {dataset: adibdq, where: ANL01FL = 'Y'}}
  bowel: {extends: standard/ibdq_bowel, <<: *items}
  systemic: {extends: standard/ibdq_systemic, <<: *items}
  emotional: {extends: standard/ibdq_emotional, <<: *items}
  social: {extends: standard/ibdq_social, <<: *items}
  ibdq_response: {extends: standard/ibdq_response, <<: *items}
  ibdq_remission: {extends: standard/ibdq_remission, <<: *items}
  bowel_response: &bowel_response
    label: IBDQ bowel symptom response
    value: chg(bowel) >= 6
    note: Bowel symptom response is a rise of at least 6 points in that domain of the Inflammatory Bowel Disease Questionnaire (IBDQ).
  fatigue_response:
    label: IBDQ fatigue response
    value: chg(IBDQ02) >= 1
    note: Fatigue response is a rise of at least 1 point in that item of the Inflammatory Bowel Disease Questionnaire (IBDQ).
    <<: *items

  absence: {extends: standard/wpai_absenteeism, <<: &work {dataset: adwpai, where: ANL01FL = 'Y'}}
  presence: {extends: standard/wpai_presenteeism, <<: *work}
  work: {extends: standard/wpai_work, <<: *work}
  activity: {extends: standard/wpai_activity, <<: *work}
  physical: {label: SF-36 physical component, value: PCS, decimals: 1, note: '', <<: &others {dataset: adqs, where: ANL01FL = 'Y'}}
  mental: {label: SF-36 mental component, value: MCS, decimals: 1, note: '', <<: *others}
  sf_pf: {label: SF-36 physical functioning, value: SFPF, decimals: 1, note: '', <<: *others}
  sf_rp: {label: SF-36 role physical, value: SFRP, decimals: 1, note: '', <<: *others}
  sf_bp: {label: SF-36 bodily pain, value: SFBP, decimals: 1, note: '', <<: *others}
  sf_gh: {label: SF-36 general health, value: SFGH, decimals: 1, note: '', <<: *others}
  sf_vt: {label: SF-36 vitality, value: SFVT, decimals: 1, note: '', <<: *others}
  sf_sf: {label: SF-36 social functioning, value: SFSF, decimals: 1, note: '', <<: *others}
  sf_re: {label: SF-36 role emotional, value: SFRE, decimals: 1, note: '', <<: *others}
  sf_mh: {label: SF-36 mental health, value: SFMH, decimals: 1, note: '', <<: *others}
  manifestations: {label: Extraintestinal manifestations, value: EIM = 1, note: '', <<: *others}
  eim_free: {label: Free of extraintestinal manifestations, value: EIM = 0, note: '', <<: *others}

  haemoglobin: {label: Haemoglobin (g/L), value: HGB, decimals: 0, note: '', <<: &labs {dataset: adlb, where: ANL01FL = 'Y'}}
  haematocrit: {label: Haematocrit (%), value: HCT, decimals: 1, note: '', <<: *labs}
  albumin: {label: Albumin (g/L), value: ALB, decimals: 0, note: '', <<: *labs}
  protein: {label: Total protein (g/L), value: PROT, decimals: 0, note: '', <<: *labs}
  weight: {label: Weight (kg), decimals: 1, note: '', dataset: advs, where: ANL01FL = 'Y'}

  prednisone: {label: Corticosteroid dose (mg/day), value: DOSE, decimals: 1, note: '', dataset: adsd, where: ANL01FL = 'Y'}
  free: {label: Corticosteroid-free, value: prednisone = 0, note: Corticosteroid-free is a daily dose of 0 at the visit.}
  free_90: &free
    label: Corticosteroid-free for 90 days
    dataset: adfree
    where: ANL01FL = 'Y'
    value: DAYSOFF >= 90
    visits: Week 52
    note: Days free of corticosteroids count from the day after the last systemic or rectal dose for ulcerative colitis to the visit.
  free_180: {<<: *free, label: Corticosteroid-free for 180 days, value: DAYSOFF >= 180}
  free_90_remission: &both
    label: Corticosteroid-free for 90 days and in clinical remission
    value: free_90 * remission = 1
    visits: Week 52
    note: >-
      Clinical remission is a full Mayo score of at most 2, with no subscore above 1. Days free of corticosteroids count
      from the day after the last systemic or rectal dose for ulcerative colitis to the visit.
  free_180_remission: {<<: *both, label: Corticosteroid-free for 180 days and in clinical remission, value: free_180 * remission = 1}

  # For LOCF in induction
  mayo_i: {extends: mayo, <<: &scores_i {dataset: mayoall, visits: Week 8}}
  partial_i: {extends: partial, <<: *scores_i}
  remission_i: {extends: remission, <<: *scores_i}
  response_i: {extends: response, <<: *scores_i}
  improvement_i: {extends: improvement, <<: *scores_i}
  healing_i: {extends: healing, <<: *scores_i}
  ibdq_i: {extends: ibdq, <<: &items_i {dataset: ibdqall, visits: Week 8}}
  bowel_i: {extends: bowel, <<: *items_i}
  ibdq_response_i: {extends: ibdq_response, <<: *items_i}
  fatigue_response_i: {extends: fatigue_response, <<: *items_i}
  bowel_response_i: {<<: *bowel_response, value: chg(bowel_i) >= 6, visits: Week 8}
  calprotectin_low_i: {<<: [*calprotectin_low, *markers], dataset: bioall, value: FCAL < 150, visits: Week 8}

  # For LOCF in maintenance, which carries nothing over from induction
  mayo_m: {extends: mayo, <<: &scores_m {dataset: mayoall, where: &later ANL01FL = 'Y' and AVISITN > 8, visits: Week 52}}
  partial_m:
    <<: *scores_m
    extends: partial
    visits: [Week 10, Week 12, Week 16, Week 22, Week 24, Week 29, Week 35, Week 37, Week 42, Week 48, Week 52]
  remission_m: {extends: remission, <<: *scores_m}
  improvement_m: {extends: improvement, <<: *scores_m}
  healing_m: {extends: healing, <<: *scores_m}
  bowel_m: {extends: bowel, <<: &items_m {dataset: ibdqall, where: *later, visits: Week 52}}
  ibdq_m: {extends: ibdq, <<: *items_m, visits: [Week 12, Week 24, Week 37, Week 52]}
  ibdq_response_m: {extends: ibdq_response, <<: *items_m}
  fatigue_response_m: {extends: fatigue_response, <<: *items_m}
  bowel_response_m: {<<: *bowel_response, value: chg(bowel_m) >= 6, visits: Week 52}
  free_90_m: {extends: free_90, dataset: freeall, where: *later}
  free_90_remission_m: {<<: *both, value: free_90_m * remission_m = 1}

estimands:
  nri:
    label: Non-responder imputation
    events:
      - &stopped {label: Discontinuation of study drug, date: STOPDT, same_day: before, strategy: {binary: non-response, continuous: missing}}
      - &steroids {label: Corticosteroid started or raised above baseline, date: STERDT, strategy: {binary: non-response, continuous: carry-forward}}
    missing: {binary: nri}
  observed:
    label: Observed values, with corticosteroid censoring
    events: [&dropped {<<: *stopped, strategy: missing}, *steroids]
    carry: endpoint
    carry_baseline: true
  on-treatment: {label: Observed cases, events: [*dropped]}
  locf: {label: Last observation carried forward, events: [*steroids], missing: locf}
