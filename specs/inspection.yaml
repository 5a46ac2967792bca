# The wear of an open kiln drive and the strength that is left, from measured tooth thicknesses. The readings are made up.

document: {title: "Kiln drive, inspection of the teeth", number: KD-018-I3}

pair: {normal_module: 18 mm, accuracy: {grade: 8}}
pinion:
  teeth: 25
  face_width: 320 mm
  profile_shift: 0.4
  thickness_allowance: [-0.3 mm, -0.5 mm]
  material: {treatment: through-hardened, hardness: 280 HBW, sigma_Hlim: 760 MPa, sigma_Flim: 310 MPa}
  roughness: {flank_Rz: 12 um}
  shaft: {diameter: 300 mm, bearing_span: 800 mm, offset: 0 mm}
wheel:
  teeth: 168
  face_width: 300 mm
  profile_shift: -0.4
  thickness_allowance: [-0.5 mm, -0.8 mm]
  drawing: {depth: 10.8 mm, thickness: [22.2 mm, 22.5 mm]}   # If stated, it sets the unworn tooth.
  material: {treatment: through-hardened, hardness: 200 HBW, sigma_Hlim: 640 MPa, sigma_Flim: 270 MPa}
  roughness: {flank_Rz: 12 um}

inspection:
  measurements: inspection.csv  # Heights run from the root circle, along the tooth's centre line.
  limit: 7 mm
  hours_run: 26000 h

# With a load, the teeth are rated as new and as worn, and with both hardnesses, the wear coefficient is fitted.
load: {power: 160 kW, speed: 48 rpm, application_factor: 1, life: 40000 h}
lubricant: {viscosity_40: 1000 cSt, temperature: 40 degC}
