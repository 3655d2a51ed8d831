# Radiographic endpoints, by linear extrapolation and as observed.
- base: films
  repeat: &methods
    - rule: linear
      how: Linear Extrapolation
      note: Placebo ended by Week 26; its Week 48 values are all extrapolated.
      total: mtss_line
      stable: mtss_no_progression_line
      parts: [erosion_line, narrowing_line]
    - rule: as-observed
      how: As Observed
      note: "{switches}"
      total: mtss
      stable: mtss_no_progression
      parts: [erosion, narrowing]
  extends: change-in-score
  subtitle: "{how}"
  estimand: "{rule}"
  where: AVISITN <= 48
  footnotes: "{note}"

- table: 14.2.5.1
  extends: films
  title: Change from Baseline in Modified Total Sharp Score at Weeks 26 and 48
  endpoint: "{total}"
  ranks: true

- table: 14.2.5.2
  extends: rate
  repeat: *methods
  title: No Radiographic Progression at Weeks 26 and 48
  subtitle: "{how}"
  endpoint: "{stable}"
  estimand: "{rule}"
  where: AVISITN <= 48
  footnotes: "{note}"

- table: 14.2.5.3
  extends: films
  title: Change from Baseline in Joint Erosion and Joint Space Narrowing at Weeks 26 and 48
  endpoint: "{parts}"
  accounting: false

- table: 14.2.6.3.1
  extends: scores-as-observed
  repeat: ~
  title: Change from Baseline in Radiographic Scores by Treatment Sequence
  endpoint: [mtss, erosion, narrowing]
  groups: sequence
  where: AVISITN > 0
  footnotes: "{sequences}"

- table: 14.2.6.3.2
  extends: responses-as-observed
  repeat: ~
  title: No Radiographic Progression by Treatment Sequence
  endpoint: mtss_no_progression
  groups: sequence
  difference: ~
  test: ~
  footnotes: "{sequences}"
