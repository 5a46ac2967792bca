# Spur gears cut by a rack of two circular arcs, rated beside the involute pair with the same teeth and shifts.
# The teeth and the rack are the second pair and the first rack of Tkach and others.

document: {title: Conchoidal spur pair, number: CN-001, revision: A, date: 2026-12-01}

pair:
  kind: conchoidal
  normal_module: 10 mm
  basic_rack: conchoidal-1      # Or -2, -3; or state arc_radius, pressure_angle and reference_pressure_angle
  accuracy: {grade: 6}
pinion:
  teeth: 18
  face_width: 100 mm
  profile_shift: 0.3            # The wheel gets the opposite shift
  material: 42CrMo4 nitrided
  shaft: {diameter: 120 mm, bearing_span: 260 mm, offset: 0 mm}
wheel: {teeth: 72, face_width: 100 mm, material: 42CrMo4 nitrided}

load: {torque: 2000 N*m, speed: 100 rad/s, application_factor: 1.25, life: 20000 h}
lubricant: {viscosity_40: ISO VG 150, temperature: 60 degC}
