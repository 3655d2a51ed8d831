# Units of measurements. Case and spaces do not matter, and µ, μ, u and mc are the same.
# G/L is 10^9/L beside a unit of cell counts, and otherwise g/L.

# Each kind of quantity, with the size of each of its units.
kinds:
  mass: {g/L: 1, g/dL: 10, mg/mL: 1, mg/dL: 1e-2, mg/L: 1e-3, ug/mL: 1e-3, ug/dL: 1e-5, ug/L: 1e-6,
         ng/mL: 1e-6}
  amount: {mol/L: 1e3, mmol/L: 1, umol/L: 1e-3, nmol/L: 1e-6}
  charge: {mEq/L: 1}
  activity: {U/L: 1, ukat/L: 60, nkat/L: 0.06}
  fraction: {"%": 1}
  time: {s: 1, ms: 1e-3}
  length: {cm: 10, mm: 1}
  sedimentation: {mm/h: 1}
  pulse: {beats/min: 1}
  excretion: {g/day: 1, mg/day: 1e-3}

spellings:
  10^12/L: [TI/L, T/L, Tera/L, Tpt/L]
  10^9/L: [GI/L, Giga/L, Gpt/L]
  U/L: [IU/L]
  mm/h: [mm/hr, mm/hour]
  s: [sec]
  ms: [msec]
  g/day: [g/d, g/24h, g/24hr, g/24hrs]
  mg/day: [mg/d, mg/24h, mg/24hr, mg/24hrs]
  beats/min: [bpm, beats/minute]

# In lower case these are lengths.
exact_spellings: {mM: mmol/L, uM: umol/L, µM: umol/L, μM: umol/L, nM: nmol/L}

# A cell count is a power of ten (10^4, 10*4, x10E4, 10⁴), a word or nothing, over a volume.
# The power of ten that each word stands for, and that makes a litre of each volume:
multiples: {k: 3, th: 3, thou: 3, thous: 3, thousand: 3, "1000": 3, 万: 4, m: 6, mil: 6, mill: 6,
            mio: 6, million: 6}
volumes: {l: 0, ml: 3, ul: 6, mm3: 6, mm^3: 6, mm*3: 6, cumm: 6, cu.mm: 6, cmm: 6, nl: 9, pl: 12}

# Equal concentrations of one analyte, by its CDISC test code: the customary factors.
analytes:
  BILI: {mg/dL: 1, umol/L: 17.1}
  BUN: {mg/dL: 1, mmol/L: 0.357}
  CA: {mg/dL: 1, mmol/L: 0.2495, mEq/L: 0.499}
  CAION: {mg/dL: 1, mmol/L: 0.2495, mEq/L: 0.499}
  CHOL: {mg/dL: 1, mmol/L: 0.02586}
  CL: {mEq/L: 1, mmol/L: 1}
  CREAT: {mg/dL: 1, umol/L: 88.4}
  GLUC: {mg/dL: 1, mmol/L: 0.05551}
  HDL: {mg/dL: 1, mmol/L: 0.02586}
  HGB: {g/dL: 1, mmol/L: 0.6206}    # as the monomer
  K: {mEq/L: 1, mmol/L: 1}
  LDL: {mg/dL: 1, mmol/L: 0.02586}
  MG: {mg/dL: 1, mmol/L: 0.4114, mEq/L: 0.8228}
  PHOS: {mg/dL: 1, mmol/L: 0.3229}
  SODIUM: {mEq/L: 1, mmol/L: 1}
  TRIG: {mg/dL: 1, mmol/L: 0.01129}
  URATE: {mg/dL: 1, umol/L: 59.48}
