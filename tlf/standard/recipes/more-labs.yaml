# Further chemistry and haematology in SI units, with no effect of treatment. The distributions and
# the limits of normal are invented. Needs SEX, and HGB, CHOL, LDL and HDL of `standard/labs`.
findings:
  ADLB:
    parameters:
      PROT:
        {label: Protein, unit: g/L, category: Chemistry,
         mean: 71, sd: 4, within_sd: 2.5, decimals: 0,
         low: 60, high: 83}
      UREAN:
        {label: Urea Nitrogen, unit: mmol/L, category: Chemistry,
         mean: 5, cv: 25, within_cv: 14, decimals: 1,
         low: 2.1, high: 8.2}
      URATE:
        {label: Urate, unit: µmol/L, category: Chemistry,
         mean: "ifelse(SEX = 'F', 270, 340)", cv: 21, within_cv: 10, decimals: 0,
         low: "ifelse(SEX = 'F', 140, 200)", high: "ifelse(SEX = 'F', 400, 480)"}
      PHOS:
        {label: Phosphate, unit: mmol/L, category: Chemistry,
         mean: 1.15, cv: 11, within_cv: 10, decimals: 2,
         low: 0.8, high: 1.5}
      CL:
        {label: Chloride, unit: mmol/L, category: Chemistry,
         mean: 103, sd: 1.8, within_sd: 1.7, decimals: 0,
         low: 97, high: 109}
      BICARB:
        {label: Bicarbonate, unit: mmol/L, category: Chemistry,
         mean: 25, sd: 1.6, within_sd: 1.6, decimals: 0,
         low: 20, high: 30}
      LDLHDL:
        {label: LDL Cholesterol/HDL Cholesterol, category: Chemistry,
         formula: LDL / HDL, decimals: 2, high: 3.5}
      CHOLHDL:
        {label: Cholesterol/HDL Cholesterol, category: Chemistry,
         formula: CHOL / HDL, decimals: 2, high: 5}
      # Red cells and haematocrit come from haemoglobin, so that an anaemia shows in all three.
      MCH: {label: Mean Corpuscular Haemoglobin, hidden: true, missing: 0,
            mean: 29.8, sd: 1.5, within_sd: 0.4}
      MCHC: {label: Mean Corpuscular Haemoglobin Concentration, hidden: true, missing: 0,
             mean: 333, sd: 7, within_sd: 5}
      RBC:
        {label: Erythrocytes, unit: 10^12/L, category: Haematology,
         formula: HGB / MCH, decimals: 2,
         low: "ifelse(SEX = 'F', 3.8, 4.3)", high: "ifelse(SEX = 'F', 5.4, 6)"}
      HCT:
        {label: Haematocrit, unit: L/L, category: Haematology,
         formula: HGB / MCHC, decimals: 2,
         low: "ifelse(SEX = 'F', 0.35, 0.39)", high: "ifelse(SEX = 'F', 0.48, 0.53)"}
      BASO:
        {label: Basophils, unit: 10^9/L, category: Haematology,
         mean: 0.04, cv: 50, within_cv: 40, decimals: 2,
         low: 0, high: 0.2}
      EOS:
        {label: Eosinophils, unit: 10^9/L, category: Haematology,
         mean: 0.17, cv: 60, within_cv: 35, decimals: 2,
         low: 0, high: 0.55}
      MONO:
        {label: Monocytes, unit: 10^9/L, category: Haematology,
         mean: 0.48, cv: 28, within_cv: 20, decimals: 2,
         low: 0.15, high: 0.95}
      NEUTB:
        {label: Neutrophils Band Form, unit: 10^9/L, category: Haematology,
         mean: 0.08, cv: 70, within_cv: 60, decimals: 2,
         low: 0, high: 0.4}
