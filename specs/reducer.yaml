# A reducer of two helical stages, in one report.

document: {title: Conveyor reducer, number: GB-200, revision: A, date: 2026-12-01}

load: {power: 30 kW, speed: 1470 rpm, application_factor: 1.25, life: 25000 h}   # At the input
lubricant: {viscosity_40: ISO VG 220, temperature: 65 degC, fzg_stage: 12}

# These values apply to every stage that does not state its own.
material: 18CrNiMo7-6
roughness: {flank_Rz: 4 um}
accuracy: {grade: 6}

stages:                           # From input to output
  - pair: {normal_module: 2.5 mm, helix_angle: 15 deg, centre_distance: 160 mm}
    pinion:
      teeth: 22
      face_width: 54 mm
      profile_shift: 0.3
      hand: left
      thickness_allowance: [-0.07 mm, -0.11 mm]
      shaft: {diameter: 48 mm, bearing_span: 200 mm, offset: 45 mm, arrangement: b}
    wheel: {teeth: 101, face_width: 50 mm, thickness_allowance: [-0.11 mm, -0.17 mm]}

  - pair: {normal_module: 4 mm, helix_angle: 10 deg, centre_distance: 200 mm}
    pinion:
      teeth: 21
      face_width: 86 mm
      profile_shift: 0.3
      hand: right
      thickness_allowance: [-0.08 mm, -0.12 mm]
      shaft: {diameter: 70 mm, bearing_span: 200 mm, offset: 30 mm}
    wheel: {teeth: 77, face_width: 80 mm, thickness_allowance: [-0.13 mm, -0.2 mm]}
