# The high-speed stage of the NREL 5 MW reference wind turbine gearbox, rated to ISO 6336:2006.
# The data are those published in github.com/gfsReboucas/Drivetrain.

document:
  title: High-speed stage of a 5 MW wind turbine gearbox
  number: GB-5MW-003
  revision: B
  date: 2026-12-01
  revisions:
    - {revision: A, date: 2026-11-02, description: First issue}
    - {revision: B, date: 2026-12-01, description: Face load factor given}

pair:
  normal_module: 14 mm
  pressure_angle: 20 deg
  helix_angle: 10 deg
  centre_distance: 861 mm       # With the pinion's shift, this fixes the wheel's.
  basic_rack: A
  accuracy: {grade: 6, standard: "ISO 1328-1:1995"}
  web: {thickness_ratio: 0.25, rim_thickness: 70 mm}

pinion:
  teeth: 24
  face_width: 360 mm
  profile_shift: 0.48
  hand: right
  inner_diameter: 179.1 mm
  thickness_allowance: [-0.13 mm, -0.19 mm]
  span_teeth: 4                 # If you leave them out, the program chooses span and ball.
  ball_diameter: 28 mm
  material: &steel {name: 18CrNiMo7-6, treatment: case-hardened, sigma_Hlim: 1500 MPa, sigma_Flim: 430 MPa}
  roughness: &ground {flank_Rz: 4.8 um, flank_Ra: 0.6 um, root_Rz: 20 um}

wheel:
  teeth: 95
  face_width: 360 mm
  inner_diameter: 1193.32 mm
  thickness_allowance: [-0.24 mm, -0.34 mm]
  span_teeth: 13
  ball_diameter: 25 mm
  material: *steel
  roughness: *ground

load:
  power: 5000 kW
  speed: 1165.9 rpm
  application_factor: 1.25
  life: 175200 h                # 20 years

lubricant: {viscosity_40: 220 cSt, viscosity_100: 19 cSt, density: 890 kg/m^3, temperature: 80 degC, fzg_stage: 14}

rating: {standard: "ISO 6336:2006", min_pitting_safety: 1.25, min_bending_safety: 1.56, min_scuffing_safety: 1.8}

given:
  K_Hbeta: 1.15                 # Replaces the computed face load factor; the report shows both.
