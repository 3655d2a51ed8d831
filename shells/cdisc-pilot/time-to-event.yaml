# The study's report gives the medians' limits on the linear scale.
- figure: 14-1
  title: Time to Dermatologic Event by Treatment Group
  population: safety
  analysis: kaplan_meier
  dataset: adtte
  where: PARAMCD = 'TTDE'
  interval: linear
  compare: overall
  show: [events, median, p-value]
  time_label: Time to Dermatologic Event or End of Study (days)
  every: 50
  page:
    figure:
      colours: [blue, green, red]
      line_styles: [solid, dashed, dotted]
      legend: top-right
      y: {title: Survival Probability, ticks: {0: "0.0", 20: "0.2", 40: "0.4", 60: "0.6", 80: "0.8", 100: "1.0"}}
  method_notes: false
  footnotes:
    - "Note: A dermatologic event is an adverse event of the skin, such as rash, pruritus or dermatitis."
    - Kaplan-Meier estimates, with linear limits of the median. Ticks mark censoring. NE = not estimable.
  conventions:
    arms: {Xanomeline Low Dose: Xanomeline Low Dose, Xanomeline High Dose: Xanomeline High Dose}
    cells: {fraction: "{n}/{N} ({pct}%)"}
    p_values: {below: <0.0001}
    decimals: {p: 4, estimate: 0, lower: 0, upper: 0}

- table: 14-5.90
  title: Time to First Dermatologic Event
  population: safety
  analysis: time_to_event
  dataset: adtte
  where: PARAMCD = 'TTDE'
  interval: linear
  landmarks: [28, 84, 168]
  compare: both
  conventions:
    decimals: {p: 4, pct: 1}
