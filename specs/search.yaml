# A search of 15,000 candidates for the least mesh loss, at a fixed centre distance.

document: {title: Pump drive with the least mesh loss, number: PD-002, revision: A, date: 2026-12-01}

pair: {normal_module: 3 mm, centre_distance: 160 mm, accuracy: {grade: 6}}
pinion:
  teeth: 23
  material: 18CrNiMo7-6
  shaft: {diameter: 50 mm, bearing_span: 160 mm, offset: 25 mm, arrangement: a}
wheel: {material: 16MnCr5}
load: {power: 45 kW, speed: 1480 rpm, application_factor: 1.25, life: 40000 h}
rating: {min_pitting_safety: 1.1, min_bending_safety: 1.4}

search:
  vary:                         # Any numeric key, with a list or a range. Both ends are included.
    pinion.profile_shift: {from: -0.2, to: 0.78, step: 0.02}
    pair.helix_angle: {from: 8 deg, to: 20 deg, step: 0.5 deg}
    wheel.teeth: [78, 79, 80]
    both.face_width: [40 mm, 45 mm, 50 mm, 56 mm]     # "both" is pinion and wheel together.
  require:                      # Any step id. A candidate must also pass every check.
    eps_alpha: [1.45, 2]
    eps_beta: {min: 1}
  minimise: P_VZ                # Or maximise
