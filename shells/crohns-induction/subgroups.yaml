- table: 14.2.6.1
  repeat: &primaries
    - {name: Clinical Remission per CDAI, primary: 14.2.1.1}
    - {name: Endoscopic Response, primary: 14.2.1.2}
    - {name: Clinical Remission per PROs, primary: 14.2.1.3}
  title: "{name} at Week 12 by Subgroup (NRI-C)"
  population: itt
  analysis: subgroups
  of: "{primary}"
  show: [Responders, CI]
  interaction: none
  small: {below: 51, then: drop-category}    # under 10% of the planned 501
  method_notes: false
  footnotes:
    - >
      The analysis of Table {primary} is run separately in each subgroup; that table defines the endpoint and
      the imputation. Rates have Wald intervals, and differences are Mantel-Haenszel estimates. Counts are
      rounded means over the imputations.
    - >
      A category with under 10% of the planned 501 subjects is not shown, except for sex, age and race.
      A subject with no value of a factor is left out of it. CI = confidence interval.
  subgroups:
    - {variable: SEX, exempt: true}
    - {variable: AGE, split: median, exempt: true}
    - {variable: AGEGR1, exempt: true}
    - label: Race group
      exempt: true
      categories: [{label: White, where: RACE = 'WHITE'}, {label: Not White, where: RACE != 'WHITE'}]
    - {variable: RACE, exempt: true}
    - REGION2
    - {variable: WEIGHTBL, split: median}
    - BMIGR1
    - CDDURGR1
    - CDLOC
    - label: Baseline CDAI
      categories: [{label: ≤300, where: CDAIBL <= 300}, {label: '>300', where: CDAIBL > 300}]
    - {variable: SFBL, label: Baseline daily very soft or liquid stools, split: median}
    - {variable: APBL, label: Baseline pain score, split: median}
    - SESCDGR1
    - label: Baseline hs-CRP (mg/L)
      categories: [{label: ≤5, where: CRPBL <= 5}, {label: '>5', where: CRPBL > 5}]
    - FCPGR1
    - STEROID
    - IMMUNOFL
    - ASAFL
    - ANTIBFL
    - {variable: BIOIRFL, label: Prior biologics failed, categories: {N: 0, Y: ≥1}}
    - label: Prior biologics failed, if any did
      categories: [{label: 1, where: PRIORBIO = '1'}, {label: '>1', where: PRIORBIO = '>1'}]
    - label: Prior TNF inhibitors failed, if any did
      categories: [{label: 1, where: TNFGR1 = '1'}, {label: '>1', where: TNFGR1 = '>1'}]
    - label: Ustekinumab failed, if any biologic did
      categories: [{label: "Yes", where: USTEFL = 'Y'}, {label: "No", where: USTEFL = 'N' and BIOIRFL = 'Y'}]
    - label: Vedolizumab or natalizumab failed, if any biologic did
      categories: [{label: "Yes", where: VEDOFL = 'Y'}, {label: "No", where: VEDOFL = 'N' and BIOIRFL = 'Y'}]

- figure: 14.2.6.2
  repeat: *primaries
  title: Difference in {name} at Week 12 in the Main Subgroups (NRI-C)
  population: itt
  analysis: forest
  of:
    analysis: subgroups
    of: "{primary}"
    interaction: none
    subgroups: [SEX, STEROID, SESCDGR1, PRIORBIO]
  favours: [Favours placebo, Favours examplib]
