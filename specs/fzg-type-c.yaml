# The FZG type C test gears: a spur pair with its own rack and stated tips, rated to ISO 6336:2019.
# The data are those of an STplus listing in github.com/tkuhn39/semesterthesis.

document: {title: FZG type C test gears, number: FZG-C, revision: A, date: 2026-12-01}

pair:
  normal_module: 4.5 mm
  centre_distance: 91.5 mm
  basic_rack: {addendum: 1, dedendum: 1.39, root_radius: 0.25}    # In modules
  accuracy: {grade: 5}

pinion:
  teeth: 16
  face_width: 14 mm
  profile_shift: 0.1818
  tip_diameter: 82.45 mm
  thickness_allowance: [-0.085 mm, -0.125 mm]
  material: &steel {treatment: case-hardened, sigma_Hlim: 1510 MPa, sigma_Flim: 475 MPa, elastic_modulus: 210 GPa}
  roughness: &ground {flank_Rz: 1.8 um, flank_Ra: 0.3 um, root_Rz: 20 um}

wheel:
  teeth: 24
  face_width: 14 mm
  tip_diameter: 118.35 mm
  thickness_allowance: [-0.085 mm, -0.125 mm]
  material: *steel
  roughness: *ground

load: {torque: 130 N*m, speed: 1500 rpm, application_factor: 1, life: 20000 h}

lubricant: {viscosity_40: 90.02 cSt, viscosity_100: 10.41 cSt, density: 884.1 kg/m^3, temperature: 60 degC}

rating:
  standard: "ISO 6336:2019"
  root_form: generated          # The root as cut at the upper allowance, not the nominal one
  long_life_factor: 1           # The endurance limit does not fall at long lives
  min_pitting_safety: 1
  min_bending_safety: 1

given: {K_Hbeta: 1.320473}
