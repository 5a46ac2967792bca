# The intermediate stage of a wind turbine gearbox, checked for micropitting by the thickness of the oil film.

document: {title: "Wind turbine gearbox, intermediate stage", number: WT-320}

pair: {normal_module: 10 mm, helix_angle: 9 deg, centre_distance: 560 mm, accuracy: {grade: 5}, driving: wheel}
pinion:
  teeth: 23
  face_width: 230 mm
  profile_shift: 0.35
  material: 18CrNiMo7-6
  roughness: {flank_Ra: 0.5 um}     # The film thickness is compared with this roughness.
  shaft: {diameter: 200 mm, bearing_span: 560 mm, offset: 0 mm}
wheel: {teeth: 87, face_width: 230 mm, material: 18CrNiMo7-6, roughness: {flank_Ra: 0.5 um}}

load: {power: 700 kW, speed: 400 rpm, application_factor: 1.25, life: 175200 h}

lubricant:
  viscosity_40: ISO VG 320
  temperature: 65 degC
  supply: spray
  fzg_stage: 12
  micropitting_stage: 10            # From the oil's data sheet, by the test of FVA 54.
  micropitting_temperature: 90 degC

rating: {min_micropitting_safety: 2}
