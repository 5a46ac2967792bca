# A helical pair, rated for pitting, root strength and efficiency. Start here.
# Every value with a dimension needs its unit. What you leave out is assumed, and the report says so.

document:                       # The title block. All optional; also project, customer, notes and logo.
  title: Pump drive, first stage
  number: PD-001
  revision: A
  date: 2026-12-01
  author:
  checker:
  approver:

pair:
  normal_module: 3 mm           # Or diametral_pitch: 8 1/in
  pressure_angle: 20 deg
  helix_angle: 14 deg           # 0 deg for spur gears
  centre_distance: 160 mm       # Any two of centre distance and the two shifts fix the third.
  basic_rack: A                 # A to D of ISO 53, or {addendum: 1, dedendum: 1.25, root_radius: 0.25}
  accuracy: {grade: 6, standard: "ISO 1328-1:2013"}

pinion:
  teeth: 23
  face_width: 52 mm
  profile_shift: 0.25
  hand: right
  thickness_allowance: [-0.07 mm, -0.11 mm]
  material: 18CrNiMo7-6         # Or {treatment: case-hardened, sigma_Hlim: 1500 MPa, sigma_Flim: 430 MPa}
  roughness: {flank_Rz: 4 um, root_Rz: 20 um}
  shaft:                        # For the face load factor
    diameter: 50 mm
    bearing_span: 160 mm
    offset: 25 mm               # From the middle of the span to the middle of the face
    arrangement: a              # Between the bearings, on the side of the torque

wheel:
  teeth: 80
  face_width: 48 mm
  thickness_allowance: [-0.095 mm, -0.145 mm]
  material: 16MnCr5
  roughness: {flank_Rz: 4 um, root_Rz: 20 um}

load:                           # At the pinion. Without a load, the report gives the geometry alone.
  power: 45 kW                  # Or torque: 290 N*m
  speed: 1480 rpm
  application_factor: 1.25
  life: 40000 h

lubricant:
  viscosity_40: ISO VG 220
  temperature: 70 degC

rating:
  standard: "ISO 6336:2019"     # Or "ISO 6336:2006"
  min_pitting_safety: 1.1
  min_bending_safety: 1.4

# A warning that makes the report CONDITIONAL can be accepted, with a reason that page one prints:
# accept: {credit_decides: Relief per drawing 4711}

# Any step of the report can be replaced by a value of your own:
# given: {K_Hbeta: 1.2}
