# A supplier's figures to check. They contain a deliberate error, which hides a failed check.

document:
  title: Conveyor drive, first stage, as offered
  number: CV-160-S1

# What the supplier chose.
pair: {normal_module: 4 mm, helix_angle: 20 deg, centre_distance: 200 mm, accuracy: {grade: 6}}
pinion:
  teeth: 21
  face_width: 64 mm
  profile_shift: 0.300
  material: 18CrNiMo7-6
  shaft: {diameter: 65 mm, bearing_span: 180 mm, offset: 20 mm}
wheel: {teeth: 72, face_width: 60 mm, material: 18CrNiMo7-6}

# What the order asks for.
load: {power: 160 kW, speed: 1480 rpm, application_factor: 1.5, life: 50000 h}
rating: {standard: "ISO 6336:2006", min_pitting_safety: 1.05}

# What the supplier calculated, with their digits: these set how closely each must agree.
claims:
  x_2: 0.2331
  d_a_1: 99.65 mm
  d_a_2: 316.21 mm
  eps_alpha: 1.439
  W_k_1: 43.555 mm
  F_t: 23.10 kN
  K_v: 1.02
  K_Hbeta: 1.33
  Z_H: 2.285
  Z_eps: 0.834
  Z_beta: 0.969
  sigma_H0: 826.5 MPa
  sigma_H_1: 1182 MPa
  S_H_1: 1.08
  S_H_2: 1.13
  S_F_1: 1.80
  S_F_2: 1.64
  P_VZ: {value: 0.92 kW, method: friction from their own test rig}
