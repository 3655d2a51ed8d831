# Every word that tlf prints of its own, but for those of the standard shells and variables.
# Braces hold a part: see `_SLOTS` in tlf/spec/words.py. A label that is not here cannot be reworded.

Around the table:
  - Table {number}
  - Listing {number}
  - Figure {number}
  - "{name}: {title}"
  - ({population})
  - (N={N})
  - (continued)
  - Part {number} of {parts}
  - No data to report.
  - The footnotes are at the end of this table.
  - The footnotes are at the end of this listing.
  - The footnotes are at the end of this figure.
  - "Abbreviations: {abbreviations}."
  - "{abbreviation} = {meaning}"
  - "{abbreviations}; {abbreviation}"
  - "{variable}: {value}"

Header and footer:
  - Page {page} of {pages}
  - Protocol {study}
  - "Data cut: {cutoff}"
  - "Source: {datasets}. Shell: {shell}"
  - no trial data
  - "Simulated data: not from a real trial"
  - "Mock shell: no data"
  - "Sketch: invented values"

Combined files:
  - Table of Contents
  - Tables, Listings and Figures
  - Mock Shells
  - Number
  - Title
  - Pages
  - Page in file
  - "{title} ({population})"

Counts: [n, N, "%", n (%), n/N, n/N (%), Total, Overall, Missing, Unknown, Uncoded, Subjects,
  Events, Any event, Count, Query, Criterion, Criterion met, "Yes", "No", Treatment, Visit]

Descriptive statistics:
  - Mean
  - SD
  - SE
  - Median
  - Q1
  - Q3
  - IQR
  - Min
  - Max
  - Sum
  - CV (%)
  - Geometric mean
  - Geometric CV (%)
  - Mean (SD)
  - Mean (SE)
  - Q1, Q3
  - Min, Max
  - Median (Min, Max)
  - Median (Q1, Q3)
  - "{level} CI of the mean"
  - "{level} CI of the geometric mean"
  - CI of the mean
  - CI of the geometric mean
  - Value
  - Baseline
  - Change from baseline
  - Percent change from baseline

Estimates and comparisons:
  - Estimate
  - CI
  - df
  - "{level} CI"
  - "{level} one-sided CI"
  - "{what} ({level} CI)"
  - "{what} ({level} one-sided CI)"
  - "{what} (SE)"
  - "{what} (%)"
  - "{what}, %"
  - "{what}, {other}"
  - "{what}: {other}"
  - "{what} or {other}"
  - "{what} to {other}"
  - "{arm} vs. {reference}"
  - Compared with {reference}
  - Difference
  - Difference from {reference}
  - p-value
  - Non-inferiority p-value

Responders:
  - Responders
  - Adjusted difference from {reference}
  - Odds ratio vs. {reference}
  - Adjusted odds ratio vs. {reference}
  - Risk ratio vs. {reference}
  - Adjusted risk ratio vs. {reference}
  - Breslow-Day p-value
  - Test
  - Fisher
  - Chi-square
  - Lower limit above {number}
  - Upper limit below {number}
  - Subjects by source of data
  - Observed
  - Non-response imputed
  - Multiply imputed
  - Conditional mean imputed
  - Last value carried forward
  - Baseline carried forward
  - Response bridged
  - Extrapolated
  - Not imputed

Linear models:
  - LS mean
  - Baseline mean
  - Visit mean
  - Within-group p-value
  - Dose trend p-value
  - Type III p-values
  - "{what} × {other}"
  - Average over all visits
  - Rank analysis
  - Hodges-Lehmann shift from {reference}
  - Wilcoxon p-value
  - Kruskal-Wallis p-value

Rates:
  - Patient-years
  - Years
  - Rate
  - n/PY (Rate)
  - Events (Rate)
  - Model rate
  - Rate Difference
  - Rate Ratio
  - Rate difference from {reference}
  - Rate ratio to {reference}
  - Days {from} to {to}
  - Day {number} onwards

Shifts and liver tests:
  - Low
  - Normal
  - High
  - Grade {number}
  - ≥ {from} to < {upper}
  - "> {from} to ≤ {upper}"
  - Highest post-baseline
  - Lowest post-baseline
  - Worst post-baseline
  - Last post-baseline
  - Post-baseline, n (%)
  - Post-baseline, n
  - Shift from baseline
  - Circled
  - "{what}: {n} subject"
  - "{what}: {n} subjects"
  - Peak {what} (× ULN)
  - "{what} > {number} × ULN"
  - "{what} ≥ {number} × ULN"
  - "{arm} (n={n} of N={N})"

Time to event:
  - Subjects with event
  - Censored
  - Number at risk
  - Event-free
  - Cumulative incidence
  - "{number}st percentile"
  - "{number}nd percentile"
  - "{number}rd percentile"
  - "{number}th percentile"
  - Hazard ratio vs. {reference}
  - Log-rank test over all arms
  - Gehan-Wilcoxon test over all arms
  - Wald test over all arms
  - "{what}: p-value {p}"
  - Time ({unit})
  - hours
  - days
  - weeks
  - months
  - years
  - Hour {number}
  - Day {number}
  - Week {number}
  - Month {number}
  - Year {number}

Subgroups:
  - Subgroup
  - Interaction p-value
  - Other or missing
  - ≤ median ({number})
  - "> median ({number})"
  - (all arms)

Multiplicity:
  - Hypothesis
  - Source
  - Estimate (CI)
  - Nominal p-value
  - Adjusted p-value
  - Outcome
  - "Step {number}: {what}"
  - fixed sequence
  - co-primary
  - Holm procedure
  - Hochberg procedure
  - graphical procedure
  - Significant
  - "Significant: non-inferior"
  - Not significant
  - "Not significant: another co-primary failed"
  - "Not significant: non-inferiority not shown"
  - "Not significant: unfavourable direction"
  - Not tested; nominal only
  - Not estimable
  - Not estimable; testing stops

Tipping points:
  - Observed responders
  - Shift in imputed values
  - Responders among missing responses
  - Rate among missing responses
  - "{what}: {arm}"
  - ({n}/{N} missing)
  - ({n}/{N} missing; {responders}/{observed} observed respond)
  - "{what}, opposite direction"
  - p ≤ {level}
  - Not tested
  - Tipping boundary
  - No shift
  - Observed rates
  - Primary analysis

Dose finding:
  - Dose
  - Contrast coefficients and t statistics
  - Overall (largest t)
  - Critical value
  - Fitted curve
  - Model
  - Model average
  - "{what} model"
  - "{what} model (logit scale)"
  - Linear
  - Linear in log dose
  - Emax
  - Sigmoid Emax
  - Exponential
  - Logistic
  - Quadratic
  - slope
  - AIC
  - Weight
  - Target dose
  - "Target dose: {number}"
  - Dose for {number}% of the largest effect
  - Not fitted
  - Not reached
  - "{level} confidence band"

Historical controls:
  - Study
  - Pooled
  - Weight (%)
  - Effective sample size
  - Heterogeneity
  - Variance between studies (τ²)
  - I² (%)
  - Cochran's Q
  - Combined control
  - Historical mean (SD)
  - Subjects borrowed
  - Observed relative bias
  - Type I error at this bias
  - Power at this bias
  - Difference from combined control
  - Posterior probability of benefit (%)
  - Relative bias
  - Relative bias {number}
  - Type I error
  - Power
  - Negative bias
  - Positive bias

Figures:
  - Number of subjects
  - Change from baseline in {parameter}
  - Percent change from baseline in {parameter}
  - "{what} (percentage points)"
  - "{what}, percentage points"
  - mean
  - median
  - Whiskers
  - Outliers
  - No values to draw.
  - Values beyond the limits of the axes are not shown.
  - No comparisons to draw.
  - No subject has both tests.
  - The table has no records.
