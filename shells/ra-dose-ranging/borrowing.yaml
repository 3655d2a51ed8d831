# Historical placebo subjects, for the doses of Samplinib.
- table: 14.2.2.1
  title: Change from Baseline in DAS28 (CRP) at Week 12, with Fixed Borrowing of Placebo Subjects
  population: fas
  analysis: borrowing
  show: fixed
  of: 14.2.1.1
  visit: Week 12
  arms: [Samplinib 5 mg, Samplinib 20 mg, Samplinib 60 mg]
  better: lower
  historical: &placebo
    - {label: Study A, n: 176, mean: -0.8, sd: 1.5}
    - {label: Study B, n: 118, mean: -0.6, sd: 1.5}
    - {label: Study C, n: 55, mean: -1.1, sd: 1.6}
  prior: {mean: -0.80, sd: 1.5}    # the meta-analysis, as the plan rounds it
  borrow: 20
  footnotes: An arm is significantly better than the control if its posterior probability of benefit exceeds 95%.

- table: 14.2.2.2
  extends: 14.2.2.1
  title: Change from Baseline in DAS28 (CRP) at Week 12, with Dynamic Borrowing of Placebo Subjects
  show: dynamic
  borrow: &choices [10, 20, 30, 40, 50]
  design: &placebo-design
    {treated: 40, controls: 20, effect: 0.85, power: 0.8, error_below: 0.1,
     bias: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]}

- table: 14.2.2.3
  title: Meta-Analysis of Change from Baseline in DAS28 (CRP) in Historical Placebo Groups
  population: fas
  analysis: borrowing
  show: meta-analysis
  historical: *placebo
  decimals: 1
  conventions: {confidence: 0.95, decimals: {sd: 2}}

- table: 14.2.2.4
  title: Operating Characteristics of Borrowing Placebo Subjects
  population: fas
  analysis: borrowing
  show: design
  borrow: *choices
  design: *placebo-design

- table: 14.2.2.5
  extends: 14.2.2.3
  title: Meta-Analysis of Historical Placebo Groups, with a Later Study (Sensitivity Analysis)
  historical: &four-studies
    - {label: Study A, n: 176, mean: -0.8, sd: 1.5}
    - {label: Study B, n: 118, mean: -0.6, sd: 1.5}
    - {label: Study C, n: 55, mean: -1.1, sd: 1.6}
    - {label: Study D, n: 144, mean: -1.01, sd: 1.3}

# Historical subjects on Examplib alone, for the combination.
- table: 14.2.2.6
  extends: 14.2.2.1
  title: Change from Baseline in DAS28 (CRP) at Week 12, with Fixed Borrowing of Examplib Subjects
  reference: Examplib 15 mg
  arms: Combination
  historical: &examplib
    - {label: Study C, n: 52, mean: -2.2, sd: 1.5}
    - {label: Study D, n: 154, mean: -2.37, sd: 1.6}
  prior: {mean: -2.32, sd: 1.57}
  borrow: 40

- table: 14.2.2.7
  extends: 14.2.2.6
  title: Change from Baseline in DAS28 (CRP) at Week 12, with Dynamic Borrowing of Examplib Subjects
  show: dynamic
  borrow: *choices
  bias_sign: positive
  design: &examplib-design
    {treated: 60, controls: 40, effect: 0.33, power: 0.39, error_below: 0.1, bias: [0.6, 0.65, 0.7]}

- table: 14.2.2.8
  extends: 14.2.2.3
  title: Meta-Analysis of Change from Baseline in DAS28 (CRP) in Historical Examplib Groups
  historical: *examplib

- table: 14.2.2.9
  extends: 14.2.2.4
  title: Operating Characteristics of Borrowing Examplib Subjects
  design: *examplib-design

# The sensitivity analysis of appendix D: the prior is the meta-analysis of all four placebo groups.
- table: 14.2.2.10
  extends: 14.2.2.1
  subtitle: Sensitivity Analysis with Four Historical Studies
  historical: *four-studies
  prior: ~

- table: 14.2.2.11
  extends: 14.2.2.2
  subtitle: Sensitivity Analysis with Four Historical Studies
  historical: *four-studies
  prior: ~

# Figures D-1 and D-2 of the plan.
- figure: 14.2.2.12
  title: Meta-Analysis of Historical Placebo Groups
  population: fas
  analysis: forest
  of: 14.2.2.3
  draw: estimates
  label: Mean change from baseline in DAS28 (CRP)
  method_notes: false
  footnotes: >-
    Points and lines are means and their normal 95% confidence intervals (CI). The pooled mean is from a
    random-effects meta-analysis, with the Paule-Mandel (empirical Bayes) estimate of the variance between studies.

- {figure: 14.2.2.13, extends: 14.2.2.12, title: Meta-Analysis of Historical Examplib Groups, of: 14.2.2.8}
