# Spur gears cut by a rack of two circular arcs, beside the involute pair with the same teeth and shifts.
# The gears and the rack are the second pair and the first rack of Tkach and others.
# Their roots are not rated, so the report concludes INCOMPLETE.

document: {title: Conchoidal spur pair, number: CN-001, revision: A, date: 2026-12-01}

pair:
  kind: conchoidal
  normal_module: 10 mm
  basic_rack: conchoidal-1      # Or -2, -3; or state arc_radius, pressure_angle and reference_pressure_angle
pinion:
  teeth: 18
  face_width: 100 mm
  profile_shift: 0.3            # The wheel takes the opposite
  material: 34CrNiMo6
wheel: {teeth: 72, face_width: 100 mm, material: 34CrNiMo6}

load: {torque: 2000 N*m, speed: 100 rad/s}
lubricant: {viscosity: 20 cSt}
