# Disposition, baseline and exposure. {p} is the period: 1 for induction, 2 for maintenance.
- table: 14.1.1.1
  repeat: [{set: i-itt-1}, {set: j-itt-1}]
  extends: standard/populations
  title: Analysis Sets
  population: "{set}"
  rows:
    - {label: Randomised (intent-to-treat set)}
    - {label: Treated (safety set), where: TR01SDT is not missing}
    - {label: Re-randomised into the maintenance study, where: TRT02P != ''}
    - {label: "Re-randomised to dosing by drug levels, which is not analysed", where: TRT02P != '' and ITT2FL = 'N'}

- table: 14.1.1.2
  repeat: [{set: i-itt-2}, {set: j-itt-2}]
  extends: standard/populations
  title: Analysis Sets
  population: "{set}"
  rows:
    - {label: Re-randomised (intent-to-treat set)}
    - {label: Week 8 responders, where: RESP8FL = 'Y'}
    - {label: Week 8 non-responders, where: RESP8FL = 'N'}
    - {label: Week 8 remitters, where: REM8FL = 'Y'}
    - {label: Week 8 non-remitters, where: REM8FL = 'N'}
    - {label: Treated (safety set), where: SAF2FL = 'Y'}
    - {label: Induction regimen, by: TRT01P}
  footnotes+: >-
    The safety set goes by the regimen received. It lacks any subject here who was dosed by drug levels, and adds any
    re-randomised to that arm who received one of these two regimens.

- table: 14.1.1.3
  repeat: "{site_sets}"
  title: Subjects by Site
  population: "{set}"
  analysis: counts
  total: true
  rows: {label: All sites, heading: false, by: "catx(' ', COUNTRY, SITEID)"}
  footnotes: A site is named by its ISO country code and its number.

- table: 14.1.1.4
  repeat: "{baseline_sets}"
  title: Subject Disposition, with Primary and All Reasons for Discontinuation
  population: "{set}"
  total: true
  analysis: counts
  method_notes: false
  sections:
    - rows:
        - {label: Treated, where: "TR0{p}SDT is not missing"}
        - {label: "Completed the Week {week} visit", where: "END{p}DT is not missing"}
        - {label: "Completed treatment to Week {week}", where: "EOT0{p}STT = 'COMPLETED'"}
        - {label: "Discontinued the study on or before Week {week}", where: "LEFTPER = {p}"}
    - dataset: adds
      where: DSSCAT = 'STUDY' and LEFTPER = {p}
      rows:
        - {label: Primary reason for discontinuing the study, where: PRIMFL = 'Y', heading: true, by: DSDECOD}
        - {label: All reasons for discontinuing the study, by: DSDECOD}
    - rows: {label: "Discontinued treatment by Week {week}", where: "EOT0{p}STT = 'DISCONTINUED'"}
    - dataset: adds
      where: DSSCAT = 'TREATMENT' and EOT0{p}STT = 'DISCONTINUED'
      rows:
        - {label: Primary reason for discontinuing treatment, where: PRIMFL = 'Y', heading: true, by: DSDECOD}
        - {label: All reasons for discontinuing treatment, by: DSDECOD}
  footnotes: >-
    A subject has one primary reason, and can count under several of all reasons. One who stopped treatment can still
    complete the visit. One who left after re-randomisation counts in the maintenance study.

- table: 14.1.1.5
  repeat: "{conduct_sets}"
  extends: standard/deviations
  population: "{set}"
  where: DVPERIOD = {p}

- table: 14.1.2.1
  repeat: "{baseline_sets}"
  extends: standard/demographics
  title: Demographic Characteristics
  population: "{set}"
  statistics: [n, mean_sd, median, range]
  variables:
    - {variable: AGE, label: Age (years)}
    - SEX
    - RACE
    - ETHGR
    - USGR
    - WEIGHTBL
    - HEIGHTBL
    - BMIBL
    - TOBACCO
    - ALCOHOL
  footnotes: SD = standard deviation.

- table: 14.1.2.2
  repeat: "{baseline_sets}"
  title: Disease Characteristics at the Induction Baseline
  population: "{set}"
  total: true
  analysis: summary
  statistics: [n, mean_sd, median, range]
  method_notes: false
  sections:
    - variables: [DURATION, EXTENT, IFXFL, STERFL, IMMFL, MAYOGR, CRPGR]
    - {endpoint: [mayo, partial, adapted, stool, bleeding, physician, endoscopy], where: ABLFL = 'Y', variables: {variable: AVAL, label: Baseline}}
    - {endpoint: [crp, calprotectin, ibdq], where: ABLFL = 'Y', variables: {variable: AVAL, label: Baseline}}
    - {endpoint: "{sf36}", where: ABLFL = 'Y', variables: {variable: AVAL, label: Baseline}}
    - {endpoint: [absence, presence, work, activity], where: ABLFL = 'Y', variables: {variable: AVAL, label: Baseline, decimals: 0}}
    - {variables: ALBBL}
    - {dataset: advs, where: ABLFL = 'Y' and PARAMCD != 'WEIGHT', block_by: PARAM, variables: {variable: AVAL, label: Baseline}}
  footnotes: >-
    Baseline is the last value on or before the day of the first induction dose. hs-CRP = high-sensitivity
    C-reactive protein; IBDQ = Inflammatory Bowel Disease Questionnaire; SD = standard deviation;
    SF-36 = Short Form 36 Health Survey; WPAI = Work Productivity and Activity Impairment.

- table: 14.1.2.3
  repeat: "{history_sets}"
  extends: standard/medical-history
  population: "{set}"
  footnotes+: "{coding}"

- table: 14.1.2.4
  repeat: "{history_sets}"
  title: Chest X-Ray, Tuberculosis Test and Electrocardiogram at Screening
  population: "{set}"
  total: true
  analysis: summary
  statistics: [n, mean_sd, median, range]
  variables:
    - {variable: XRAYTB, label: "Chest X-ray: previous tuberculosis", categories: &found {Y: Present, N: Absent}}
    - {variable: XRAYGRAN, label: "Chest X-ray: calcified granulomas", categories: *found}
    - {variable: XRAYPLEU, label: "Chest X-ray: pleural scarring or thickening", categories: *found}
    - {variable: XRAYOTH, label: "Chest X-ray: other findings", categories: *found}
    - TBTEST
    - &result {variable: TBRESULT, label: Result of the assay, where: TBTEST != 'PPD skin test', denominator: known, categories: [Negative, Positive]}
    - {<<: *result, label: Result of the skin test, where: TBTEST = 'PPD skin test'}
    - {variable: INDURAT, label: Skin test induration (mm), where: TBTEST = 'PPD skin test'}
    - variable: INDURAT
      label: Skin test induration
      where: TBTEST = 'PPD skin test'
      denominator: known
      categories: [{where: INDURAT < 5, label: < 5 mm}, {where: INDURAT >= 5, label: ≥ 5 mm}]
    - variable: ifelse(ECG in ('', 'Unable to evaluate'), 'Unable to evaluate or missing', ECG)
      label: Electrocardiogram
      categories: [Normal, "Abnormal, not clinically significant", "Abnormal, clinically significant", Unable to evaluate or missing]
  footnotes: Percentages of test results are of the subjects who had that test. PPD = purified protein derivative; SD = standard deviation.

- table: 14.1.2.5
  repeat: "{history_sets}"
  extends: standard/prior-medications
  dataset: meds
  population: "{set}"

- table: 14.1.2.6
  repeat: "{history_sets}"
  extends: standard/concomitant-medications
  dataset: meds
  population: "{set}"
  where: CON{p}FL = 'Y'

- table: 14.1.2.7
  repeat: "{history_sets}"
  title: Medications for Ulcerative Colitis before and at the Induction Baseline
  population: "{set}"
  total: true
  analysis: counts
  dataset: meds
  rows:
    - label: At any time before baseline
      where: PREFL = 'Y'
      heading: true
      rows:
        - &suppressants {label: Immunosuppressants, where: "CMDECOD in ('Azathioprine', 'Mercaptopurine', 'Methotrexate')"}
        - &tnf {label: Anti-TNF therapies, where: CMCLAS = 'Anti-TNF agents'}
    - label: At baseline
      where: ATBASEFL = 'Y'
      heading: true
      rows:
        - {label: Oral corticosteroids, where: CMCLAS = 'Corticosteroids' and CMROUTE = 'ORAL'}
        - *suppressants
        - {label: Oral aminosalicylates, where: CMCLAS = 'Aminosalicylates' and CMROUTE = 'ORAL'}
        - *tnf
  footnotes: >-
    A medication is taken at baseline if its dates span the day of the first dose. Immunosuppressants are
    azathioprine, mercaptopurine and methotrexate. TNF = tumour necrosis factor.

- table: 14.1.3.1
  repeat: "{exposure_sets}"
  title: Exposure to Study Drug
  population: "{set}"
  total: true
  sections:
    - analysis: summary
      statistics: [n, mean_sd, median, range]
      variables:
        - {variable: "EXP{p}D", label: Duration (days), decimals: 0}
        - {variable: "EXP{p}D / 365.25", label: Total exposure, statistics: {label: Patient-years, cell: "{sum:.1f}"}}
    - analysis: counts
      rows: {label: Days of exposure, by: "EXP{p}D", at_least: "{days}"}

- table: 14.1.3.2
  repeat: "{itt_sets}"
  title: Compliance with Study Drug
  population: "{set}"
  total: true
  analysis: summary
  statistics: [n, mean_sd, median, range]
  variables: {variable: "CMP{p}", label: Compliance (%), decimals: 1}
  footnotes: SD = standard deviation.

- table: 14.1.3.3
  repeat: "{exposure_sets}"
  title: Injections Received at Each Scheduled Time
  population: "{set}"
  analysis: counts
  dataset: doses
  where: APERIOD = {p}
  block_by: WEEK
  rows: {label: Subjects with injections due, heading: false, denominator: parent, by: "catx(' ', EXTAKEN, 'received')"}
  footnotes: Injections include the matching placebo that keeps the regimens blind. Percentages are of the subjects with injections due.
