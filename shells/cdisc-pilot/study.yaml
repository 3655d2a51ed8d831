# CDISC's public pilot study. The data is not in this repository: name its folder with --data.
format: 1
study: CDISCPILOT01
title: Xanomeline in Mild to Moderate Alzheimer's Disease
sponsor: CDISC
dictionaries: {MedDRA: "8.0"}
style: style.yaml

groups:
  planned:
    variable: TRT01P
    arms: [Placebo, Xanomeline Low Dose, Xanomeline High Dose]
    control: Placebo
  actual:
    variable: TRT01A
    arms: [Placebo, Xanomeline Low Dose, Xanomeline High Dose]
    control: Placebo

populations:
  all: {label: All Subjects, groups: planned}
  itt: {label: Intent-to-Treat, where: ITTFL = 'Y', groups: planned}
  efficacy: {label: Efficacy, where: EFFFL = 'Y', groups: planned}
  safety: {label: Safety, where: SAFFL = 'Y', groups: actual}
  completers: {label: Completers, where: EFFFL = 'Y' and COMP24FL = 'Y', groups: planned}
  men: {label: Efficacy, where: EFFFL = 'Y' and SEX = 'M', groups: planned}
  women: {label: Efficacy, where: EFFFL = 'Y' and SEX = 'F', groups: planned}

derive:
  ANALYTES:                      # on treatment; a `_` parameter is the change from the previous visit
    - from: [ADLBC, ADLBH]
    - keep: {where: 2 <= AVISITN <= 26, note: ""}
    - compute:
        into: ANALYTE
        value: ifelse(substr(PARAMCD, 1, 1) = '_', substr(PARAMCD, 2), PARAMCD)
        note: ""
    - keep: {where: "ANALYTE not in ('ANISO', 'MACROCY', 'MICROCY', 'POIKILO', 'POLYCHR')", note: ""}
    - compute: {into: TEST, value: ANALYTE, note: ""}
    - lookup:
        into: FLAGGED
        dataset: ANALYTES
        where: ANL01FL = 'Y'
        by: PARAMCD
        take: any
        note: ""
  ADQSNPIX:
    - lookup:
        into: NPIMEAN
        label: Mean of Weeks 4-24
        dataset: ADQSNPIX
        where: PARAMCD = 'NPTOT' and ANL01FL = 'Y' and AVISITN >= 4 and AVISITN <= 24
        value: AVAL
        take: mean
        note: The mean of weeks 4-24 is of each subject's values in those visits' windows.
  SITES:    # a block of an ADSL variable would print its own N
    - from: [ADSL]
    - compute: {into: POOL, value: SITEGR1, note: ""}
  LABS:
    - from: [ADLBC, ADLBH]
    - compute: {into: TEST, value: PARAMCD, note: ""}
    - compute: {into: PANEL, value: PARCAT1, note: ""}

variables:
  PANEL: {categories: {CHEM: CHEMISTRY, HEM: HEMATOLOGY}}
  TEST:
    categories:
      ALT: ALANINE AMINOTRANSFERASE
      ALB: ALBUMIN
      ALP: ALKALINE PHOSPHATASE
      AST: ASPARTATE AMINOTRANSFERASE
      BILI: BILIRUBIN
      CA: CALCIUM
      CL: CHLORIDE
      CHOL: CHOLESTEROL
      CK: CREATINE KINASE
      CREAT: CREATININE
      GGT: GAMMA GLUTAMYL TRANSFERASE
      GLUC: GLUCOSE
      PHOS: PHOSPHATE
      K: POTASSIUM
      PROT: PROTEIN
      SODIUM: SODIUM
      URATE: URATE
      BUN: UREA NITROGEN
      BASO: BASOPHILS
      EOS: EOSINOPHILS
      MCHC: ERY. MEAN CORPUSCULAR HB CONCENTRATION
      MCH: ERY. MEAN CORPUSCULAR HEMOGLOBIN
      MCV: ERY. MEAN CORPUSCULAR VOLUME
      RBC: ERYTHROCYTES
      HCT: HEMATOCRIT
      HGB: HEMOGLOBIN
      WBC: LEUKOCYTES
      LYM: LYMPHOCYTES
      MONO: MONOCYTES
      PLAT: PLATELET
  PARCAT1:
    categories: {CHEM: CHEMISTRY, HEM: HEMATOLOGY}
  ANALYTE:                       # TEST, in the order of the report's tables of frequencies
    categories:
      ALB: ALBUMIN
      ALP: ALKALINE PHOSPHATASE
      ALT: ALANINE AMINOTRANSFERASE
      AST: ASPARTATE AMINOTRANSFERASE
      BILI: BILIRUBIN
      BUN: UREA NITROGEN
      CA: CALCIUM
      CHOL: CHOLESTEROL
      CK: CREATINE KINASE
      CL: CHLORIDE
      CREAT: CREATININE
      GGT: GAMMA GLUTAMYL TRANSFERASE
      GLUC: GLUCOSE
      K: POTASSIUM
      SODIUM: SODIUM
      PHOS: PHOSPHATE
      PROT: PROTEIN
      URATE: URATE
      BASO: BASOPHILS
      EOS: EOSINOPHILS
      HCT: HEMATOCRIT
      HGB: HEMOGLOBIN
      LYM: LYMPHOCYTES
      MCH: ERY. MEAN CORPUSCULAR HEMOGLOBIN
      MCHC: ERY. MEAN CORPUSCULAR HB CONCENTRATION
      MCV: ERY. MEAN CORPUSCULAR VOLUME
      MONO: MONOCYTES
      PLAT: PLATELET
      RBC: ERYTHROCYTES
      WBC: LEUKOCYTES

# As the study's own report printed them.
conventions:
  decimals: {pct: 0, mean: 1, median: 1, sd: 2}
