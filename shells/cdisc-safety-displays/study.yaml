# CDISC's example safety displays, on its pilot study's data. Name the data's folder with --data.
format: 1
study: CDISC 360
dictionaries: {MedDRA: "8.0"}

groups:
  actual:
    variable: TRT01A
    arms: [Placebo, Xanomeline Low Dose, Xanomeline High Dose]
    control: Placebo

populations:
  safety: {label: Safety Population, where: SAFFL = 'Y'}

page:
  font: Courier New
  font_size: 9
  margins: {top: 1.1, bottom: 0.9, left: 1, right: 1}
  rules: {like: three, bottom: none}
  bold: heads
  space: {below_header: 0, below_titles: 1}
  header: {left: "Study – {study}", right: "Page {page} of {pages}"}
  footer:                        # each shell's `name` is its dataset
    - "Source dataset: {name}, Generated on: {run_date}:{run_time}"
    - "Program: {program}, Output: {file}, Generated on: {run_date}:{run_time}"
  date_format: DDMONYYYY
  footnotes: {at: foot}
  table: {align: center, indent: 3, block_spacing: 1, head_spacing: 0.5}

conventions:
  cells: {count: "{n:2d} ({pct:5.1f})", mean_sd: "{mean} ({sd:5})"}
  decimals: {mean: 1, median: 1, q1: 1, q3: 1, sd: 2}
  zero_cells: full
  p_values: {above: none}
  words: {"({population})": "{population}", n (%): ""}
  arms:
    Xanomeline Low Dose: Xanomeline<br>Low Dose
    Xanomeline High Dose: Xanomeline<br>High Dose
