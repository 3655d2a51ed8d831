# Urinalysis, with no effect of treatment. The distributions and the limits of normal are invented.
# A dipstick result is drawn as a number, which `texts` turns into AVALC: Trace is above normal.
findings:
  ADLB:
    parameters:
      SPGRAV:
        {label: Specific Gravity, category: Urinalysis,
         mean: 1.018, sd: 0.004, within_sd: 0.004, decimals: 3, min: 1.001, max: 1.04,
         low: 1.005, high: 1.03}
      PH:
        {label: Urine pH, category: Urinalysis,
         mean: 6, sd: 0.5, within_sd: 0.5, decimals: 1, min: 4.5, max: 9,
         low: 5, high: 8}
      UPROT:
        {label: Urine Protein, category: Urinalysis, mean: 0.55, cv: 90, within_cv: 70, high: 0,
         texts: &dipstick {Negative: 0, Trace: 1, 1+: 1.7, 2+: 2.8, 3+: 4.5, 4+: 7}}
      UOCCBLD:
        {label: Urine Blood, category: Urinalysis, mean: 0.55, cv: 90, within_cv: 90, high: 0,
         texts: *dipstick}
      UGLUC:
        {label: Urine Glucose, category: Urinalysis, mean: 0.25, cv: 200, within_cv: 50, high: 0,
         texts: *dipstick}
      UKETONES:
        {label: Urine Ketones, category: Urinalysis, mean: 0.3, cv: 60, within_cv: 80, high: 0,
         texts: *dipstick}
      UUROBIL:
        {label: Urine Urobilinogen, category: Urinalysis, mean: 0.3, cv: 60, within_cv: 60, high: 0,
         texts: *dipstick}
      UBILI:
        {label: Urine Bilirubin, category: Urinalysis, mean: 0.2, cv: 60, within_cv: 60, high: 0,
         texts: *dipstick}
      ULEUK:
        {label: Urine Leukocytes, category: Urinalysis, moves_with: urinary infection,
         mean: 0.6, cv: 90, within_cv: 90, high: 0, texts: *dipstick}
      UNITRITE:
        {label: Urine Nitrites, category: Urinalysis, moves_with: urinary infection,
         mean: 0.25, cv: 80, within_cv: 80, high: 0, texts: *dipstick}
