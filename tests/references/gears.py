"""Parts of specs that several sources share."""

HARDENED = {"treatment": "case-hardened", "sigma_Hlim": "1500 MPa", "sigma_Flim": "430 MPa"}


def gear(teeth, width, allowance, material, roughness, **more):
    sizes = {"teeth": teeth, "face_width": f"{width} mm", "thickness_allowance": f"{allowance} mm"}
    return sizes | {"material": material, "roughness": roughness} | more


def rack(addendum, dedendum, root_radius):
    return {"addendum": addendum, "dedendum": dedendum, "root_radius": root_radius}
