# The profile shift for least wear, and the wear life that it gives.
# The gears are the worked example of Popovych and Shevchenko, 2023. Load and wear coefficient are for illustration.

document: {title: Helical pair shifted for least wear, number: LW-001, revision: A, date: 2026-12-01}

pair: {normal_module: 2 mm, helix_angle: 12.5 deg, centre_distance: 100 mm, accuracy: {grade: 5}}
pinion:
  teeth: 16
  face_width: 32 mm
  material: 20MnCr5
  shaft: {diameter: 28 mm, bearing_span: 80 mm, offset: 0 mm}
wheel: {teeth: 80, face_width: 32 mm, material: 20MnCr5}

shift:
  goal: wear                    # Or sliding, bending, loss. The report compares all four.
  min_tip_thickness: 0.4        # In modules

load: {torque: 60 N*m, speed: 1450 rpm, application_factor: 1, life: 20000 h}
lubricant: {viscosity_40: ISO VG 220}

wear:
  coefficient: 5e-9             # Take yours from tests or from an inspection. It has no default.
  limit: 0.4 mm                 # For the worn layers of both flanks together
