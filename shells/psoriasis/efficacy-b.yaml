# Efficacy in the open-label period, which is described and not tested.
- table: 14.2.4.1
  title: "{name} by Visit in Period B (NRI-C)"
  with: {subjects: itt_b}
  population: "{subjects}"
  analysis: response
  endpoint: "{endpoint}_b"
  estimand: nri-c-b
  accounting: false
  repeat:
    - &ppiga {endpoint: ppiga_response, name: ppIGA of 0 or 1 with a Reduction of at Least 2 Points}
    - &ppasi75 {endpoint: ppasi75, name: PPASI 75}
    - &ppasi90 {endpoint: ppasi90, name: PPASI 90}
    - {endpoint: spga_response, name: sPGA of 0 or 1 with a Reduction of at Least 2 Points}
    - &ppasi100 {endpoint: ppasi100, name: PPASI 100}
    - &clear {endpoint: ppiga_clear, name: ppIGA of 0}
    - {endpoint: spga_clear, name: sPGA of 0}
    - {endpoint: pss_response, name: Psoriasis Symptom Scale of 0 or 1}
    - {endpoint: dlqi_no_effect, name: DLQI of 0 or 1}
    - {endpoint: dlqi_response, name: DLQI Improvement of at Least 4 Points, subjects: itt_dlqi_b}

- table: 14.2.4.2
  title: "{change} from Baseline in {name} by Visit in Period B (Observed Cases)"
  with: {subjects: itt_b, value: CHG, change: Change}
  population: "{subjects}"
  analysis: by_visit
  endpoint: "{endpoint}_b"
  where: AVISITN > 16
  paired: true
  arms: down
  values:
    - {value: BASE, statistics: [n, mean]}
    - {value: "{value}", statistics: [mean_se, interval]}
  footnotes: Subjects with a value at baseline and at the visit. CI = confidence interval; SE = standard error.
  repeat:
    - {endpoint: ppasi, name: PPASI}
    - {endpoint: ppasi, name: PPASI, <<: &percent {value: PCHG, change: Percent Change}}
    - {endpoint: pasi, name: PASI}
    - {endpoint: pasi, name: PASI, subjects: itt_pasi_b, <<: *percent}
    - {endpoint: pain, name: Skin Pain, subjects: itt_pain_b}
    - {endpoint: pain, name: Skin Pain, subjects: itt_pain_b, <<: *percent}
    - {endpoint: symptoms, name: the Psoriasis Symptom Scale}
    - {endpoint: dlqi, name: DLQI}

- table: 14.2.4.3
  title: Maintenance of {name} in Period B (NRI-C)
  subtitle: Among Subjects Randomised to Velokimab with the Response on Entering Period B
  # A column and not a population, so that the imputations are those of 14.2.4.1.
  population: itt_b
  total: only
  columns_by:
    categories: [{where: "TRT01P = 'Velokimab' and {entry} = 1", label: Responders at Week 16}]
  conventions: {labels: {Total: Continuous Velokimab}}
  analysis: response
  endpoint: "{endpoint}_b"
  estimand: nri-c-b
  accounting: false
  empty: No subject had this response on entering Period B.
  footnotes: >-
    Each rate is out of those whose response was observed at Week 16 and who were treated in Period B.
    The imputation model is fitted to both arms.
  repeat:
    - {<<: *ppiga, entry: IGA01W16}
    - {<<: *clear, entry: IGA0W16}
    - {<<: *ppasi75, entry: PP75W16}
    - {<<: *ppasi90, entry: PP90W16}
    - {<<: *ppasi100, entry: PP100W16}

- figure: 14.2.4.4
  title: Subjects with a ppIGA of 0 or 1 and a Reduction of at Least 2 Points in Period B (NRI-C)
  population: itt_b
  analysis: over_time
  of: 14.2.4.1.1
  lines: 0
