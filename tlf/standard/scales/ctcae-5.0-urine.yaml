# Proteinuria in adults, by the US National Cancer Institute's Common Terminology Criteria for Adverse
# Events 5.0.
label: NCI CTCAE version 5.0
terms:
  Proteinuria (dipstick):
    parameter: UPROT
    direction: high
    results: {0: [Negative, Neg, Trace, Tr], 1: 1+, 2: [2+, 3+], 3: 4+}
  Proteinuria (24-hour):
    parameter: PROTEXR
    direction: high
    units:
      g/day: {1: AVAL >= ULN, 2: AVAL >= 1, 3: AVAL >= 3.5}
