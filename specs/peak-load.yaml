# A crusher's gear pair that must survive a stall: the static strength at the peak torque.

document: {title: Crusher drive, number: CR-210}

pair: {normal_module: 6 mm, helix_angle: 10 deg, centre_distance: 280 mm, accuracy: {grade: 6}}
pinion:
  teeth: 20
  face_width: 94 mm
  profile_shift: 0.35
  material: 18CrNiMo7-6
  shaft: {diameter: 100 mm, bearing_span: 240 mm, offset: 15 mm}
wheel: {teeth: 71, face_width: 90 mm, material: 18CrNiMo7-6}

load:
  power: 200 kW
  speed: 740 rpm
  application_factor: 1.5
  life: 30000 h
  peak_torque: 11 kN*m          # At the pinion, when the crusher stalls. No application factor is applied to it.

lubricant: {viscosity_40: ISO VG 320, temperature: 65 degC, fzg_stage: 12}

rating:
  min_static_pitting_safety: 1.1    # Without these two keys, the minimum safety factors for fatigue apply.
  min_static_bending_safety: 1.5
