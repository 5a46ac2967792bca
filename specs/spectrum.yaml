# A hoist's gear pair under a load spectrum: damage, safety factors and life.

document: {title: "Hoist gearbox, second stage", number: HG-040}

pair: {normal_module: 4 mm, helix_angle: 10 deg, centre_distance: 200 mm, accuracy: {grade: 6}}
pinion:
  teeth: 19
  face_width: 64 mm
  profile_shift: 0.35
  material: 18CrNiMo7-6
  shaft: {diameter: 60 mm, bearing_span: 170 mm, offset: 15 mm}
wheel: {teeth: 79, face_width: 60 mm, material: 18CrNiMo7-6}

load:
  life: 12500 h
  spectrum:                     # Or the name of a CSV or XLSX table with these three columns.
    - {share: 0.2 %, torque: 1300 N*m, speed: 300 rpm}
    - {share: 2 %, torque: 1150 N*m, speed: 300 rpm}
    - {share: 12 %, torque: 1000 N*m, speed: 480 rpm}
    - {share: 25 %, torque: 850 N*m, speed: 480 rpm}
    - {share: 40 %, torque: 400 N*m, speed: 720 rpm}   # The rest of the life is idle.

lubricant: {viscosity_40: 320 cSt, temperature: 60 degC, fzg_stage: 12}

rating: {min_pitting_safety: 1.0, min_bending_safety: 1.4}
