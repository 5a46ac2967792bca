# A rating to DIN 3990, with the same pair under both editions of ISO 6336 beside it.

document:
  title: Extruder drive, second stage
  number: EX-450-2

pair: {normal_module: 12 mm, helix_angle: 11 deg, centre_distance: 560 mm, accuracy: {grade: 6}}
pinion:
  teeth: 19
  face_width: 205 mm
  profile_shift: 0.35
  material: 18CrNiMo7-6
  roughness: {flank_Rz: 4 um, root_Rz: 20 um}
  shaft: {diameter: 190 mm, bearing_span: 620 mm, offset: 70 mm}
wheel:
  teeth: 72
  face_width: 200 mm
  material: 18CrNiMo7-6
  roughness: {flank_Rz: 4 um, root_Rz: 20 um}

load: {power: 900 kW, speed: 420 rpm, application_factor: 1.5, life: 80000 h}
lubricant: {viscosity_40: ISO VG 320, temperature: 65 degC}

rating:
  standard: "DIN 3990:1987"
  compare: ["ISO 6336:2006", "ISO 6336:2019"]   # For information. The verdict follows the standard above.
  min_pitting_safety: 1.2
  min_bending_safety: 1.5
