- table: 14.2.3.1
  title: Dose Response of Samplinib in Change from Baseline in DAS28 (CRP) at Week 12 (MCP-Mod)
  key: true
  population: fas
  analysis: dose_response
  of: 14.2.1.1
  visit: Week 12
  borrowing: 14.2.2.1
  doses: {Placebo: 0, Samplinib 5 mg: 5, Samplinib 20 mg: 20, Samplinib 60 mg: 60}
  better: lower
  alpha: 0.05
  models:
    - linear
    - {shape: emax, ed50: 5}
    - {shape: exponential, delta: 20}
    - {shape: logistic, ed50: 5, delta: 10}
    - {shape: sigmoid-emax, ed50: 5, hill: 2}
    - {shape: quadratic, delta: -0.01}
  effect: 0.5
  ed: 90
  footnotes: >-
    Doses are in mg. The analysis plan names no target effect or percentage: 0.5 and 90% were chosen for this
    report.

- table: 14.2.3.2
  extends: 14.2.3.1
  title: Dose Response of Samplinib in Change from Baseline in DAS28 (CRP) at Week 12 (Model Average)
  key: false
  selection: average

- figure: 14.2.3.3
  title: Fitted Dose Response of Samplinib in DAS28 (CRP) at Week 12
  population: fas
  analysis: dose_curve
  of: 14.2.3.1
  label: Change from baseline in DAS28 (CRP)
  dose_label: Samplinib dose (mg)
  footnotes: "The analysis plan names no target effect: 0.5 was chosen for this report."

- figure: 14.2.3.4
  extends: 14.2.3.3
  title: Fitted Dose Response of Samplinib in DAS28 (CRP) at Week 12 (Model Average)
  of: 14.2.3.2

- table: 14.2.3.5
  extends: 14.2.3.1
  subtitle: Sensitivity Analysis with Four Historical Studies
  key: false
  borrowing: 14.2.2.10

- table: 14.2.3.6
  extends: 14.2.3.1
  subtitle: Sensitivity Analysis with No Historical Subjects
  key: false
  borrowing: ~

- table: 14.2.4
  title: Ranked Tests of the Primary Endpoint, Change from Baseline in DAS28 (CRP) at Week 12
  population: fas
  key: true
  analysis: testing
  alpha: 0.1
  steps:
    - hypotheses:
        - {label: Combination against placebo (MMRM), of: 14.2.1.1, visit: Week 12, column: Combination, better: lower}
        - {label: Dose response of Samplinib (MCP-Mod), of: 14.2.3.1, row: Overall}
