# For test_every_key.py. `starts` are accepted sets of keys, and `others` another value for each key
# that has no fixed choices. `only_refused` are the keys whose other value must stop the study.
# `sometimes` are keys that the data or another key can rightly leave with nothing to decide.
study:
  format: 1
  study: T
  groups: {arms: {variable: ARM, arms: [A, B]}}
  populations: {all: {label: All}}
  periods:
    - {label: One, start: TRTSDT, end: TR01EDT, treatment: TRTA}
    - &second {label: Two, start: TR02SDT, end: TR02EDT, treatment: TRT02A}
  windows:
    weeks: [{visit: Day 4, target: 4}, &window {visit: Day 11, target: 11}]
    other: [{visit: Day 8, target: 8}]
  endpoints:
    score: &score {dataset: adeff, value: X * Y + X}
    response: {value: chg(score) <= 0}
    other: {dataset: adeff, value: X + Y, visits: Week 1}
    plain: {dataset: adeff, value: Y, where: AVAL > 1, label: Plain}

any_rule: {note: Words., concerns: AGE > 50, into: NEW, label: Words, until: DTHDT, where: AGE > 50}

as_treated:
  dataset: ADSL
  also: {DOSES: [{from: ADAE}, {keep: CMDOSE > 2}]}
  starts: [{take: first, dataset: adae, prefer: [A, C, B]}, {take: first}, {take: longest}, {take: most_frequent, dataset: adae, prefer: &ranked [A, C, B]}, {take: longest, dataset: adae, prefer: *ranked}]
  others: {prefer: [B, C, A], dataset: doses, treatment: OTHERTRT, start: BEFOREDT, end: AFTERDT, doses: OTHER}
  sometimes: {prefer: breaks ties, start: breaks ties in the number of doses}
baseline:
  dataset: ADLB
  starts: [{into: BASE}, {basetype: First}, {same_day: worst, high_is_worse: SIDE = SIDE}]
  others:
    <<: &choosing {value: GAPS, date: OTHERDT, by: [PARAMCD, SIDE], among: SEQ > 200, order: SEQ, high_is_worse: PARAMCD = 'HGB'}
    reference: EARLYDT
    flag: NEWFL
    also: {BSEQ: SEQ}
    basetype: Second
  sometimes: &ties {same_day: may choose the record that would be chosen anyway, order: breaks ties}
censor:
  dataset: ADLB
  starts: [{date: ADT, until: TRTEDT}, {date: ADT, until: switch}]
  others: {date: OTHERDT}
change:
  dataset: ADLB
  starts: [{into: CHG}]
  others: {value: OTHER, date: OTHERDT, by: [PARAMCD, SIDE], base: OTHER, percent: NEW, ratio: NEW, flag: OTHERFL}
compliance:
  dataset: ADLB
  starts: [{taken: AVAL, expected: BASE}, {taken: AVAL, expected_total: AGE}, {taken: OTHER, expected_total: AGE}]
  others: {taken: SEQ, expected: ANRHI, expected_total: ANRLO, dataset: adae, by: SIDE}
compute:
  dataset: ADSL
  starts: [{into: OLD, value: AGE}, {into: OLD, cases: {Old: AGE > 60}}]
  others: {value: AGE + 1, cases: {Old: AGE > 30}}
concomitant:
  dataset: ADAE
  starts: [{into: ONTRTFL}, {lag: 2}, {lag: {A: 0, other: 5}}, {periods: 1}]
  others:
    <<: &dosing {lag: 1, periods: 2, first_dose: EARLYDT, last_dose: LATEDT, treatment: ARM, start: BEFOREDT, end: AFTERDT}
    prior_into: NEWFL
convert:
  dataset: ADLB
  starts: [{parameter: HGB, to: mmol/L, unit: g/dL}, {parameter: HGB, to: g/L, unit: g/dL}, {parameter: HGB, to: g/L, unit: g/dL, factor: 3}]
  others: {parameter: ALB, to: mg/L, unit: mg/dL, analyte: GLUC, factor: 2, also: OTHER}
  sometimes: {analyte: only between mass and moles, unit: only names what a `factor` converts}
diary:
  dataset: ADLB
  also: {LATER: [{from: ADEFF}, {compute: {into: ADT, value: ADT + 2}}]}
  starts:
    - {parameters: HGB, visits: {where: ADY >= 1}, days: 4, same_day: mean}
    - {parameters: HGB, visits: {where: ADY >= 1}, days: 6, same_day: mean, at_least: 5, skip: {where: ADY = 9}}
    - {parameters: HGB, visits: {dataset: adeff, where: AVISITN <= 1}, days: 4, same_day: mean, at_least: 2, skip: {dataset: adeff, where: AVISITN = 0}}
    - {parameters: HGB, visits: {dataset: adeff, where: AVISITN >= 1}, days: 1, visit_day: true, same_day: mean, skip: {where: ADY = 13}}
  others: {days_after: 5, visit_date_into: VISDT, parameters: ALB, visits.dataset: later, visits.where: ADY = 9, days: 5, within: 6, at_least: 3, consecutive: 2,
           skip.dataset: later, skip.where: ADY = 10, skip.label: a scan, skip.before: 2, skip.after: 2}
each_period:
  dataset: PERIODS
  steps: [{from: ADSL}]
  starts: [{merge: false}]
  others: {}
emergent:
  dataset: ADAE
  starts:
    - {start: ONSETDT}
    - {start: ONSETDT, lag: {A: 0, other: 5}}
    - {start: ONSETDT, periods: 1}
    - {start: ONSETDT, worsening: {severity: AESEV, order: [Mild, Severe], only_worse: true}}
    - {start: ONSETDT, worsening: {severity: AESEV, order: [Mild, Severe], date: WORSEDT}}
  others:
    <<: *dosing
    partial_start: AESTDTC
    unless: AGE > 50
    worsening.severity: OTHERSEV
    worsening.order: [Severe, Mild]
    worsening.term: AETERM
    worsening.date: AENDT
equivalent_dose:
  dataset: ADAE
  starts: [{of: prednisone, into: DOSE}]
  others: {of: morphine, drug: OTHERCM, dose: OTHER, unit: OTHERU, frequency: FREQ, doses: {Dexamethasone: 2}}
  only_refused: [of]
exposure:
  dataset: PERIODS
  steps: [{from: ADSL}, each_period]
  starts: [{added: 2}, {added: {A: 1, B: 3}}]
  others: {added: 4, first_dose: EARLYDT, last_dose: TRTEDT + 2, treatment: ARM, years_into: NEW}
grade:
  dataset: ADLB
  starts:
    - {scale: ctcae-5.0, units: &units {HGB: g/dL, ALB: g/L}}
    - {scale: ctcae-5.0, units: *units, parameters: {ALB: CREAT}, terms: {Creatinine increased: {scale: ctcae-4.03}}}
    - {scale: ctcae-4.03, units: *units, terms: {Own: {parameter: HGB, direction: low, units: {g/dL: {1: AVAL < LLN, 2: AVAL > ULN, 3: AVAL < 3}}}}}
    - {scale: ctcae-5.0, units: *units, terms: {Own: {parameter: ALB, direction: high, grades: {1: AVAL > ULN}}}}
    - {terms: {Own: {parameter: HGB, direction: high, results: {0: R, 1: L}}}}
  others: {scale: omeract-2.0, parameters: {HGB: ALT}, units: {HGB: g/L, ALB: g/dL}, low: ANRLO + 3, high: ANRHI + 2,
           terms.scale: ctcae-5.0, terms.parameter: ALB, terms.grades: {1: AVAL > 5}, terms.units: {g/L: {1: AVAL < 50}}, terms.results: {0: L, 2: R}}
keep:
  dataset: ADLB
  starts: [{where: AVAL > 5}]
  others: {}
lookup:
  dataset: ADAE
  starts: [{into: GOT, dataset: adae, value: CMDOSE, take: max}, {into: GOT, dataset: adlb, take: count}, {into: GOT, dataset: adlb, value: AVAL, take: first, order: SEQ},
           {into: GOT, dataset: adae, value: CMDOSE, take: sum, during: {date: ASTDT}}]
  others: {dataset: adeff, value: OTHER, order: ADTM, by: AEDECOD, during.date: BEFOREDT, during.start: BEFOREDT, during.end: AFTERDT}
normal_range:
  dataset: ADLB
  starts: [{low: ANRLO}]
  others: {low: ANRLO - 2, high: ANRHI + 2}
on_treatment:
  dataset: ADLB
  starts: [{last: LASTFL}, {flag: ONTRTFL}, {highest: HIGHFL}, {last: LASTFL, same_day: worst, high_is_worse: SIDE = SIDE}]
  others: {<<: *choosing, start: EARLYDT, end: LATEDT, lag: 2, flag: NEWFL, last: NEWFL, lowest: NEWFL, highest: NEWFL}
  sometimes: *ties
partial_dates:
  dataset: ADAE
  starts: [{start: AESTDTC, end: AEENDTC}, {start: AESTDTC}, {end: AEENDTC}, {start: AESTDTC, start_at: first}, {end: AEENDTC, end_at: first}]
  others: {start: OTHERSTC, end: OTHERENC, first_dose: EARLYDT, start_into: NEW, end_into: NEW}
period:
  dataset: ADLB
  starts: [{date: ADT}]
  others: {date: OTHERDT}
study_day:
  dataset: ADLB
  starts: [{date: ADT}]
  others: {date: OTHERDT, reference: EARLYDT}
terms:
  dataset: ADAE
  starts: [{lists: {SKIN: Rash}}, {lists: {SKIN: Rash}, into: AESI}]
  others: {lists: {SKIN: Cough}, variable: AETERM}
time_to_event:
  dataset: ADSL
  starts: [{event: EVENTDT, censor: LATEDT}, {event: EVENTDT, censor: LATEDT, until: switch}]
  others: {event: STOPDT, censor: TRTEDT, start: EARLYDT}
windows:
  dataset: ADLB
  starts: [{table: weeks}, {table: weeks, lag: 1}, {table: weeks, pick: worst, high_is_worse: SIDE = SIDE},
           {table: weeks, together: {parameters: [HGB, ALB], by: OTHERDT}}]
  others: {<<: *choosing, together.parameters: [HGB, ALB], together.by: SIDE, together.enough: 1, together.dated_by: HGB, table: other, day: ADY + 1, lag: 0, end: LATEDT, flag: NEWFL}
  sometimes: {<<: *ties, ties: breaks ties, lag: may exclude only records that are not chosen}

window:
  dataset: ADLB
  steps: [{windows: weeks}]
  starts: [*window]
  others: {visit: Week 11, target: 12, from: 10, to: 13, number: 20}
a_period:
  dataset: PERIODS
  steps: [{from: ADSL}, each_period]
  starts: [*second]
  others: {start: TR02SDT - 1, end: TR02EDT + 1, treatment: ARM}
endpoint:
  dataset: ADEFF
  also: {HALVED: [{from: ADEFF}, {compute: {into: AVAL, value: AVAL / 2}}]}
  starts: [*score, {value: plain * 2}, {extends: plain}]
  others: {extends: other, dataset: halved, value: X + 1, parameters: {Y: X}, units: {Y: kg}, ranges: {Y: [0, 1]}, visits: Week 2, decimals: 3}
  only_refused: [units, ranges]
estimand:
  dataset: ADEFF
  starts:
    - missing: {binary: none, continuous: none}
      events: [{label: Stop, date: STOPDT, strategy: {binary: missing, continuous: missing}}]
    - missing: {binary: nri-c, continuous: none}
      reasons: Ill
      bridge: true
      imputation: {count: 12}
    - {missing: {binary: nri-c, continuous: none}, left: AGE > 20, imputation: {count: 12}}
    - missing: {binary: none, continuous: locf}
    - missing: {binary: none, continuous: multiple-imputation}
      imputation: {count: 2, parameters: {X: {min: 0}}}
    - missing: {binary: multiple-imputation, continuous: none}
      imputation: {count: 2, impute: scores, parameters: {score: {round: 1}}}
    - missing: {binary: none, continuous: multiple-imputation}
      events: [{label: Stop, date: STOPDT, strategy: {binary: missing, continuous: missing}, assume: copy-reference}]
      imputation: {count: 2, covariates: AGE}
    - missing: {binary: none, continuous: multiple-imputation}
      imputation: {count: 2, covariates: [AGE, TR02SDT], impute_covariates: TR02SDT}
    - missing: {binary: none, continuous: multiple-imputation}
      imputation: {method: conditional-mean, impute: scores}
    - missing: {binary: none, continuous: none}
      events:
        - {label: Stop, date: STOPDT + 3, strategy: {binary: non-response, continuous: missing}}
        - {label: Switch, date: TR02SDT + 7, strategy: {binary: carry-forward, continuous: carry-forward}}
  others: {bridge_visits: [Week 1, Week 2], events.label: Rescue, events.date: RESCUEDT, reasons: Away, left: AGE > 30, left_on: LATEDT + 10, imputation.count: 3, imputation.seed: 2,
           imputation.covariates: AGE, imputation.parameters.min: 1, imputation.parameters.max: 4, imputation.parameters.round: 0.5,
           imputation.parameters.tries: 1, imputation.constant_effects: AGE, imputation.impute_covariates: AGE, imputation.reference: B}
  only_refused: [imputation.parameters.*.tries, imputation.impute_covariates]
