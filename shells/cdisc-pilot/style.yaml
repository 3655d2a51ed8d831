# The look of the study's own report, which SAS printed in 2006.
page:
  font: Courier New
  font_size: 10
  margins: {top: 1, bottom: 0.6, left: 1, right: 1}
  rules: {like: none, below_heads: single, spanning: single}
  bold: [header, titles, heads]
  italic: [header, titles, footnotes, footer]
  space: {below_header: 0, below_titles: 1}
  header:
    - {left: "Protocol: {study}", right: "Page {page} of {pages}"}
    - "Population: {population}"
  footer: {left: "Source: shells/cdisc-pilot/{program}", right: "{run_time} {run_date}"}
  date_format: Weekday, Month D, YYYY
  footnotes: {at: foot}
  table: {width: fit, block_spacing: 1, repeat_headings: false}

conventions:
  cells: {count: "{n:2d} ({pct:3.0f}%)"}
  words: {"({population})": "", n (%): ""}
  arms:
    Xanomeline Low Dose: Xanomeline<br>Low Dose
    Xanomeline High Dose: Xanomeline<br>High Dose
