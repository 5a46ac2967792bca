# Designs a reducer of two stages from its power, speed and ratio.

document: {title: Agitator reducer, number: GB-300, revision: A, date: 2026-12-01}

load: {power: 45 kW, speed: 1450 rpm, application_factor: 1.25, life: 20000 h}   # At the input

sizing:
  ratio: 20                     # Of the whole reducer
  stages: 2

material: 18CrNiMo7-6
accuracy: {grade: 6}
roughness: {flank_Rz: 4 um}
lubricant: {viscosity_40: ISO VG 220}
rating: {min_pitting_safety: 1.1, min_bending_safety: 1.4}

# The shafts are not designed yet, so the face load factors are estimates. Rate the reducer again once they are.
given: {s1.K_Hbeta: 1.5, s2.K_Hbeta: 1.4}
