# The whole gearbox of the NREL 5 MW reference wind turbine: two planetary stages and a helical one.
# The data are those of the KISSsoft 03/2017 reports in github.com/gfsReboucas/Drivetrain.
# It fails on pitting, as it does there: at the ring of stage 1 and the sun of stage 2.

document: {title: NREL 5 MW gearbox, number: WT-500, revision: A, date: 2026-12-01}

load: {power: 5000 kW, speed: 12.1 rpm, application_factor: 1.25, life: 175200 h}
lubricant: {viscosity_40: 220 cSt, viscosity_100: 19 cSt, density: 890 kg/m^3, temperature: 75 degC}
rating: {standard: "ISO 6336:2006", min_pitting_safety: 1.25, min_bending_safety: 1.56}

# These values apply to every stage that does not state its own.
material: {treatment: case-hardened, sigma_Hlim: 1500 MPa, sigma_Flim: 430 MPa, hardness: 61 HRC}
roughness: {flank_Rz: 4.8 um, flank_Ra: 0.6 um, root_Rz: 20 um}
accuracy: {grade: 6, standard: "ISO 1328-1:1995"}

stages:
  - planetary:
      planets: 3
      fixed: ring
      driving: carrier
      normal_module: 45 mm
      centre_distance: 863 mm
      web: {thickness_ratio: 0.25, rim_thickness: 157.5 mm}
    sun: {teeth: 19, face_width: 491 mm, profile_shift: 0.617, inner_diameter: 482.33 mm}
    planet: {teeth: 17, face_width: 491 mm, inner_diameter: 408.99 mm}
    ring:
      teeth: 56
      face_width: 491 mm
      basic_rack: B
      outer_diameter: 2994.24 mm
      cutter: {teeth: 36, profile_shift: 0}
      material: &ring_steel
        treatment: through-hardened
        sigma_Hlim: 700 MPa
        sigma_Flim: 290 MPa
        hardness: 240 HBW
        yield_strength: 1000 MPa
      roughness: &ring_finish {flank_Rz: 8 um, flank_Ra: 1.05 um}
    given: {K_Hbeta: 1.15}        # For both meshes

  - planetary:
      planets: 3
      fixed: ring
      driving: carrier
      normal_module: 21 mm
      centre_distance: 584 mm
      web: {thickness_ratio: 0.25, rim_thickness: 73.5 mm}
    sun: {teeth: 18, face_width: 550 mm, profile_shift: 0.389, inner_diameter: 194.32 mm}
    planet: {teeth: 36, face_width: 550 mm, inner_diameter: 576.96 mm}
    ring:
      teeth: 93
      face_width: 550 mm
      basic_rack: B
      outer_diameter: 2148.82 mm
      cutter: {teeth: 30, profile_shift: 0}
      material: *ring_steel
      roughness: *ring_finish
    given: {sun_planet.K_Hbeta: 2.06, planet_ring.K_Hbeta: 1.15}

  - pair:
      driving: wheel
      normal_module: 14 mm
      helix_angle: 10 deg
      centre_distance: 861 mm
      web: {thickness_ratio: 0.25, rim_thickness: 70 mm}
    pinion: {teeth: 24, face_width: 360 mm, profile_shift: 0.48, inner_diameter: 179.1 mm}
    wheel: {teeth: 95, face_width: 360 mm, inner_diameter: 1193.32 mm}
    lubricant: {temperature: 80 degC}
    given: {K_Hbeta: 1.15}
