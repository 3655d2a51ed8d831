# The urinalysis terms of the Rheumatology Common Toxicity Criteria 2.0, as appendix A of the public
# analysis plan of AbbVie's study M14-465 gives them. A test cannot tell gross haematuria from microscopic.
label: OMERACT Rheumatology Common Toxicity Criteria version 2.0
terms:
  Proteinuria (dipstick):
    parameter: UPROT
    direction: high
    results: {0: &none [Negative, Neg], 1: [Trace, Tr, 1+], 2: 2+, 3: 3+, 4: 4+}
  Proteinuria (24-hour):
    parameter: PROTEXR
    direction: high
    units:
      mg/day: {1: AVAL >= 300, 2: AVAL >= 501, 3: AVAL >= 2000, 4: AVAL >= 5000}
  Haematuria:
    parameter: UOCCBLD
    direction: high
    results: {0: *none, 1: [Trace, Tr, Positive, Pos, 1+, 2+, 3+, 4+]}
