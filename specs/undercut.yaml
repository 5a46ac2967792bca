# Geometry alone: a pinion of 12 teeth, whose undercut ends the path of contact early.
# That makes the report CONDITIONAL. Give the pinion a profile_shift of 0.45, and the undercut is gone.

document: {title: Spur pair with an undercut pinion, number: UC-012, revision: A, date: 2026-12-01}

pair:
  normal_module: 2 mm
  basic_rack: {addendum: 1, dedendum: 1.25, root_radius: 0.25}

pinion:
  teeth: 12
  face_width: 20 mm
  thickness_allowance: [-0.065 mm, -0.095 mm]

wheel:
  teeth: 40
  face_width: 20 mm
  tip_diameter: 83.166 mm
  thickness_allowance: [-0.085 mm, -0.125 mm]
