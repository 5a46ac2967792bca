# A ship's spur gears, checked for scuffing by the flash temperature, with the tip relief that the load requires.

document: {title: "Thruster drive, input stage", number: TD-115}

pair: {normal_module: 6 mm, centre_distance: 315 mm, accuracy: {grade: 5}}
pinion:
  teeth: 27
  face_width: 110 mm
  profile_shift: 0.3
  tip_relief: 20 um             # It counts if both gears have one, at grade 6 or finer.
  material: 18CrNiMo7-6
  shaft: {diameter: 130 mm, bearing_span: 270 mm, offset: 0 mm}
wheel: {teeth: 77, face_width: 110 mm, tip_relief: 20 um, material: 18CrNiMo7-6}

load: {power: 900 kW, speed: 1800 rpm, application_factor: 1.25, life: 40000 h}

lubricant: {viscosity_40: ISO VG 100, temperature: 60 degC, fzg_stage: 11, supply: spray}

rating:
  min_flash_safety: 2           # With this key and fzg_stage, the flash temperature is rated.
  recommend_tip_relief: true    # Prints the recommended relief on page one too.
